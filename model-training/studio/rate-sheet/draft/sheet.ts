/** All that follows from what is typed. Every screen and download starts here, so none can be out of date. */
import { checkProductsFile, PRODUCTS_VERSION, type ProductsFile } from '../../../products/products-file';
import { ownWords, type RateSheet } from '../../../products/rate-sheet';
import type { Brand } from '../../../publish/site/brand';
import { readOwnPage, type TypedPage } from '../../typed-page';
import type { BuiltIn, BuiltIns } from '../built-in';
import type { TypedProduct, TypedSheet } from '../state';
import { checkFields, noting, type FieldFaults } from './field-faults';
import { typedLimit } from './limits';
import { draftProduct, type ProductDraft } from './product';

export interface SheetDraft {
  products: ProductDraft[];
  brand: Brand;
  /** Those of the page. Each product has its own. */
  faults: FieldFaults;
  /** The lender's own sentences, in the products that can be read. */
  sentences: string[];
  /** Absent while it could not hold all that is typed. */
  file?: ProductsFile;
  /** Absent while anything has a fault. */
  rateSheet?: RateSheet;
}

const drafted = new WeakMap<TypedProduct, { model?: BuiltIn; draft: ProductDraft }>();

/** Fitting a product to its check is too slow to repeat for all of them at each key. */
function draftOnce(typed: TypedProduct, models: BuiltIns): ProductDraft {
  const model = typed.kind && models[typed.kind.check];
  const earlier = drafted.get(typed);
  if (earlier && earlier.model === model) return earlier.draft;
  const draft = draftProduct(typed, model);
  drafted.set(typed, { model, draft });
  return draft;
}

export const slug = (name: string): string =>
  name
    .normalize('NFD')
    .toLowerCase()
    .replace(/\p{M}/gu, '')
    .match(/[a-z\d]+/g)
    ?.join('-') ?? '';

function productIds(products: TypedProduct[]): string[] {
  const taken = new Set(products.map(({ id }) => id));
  return products.map(({ id, name }) => {
    if (id) return id;
    const stem = slug(name) || 'product';
    let free = stem;
    for (let count = 2; taken.has(free); count++) free = `${stem}-${count}`;
    taken.add(free);
    return free;
  });
}

function readPage(
  typed: TypedSheet,
  page: TypedPage,
): Pick<SheetDraft, 'brand' | 'faults'> & { maxApr?: number } {
  // Here each product has an Apply link of its own.
  const own = readOwnPage({ ...page, applyUrl: '' });
  const faults: FieldFaults = new Map();
  for (const [field, fault] of Object.entries(own.faults)) if (fault) faults.set(field, fault);
  const { effective } = typed;
  if (effective) noting(faults, 'effective', () => checkFields({ effective }));
  else faults.set('effective', 'Enter the day from which these rates hold.');
  const maxApr = noting(faults, 'maxApr', () => {
    return checkFields({ maxApr: typedLimit(typed.maxApr, { unit: 'percent', example: '18%' }) }).maxApr;
  });
  return { brand: own.brand, faults, maxApr };
}

/** The Spanish of a sentence that has since been reworded is left out, as it would be published unseen. */
function translations(
  { spanish, otherSpanish }: TypedSheet,
  sentences: string[],
): ProductsFile['translations'] {
  const given = [...spanish].filter(([english, text]) => sentences.includes(english) && text.trim());
  const others = Object.entries(otherSpanish).filter(([english]) => !sentences.includes(english));
  const all = [...given, ...others];
  return all.length > 0 ? { es: Object.fromEntries(all) } : undefined;
}

export function draftSheet(typed: TypedSheet, page: TypedPage, models: BuiltIns): SheetDraft {
  const products = typed.products.map((product) => draftOnce(product, models));
  const ids = productIds(typed.products);
  const listed = products.flatMap(({ listed }, i) => (listed ? { ...listed, id: ids[i] } : []));
  const read = products.flatMap(({ read }, i) =>
    read ? { ...read, product: { ...read.product, id: ids[i] } } : [],
  );
  const { brand, faults, maxApr } = readPage(typed, page);
  const settings = {
    formatVersion: PRODUCTS_VERSION,
    name: brand.name,
    logo: page.logo?.address,
    accent: brand.accent,
    effective: typed.effective,
    disclosure: typed.disclosure.trim() || undefined,
    showChance: typed.showChance,
    maxApr,
  };
  const sentences = ownWords({ ...settings, products: read });
  const draft = { products, brand, faults, sentences };
  if (faults.size > 0 || listed.length < products.length) return draft;

  const isWhole = read.length === products.length;
  const file = checkProductsFile({
    ...settings,
    products: listed,
    translations: translations(typed, isWhole ? sentences : [...typed.spanish.keys()]),
  });
  return { ...draft, file, rateSheet: isWhole ? { ...file, products: read } : undefined };
}
