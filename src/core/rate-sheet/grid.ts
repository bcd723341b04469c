/** A product's prices by credit score and term, as read from a lender's grid. */

/** In dollars (a year, for income), percent and months. */
export interface Limits {
  minScore?: number;
  minIncome?: number;
  maxDebtToIncome?: number;
  maxPaymentToIncome?: number;
  monthsSinceBankruptcy?: number;
  minAmount?: number;
  maxAmount?: number;
  minTerm?: number;
  maxTerm?: number;
  maxLoanToValue?: number;
  /** Paid once, to get a loan: so many dollars, and so many percent of it. Both count in the APR. */
  fee?: number;
  feePercent?: number;
  /** A card's. */
  yearlyFee?: number;
  deposit?: number;
}

export const LOWEST_SCORE = 300;
export const HIGHEST_SCORE = 850;
/** In months. It closes a term that the grid leaves open. */
export const LONGEST_TERM = 600;

export interface Tier {
  /** The lender's name for it, such as A+. */
  name?: string;
  /** Its lowest and highest score. Absent, it is only for people who have none. */
  scores?: [number, number];
  /** Whether it takes people who have no score. */
  unscored?: boolean;
  limits: Limits;
}

export interface Term {
  /** In months. A term takes the first row that reaches it, so only the first row's `from` turns anyone away. */
  from: number;
  to: number;
  limits: Limits;
}

/** A grid with no terms has one, from 1 to `LONGEST_TERM`. One with no scores has one tier, for any score or none. */
export interface Grid {
  /** From the lowest score up, with no gap or overlap. One that has no scores comes first. */
  tiers: Tier[];
  /** From the shortest up. */
  terms: Term[];
  /** In percent, by tier and then by term. Null where the loan is not offered. */
  rates: (number | null)[][];
}
