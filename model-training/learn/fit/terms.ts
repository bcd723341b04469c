import { sum } from '../../../src/core/math';
import { basisValue } from '../../../src/core/score/encoding';
import type { Basis } from '../../../src/core/score/check-file';
import { axisBases, isAnswered, specialBases, type Axes, type Axis } from './axis';

/** One weight of the model: it multiplies `sign` times the product of its `factors`. */
export interface Coefficient {
  factors: Basis[];
  sign: 1 | -1;
  /** A bounded weight is never negative. That, and the way its ramps face, keeps the model monotone. */
  bounded: boolean;
  /** The same function on the term's grid of nodes, where rows are sparse: its non-zero cells and values. */
  cells: number[];
  values: number[];
}

/** A part of the model: the intercept (no axis), a feature's own curve (one) or a pair term (two). */
export interface Term {
  axes: Axis[];
  cells: number;
  coefficients: Coefficient[];
}

export interface Fitted {
  terms: Term[];
  /** One for each coefficient of each term, in order. */
  weights: Float64Array;
  penalty: number;
}

export const weightCount = (terms: Term[]): number =>
  sum(terms.map(({ coefficients }) => coefficients.length));

export const boundedWeights = (terms: Term[]): boolean[] =>
  terms.flatMap(({ coefficients }) => coefficients.map(({ bounded }) => bounded));

function coefficient(axes: Axis[], factors: Basis[], sign: 1 | -1): Coefficient {
  const grid = axes.reduce<number[]>(
    (values, { nodes }, i) =>
      values.flatMap((value) => nodes.map((node) => value * basisValue(factors[i], node))),
    [sign],
  );
  const cells = grid.flatMap((value, cell) => (value === 0 ? [] : [cell]));
  return {
    factors,
    sign,
    bounded: axes.some(({ direction }, i) => direction !== 0 && !('special' in factors[i])),
    cells,
    values: cells.map((cell) => grid[cell]),
  };
}

const term = (axes: Axis[], coefficients: Coefficient[]): Term => ({
  axes,
  cells: axes.reduce((cells, { nodes }) => cells * nodes.length, 1),
  coefficients,
});

export const INTERCEPT: Term = term([], [coefficient([], [], 1)]);

/** A feature's own curve, and beside it a free effect for each special answer. */
export function mainTerm(axis: Axis): Term {
  const bases = isAnswered(axis) ? [...axisBases(axis, axis.direction), ...specialBases(axis)] : [];
  return term(
    [axis],
    bases.map((basis) => coefficient([axis], [basis], 1)),
  );
}

/** Whether the two can form a term that is monotone wherever either must be. */
export function canPair(a: Axis, b: Axis): boolean {
  if (!isAnswered(a) || !isAnswered(b)) return false;
  const freeCurve = (axis: Axis): boolean => axis.direction === 0 && !axis.unordered;
  return !(freeCurve(a) && b.direction !== 0) && !(freeCurve(b) && a.direction !== 0);
}

/**
 * With an unordered feature, a pair is one curve per option. With two directed ones it is a sum of
 * "both good" products and, subtracted, "both bad" ones; each of those is monotone in both.
 */
export function pairTerm(a: Axes, b: Axes): Term {
  const byOption = a.fine.unordered || b.fine.unordered;
  const axes = [a, b].map(({ fine, coarse }) => (byOption ? fine : coarse));
  const signs: (1 | -1)[] = axes.every(({ direction }) => direction !== 0) ? [1, -1] : [1];
  const coefficients = signs.flatMap((sign) => {
    const [first, second] = axes.map((axis) => axisBases(axis, axis.direction * sign));
    return first.flatMap((one) => second.map((other) => coefficient(axes, [one, other], sign)));
  });
  return term(axes, coefficients);
}
