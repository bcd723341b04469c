import { checkListing } from '../../../src/core/score/listing';
import { hash } from '../../../src/core/hash';
import { InputError } from '../../../src/core/errors';
import { readCheckFile } from '../../../src/core/score/check-file';
import { onLendersPage } from '../../products/lenders-page';
import type { Brand } from './brand';
import { withBrand } from './branded';
import { inFolder, asText, type SiteFiles } from './files';
import { withInstalledApp } from './installed-app';
import { languageFiles } from './languages';
import { withCatalogue, withPolicy, withStudioLink } from './page';
import { publishedFiles, type SiteModel } from './published';
import { withRelease } from './release';

export type { SiteModel };

/** The demo's page, with a check of this site in the place of the fictional bank's products. */
const demoOf = (html: string, check: string): string =>
  html.replace('src="site/embed.js"', 'src="../embed.js"').replace(/check="[^"]*"/, `check="${check}"`);

/** The built app (`dist/app`) with these models in it, and the built studio if given. It needs no build tool. */
export function assembleSite(
  app: SiteFiles,
  models: SiteModel[],
  studio?: SiteFiles,
  brand: Brand = {},
): SiteFiles {
  const site = { ...withBrand(app, brand), ...inFolder('studio', studio ?? {}) };
  const hasProducts = models.some(({ rateSheet }) => rateSheet);
  const isLenders = Boolean(brand.name ?? brand.applyUrl) || hasProducts;
  const checks = [];
  for (const model of models) {
    const trained = readCheckFile(model.files['check.json']);
    const check = isLenders ? onLendersPage(trained, model.rateSheet) : { ...trained, lender: undefined };
    const { id } = check.declaration;
    if (`models/${id}/check.json` in site)
      throw new InputError(`two models have the id "${id}". Change the id in one check.json`);
    Object.assign(site, inFolder(`models/${id}`, publishedFiles(model, check)));
    checks.push(check);
  }
  Object.assign(site, languageFiles(checks));
  const listings = checks.map((check) => ({
    ...checkListing(check),
    published: hash(asText(site[`models/${check.declaration.id}/check.json`])),
  }));

  const page = withPolicy(withCatalogue(asText(site['index.html']), listings));
  site['index.html'] = studio ? withStudioLink(page) : page;
  if (studio) site['studio/index.html'] = withPolicy(asText(studio['index.html']));
  site['demo/index.html'] = demoOf(asText(app['demo/index.html']), listings[0].id);
  // The demo's fictional bank has no place on a real lender's site.
  const hasDemo = !brand.name && !hasProducts;
  const kept = Object.entries(site).filter(([path]) => hasDemo || !path.startsWith('demo/'));
  // Only the site of all the built-in checks carries the studio.
  const looksLikeOurs = studio !== undefined && !Object.values(brand).some(Boolean);
  return withRelease(withInstalledApp(Object.fromEntries(kept), listings, looksLikeOurs));
}
