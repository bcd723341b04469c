import * as v from 'valibot';
import type { Confusion } from './confusion';
import type { Declaration, Unit } from '../declare/declaration';
import { InputError, within } from '../errors';
import { sigmoid } from '../math';
import type { Curve } from '../score/policy';
import { brierSkill } from './skill';
import { parseJson, validate, versionUpTo } from '../declare/schema/validate';

/** No figure in a report describes a group of fewer people than this. */
export const SMALLEST_GROUP = 10;

export interface InputFile {
  name: string;
  bytes: number;
  sha256: string;
}

export interface CleaningStep {
  step: string;
  rowsIn: number;
  rowsOut: number;
  why: string;
}

/** A figure with its 95% interval. */
export interface Estimate {
  value: number;
  low: number;
  high: number;
}

export interface Metrics {
  auc: number;
  /** The standard deviation across folds. */
  aucSpread: number;
  foldAucs: number[];
  calibrationError: number;
  logLoss: number;
  brier: number;
  /** 1 − the Brier score ÷ that of telling everyone the average. Absent in version 1. */
  skill?: number;
}

/** A point of a learned curve: a number or an option's label, and its effect in log-odds. */
export interface CurvePoint {
  at: number | string;
  effect: number;
}

/** How the training rows spread over a feature's values, to measure later drift against. */
export interface Mix {
  /** A number's bins meet at these values, each of which belongs to the bin above it. Empty for a choice. */
  edges: number[];
  /** One for each bin or option, then one for each special answer, and last one for blanks. They add up to 1. */
  shares: number[];
}

export const NOT_KNOWN = 'Not known';

/** The training rows that have some values of a feature, by outcome. */
export interface OutcomeBin {
  /** Amounts from the first up to, but not including, the second. Null is an open end. */
  range?: [number | null, number | null];
  /** The labels of options and special answers, or `NOT_KNOWN`. */
  answers: string[];
  good: number;
  bad: number;
}

export interface FeatureReport {
  id: string;
  name: string;
  unit: Unit;
  direction: 'up' | 'down' | 'none';
  /** The mean size of its effect, in log-odds. */
  importance: number;
  curve: CurvePoint[];
  /** The effect of each special answer. Absent in version 1, as is `mix`. */
  specials?: CurvePoint[];
  mix?: Mix;
  /** From version 3, for a learned effect, as is `halvesPsi`. */
  bins?: OutcomeBin[];
  /** The population stability index between the first half of the rows and the second. */
  halvesPsi?: number;
}

/** The two features' joint effect: a curve along the second for some values of the first. */
export interface PairReport {
  features: [string, string];
  /** The mean size of what the pair adds to the two separate curves, in log-odds. */
  importance: number;
  lines: { at: number | string; curve: CurvePoint[] }[];
}

export interface FairnessGroup {
  name: string;
  people: number;
  /** The mean approval chance. In version 1, the share of rows at or over the report's `cutoff`. */
  approvalRate: Estimate;
  /** To the reference group's approval rate. Null when nobody there is approved. */
  ratio: Estimate | null;
  predicted: number;
  observed: Estimate;
  /** Null when either outcome is too rare in the group. */
  auc: Estimate | null;
}

export interface Audit {
  label: string;
  /** The group that the others are measured against. Absent in version 1, where it is the best-treated one. */
  reference?: string;
  groups: FairnessGroup[];
}

export interface ExplorerGroup {
  name: string;
  rows: number;
  people: number;
  averageIncome: number | null;
  goodRate: Estimate;
}

/** The 5th, 25th, 50th, 75th and 95th percentiles, rounded, and drawn in to leave a smallest group beyond each end. */
export type Box = [number, number, number, number, number];

export interface Distribution {
  name: string;
  unit: Unit;
  /** A bin runs from `from` up to the next one's. The first has no lower end. */
  histogram: { from: number | null; good: number; bad: number }[];
  /** An outcome with too few people has none. */
  boxes: { good?: Box; bad?: Box };
}

export interface ComparedModel {
  model: string;
  auc: number;
  aucSpread: number;
  logLoss: number;
  accuracy: number;
  precision: number;
  recall: number;
  f1: number;
  /** Per fold, grid search included. */
  fitSeconds: number;
}

export interface Comparison {
  balanced: boolean;
  /** The chance at or above which a row counts as predicted good. */
  cutoff: number;
  /** Our model first. */
  models: ComparedModel[];
}

/** What `init` took a column for: a fact's id, a unit and a direction. `leak` says why it may be one. */
export type Guesses = Partial<Record<'fact' | 'unit' | 'direction' | 'leak', string>>;

