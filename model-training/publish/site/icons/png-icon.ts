import { encode } from 'fast-png';
import type { Picture } from './picture';

/** Each pixel is the mean of a grid of samples, which smooths edges. This many span the icon. */
const SAMPLES_ACROSS = 1536;

/** The picture as a square PNG, whose `size` must divide `SAMPLES_ACROSS`. */
export function pngIcon(picture: Picture, size: number): Uint8Array {
  const perSide = SAMPLES_ACROSS / size;
  const sums = new Float32Array(size * size * 3);
  for (let row = 0; row < SAMPLES_ACROSS; row++) {
    for (let column = 0; column < SAMPLES_ACROSS; column++) {
      const color = picture((column + 0.5) / SAMPLES_ACROSS, (row + 0.5) / SAMPLES_ACROSS);
      const start = (Math.floor(row / perSide) * size + Math.floor(column / perSide)) * 3;
      for (let channel = 0; channel < 3; channel++) sums[start + channel] += color[channel];
    }
  }
  const data = new Uint8ClampedArray(sums.map((sum) => sum / perSide ** 2));
  return encode({ width: size, height: size, data, channels: 3 });
}
