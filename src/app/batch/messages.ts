import type { BatchSummary } from '../../batch/score-table';
import type { ModelFiles } from '../../core/model';
import type { ReadOptions } from '../../table/table';

export type Spellings = Pick<ReadOptions, 'decimal' | 'dates'>;

export interface Job extends Spellings {
  file: File;
  model: ModelFiles;
  maxRisk?: number;
}

export type Update =
  | { state: 'working'; share: number }
  | { state: 'done'; csv: Blob; summary: BatchSummary; notices: string[] }
  | { state: 'failed'; message: string };
