import { mean, sum } from '../../../src/core/math';
import type { Progress } from '../../learn/dataset/progress';
import { isAmount } from '../../../src/core/declare/special';
import { upTo, type Examples } from '../../learn/dataset/dataset';
import { correlation, weightedRanks } from '../../learn/evaluate/correlation';
import { curveEffect, fitPlain } from '../../learn/fit/fit';
import type { Direction } from '../choices';
import type { Candidate } from '../2-find-types/find-type';

/** In standard errors. */
const CLEAR = 2.5;
/** Columns that overlap make a curve's errors larger than they seem. */
const CLEAR_AMONG_OTHERS = 4;
/** How closely a curve must follow the order of its values to count as going one way. */
const STEADY = 0.75;
/** One fit of more columns than this is slow, and then each is judged among its neighbours in the file. */
const FITTED_TOGETHER = 40;

/** The columns as a learner sees them, with no direction imposed. */
export function trialExamples(columns: Candidate[], good: Float64Array): Examples {
  return {
    features: columns.map(({ name, types: [type], options, special }) => ({
      id: name,
      direction: 'none',
      options: type === 'choice' ? [...options, ...special] : [],
      specials: type === 'number' ? special : [],
    })),
    columns: columns.map(({ values }) => values),
    good: Uint8Array.from(good),
    person: upTo(good.length),
  };
}

export interface Leaning {
  /** What to hold the curve to. A wrong direction would silence the column, so doubt gives `none`. */
  direction: Direction;
  /** The way that the curve mostly goes, steadily or not. */
  mostly: Direction;
  /** The way that the curve clearly goes with the other columns held still, even if the column's own trend does not. */
  otherwiseEqual: Direction;
}

/** The slope of a curve along the ranks, in rough standard errors. */
function curveTrend(ranks: Float64Array, curve: Float64Array, good: Float64Array): number {
  const [height, rate] = [mean(curve), mean(good)];
  const information = sum(curve.map((one) => (one - height) ** 2)) * rate * (1 - rate);
  return correlation(ranks, curve) * Math.sqrt(information);
}

const clearWay = (trend: number, clear: number): Direction =>
  !(Math.abs(trend) > clear) ? 'none' : trend > 0 ? 'up' : 'down';

function findLeaning({ types, values }: Candidate, curve: Float64Array, good: Float64Array): Leaning {
  const amounts = values.map((value) => (isAmount(value) ? value : NaN));
  const ranks = weightedRanks(amounts);
  const trend = correlation(ranks, good) * Math.sqrt(ranks.filter(Boolean).length);
  const heights = weightedRanks(curve.map((height, row) => (Number.isNaN(amounts[row]) ? NaN : height)));
  const steadiness = correlation(ranks, heights) * Math.sign(trend);
  const way = types[0] === 'choice' ? 'none' : clearWay(trend, CLEAR);
  const agrees = correlation(ranks, curve) * trend > 0;
  return {
    direction: steadiness > STEADY ? way : 'none',
    mostly: agrees ? way : 'none',
    otherwiseEqual: clearWay(curveTrend(ranks, curve, good), CLEAR_AMONG_OTHERS),
  };
}

/** Finds a direction where two views agree: the column's own trend, and its free curve with the others held still. */
export function findLeanings(columns: Candidate[], good: Float64Array, progress: Progress): Leaning[] {
  const rows = upTo(good.length);
  const leanings: Leaning[] = [];
  for (let from = 0; from < columns.length; from += FITTED_TOGETHER) {
    progress(`Finding each column’s direction: ${from + 1} of ${columns.length}`, from / columns.length);
    const together = columns.slice(from, from + FITTED_TOGETHER);
    const examples = trialExamples(together, good);
    const fitted = fitPlain(examples, rows);
    leanings.push(
      ...together.map((column, i) => findLeaning(column, curveEffect(fitted, i, examples, rows), good)),
    );
  }
  return leanings;
}
