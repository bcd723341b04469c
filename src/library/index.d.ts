/** Answers by question id. Leave one out, or pass null, for "Not sure". */
export type Answers = Record<string, number | string | boolean | null | undefined>;

/** All figures are fractions. `baseline` plus the `effects` is `approval`. */
export interface Result {
  /** The chance of approval. For a repayment model it rests on the assumed lender. */
  approval: number;
  /** What the model measured: the chance of the good outcome. */
  probability: number;
  baseline: number;
  /** By feature id, with `rules` for failed rules. */
  effects: Record<string, number>;
  /** Failed rules, then the largest negative effects. Four at most. */
  reasons: string[];
  /** Values outside the training range, unknown categories and rules that could not be checked. */
  notices: string[];
}

export interface QuestionSummary {
  id: string;
  label: string;
  /** The accepted values. Empty for a number. */
  options: string[];
}

export interface LoadOptions {
  /** The highest risk of a bad outcome that the lender accepts, between 0 and 1. */
  maxRisk?: number;
}

export interface LoadedModel {
  id: string;
  title: string;
  questions: QuestionSummary[];
  /** Rejects, naming the question, if an answer is impossible or contradicts another. */
  score(answers: Answers): Promise<Result>;
}

/** In Node, `model` is a built-in check's name or a folder. In a browser it is the URL of a model folder. */
export declare function loadModel(model: string | URL, options?: LoadOptions): Promise<LoadedModel>;
