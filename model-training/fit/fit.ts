import { sigmoid } from '../../src/core/maths';
import type { Examples } from '../dataset';
import { sampleOf, seeded, upTo, type Random } from '../random';
import { axesFor } from './axis';
import { designOf, heightsOf, logOddsOf } from './design';
import { fitWeights } from './newton';
import type { Term } from './terms';
import { tune } from './tune';

/** Knots, penalty and pairs are chosen on at most this many rows; the weights are fitted on all. */
export const TUNING_ROWS = 50_000;

export interface Fitted {
  terms: Term[];
  weights: Float64Array;
  penalty: number;
}

/** Fits the monotone additive model, making every choice from `rows` alone. */
export function fit(examples: Examples, rows: Int32Array, random: Random): Fitted {
  const sample = sampleOf(rows, TUNING_ROWS, random);
  const { terms, penalty, start } = tune(examples, sample, axesFor(examples, sample), random);
  const weights = fitWeights(designOf(terms, examples, rows), upTo(rows.length), penalty, start);
  return { terms, weights, penalty };
}

/** Each row's chance of the good outcome. */
export function predict({ terms, weights }: Fitted, examples: Examples, rows: Int32Array): Float64Array {
  const design = designOf(terms, examples, rows);
  return logOddsOf(design, heightsOf(design, weights), upTo(rows.length)).map(sigmoid);
}

export interface FitJob {
  rows: Int32Array;
  seed: number;
}

/** Runs independent fits. Each has its own seed, so the results are the same however they are shared out. */
export type FitAll = (examples: Examples, jobs: FitJob[], done: () => void) => Promise<Fitted[]>;

export const fitInTurn: FitAll = async (examples, jobs, done) =>
  jobs.map(({ rows, seed }) => {
    const fitted = fit(examples, rows, seeded(seed));
    done();
    return fitted;
  });
