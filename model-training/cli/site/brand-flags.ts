import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError, within } from '../../../src/core/errors';
import { readApplyUrl } from '../../products/apply-url';
import { readAccent, readName, type Brand } from '../../publish/site/brand';
import { readLogo, type Logo } from '../../publish/site/logo';
import { readLogoAddress } from '../../publish/site/logo-address';
import { notice } from '../terminal';

export type BrandFlags = Partial<Record<keyof Brand, string>>;

function openLogo(path: string): Logo {
  const found = statSync(path, { throwIfNoEntry: false });
  if (!found?.isFile()) throw new InputError(`there is no file "${path}". Name an image on this computer`);
  return within(path, () => readLogo(readFileSync(path)));
}

function readFlag<T>(flag: string, given: string | undefined, read: (text: string) => T): T | undefined {
  return given === undefined ? undefined : within(flag, () => read(given));
}

/** What a products file says of the lender. `folder` is the file's. */
export function readOwnBrand({ name, logo, accent }: BrandFlags, folder: string): Brand {
  const open = (given: string): Logo => readLogoAddress(given) ?? openLogo(resolve(folder, given));
  return {
    name: readFlag('name', name, readName),
    logo: readFlag('logo', logo, open),
    accent: readFlag('accent', accent, readAccent),
  };
}

/** A flag comes before what is in `own`. */
export function readBrandFlags({ name, logo, accent, applyUrl }: BrandFlags, own: Brand = {}): Brand {
  const brand = {
    name: readFlag('--name', name, readName) ?? own.name,
    logo: readFlag('--logo', logo, openLogo) ?? own.logo,
    accent: readFlag('--accent', accent, readAccent) ?? own.accent,
    applyUrl: readFlag('--apply-url', applyUrl, readApplyUrl),
  };
  if (brand.logo && !brand.name)
    notice('the page says OwnOdds beside your logo. Give your own name with --name');
  return brand;
}
