/** How one applicant stands with each product. */
import { isAsked } from '../answer/answers';
import type { Values } from '../declare/check';
import { possibleCases } from './cases';
import { checkGuidelines, type Gap } from './guidelines';
import { findPrice, type Price } from './price';
import { asApplication, isFor, onlyFor, type Priced } from './priced';

const FITS = ['meets', 'depends', 'does_not_meet'] as const;
export type Fit = (typeof FITS)[number];

export interface Offer {
  priced: Priced;
  values: Values;
  fit: Fit;
  /** Those of the best case. A gap's `own` is NaN where it rests on an answer that is not known. */
  gaps: Gap[];
  /** The unknown answers on which the fit or the price depends. */
  doubts: number[];
  /** Given where every case has the same one. */
  price?: Price;
  /** Otherwise, the lowest and highest APR of the cases that have no gap, or their only one. */
  aprs?: number[];
}

export function hasGap(priced: Priced, values: Values): boolean {
  if (!isFor(priced, values)) return true;
  return possibleCases(priced, values).every((each) => checkGuidelines(priced, each).gaps.length > 0);
}

/** `values` is an application: see `asApplication`. */
export function findOffer(priced: Priced, values: Values): Offer {
  const { check, deal } = priced;
  const cases = possibleCases(priced, values).map((each) => ({
    ...checkGuidelines(priced, each),
    price: findPrice(priced, each),
  }));
  const isUnknown = (question: number): boolean =>
    Number.isNaN(values[question]) &&
    !check.questions[question].onlyInFiles &&
    isAsked(check, values, question);
  const open = cases.filter(({ gaps }) => gaps.length === 0);
  const isSure = open.length === cases.length && open.every(({ unchecked }) => unchecked.length === 0);
  const fit = open.length === 0 ? 'does_not_meet' : isSure ? 'meets' : 'depends';

  const [best] = cases.toSorted((a, b) => a.gaps.length - b.gaps.length);
  const hasOnePrice = cases.every(({ price }) => price?.apr === best.price?.apr);
  const aprs = open.flatMap(({ price }) => price?.apr ?? []);
  const atStake = cases.flatMap(({ gaps, unchecked }) => [...gaps.map(({ reads }) => reads), ...unchecked]);
  const doubts = [...atStake.flat(), ...((!hasOnePrice && deal.score?.reads) || [])].filter(isUnknown);
  return {
    priced,
    values,
    fit,
    gaps: best.gaps.map((gap) => (gap.reads.some(isUnknown) ? { ...gap, own: NaN } : gap)),
    doubts: fit === 'does_not_meet' ? [] : [...new Set(doubts)],
    // The cases' bills are extremes, so the home's whole cost is taken from the answers.
    price: hasOnePrice && best.price ? (findPrice(priced, values) ?? best.price) : undefined,
    aprs: hasOnePrice || aprs.length === 0 ? undefined : [...new Set([Math.min(...aprs), Math.max(...aprs)])],
  };
}

/** An offer for each product that is for someone with these answers, in the lender's order. */
export const findOffers = (products: Priced[], given: Values): Offer[] =>
  products.filter((each) => isFor(each, given)).map((each) => findOffer(each, asApplication(each, given)));

/** Among those that fit alike, one that is only for some people comes last. */
export function bestFitFirst(offers: Offer[]): Offer[] {
  const isForSome = ({ priced }: Offer): number => Number(onlyFor(priced) !== undefined);
  return offers.toSorted((a, b) => FITS.indexOf(a.fit) - FITS.indexOf(b.fit) || isForSome(a) - isForSome(b));
}
