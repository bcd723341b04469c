import { readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { InputError, within } from '../../../src/core/errors';
import { readBrand, type Brand, type WrittenBrand } from '../../publish/site/brand';
import { readLogo, type Logo } from '../../publish/site/logo';
import { readLogoAddress } from '../../publish/site/logo-address';
import { readSiteBrand } from '../../publish/site/site-choices';
import type { ModelFolder } from '../disk/model-folder';
import { notice } from '../terminal';

const FLAGS: Record<keyof Brand, string> = {
  name: '--name',
  logo: '--logo',
  accent: '--accent',
  applyUrl: '--apply-url',
};

const FIELDS = Object.keys(FLAGS) as (keyof Brand)[];

function openLogo(path: string): Logo {
  const found = statSync(path, { throwIfNoEntry: false });
  if (!found?.isFile()) throw new InputError(`there is no file "${path}". Name an image on this computer`);
  return within(path, () => readLogo(readFileSync(path)));
}

/** What a products file says of the lender. `folder` is the file's. */
export function readOwnBrand({ name, logo, accent }: WrittenBrand, folder: string): Brand {
  const open = (given: string): Logo => readLogoAddress(given) ?? openLogo(resolve(folder, given));
  return readBrand({ name, logo, accent }, (field) => field, open);
}

/** What the models' recipes say of the site, wherever `settled` says nothing. */
function recipesBrand(models: ModelFolder[], settled: Brand): Brand {
  const agreed = FIELDS.filter((field) => !settled[field]).map((field) => {
    const given = new Set(models.flatMap(({ model }) => model.check.declaration.site?.[field] ?? []));
    if (given.size > 1)
      throw new InputError(
        `the models differ in site.${field}. Give one for the whole site with ${FLAGS[field]}`,
      );
    return [field, [...given].at(0)];
  });
  return within('check.json', () => readSiteBrand(Object.fromEntries(agreed)));
}

const overlaid = (first: Brand, second: Brand): Brand =>
  Object.fromEntries(FIELDS.map((field) => [field, first[field] ?? second[field]]));

/** A flag comes before what a products file says in `own`, and that before the models' recipes. */
export function siteBrand(flags: WrittenBrand, models: ModelFolder[], own: Brand = {}): Brand {
  const settled = overlaid(
    readBrand(flags, (field) => FLAGS[field], openLogo),
    own,
  );
  const brand = overlaid(settled, recipesBrand(models, settled));
  if (brand.logo && !brand.name)
    notice('the page says OwnOdds beside your logo. Give your own name with --name');
  return brand;
}