export type SourcedParts = Pick<Declaration, 'evidence' | 'policy' | 'features' | 'tables' | 'questions'>;

/** `report.json`. Every performance figure in it comes from held-out predictions. */
export interface Report {
  /** Only on a site, whose `check.json` has these without their sources and tests. */
  sourced?: SourcedParts;
  formatVersion: 1 | 2 | 3;
  id: string;
  title: string;
  kind: 'decision' | 'repayment';
  about: {
    data: string;
    publisher: string;
    period: string;
    outcome: string;
    assumed: string[];
    leftOut: { what: string; why: string }[];
    limits: string[];
    /** Scored columns whose meaning nobody has checked. Absent unless `init` wrote the recipe. */
    unchecked?: string[];
    /** Incomes whose period nobody has confirmed, and columns that the analyst allows to go against lending sense. */
    guessed?: string[];
    overrides?: string[];
    /** What else nobody has confirmed, and the columns that the analyst says are no leak. */
    guesses?: ({ column: string } & Guesses)[];
    guessedTitle?: string;
    knownBefore?: string[];
  };
  /** The curve from risk to approval under which the audit was made. Absent in version 1. */
  lender?: Curve;
  inputs: InputFile[];
  seed: number;
  settings: {
    folds: number;
    repeats: number;
    calibrationBins: number;
    innerFolds: number;
    tuningRows: number;
    penalties: number[];
    penalty: number;
    maxPairs: number;
  };
  cleaning: CleaningStep[];
  /** With `answer`, the label of the special answer or option that these blanks are scored as. */
  missing: { column: string; rows: number; answer?: string }[];
  warnings: string[];
  rows: number;
  people: number;
  bad: number;
  /** Present when rows have sample weights. Every rate, average and curve is then weighted, and so are charts' counts. */
  weighted?: { effectivePeople: number; badRate: number };
  metrics: Metrics;
  calibration: { rows: number; predicted: number; observed: number }[];
  /** The chance at which the lender is as likely to approve as not. */
  cutoff: number;
  /** In ascending order. They draw the ROC curve too. */
  cutoffs: ({ cutoff: number } & Confusion)[];
  features: FeatureReport[];
  pairs: PairReport[];
  fairness: Audit[];
  explorer: { label: string; groups: ExplorerGroup[] }[];
  distributions: Distribution[];
  /** Spearman's rank correlations. Null where a column is constant. */
  correlations: { names: string[]; values: (number | null)[][] };
  comparison?: Comparison;
}

/** All of the report that a site holds under `publish: summary`. */
export interface ReportSummary extends Pick<Report, 'id' | 'title' | 'kind' | 'rows'> {
  formatVersion: 3;
  publish: 'summary';
  about: Pick<Report['about'], 'publisher' | 'period'>;
  metrics: Pick<Metrics, 'auc'>;
}

/** The cross-validated skill, which for version 1 follows from its Brier score. */
export const reportedSkill = ({ metrics, rows, bad }: Report): number =>
  metrics.skill ?? brierSkill(metrics.brier, bad / rows);

/** Whether the fairness audit was made under another curve than the one now in force. */
export function isAuditStale({ lender, cutoff }: Report, { bar, spread }: Curve): boolean {
  // A report keeps six digits. Version 1 audited at the cut-off alone, where the spread plays no part.
  const differ = (a: number, b: number): boolean => Math.abs(a - b) > 1e-4;
  return differ(cutoff, sigmoid(bar)) || differ(lender?.spread ?? spread, spread);
}

const list = v.array(v.looseObject({}));
const outline = v.looseObject({
  formatVersion: versionUpTo(3),
  about: v.looseObject({}),
  metrics: v.looseObject({ auc: v.number(), logLoss: v.number() }),
  ...v.entriesFromList(
    ['inputs', 'cleaning', 'cutoffs', 'features', 'pairs', 'fairness', 'explorer', 'distributions'],
    list,
  ),
});

const summaryOutline = v.looseObject({ formatVersion: v.literal(3), publish: v.literal('summary') });

/** Checks the version and the outline. Only `train` and `site` write the details. */
export function readPublishedReport(json: string): Report | ReportSummary {
  return within('report.json', () => {
    const report = parseJson(json);
    if (!v.is(summaryOutline, report)) validate(outline, report);
    return report as Report | ReportSummary;
  });
}

export function readReport(json: string): Report {
  const report = readPublishedReport(json);
  if ('publish' in report)
    throw new InputError(
      'report.json: it is only the summary that a site holds. Use the model folder from training',
    );
  return report;
}
