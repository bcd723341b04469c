/** Holds one case against a product's grid and limits. */
import { questionIndex, type Values } from '../declare/check';
import type { Unit } from '../declare/declaration';
import type { Limits } from '../rate-sheet/grid';
import { ANY, type Priced } from './priced';
import { findPlace, type Place } from './rates';
import { NO_SCORE, type Deal } from '../rate-sheet/sheet';

type Cost = 'fee' | 'feePercent' | 'yearlyFee' | 'deposit';
export type Guideline = Exclude<keyof Limits, Cost>;

/** What each limit is on, and whether it is the least that will do or the most. */
export const GUIDELINES: Record<Guideline, { on: keyof Deal; isLeast: boolean; unit: Unit }> = {
  minScore: { on: 'score', isLeast: true, unit: 'plain' },
  minTerm: { on: 'term', isLeast: true, unit: 'months' },
  maxTerm: { on: 'term', isLeast: false, unit: 'months' },
  minAmount: { on: 'amount', isLeast: true, unit: 'money' },
  maxAmount: { on: 'amount', isLeast: false, unit: 'money' },
  maxLoanToValue: { on: 'loanToValue', isLeast: false, unit: 'percent' },
  minIncome: { on: 'income', isLeast: true, unit: 'money' },
  maxDebtToIncome: { on: 'debtToIncome', isLeast: false, unit: 'percent' },
  maxPaymentToIncome: { on: 'paymentToIncome', isLeast: false, unit: 'percent' },
  monthsSinceBankruptcy: { on: 'sinceBankruptcy', isLeast: true, unit: 'months' },
};

/** These follow from the payment, so they say nothing where there is no rate. */
const NEED_A_RATE: (keyof Deal)[] = ['debtToIncome', 'paymentToIncome'];

/** So that a loan of exactly 85% is not over 85% by a rounding error. */
const TOLERANCE = 1e-9;

export type Gap = { reads: number[] } & (
  | { kind: Guideline; limit: number; own: number; only?: 'tier' | 'term' }
  /** `isForTerm` says that another term is. */
  | { kind: 'notOffered'; isForTerm: boolean }
  | { kind: 'noScore' }
  /** One of the check's own rules, such as an age of 18. */
  | { kind: 'rule'; reason: string }
);

export interface Findings {
  gaps: Gap[];
  /** The questions behind each limit that a blank kept from being checked. */
  unchecked: number[][];
}

export function placeInGrid({ product, deal }: Priced, values: Values): Place {
  return findPlace(
    product.grid,
    deal.score?.value(values) ?? ANY.score,
    deal.term?.value(values) ?? ANY.term,
  );
}

/** The limits that the grid sets by where it ends. */
function edges({ product: { grid } }: Priced, { tier, term }: Place): Limits {
  const lowest = grid.tiers.find(({ scores }) => scores)?.scores?.[0];
  return {
    ...(!tier && { minScore: lowest }),
    ...(!term && { minTerm: grid.terms[0].from, maxTerm: grid.terms.at(-1)?.to }),
  };
}

/** The strictest of a guideline's limits, and whether it is only for this tier or term. */
function strictest(
  priced: Priced,
  place: Place,
  kind: Guideline,
): { limit: number; only?: 'tier' | 'term' } | undefined {
  const set = [
    { limit: priced.product.limits[kind] },
    { limit: edges(priced, place)[kind] },
    { limit: place.tier?.limits[kind], only: 'tier' as const },
    { limit: place.term?.limits[kind], only: 'term' as const },
  ].flatMap(({ limit, only }) => (limit === undefined ? [] : { limit, only }));
  const sign = GUIDELINES[kind].isLeast ? -1 : 1;
  return set.sort((a, b) => sign * (a.limit - b.limit)).at(0);
}

/** A program's rules bind only a product that names the program. */
function failedRules({ check, sheet: { kind }, product }: Priced, values: Values): Gap[] {
  const unnamed = kind && !product.for[kind.question] ? questionIndex(check.questions, kind.question) : -1;
  return check.rules
    .filter(({ reads, value }) => !reads.includes(unnamed) && value(values) === 0)
    .map(({ reason, reads }) => ({ kind: 'rule', reason, reads }));
}

/** For a case with no rate, unless a blank or one of the `gaps` already tells why. */
function notOffered(
  { deal, product: { grid } }: Priced,
  { tier }: Place,
  values: Values,
  gaps: Gap[],
): Gap[] {
  const measures = [deal.score, deal.term].flatMap((measure) => measure ?? []);
  const isOutside = gaps.some(({ kind }) => ['minScore', 'noScore', 'minTerm', 'maxTerm'].includes(kind));
  if (isOutside || measures.some(({ value }) => Number.isNaN(value(values)))) return [];
  const isForTerm = tier !== undefined && grid.rates[grid.tiers.indexOf(tier)].some((rate) => rate !== null);
  return [{ kind: 'notOffered', isForTerm, reads: measures.flatMap(({ reads }) => reads) }];
}

export function checkGuidelines(priced: Priced, values: Values): Findings {
  const { deal } = priced;
  const place = placeInGrid(priced, values);
  const hasRate = place.rate !== undefined;
  const gaps: Gap[] = [];
  const unchecked: number[][] = [];
  for (const kind of Object.keys(GUIDELINES) as Guideline[]) {
    const { on, isLeast } = GUIDELINES[kind];
    const measure = deal[on];
    const found = strictest(priced, place, kind);
    if (!measure || !found || (!hasRate && NEED_A_RATE.includes(on))) continue;
    const { reads } = measure;
    const own = measure.value(values);
    const excess = isLeast ? found.limit - own : own - found.limit;
    if (Number.isNaN(own)) unchecked.push(reads);
    else if (excess > TOLERANCE)
      gaps.push(
        on === 'score' && own === NO_SCORE ? { kind: 'noScore', reads } : { kind, ...found, own, reads },
      );
  }
  if (deal.amount && Number.isNaN(deal.amount.value(values))) unchecked.push(deal.amount.reads);
  const emptyCell = hasRate ? [] : notOffered(priced, place, values, gaps);
  return { gaps: [...gaps, ...emptyCell, ...failedRules(priced, values)], unchecked };
}
