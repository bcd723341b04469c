import { create } from 'zustand';
import type { Limits } from '../../../src/core/rate-sheet/grid';
import type { ListedProduct } from '../../products/products-file';
import type { TypedPage } from '../typed-page';
import { dropTasks } from '../task';
import type { Sheets } from '../work/messages';

/** What a product is: its check, and the answers that it is for. */
export type Kind = Pick<ListedProduct, 'check' | 'for'>;

export interface Rates {
  text: string;
  /** As a file gave them. They hold until the text is edited. */
  rows?: string[][];
  from?: { file: File; sheets?: Sheets; notices: string[] };
  /** The file that a products file names, until it is chosen. */
  awaited?: { path: string; sheet?: string };
}

/** As typed, so that a half-finished entry is not lost. */
export interface TypedProduct extends Record<'name' | 'membership' | 'disclosure' | 'applyUrl', string> {
  key: number;
  /** From a products file. A new product's follows from its name. */
  id?: string;
  kind?: Kind;
  /** A products file's, which the list of kinds may lack. */
  openedKind?: Kind;
  rates: Rates;
  /** The last date that its grid gave, so that only a new one moves the effective date. */
  gridDate?: string;
  limits: Partial<Record<keyof Limits, string>>;
}

/** All that goes into a products file, but for the name, logo and color, which are in `useOwnPage`. */
export interface TypedSheet extends Record<'effective' | 'disclosure' | 'maxApr', string> {
  products: TypedProduct[];
  showChance?: boolean;
  /** By the English. */
  spanish: Map<string, string>;
  /** A products file's translations that have no control here, such as a link's. */
  otherSpanish: Record<string, string>;
}

interface RateSheetState extends TypedSheet {
  /** The key of the product on screen. */
  shown?: number;
  /** The key of the product whose grid set the effective date. */
  datedBy?: number;
  /** Half an entry is no mistake yet, so a field's fault shows only once the person has tried to go on. */
  submitted?: boolean;
  unsaved: boolean;
}

/** It lives in this tab's memory and is stored nowhere. */
export const useRateSheet = create<RateSheetState>(() => ({
  products: [],
  effective: '',
  disclosure: '',
  maxApr: '',
  spanish: new Map(),
  otherSpanish: {},
  unsaved: false,
}));

export function editSheet(change: Partial<RateSheetState>): void {
  // A site still being packed, or a file still being opened or refused, belongs to the sheet as it was.
  dropTasks('packSite', 'openProducts');
  useRateSheet.setState({ unsaved: true, ...change });
}

export const useOwnPage = create<TypedPage>(() => ({ name: '', accent: '', applyUrl: '' }));

useOwnPage.subscribe((page, before) => {
  const isChanged = (['name', 'accent', 'logo'] as const).some((field) => page[field] !== before[field]);
  if (isChanged && useRateSheet.getState().products.some(({ kind }) => kind)) editSheet({});
});

export function editProduct(key: number, change: Partial<TypedProduct>): void {
  const { products } = useRateSheet.getState();
  editSheet({ products: products.map((each) => (each.key === key ? { ...each, ...change } : each)) });
}

let lastKey = 0;

export function blankProduct(): TypedProduct {
  lastKey += 1;
  return {
    key: lastKey,
    name: '',
    rates: { text: '' },
    limits: {},
    membership: '',
    disclosure: '',
    applyUrl: '',
  };
}

export function addProduct(): void {
  const added = blankProduct();
  useRateSheet.setState(({ products }) => ({
    products: [...products, added],
    shown: added.key,
    submitted: false,
  }));
}

/** The last one leaves a blank one in its place. */
export function removeProduct(key: number): void {
  const products = useRateSheet.getState().products.filter((each) => each.key !== key);
  editSheet({ products, shown: products.at(-1)?.key });
  if (products.length === 0) addProduct();
}

export const productName = ({ name }: TypedProduct, index: number): string =>
  name.trim() || `Product ${index + 1}`;
