import { color, rgb } from 'd3-color';
import { readable } from '../../../src/core/contrast';
import { InputError, within } from '../../../src/core/errors';
import { readApplyUrl } from '../../products/apply-url';
import type { Logo } from './logo';

/** What makes a site a lender's own. Each part comes from its reader, here or in `logo.ts`. */
export interface Brand {
  name?: string;
  logo?: Logo;
  /** As `#rrggbb`. */
  accent?: string;
  applyUrl?: string;
}

const LONGEST_NAME = 80;

export function readName(typed: string): string {
  const name = typed.replace(/[\s\p{Cc}]+/gu, ' ').trim();
  if (name === '') throw new InputError('it is empty. Give the name that applicants know you by');
  if (name.length > LONGEST_NAME)
    throw new InputError(`it has ${name.length} characters, and the header has room for ${LONGEST_NAME}`);
  return name;
}

export function readAccent(typed: string): string {
  // A shell takes an unquoted # for a comment, so it may be left out.
  const accent = color(typed) ?? color(`#${typed.trim()}`);
  if (!accent)
    throw new InputError(`"${typed}" is not a color. Write one such as #1a4fa0, rgb(26, 79, 160) or navy`);
  if (accent.opacity < 1) throw new InputError(`"${typed}" is see-through. Give a solid color`);
  return accent.formatHex();
}

export type WrittenBrand = Partial<Record<keyof Brand, string>>;

/** `place` says where a field was written, for an error. */
export function readBrand(
  written: WrittenBrand,
  place: (field: keyof Brand) => string,
  openLogo: (text: string) => Logo,
): Brand {
  function read<Part>(field: keyof Brand, reader: (text: string) => Part): Part | undefined {
    const text = written[field];
    return text === undefined ? undefined : within(place(field), () => reader(text));
  }
  return {
    name: read('name', readName),
    logo: read('logo', openLogo),
    accent: read('accent', readAccent),
    applyUrl: read('applyUrl', readApplyUrl),
  };
}

export function readableAccent(accent: string, theme: 'light' | 'dark'): string {
  const { r, g, b } = rgb(accent);
  return rgb(...readable([r, g, b], theme)).formatHex();
}
