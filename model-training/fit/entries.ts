import type { Examples } from '../dataset/dataset';
import { positionsOn, type Axis, type Positions } from './axis';
import type { Term } from './terms';

/** Entries are written for this many rows at a time, so that they stay in the processor's cache. */
const BLOCK_ROWS = 512;

/**
 * Rows in the hat basis: a value touches only the two knots around it, so each row is a short list of
 * cells and shares. The model's log-odds for a row is the sum of share times the cell's height.
 */
export interface Entries {
  /** Row `i` owns this many entries from `i * width`. Those with a share are in ascending cell order. */
  width: number;
  cell: Uint16Array;
  share: Float32Array;
}

/** The node at or before each row on an axis (`step` 0), or the one after it (`step` 1). */
interface Side extends Positions {
  step: number;
}

/** One entry of every row: a corner of the square that the row falls in, on a term's grid of nodes. */
interface Corner {
  offset: number;
  stride: number;
  a: Side;
  b?: Side;
}

function writeAlongCurve({ offset, a }: Corner, into: Entries, slot: number, from: number, to: number): void {
  const { width, cell, share } = into;
  const { node, fraction, step } = a;
  for (let i = from; i < to; i++) {
    const along = fraction[i];
    cell[i * width + slot] = offset + node[i] + step * Number(along > 0);
    share[i * width + slot] = step ? along : 1 - along;
  }
}

function writeAcrossPair(
  { offset, stride, a, b = a }: Corner,
  into: Entries,
  slot: number,
  from: number,
  to: number,
): void {
  const { width, cell, share } = into;
  const { node: nodeA, fraction: fractionA, step: stepA } = a;
  const { node: nodeB, fraction: fractionB, step: stepB } = b;
  for (let i = from; i < to; i++) {
    const alongA = fractionA[i];
    const alongB = fractionB[i];
    const line = nodeA[i] + stepA * Number(alongA > 0);
    cell[i * width + slot] = offset + line * stride + nodeB[i] + stepB * Number(alongB > 0);
    share[i * width + slot] = (stepA ? alongA : 1 - alongA) * (stepB ? alongB : 1 - alongB);
  }
}

/** Rows that all sit on nodes, as options do, need no second side. */
function sidesAlong(positions: Positions): Side[] {
  const steps = positions.fraction.some((along) => along > 0) ? [0, 1] : [0];
  return steps.map((step) => ({ ...positions, step }));
}

/** Each term's first cell, and last the number of cells. */
export function termOffsets(terms: Term[]): number[] {
  const offsets = [0];
  terms.forEach((term, i) => offsets.push(offsets[i] + term.cells));
  return offsets;
}

function termCorners(terms: Term[], examples: Examples, rows: Int32Array): Corner[] {
  const offsets = termOffsets(terms);
  const located = new Map<Axis | undefined, Side[]>();
  function sides(axis?: Axis): Side[] {
    const found = located.get(axis) ?? sidesAlong(positionsOn(axis, examples, rows));
    located.set(axis, found);
    return found;
  }
  return terms.flatMap(({ axes: [first, second], coefficients }, i) => {
    // A term without weights, such as a declared feature's, adds nothing to a row.
    if (coefficients.length === 0) return [];
    const grid = { offset: offsets[i], stride: second?.nodes.length ?? 1 };
    return sides(first).flatMap((a) => (second ? sides(second) : [undefined]).map((b) => ({ ...grid, a, b })));
  });
}

export function rowEntries(terms: Term[], examples: Examples, rows: Int32Array): Entries {
  const corners = termCorners(terms, examples, rows);
  const width = corners.length;
  const entries = {
    width,
    cell: new Uint16Array(rows.length * width),
    share: new Float32Array(rows.length * width),
  };
  for (let from = 0; from < rows.length; from += BLOCK_ROWS) {
    const to = Math.min(from + BLOCK_ROWS, rows.length);
    corners.forEach((corner, slot) =>
      (corner.b ? writeAcrossPair : writeAlongCurve)(corner, entries, slot, from, to),
    );
  }
  return entries;
}

/** The log-odds of the rows at `positions`. */
export function rowLogOdds(
  { width, cell, share }: Entries,
  heights: Float64Array,
  positions: Int32Array,
): Float64Array {
  const logOdds = new Float64Array(positions.length);
  for (let i = 0; i < positions.length; i++) {
    const first = positions[i] * width;
    let total = 0;
    for (let at = first; at < first + width; at++) total += share[at] * heights[cell[at]];
    logOdds[i] = total;
  }
  return logOdds;
}
