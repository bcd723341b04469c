import type { Rgb } from '../../../../src/core/contrast';

/** The color at a point of a square, whose sides run from 0 to 1. */
export type Picture = (x: number, y: number) => Rgb;

export const WHITE: Rgb = [255, 255, 255];

const COLUMN_CENTERS = [0.35, 0.45, 0.55, 0.65];

function isInBank(x: number, y: number): boolean {
  const offCenter = Math.abs(x - 0.5);
  const roof = y < 0.41 && offCenter < (y - 0.26) * 1.6;
  const column = y > 0.44 && y < 0.63 && COLUMN_CENTERS.some((center) => Math.abs(x - center) < 0.027);
  const floor = y > 0.66 && y < 0.71 && offCenter < 0.23;
  return roof || column || floor;
}

/** A white bank building. A letter would need a font, which the command line does not have. */
export const plainMark =
  (background: Rgb): Picture =>
  (x, y) =>
    isInBank(x, y) ? WHITE : background;
