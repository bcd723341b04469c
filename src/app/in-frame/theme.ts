import { BACKGROUNDS, contrast, readable, type Rgb } from '../../core/contrast';
import { SEE_THROUGH_SCHEME, type Surroundings } from '../../embed/protocol';
import { paint, parseColor } from './color';

export type Theme = 'light' | 'dark';

const BLACK: Rgb = [0, 0, 0];
const WHITE: Rgb = [255, 255, 255];
/** WCAG's least contrast, for text and for large text. */
const LEAST_CONTRAST = { text: 4.5, largeText: 3 };

const isLight = (color: Rgb): boolean => contrast(color, BLACK) > contrast(color, WHITE);

/** The color behind the frame. Where a picture hides it, the host's own text tells whether it is light or dark. */
function backdropColor({ text = '', layers = [] }: Surroundings): Rgb {
  const seen = layers.includes('') ? layers.slice(0, layers.indexOf('')) : layers;
  const ink = parseColor(text) ?? BLACK;
  const paper = isLight(ink) ? BLACK : WHITE;
  const painted = paint([`rgb(${paper})`, ...seen.toReversed()]) ?? paper;
  return contrast(ink, painted) >= LEAST_CONTRAST.largeText ? painted : paper;
}

function canBeRead(theme: Theme, behind: Rgb): boolean {
  const faintestText = readable(BACKGROUNDS[theme], theme);
  return contrast(faintestText, behind) >= LEAST_CONTRAST.text;
}

/** With a `backdrop`, the host's page shows through, unless the text outside our cards would be lost on it. */
export function showTheme(asked: Theme | undefined, backdrop: Surroundings | undefined): void {
  const { classList, dataset, style } = document.documentElement;
  const behind = backdrop && backdropColor(backdrop);
  const theme = asked ?? (behind && (isLight(behind) ? 'light' : 'dark'));
  const seeThrough = Boolean(behind && theme && canBeRead(theme, behind));
  if (behind && !seeThrough)
    console.warn('ownodds-check: text could not be read on this background, so the check keeps its own.');
  dataset.theme = theme ?? 'auto';
  classList.toggle('see-through', seeThrough);
  style.colorScheme = seeThrough ? SEE_THROUGH_SCHEME : '';
}
