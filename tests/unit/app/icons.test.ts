import { readFileSync } from 'node:fs';
import { decode, encode } from 'fast-png';
import { expect, test } from 'vitest';
import { withBrand } from '../../../model-training/publish/site/branded';
import { readLogo } from '../../../model-training/publish/site/logo';
import { SCRIPTED_LOGO } from '../../support/own-model';

const APP = {
  'index.html': readFileSync('index.html', 'utf8'),
  'manifest.webmanifest': readFileSync('public/manifest.webmanifest', 'utf8'),
  'stages.json': '{"shell":[]}',
};
const WHITE = [255, 255, 255];
const NAVY = [0, 0, 128];

const branded = (logo) => withBrand(APP, { name: 'Elm', accent: '#000080', logo: logo && readLogo(logo) });

/** The colors along the middle of the large icon, at these shares of its width. */
function colorsAt(site, ...shares) {
  const { data, width } = decode(site['icons/icon-512.png']);
  const starts = shares.map((share) => 3 * width * (width / 2) + 3 * Math.round(share * width));
  return starts.map((start) => [...data.slice(start, start + 3)]);
}

/** A logo of two pixels, side by side. */
const pair = (data, format) => encode({ width: 2, height: 1, data, ...format });

test('a lender’s site has PNG icons of both sizes that Android wants, and one for an iPhone', () => {
  const site = branded();
  const pngs = JSON.parse(site['manifest.webmanifest']).icons.filter(({ type }) => type === 'image/png');
  expect(new Set(pngs.map(({ sizes }) => sizes))).toEqual(new Set(['192x192', '512x512']));
  for (const { src, sizes } of pngs) {
    const { width, height } = decode(site[src]);
    expect(`${width}x${height}`).toBe(sizes);
  }
  expect(site).toHaveProperty([/apple-touch-icon" href="\W*([^"]+)/.exec(site['index.html'])[1]]);
});

test.each([
  ['color', pair(Uint8Array.of(200, 0, 0, 0, 90, 0), { channels: 3 }), [200, 0, 0], [0, 90, 0]],
  ['see-through color', pair(Uint8Array.of(200, 0, 0, 255, 0, 0, 0, 0), { channels: 4 }), [200, 0, 0], WHITE],
  ['see-through gray', pair(Uint8Array.of(40, 255, 0, 0), { channels: 2 }), [40, 40, 40], WHITE],
  ['16 bits', pair(Uint16Array.of(0, 0x8080), { channels: 1, depth: 16 }), [0, 0, 0], [128, 128, 128]],
  ['1 bit', pair(Uint8Array.of(0b0100_0000), { channels: 1, depth: 1 }), [0, 0, 0], WHITE],
  [
    'a palette',
    pair(Uint8Array.of(1, 0), {
      channels: 1,
      palette: [
        [0, 0, 0, 0],
        [0, 90, 0, 255],
      ],
    }),
    [0, 90, 0],
    WHITE,
  ],
])('a PNG logo in %s is drawn on white, clear of the edges', (_, logo, left, right) => {
  expect(colorsAt(branded(logo), 0.1, 0.3, 0.7, 0.9)).toEqual([WHITE, left, right, WHITE]);
});

const small = pair(Uint8Array.of(0, 0), { channels: 1 });

test.each([
  ['no logo', undefined],
  ['an SVG', Buffer.from(SCRIPTED_LOGO)],
  ['a JPEG', Buffer.from('\xff\xd8\xff', 'latin1')],
  ['a GIF', Buffer.from('GIF89a')],
  ['a WebP', Buffer.from('RIFF....WEBP')],
  ['a PNG that is cut short', small.slice(0, 40)],
  ['a PNG that claims to be huge', Buffer.from(small).fill(0x7f, 16, 24)],
])('with %s, the icon is a plain mark on the lender’s color', (_, logo) => {
  expect(colorsAt(branded(logo), 0.1, 0.35, 0.9)).toEqual([NAVY, WHITE, NAVY]);
});
