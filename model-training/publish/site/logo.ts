import { InputError } from '../../../src/core/errors';

/** An image that runs no script, even when it is opened by its own address. */
export interface Logo {
  type: 'png' | 'jpeg' | 'gif' | 'webp' | 'svg';
  bytes: Uint8Array;
}

/** Every first visit downloads it. */
const LARGEST_KB = 500;

const SIGNATURES: [Logo['type'], RegExp][] = [
  ['png', /^\x89PNG\r\n/],
  ['jpeg', /^\xff\xd8\xff/],
  ['gif', /^GIF8[79]a/],
  ['webp', /^RIFF.{4}WEBP/s],
];
/** What may stand before an SVG's first tag: a declaration, a comment or a doctype. */
const PROLOG = /<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^>[]*(?:\[.*?\])?\s*>/gs;

const byteString = (bytes: Uint8Array): string =>
  Array.from(bytes, (byte) => String.fromCharCode(byte)).join('');

export const dataAddress = ({ type, bytes }: Logo): string =>
  `data:image/${type === 'svg' ? 'svg+xml' : type};base64,${btoa(byteString(bytes))}`;

/** A browser runs no script in a picture inside an SVG, and lets it load nothing, whatever the picture holds. */
function framed(logo: Logo, width: number, height: number, backdrop = ''): string {
  const size = `width="${width}" height="${height}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" ${size}>${backdrop}<image ${size} href="${dataAddress(logo)}"/></svg>`;
}

/** Width and height, from the attributes of an SVG's first tag. */
function drawingSize(tag: string): [number, number] {
  const attribute = (name: string): string =>
    new RegExp(`\\s${name}\\s*=\\s*["']([^"'%]*)["']`).exec(tag)?.[1] ?? '';
  const box = attribute('viewBox')
    .trim()
    .split(/[\s,]+/);
  const sizes = [box.slice(2), [attribute('width'), attribute('height')]].map((size) => size.map(parseFloat));
  const size = sizes.find(([width, height]) => width > 0 && height > 0);
  if (!size) throw new InputError('this SVG has no viewBox, width or height. Export it again, or as a PNG');
  return [size[0], size[1]];
}

/** Goes by what the file holds, not by its name. */
export function readLogo(bytes: Uint8Array): Logo {
  if (bytes.length > LARGEST_KB * 1000)
    throw new InputError(`it is over ${LARGEST_KB} kB. Save it smaller: it is shown 40 pixels high`);
  const start = byteString(bytes.subarray(0, 12));
  const type = SIGNATURES.find(([, signature]) => signature.test(start))?.[0];
  if (type) return { type, bytes };

  const tag = /^\s*<svg\s[^>]*>/.exec(new TextDecoder().decode(bytes).replace(PROLOG, ''))?.[0];
  if (!tag) throw new InputError('it is not a PNG, JPEG, WebP, GIF or SVG image');
  if (!/\sxmlns\s*=/.test(tag))
    throw new InputError('this SVG has no xmlns attribute, so browsers would not show it. Export it again');
  return {
    type: 'svg',
    bytes: new TextEncoder().encode(framed({ type: 'svg', bytes }, ...drawingSize(tag))),
  };
}

/** The logo on a white square, for a browser's tab and a home screen. */
export const logoIcon = (logo: Logo): string =>
  framed(logo, 64, 64, '<rect width="64" height="64" rx="8" fill="#fff"/>');
