import type { RecipeFile } from './recipe';

type Training = RecipeFile['training'];

/** Files in a folder of the data folder. With `named`, only those whose names match. */
export interface Files {
  folder: string;
  named?: RegExp;
}

/** Real decisions, read as the recipe reads its own files except for what is given here. */
export interface DecisionFiles extends Files, Pick<RecipeFile, 'columns' | 'filters'> {
  training?: Partial<Pick<Training, 'outcome' | 'weight' | 'gates'>>;
}

/** A test of a check's headline, rules and ceilings included, on decisions that it never saw. */
export interface Trial {
  against: string;
  /** Its gaps are {rows}, {skill}, {auc}, {predicted} and {observed}; the last two are in 100. */
  finding: string;
  /** Absent, the shipped model itself is judged. */
  trainOn?: Files;
  judgeOn: DecisionFiles;
  /** Also compares the chance with what happened in each of these groups. */
  by?: NonNullable<Training['breakdowns']>[number];
  /** Makes it a calibration: the published rate that the check was set to, by group, in place of what happened. */
  published?: Record<string, number>;
}

/** How `npm run retrain` makes a shipped model and its figures. */
export interface Provenance {
  data: Files;
  /** For a model of repayment: the decisions that set its curve, and the curve's source with a gap for {rows}. */
  curve?: { fitTo: DecisionFiles; source: string };
  trials: Trial[];
}
