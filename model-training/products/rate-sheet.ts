/** A products file with its grids read. */
import { InputError, within } from '../../src/core/errors';

import type { Limits } from '../../src/core/rate-sheet/grid';
import type { Product } from '../../src/core/rate-sheet/sheet';
import { readApplyUrl } from './apply-url';
import { readGrid, type GridReading } from './grid/read-grid';
import type { ListedProduct, ProductsFile } from './products-file';

export interface ReadProduct {
  product: Product;
  /** As the file names it. */
  check: string;
  reading: GridReading;
}

export interface RateSheet extends Omit<ProductsFile, 'products'> {
  products: ReadProduct[];
}

/** The limits that hold anywhere in a product: its own, each tier's and each term's. */
const allLimits = ({ limits, grid }: Product): Limits[] => [
  limits,
  ...[...grid.tiers, ...grid.terms].map((each) => each.limits),
];

export const hasLimit = (product: Product, ...names: (keyof Limits)[]): boolean =>
  allLimits(product).some((limits) => names.some((name) => limits[name] !== undefined));

function checkLimits(product: Product, { calledApr }: GridReading): void {
  for (const [least, most] of [
    ['minAmount', 'maxAmount'],
    ['minTerm', 'maxTerm'],
  ] as const) {
    if ((product.limits[least] ?? 0) > (product.limits[most] ?? Infinity))
      throw new InputError(`limits.${least}: is above ${most}`);
  }
  if (calledApr && allLimits(product).some(({ fee, feePercent }) => fee || feePercent))
    throw new InputError(
      'the grid gives APRs, which may or may not count the fee. Give the interest rates, headed "Rate", and each APR is worked out with it',
    );
}

/** `rows` are those of its grid. */
export function readProduct(listed: ListedProduct, rows: string[][]): ReadProduct {
  const { id, name, check, rates, disclosure, applyUrl } = listed;
  const { membership, ...limits } = listed.limits ?? {};
  const reading = within(typeof rates === 'string' ? rates : 'rates', () => readGrid(rows));
  const answers = Object.entries(listed.for ?? {}).map(([question, answer]) => [question, [answer].flat()]);
  const product = {
    id,
    name,
    for: Object.fromEntries(answers),
    grid: reading.grid,
    limits,
    membership,
    disclosure: disclosure || undefined,
    applyUrl: applyUrl && within('applyUrl', () => readApplyUrl(applyUrl)),
  };
  checkLimits(product, reading);
  return { product, check, reading };
}

/** `openGrid` gives the rows of a grid that is in a file of its own. */
export async function readRateSheet(
  file: ProductsFile,
  openGrid: (path: string, sheet?: string) => Promise<string[][]>,
): Promise<RateSheet> {
  const products: ReadProduct[] = [];
  for (const listed of file.products) {
    const { id, rates, sheet } = listed;
    const rows = typeof rates === 'string' ? await openGrid(rates, sheet) : rates;
    products.push(within(id, () => readProduct(listed, rows)));
  }
  return { ...file, products };
}

/** The lender's own sentences, which only it can translate. */
export function ownWords({ disclosure, products }: RateSheet): string[] {
  const ofProducts = products.flatMap(({ product }) => [
    product.name,
    product.membership,
    product.disclosure,
  ]);
  return [...new Set([disclosure, ...ofProducts])].flatMap((sentence) => sentence || []);
}

/** The part of the sheet for each check, in the order in which they first appear. */
export function byCheck(sheet: RateSheet): Map<string, RateSheet> {
  return new Map(
    sheet.products.map(({ check }) => [
      check,
      { ...sheet, products: sheet.products.filter((each) => each.check === check) },
    ]),
  );
}
