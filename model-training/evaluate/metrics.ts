import type { Confusion } from '../../src/core/confusion';
import { clamp, mean } from '../../src/core/maths';
import { binOf, quantileEdges, sortedFinite } from '../dataset';

type Numbers = ArrayLike<number>;

const byOutcome = (scores: Numbers, good: Numbers, wanted: number): Float64Array =>
  sortedFinite(Float64Array.from(scores).map((score, i) => (good[i] === wanted ? score : NaN)));

/** The chance that a good row outscores a bad one, a tie counting half. NaN with one class only. */
export function auc(scores: Numbers, good: Numbers): number {
  const goods = byOutcome(scores, good, 1);
  const bads = byOutcome(scores, good, 0);
  let wins = 0;
  let below = 0;
  let notAbove = 0;
  for (const score of goods) {
    while (bads[below] < score) below++;
    while (bads[notAbove] <= score) notAbove++;
    wins += (below + notAbove) / 2;
  }
  return wins / (goods.length * bads.length);
}

function meanOver(count: number, value: (i: number) => number): number {
  let total = 0;
  for (let i = 0; i < count; i++) total += value(i);
  return total / count;
}

export const meanLogLoss = (chances: Numbers, good: Numbers): number =>
  meanOver(
    chances.length,
    (i) => -Math.log(clamp(good[i] ? chances[i] : 1 - chances[i], Number.EPSILON, 1 - Number.EPSILON)),
  );

export const brier = (chances: Numbers, good: Numbers): number =>
  meanOver(chances.length, (i) => (chances[i] - good[i]) ** 2);

export interface CalibrationBin {
  rows: number;
  predicted: number;
  observed: number;
}

/** Bins of equal count, as far as ties allow: equal chances always share a bin. */
export function calibration(chances: Numbers, good: Numbers, bins: number): CalibrationBin[] {
  const edges = quantileEdges(sortedFinite(chances), bins);
  const totals = Array.from({ length: bins }, () => ({ rows: 0, predicted: 0, observed: 0 }));
  for (let i = 0; i < chances.length; i++) {
    const bin = totals[binOf(edges, chances[i])];
    bin.rows++;
    bin.predicted += chances[i];
    bin.observed += good[i];
  }
  return totals
    .filter(({ rows }) => rows > 0)
    .map(({ rows, predicted, observed }) => ({
      rows,
      predicted: predicted / rows,
      observed: observed / rows,
    }));
}

export const calibrationError = (chances: Numbers, good: Numbers, bins: number): number =>
  calibration(chances, good, bins).reduce(
    (total, { rows, predicted, observed }) =>
      total + (rows * Math.abs(predicted - observed)) / chances.length,
    0,
  );

export function confusionAt(chances: Numbers, good: Numbers, cutoff: number): Confusion {
  const counts = [0, 0, 0, 0];
  for (let i = 0; i < chances.length; i++) counts[(chances[i] >= cutoff ? 0 : 2) + (good[i] ? 0 : 1)]++;
  return { approvedGood: counts[0], approvedBad: counts[1], refusedGood: counts[2], refusedBad: counts[3] };
}

/** The sample standard deviation. */
export function spread(values: number[]): number {
  const centre = mean(values);
  return Math.sqrt(values.reduce((total, value) => total + (value - centre) ** 2, 0) / (values.length - 1));
}
