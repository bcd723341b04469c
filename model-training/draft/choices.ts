import type { ColumnMapping, Direction, Option, OutcomeKind, Unit } from '../../src/core/declare/declaration';
import type { Guesses } from '../../src/core/report/report';

// Everything here is plain data, so that it can pass between a worker and a page.

export type Role = 'scored' | 'audit' | 'left-out';
export type AnswerType = 'number' | 'yes-no' | 'choice';
export type { Direction, OutcomeKind };

/** A code, a word or a blank (the spelling `''`) that means something other than an amount. */
export interface Special extends Option {
  spellings: string[];
}

/** The lender's rules on one column. A limit is in the question's unit, and a share's in percent. */
export interface ColumnRules {
  atLeast?: number;
  atMost?: number;
  /** The values of the special answers that pass any minimum on it. */
  exempt?: string[];
  /** The values of the options that fail. */
  refuses?: string[];
}

/** What to do with one column. A person may change any of it. */
export interface ColumnChoice extends ColumnRules {
  /** The question's id, unique among all the columns. */
  id: string;
  role: Role;
  /** A person has agreed to score it although it is barred or a likely leak. */
  confirmed: boolean;
  /** A person has looked into what it records, which its name did not say. */
  checked?: boolean;
  /** The id of the catalog's fact that it holds, which gives it a range, a plan and its usual words. */
  fact?: string;
  /** Only its size says whether this income is monthly or yearly, and nobody has confirmed that. */
  guessed?: boolean;
  /** The guesses that a person has confirmed. Each holds for that value only, as a newer file may suggest another. */
  vouched?: Guesses;
  /** A person has agreed to a direction that goes against lending sense. */
  overrides?: boolean;
  type: AnswerType;
  /** For a number. */
  unit: Unit;
  /** For a choice it goes by the order of the options, and a special answer rules it out. */
  direction: Direction;
  /** Offered beside a number, or after a choice's options. A yes-no question has none. */
  special: Special[];
  /** For a choice. Each `value` is the file's spelling. */
  options: Option[];
  /** The question as asked. */
  label: string;
  /** A short noun for the answer, used in charts and reasons. */
  name: string;
  /** Left empty, it is written to suit the type. */
  hint: string;
  /** Said when the answer lowers the result, and when it raises it. Left out, they are the fact's, or are written from `name`. */
  reason?: string;
  favour?: string;
}

/** The lender's rules that go by what a column holds. */
export interface RuleLimits {
  /** By the year. */
  minIncome?: number;
  minScore?: number;
  maxAmount?: number;
  /** A percentage. */
  maxDebtRatio?: number;
}

export interface Choices {
  title: string;
  /** A person wrote the title, or kept the one that the file's name gave. */
  titleChosen?: boolean;
  summary: string;
  /** Whose data it is, and the time that it covers. */
  publisher?: string;
  period?: string;
  kind: OutcomeKind;
  currency?: string;
  /** The risk that the lender accepts, between 0 and 1. Left out, the check says that it assumes one. */
  maxRisk?: number;
  /** Who chose it. */
  riskSource?: string;
  rules?: RuleLimits;
  /** One for each of the survey's columns, in order. */
  columns: ColumnChoice[];
}

/** A number column in round figures, none of which is one person's own. */
export interface Spread {
  min: number;
  max: number;
  low: number;
  middle: number;
  high: number;
}

/** More about a number column's amounts. */
export interface Values {
  /** These two may be one person's own, so no recipe holds them. */
  least: number;
  most: number;
  /** Round figures with ten people beyond each. */
  lowEdge: number;
  highEdge: number;
  whole: boolean;
  percentSigns: boolean;
  /** The few amounts that most people have, if there are such. */
  usual: number[];
}

/** How a column's cells must be read, as a recipe says it. */
export type Reading = Omit<Exclude<ColumnMapping, string>, 'column'>;

/** What the file shows about one column. */
export interface Finding {
  /** As in the header, so it may be empty. */
  column: string;
  /** Why it has its suggested role, as a sentence. */
  reason: string;
  warnings: string[];
  /** What its name is recognized as, such as "income". Without this, nobody knows that it is not barred. */
  meaning?: string;
  /** What it seems to record, such as "sex", if fair-lending law bars or restricts scoring that. */
  barred?: string;
  /** Why it seems to be recorded after the decision. It is among the warnings too. */
  leak?: string;
  /** The ways it can be asked, the likeliest first. With none, it cannot be scored. */
  types: AnswerType[];
  /** How to group people by it. Without this, it cannot be audited. */
  groups?: { bins?: number[]; formula?: string };
  /** Its own, where the file's amounts do not agree on one. */
  currency?: string;
  spread?: Spread;
  values?: Values;
  reading: Reading;
  /** The commonest answer, as the file spells it. */
  usual?: string;
  /** The positions of two columns, if it is one divided by the other. While both are scored, it is computed. */
  ratio?: { top: number; bottom: number };
}

export interface Survey {
  file: string;
  /** Rows with an outcome. */
  rows: number;
  outcome: { column: string; good: string[]; bad: string[]; pending: string[] };
  weight?: string;
  /** The columns that tell one person from another, if some people have several rows. */
  person?: string[];
  /** Whether equal rows can only be copies. */
  dropCopies: boolean;
  /** Whether the file was too wide to ask everything, so that the outcome chose the columns. */
  shortened: boolean;
  /** The high edge of the loan divided by the income or the price, with the two columns' positions. */
  loanRatios: { top: number; bottom: number; edge: number }[];
  /** About the file as a whole. */
  warnings: string[];
  /** Every column but the outcome, in the file's order. */
  columns: Finding[];
  suggested: Choices;
}

export interface InitRequest extends RuleLimits {
  outcome: string;
  good: string | string[];
  /** May be left out where only one value is neither good nor pending. */
  bad?: string[];
  /** Values that mean "not finished yet". */
  pending?: string[];
  /** The column that says how many people each row stands for. */
  weight?: string;
  exclude?: string[];
  /** Columns to score whatever was found. Naming one confirms it. */
  include?: string[];
  /** Keeps every usable column of a wide file. */
  allColumns?: boolean;
  /** Columns, each with the id of the fact that it holds. Naming one confirms it. */
  fact?: [column: string, fact: string][];
  /** Columns, each with the direction that it takes whatever lending sense says. */
  direction?: [column: string, direction: Direction][];
  /** Columns, each with a limit, an option that fails or a special answer that passes a minimum. */
  atLeast?: [column: string, limit: number][];
  atMost?: [column: string, limit: number][];
  refuse?: [column: string, answer: string][];
  exempt?: [column: string, answer: string][];
  /** Columns of which every guess is right. */
  confirm?: string[];
  title?: string;
  currency?: string;
  kind?: OutcomeKind;
}

/** Whether the column is scored although barred or a likely leak, which a person should confirm. */
export const needsConfirming = ({ barred, leak }: Finding, { role }: ColumnChoice): boolean =>
  role === 'scored' && Boolean(barred ?? leak);

/** Whether nothing but a person can say that the column is not barred. */
export const needsChecking = ({ meaning, barred }: Finding): boolean => !meaning && !barred;

/** Whether a column's warning is of a leak, or of a verdict that an applicant cannot know. */
export const mayBeLeak = (warning: string): boolean => /\b(leak|verdict)\b/.test(warning);
