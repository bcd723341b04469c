import type { Direction } from '../../../src/core/declare/declaration';
import type { Question } from '../written';

/** The step of the form on which a fact is asked. */
export type Topic = 'loan' | 'money' | 'home' | 'credit' | 'accounts' | 'problems';

/** Something that a check may ask, and what is said when the answer lowers the result and when it raises it. */
export interface Entry {
  /** Its id is the fact's own. In a draft the column's id takes its place, in its formulas too. */
  question: Question;
  /** What every lender expects of more, or of a yes. Without it, the file decides, and the reasons must suit either way. */
  direction?: Exclude<Direction, 'none'>;
  reason?: string;
  favour?: string;
}

/** An entry that lenders' files commonly hold, and how `init` knows it there. */
export interface Fact extends Entry {
  reason: string;
  favour: string;
  topic: Topic;
  /** What its columns are called, with commas between. `vocabulary/fact-names.ts` knows each word's short forms. */
  names: string;
  /** A column whose large values stay under this holds something else, such as codes or thousands. An assumption. */
  reaches?: number;
  /** Where a name fits several facts, this one is chosen if the middle value is at most this. An assumption. */
  middleUpTo?: number;
  /** Amounts that are common in its unit and rare in another, by which it is told from a fact of the same name. An assumption. */
  telltale?: number[];
  /** Whether its plain numbers are days, for which a question has no unit. */
  inDays?: boolean;
  /** Whether its range is that of a published scale, which a file cannot widen. */
  fixedScale?: boolean;
  /** For a ratio: the facts that may be its top, and those that may be its bottom. */
  parts?: { top: string[]; bottom: string[] };
  /** For a choice: the words for an option, and what files call it. */
  answers?: { value: string; label: string; names: string }[];
}

export const MONEY = { type: 'number', unit: 'money', min: 0, max: 1e10 } as const;
export const COUNT = { type: 'number', unit: 'count', min: 0, max: 200, whole: true, notSure: true } as const;
export const MONTHS = { type: 'number', unit: 'months', min: 0, max: 1200, notSure: true } as const;
export const PERCENT = { type: 'number', unit: 'percent', min: 0, max: 1000, notSure: true } as const;
export const YES_NO = { type: 'yes-no', notSure: true } as const;
/** A file brings its own options. */
export const CHOICE = { type: 'choice' as const, options: [], notSure: true };

/** US Regulation B, 12 CFR 1002.5(d)(2), asks for this wherever income is asked. */
export const OPTIONAL_INCOME =
  'You need not include alimony, child support or separate maintenance if you do not want it counted.';

export const INCOMES = ['annual_income', 'monthly_income'];
export const COAPPLICANT_INCOMES = ['coapplicant_income', 'coapplicant_monthly_income'];
export const SCORES = ['credit_score', 'other_credit_score'];
export const PRICES = ['car_price', 'price', 'home_value'];
