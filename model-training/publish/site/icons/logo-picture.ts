import { convertIndexedToRgb, decode, type DecodedPng } from 'fast-png';
import type { Rgb } from '../../../../src/core/contrast';
import { WHITE, type Picture } from './picture';

/** Android may crop an icon to a circle of this share of its width. */
const SAFE_DIAMETER = 0.8;
/** A small file can unpack to gigabytes. */
const MOST_PIXELS = 25_000_000;
/** Where a PNG's header has them. */
const OFFSETS = { width: 16, height: 20 };

type Pixels = Pick<DecodedPng, 'width' | 'height' | 'data' | 'depth' | 'channels' | 'transparency'>;

function readPixels(bytes: Uint8Array): Pixels | undefined {
  const header = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const count = header.getUint32(OFFSETS.width) * header.getUint32(OFFSETS.height);
  if (count === 0 || count > MOST_PIXELS) return undefined;
  const png = decode(bytes);
  // A picture in true color may carry a palette too, as a suggestion.
  if (png.channels > 1 || (!png.palette && png.depth >= 8)) return png;
  // Grays of under 8 bits are packed as a palette's indexes are.
  const levels = 2 ** png.depth;
  const gray = (level: number): number[] => [
    png.transparency?.[0] === level ? 255 : (255 * level) / (levels - 1),
  ];
  const palette = png.palette ?? Array.from({ length: levels }, (_, level) => gray(level));
  const data = convertIndexedToRgb({ ...png, palette });
  return { width: png.width, height: png.height, data, depth: 8, channels: palette[0].length };
}

function pixelOnWhite(pixels: Pixels, column: number, row: number): Rgb {
  const { width, height, data, depth, channels, transparency } = pixels;
  if (column < 0 || column >= width || row < 0 || row >= height) return WHITE;
  const start = (row * width + column) * channels;
  if (transparency?.every((value, channel) => data[start + channel] === value)) return WHITE;
  const share = (channel: number): number => data[start + channel] / (2 ** depth - 1);
  const opacity = channels % 2 === 0 ? share(channels - 1) : 1;
  const byte = (channel: number): number => 255 * (1 - opacity + opacity * share(channels < 3 ? 0 : channel));
  return [byte(0), byte(1), byte(2)];
}

function centered(pixels: Pixels): Picture {
  const { width, height } = pixels;
  const side = Math.hypot(width, height) / SAFE_DIAMETER;
  return (x, y) =>
    pixelOnWhite(pixels, Math.floor((x - 0.5) * side + width / 2), Math.floor((y - 0.5) * side + height / 2));
}

/** A PNG logo on white. Undefined if it cannot be decoded. */
export function logoPicture(bytes: Uint8Array): Picture | undefined {
  try {
    const pixels = readPixels(bytes);
    return pixels && centered(pixels);
  } catch {
    return undefined;
  }
}
