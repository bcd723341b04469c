import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join, sep } from 'node:path';
import { InputError, within } from '../../../src/core/errors';
import { languageNotices } from '../../declare/languages/notices';
import type { RateSheet } from '../../products/rate-sheet';
import { reviewRateSheet } from '../../products/review';
import { assembleSite, type SiteModel } from '../../publish/site/assemble';
import type { WrittenBrand } from '../../publish/site/brand';
import { inFolder, type SiteFiles } from '../../publish/site/files';
import { BUILT_IN, openModel, openReport, type ModelFolder } from '../disk/model-folder';
import { openProducts, type Products } from '../disk/open-products';
import { PACKAGE_ROOT } from '../package-root';
import { notice } from '../terminal';
import { readOwnBrand, siteBrand } from './brand-flags';

function built(part: 'app' | 'studio'): SiteFiles | undefined {
  const folder = join(PACKAGE_ROOT, 'dist', part);
  if (!existsSync(join(folder, 'index.html'))) return undefined;
  const names = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) =>
    statSync(join(folder, name)).isFile(),
  );
  return Object.fromEntries(
    names.sort().map((name) => [name.replaceAll(sep, '/'), readFileSync(join(folder, name))]),
  );
}

export interface SiteFlags extends WrittenBrand {
  products?: string;
}

function siteModel({ files, folder, model }: ModelFolder, rateSheet?: RateSheet): SiteModel {
  for (const text of languageNotices(model.check.declaration)) notice(text);
  return { files, report: openReport(folder, notice), rateSheet };
}

async function reviewed(path: string, names: string[]): Promise<Products> {
  const products = await openProducts(path, names, notice);
  for (const { title, items } of reviewRateSheet(products.rateSheet, new Date()))
    notice(`${path}: ${title}: ${items.join('; ')}`);
  return products;
}

function productsSite(app: SiteFiles, { path, rateSheet, checks }: Products, flags: WrittenBrand): SiteFiles {
  const brand = siteBrand(
    flags,
    checks.map(({ opened }) => opened),
    within(path, () => readOwnBrand(rateSheet, dirname(path))),
  );
  const unlinked = rateSheet.products.flatMap(({ product }) =>
    (product.applyUrl ?? brand.applyUrl) ? [] : product.id,
  );
  if (unlinked.length > 0)
    notice(`there is no Apply link for ${unlinked.join(', ')}. Give applyUrl, or --apply-url`);
  const models = checks.map(({ opened, rateSheet: own }) => siteModel(opened, own));
  return assembleSite(app, models, undefined, brand);
}

/** The demo's bank has a site of its own, as a real one would. */
async function demoFiles(app: SiteFiles): Promise<SiteFiles> {
  const site = productsSite(app, await openProducts(join(PACKAGE_ROOT, 'dist/app/demo/products.json')), {});
  return { ...inFolder('demo/site', site), 'demo/index.html': app['demo/index.html'] };
}

/** The site for these models or products. Without either it holds the built-in checks, and the studio unless it is a lender's. */
export async function siteFromDisk(names: string[], flags: SiteFlags = {}): Promise<SiteFiles> {
  const app = built('app');
  if (!app?.['sw.js']) throw new InputError('the app is not built. Run npm run build');
  if (flags.products !== undefined) return productsSite(app, await reviewed(flags.products, names), flags);
  const own = names.length > 0;
  const opened = (own ? names : BUILT_IN).map((name) => openModel(name, notice));
  const brand = siteBrand(flags, opened);
  const models = opened.map((folder) => siteModel(folder));
  if (brand.name && (!own || names.some((name) => BUILT_IN.includes(name))))
    notice(
      'the built-in checks learned from other lenders, so the page gives a chance across US lenders, and no price. Add your own rates with --products',
    );
  if (own || brand.name) return assembleSite(app, models, undefined, brand);
  return { ...assembleSite(app, models, built('studio'), brand), ...(await demoFiles(app)) };
}
