import { basisValue, type Basis } from '../../src/core/encoding';
import { sum } from '../../src/core/maths';
import { binOf, pick, sortedFinite, where, type Examples } from '../dataset';
import { findCliffs, piecesFor, quantileKnots } from './knots';

/** Two curves multiplied have many weights, so each gets few pieces. */
const COARSE_PIECES = 5;

/** A feature cut at knots. Its nodes are the knots and then one more for "not known". */
export interface Axis {
  feature: number;
  direction: 1 | -1 | 0;
  /** Unordered options have a value each, where anything else has a curve. */
  unordered: boolean;
  knots: number[];
  /** Each knot's share of the known values. */
  shares: number[];
}

/** A feature's axes: the fine one for its own curve, the coarse one for pairs. */
export interface Axes {
  fine: Axis;
  coarse: Axis;
}

/** Where values fall: each lies `fraction` of the way from knot `node` to the next. */
export interface Positions {
  node: Uint8Array;
  fraction: Float32Array;
}

function locate(knots: number[], values: Float64Array): Positions {
  const positions = { node: new Uint8Array(values.length), fraction: new Float32Array(values.length) };
  const { node, fraction } = positions;
  const edges = Float64Array.from(knots);
  for (let i = 0; i < values.length; i++) {
    const value = values[i];
    const above = binOf(edges, value);
    node[i] = Number.isNaN(value) ? edges.length : Math.max(0, above - 1);
    if (above > 0 && above < edges.length)
      fraction[i] = (value - edges[above - 1]) / (edges[above] - edges[above - 1]);
  }
  return positions;
}

function weightByNode(knots: number, { node, fraction }: Positions): Float64Array {
  const weight = new Float64Array(knots + 2);
  for (let i = 0; i < node.length; i++) {
    weight[node[i]] += 1 - fraction[i];
    weight[node[i] + 1] += fraction[i];
  }
  return weight;
}

function sharesOf(knots: number[], positions: Positions): number[] {
  const known = weightByNode(knots.length, positions).subarray(0, knots.length);
  return Array.from(known, (share) => share / (sum(known) || 1));
}

// Tuning builds many designs on the very rows that placed the knots.
const placedOn = new WeakMap<Axis, { rows: Int32Array; positions: Positions }>();

export function positionsOn(axis: Axis, examples: Examples, rows: Int32Array): Positions {
  const placed = placedOn.get(axis);
  return placed?.rows === rows
    ? placed.positions
    : locate(axis.knots, pick(examples.columns[axis.feature], rows));
}

/** Places every feature's knots, looking only at `rows`. */
export function axesFor(examples: Examples, rows: Int32Array): Axes[] {
  const bad = where(rows, (row) => examples.good[row] === 0);
  const pieces = piecesFor(Math.min(bad.length, rows.length - bad.length));
  return examples.features.map(({ direction, options }, feature) => {
    const values = pick(examples.columns[feature], rows);
    function axis(knots: number[]): Axis {
      const positions = locate(knots, values);
      const made: Axis = {
        feature,
        direction: direction === 'up' ? 1 : direction === 'down' ? -1 : 0,
        unordered: options.length > 0 && direction === 'none',
        knots,
        shares: sharesOf(knots, positions),
      };
      placedOn.set(made, { rows, positions });
      return made;
    }
    if (options.length > 0) {
      const byOption = axis(options.map((_, option) => option));
      return { fine: byOption, coarse: byOption };
    }
    const sorted = sortedFinite(values);
    const cliffs = findCliffs(sorted, sortedFinite(pick(examples.columns[feature], bad))).flat();
    const cutInto = (count: number): Axis =>
      axis([...new Set([...quantileKnots(sorted, count), ...cliffs])].sort((a, b) => a - b));
    return { fine: cutInto(pieces), coarse: cutInto(Math.min(pieces, COARSE_PIECES)) };
  });
}

/** One indicator per unordered option, or one ramp per piece, rising or (`way` -1) falling. */
export function basesOf({ feature, unordered, knots, shares }: Axis, way: number): Basis[] {
  const shapes: Basis[] = unordered
    ? knots.map((option) => ({ feature, option, mean: 0 }))
    : knots.slice(1).map((high, i) => ({
        feature,
        from: way < 0 ? high : knots[i],
        to: way < 0 ? knots[i] : high,
        mean: 0,
      }));
  return shapes.map((basis) => {
    const mean = sum(knots.map((knot, i) => shares[i] * basisValue(basis, knot)));
    return { ...basis, mean: Math.min(1, mean) };
  });
}
