import { byCheck, type RateSheet } from '../../products/rate-sheet';
import type { BuiltIn, BuiltIns } from './built-in';

export type PricedModel = BuiltIn & { rateSheet: RateSheet };

/** Each check that the sheet needs, with its own products. Nothing until they have all been fetched. */
export function siteModels(sheet: RateSheet, models: BuiltIns): PricedModel[] | undefined {
  const parts = [...byCheck(sheet)];
  const fetched = parts.flatMap(([id, rateSheet]) => (models[id] ? { ...models[id], rateSheet } : []));
  return fetched.length === parts.length ? fetched : undefined;
}
