import type { Report } from '../../../src/core/report/report';
import type { Model } from '../../../src/core/score/model';
import { createScorer, type Predict } from '../../../src/core/score/scorer';
import { missedExamples } from './examples';
import { inventedTable, tryInvented } from './invented';
import { reviewModel, type Concern } from './review';

export interface Reviewed {
  concerns: Concern[];
  /** The invented applicants, with a header. Absent if none could be made. */
  table?: string[][];
}

/** `load` starts the engine. */
export async function tryAndReview(
  model: Model,
  report: Report,
  load: (model: Model) => Promise<Predict>,
): Promise<Reviewed> {
  const { check } = model;
  const predict = await load(model);
  const misses = await missedExamples(model, async () => predict);
  const invented = await tryInvented(createScorer(check, predict), report);
  return {
    concerns: reviewModel(check, report, misses, invented),
    table: invented.length > 0 ? inventedTable(check, invented) : undefined,
  };
}
