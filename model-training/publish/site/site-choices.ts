/** The part of a recipe that only its site reads. It plays no part in training. */
import type { Declaration } from '../../../src/core/declare/declaration';
import { declarationFields } from '../../../src/core/declare/schema/fields';
import { parseJson } from '../../../src/core/declare/schema/validate';
import { InputError } from '../../../src/core/errors';
import { readableJson } from '../../learn/export/readable-json';
import { readBrand, type Brand } from './brand';
import type { Logo } from './logo';
import { readLogoAddress } from './logo-address';

export type SiteChoices = Pick<Declaration, 'publish' | 'site'>;

const FIELD_ORDER = Object.keys(declarationFields);

const comesLater = ([name]: [string, unknown]): boolean =>
  FIELD_ORDER.indexOf(name) > FIELD_ORDER.indexOf('site');

/** A recipe or a `check.json` with these choices in place of its own, and where `train` would put them. */
export function withSiteChoices(json: string, choices: SiteChoices): string {
  const { publish, site, ...rest } = parseJson(json) as SiteChoices;
  if (JSON.stringify([publish, site]) === JSON.stringify([choices.publish, choices.site])) return json;
  const fields: [string, unknown][] = Object.entries(rest);
  fields.splice(fields.findIndex(comesLater), 0, ['publish', choices.publish], ['site', choices.site]);
  return readableJson(Object.fromEntries(fields));
}

function readInlineLogo(address: string): Logo {
  const logo = readLogoAddress(address);
  if (!logo) throw new InputError('must be a data: address. For a file, give site --logo');
  return logo;
}

export const readSiteBrand = (site: Declaration['site'] = {}): Brand =>
  readBrand(site, (field) => `site.${field}`, readInlineLogo);
