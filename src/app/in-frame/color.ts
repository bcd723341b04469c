import type { Rgb } from '../../core/contrast';

const blankCanvas = (): CanvasRenderingContext2D | null => document.createElement('canvas').getContext('2d');

/** Whether the text is a color by itself. `inherit`, `var(--x)` and `currentColor` mean something only on the host. */
function standsAlone(text: string): boolean {
  const canvas = blankCanvas();
  if (!canvas || /currentcolor/i.test(text)) return false;
  // A canvas keeps its last color when it cannot read a new one.
  const [overBlack, overWhite] = ['#000', '#fff'].map((last) => {
    canvas.fillStyle = last;
    canvas.fillStyle = text;
    return canvas.fillStyle;
  });
  return overBlack === overWhite;
}

/** What CSS colors give when each is painted over the last. Undefined if nothing shows. */
export function paint(layers: string[]): Rgb | undefined {
  const canvas = blankCanvas();
  if (!canvas) return undefined;
  for (const layer of layers.filter(standsAlone)) {
    canvas.fillStyle = layer;
    canvas.fillRect(0, 0, 1, 1);
  }
  const [red, green, blue, opacity] = canvas.getImageData(0, 0, 1, 1).data;
  return opacity > 0 ? [red, green, blue] : undefined;
}

export const parseColor = (text: string): Rgb | undefined => paint([text]);
