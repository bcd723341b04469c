import { basisValue, type Basis } from '../../src/core/encoding';
import { basesOf, type Axes, type Axis } from './axis';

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

function coefficient(axes: Axis[], factors: Basis[], sign: 1 | -1): Coefficient {
  const grid = axes.reduce<number[]>(
    (values, { knots }, i) =>
      values.flatMap((value) => [...knots, NaN].map((knot) => value * basisValue(factors[i], knot))),
    [sign],
  );
  const cells = grid.flatMap((value, cell) => (value === 0 ? [] : [cell]));
  return {
    factors,
    sign,
    bounded: axes.some(({ direction }) => direction !== 0),
    cells,
    values: cells.map((cell) => grid[cell]),
  };
}

const term = (axes: Axis[], coefficients: Coefficient[]): Term => ({
  axes,
  cells: axes.reduce((cells, { knots }) => cells * (knots.length + 1), 1),
  coefficients,
});

export const INTERCEPT: Term = term([], [coefficient([], [], 1)]);

export const mainTerm = (axis: Axis): Term =>
  term(
    [axis],
    basesOf(axis, axis.direction).map((basis) => coefficient([axis], [basis], 1)),
  );

/** Whether the two can form a term that is monotone wherever either must be. */
export function canPair(a: Axis, b: Axis): boolean {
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
    const [first, second] = axes.map((axis) => basesOf(axis, axis.direction * sign));
    return first.flatMap((one) => second.map((other) => coefficient(axes, [one, other], sign)));
  });
  return term(axes, coefficients);
}
