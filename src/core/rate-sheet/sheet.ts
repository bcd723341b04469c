/** What a lender's site adds to a `check.json`. `model-training/products` writes it. */
import type { Phrases } from '../declare/translation';
import type { Grid, Limits } from './grid';

export interface Product {
  id: string;
  name: string;
  /** By question: the answers that it is for. */
  for: Record<string, (string | number)[]>;
  grid: Grid;
  limits: Limits;
  /** Who may join, in the lender's words. */
  membership?: string;
  disclosure?: string;
  applyUrl?: string;
}

/** The formula for each thing that a price or a limit goes by. A card has no amount or term. */
export interface Deal {
  /** It gives `NO_SCORE` for someone who has none. */
  score?: string;
  amount?: string;
  term?: string;
  down?: string;
  income?: string;
  debtToIncome?: string;
  paymentToIncome?: string;
  loanToValue?: string;
  sinceBankruptcy?: string;
  /** A home loan's: see `annualPercentageRate`. */
  financedFee?: string;
  levelPremium?: string;
  fallingPremium?: string;
  insuredMonths?: string;
  /** All that the home costs each month. */
  housing?: string;
}

/** The derived value by which those formulas name a loan's payment, at the lender's rate. */
export const PAYMENT = 'sheet_payment';

export const NO_SCORE = 0;

/** The products of one check. */
export interface Sheet {
  /** As YYYY-MM-DD. */
  effective: string;
  disclosure?: string;
  /** The lender's own words, by language. */
  translations?: Record<string, Phrases>;
  products: Product[];
  deal: Deal;
  /** The question that each product answers for itself, such as the kind of card, and its answer where one does not. */
  kind?: {
    question: string;
    usual: string;
    /** Those whose chance is only a rough guide. */ rough: string[];
  };
  /** The id of the question that asks the term in months. */
  termQuestion?: string;
}

export interface LendersPage {
  /** Whose decisions the chance is learned from. With `none` it is not shown. */
  chance: 'own' | 'others' | 'none';
  isHomeLoan: boolean;
  sheet?: Sheet;
}

/** An assumption: lenders change their prices at least once a quarter. */
export const OLD_AFTER_DAYS = 90;

export const isOld = (effective: string, today: Date): boolean =>
  today.getTime() - Date.parse(effective) > OLD_AFTER_DAYS * 86_400_000;
