import type { ApplicantOptions } from '../../batch/read-applicants';
import type { BatchSummary } from '../../batch/score-table';
import type { ModelFiles } from '../../core/score/model';

/** How to read the file. What is left out is worked out. */
export type Choices = Pick<ApplicantOptions, 'decimal' | 'dates' | 'sheet' | 'layout'>;

export interface Request extends Choices {
  file: File;
}

export interface Job extends Request {
  model: ModelFiles;
  maxRisk?: number;
}

export type Update =
  | { state: 'working'; share: number }
  | { state: 'done'; csv: Blob; summary: BatchSummary; notices: string[] }
  | { state: 'failed'; message: string; missing?: string[] };

/** The choices that only some files call for, each with what was taken. */
export interface Offers {
  sheets?: { names: string[]; chosen?: string };
  layout?: Choices['layout'];
}

export type Message = Update | { state: 'offering'; offers: Offers };

/** The page has a control where the command line has a flag. */
export const withoutFlags = (text: string): string =>
  text.replace(/ \(--(decimal|dates|sheet|layout)\b[^)]*\)/g, '');
