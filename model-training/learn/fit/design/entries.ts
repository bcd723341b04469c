import { upTo, type Examples } from '../../dataset/dataset';
import type { Axis } from '../axis';
import { knotTable, locate, positionsAtZero, type KnotTable, type Positions } from '../positions';
import type { Term } from '../terms';

/** Entries are written for this many rows at a time, so that they stay in the processor's cache. */
const BATCH_ROWS = 256;
/** V8 checks its arrays again on each turn of a loop, so a row's loops take this many entries a turn. */
const GROUP = 4;

/**
 * Rows in the hat basis: a value touches only the two knots around it, so each row is a short list of
 * cells and shares. The model's log-odds for a row is the sum of share times the cell's height.
 */
export interface Entries {
  /** Row `i` owns this many entries from `i * width`, in whole groups. Those with a share are in ascending cell order. */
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

function writeAlongCurve({ offset, a }: Corner, { width, cell, share }: Entries, slot: number): void {
  const { node, fraction, step } = a;
  for (let i = 0, at = slot; at < cell.length; i++, at += width) {
    const along = fraction[i];
    cell[at] = offset + node[i] + step * Number(along > 0);
    share[at] = step ? along : 1 - along;
  }
}

function writeAcrossPair(
  { offset, stride, a, b = a }: Corner,
  { width, cell, share }: Entries,
  slot: number,
): void {
  const { node: nodeA, fraction: fractionA, step: stepA } = a;
  const { node: nodeB, fraction: fractionB, step: stepB } = b;
  for (let i = 0, at = slot; at < cell.length; i++, at += width) {
    const alongA = fractionA[i];
    const alongB = fractionB[i];
    const line = nodeA[i] + stepA * Number(alongA > 0);
    cell[at] = offset + line * stride + nodeB[i] + stepB * Number(alongB > 0);
    share[at] = (stepA ? alongA : 1 - alongA) * (stepB ? alongB : 1 - alongB);
  }
}

/** Each term's first cell, and last the number of cells. */
export function termOffsets(terms: Term[]): number[] {
  const offsets = [0];
  terms.forEach((term, i) => offsets.push(offsets[i] + term.cells));
  return offsets;
}

/** Writes the entries of some terms, for one batch of rows at a time. */
class EntryWriter {
  private readonly located = new Map<Axis, { table: KnotTable; positions: Positions }>();
  private readonly corners: Corner[];

  constructor(
    terms: Term[],
    private readonly examples: Examples,
  ) {
    const offsets = termOffsets(terms);
    this.corners = terms.flatMap(({ axes: [first, second], coefficients }, i) => {
      // A term without weights, such as a declared feature's, adds nothing to a row.
      if (coefficients.length === 0) return [];
      const grid = { offset: offsets[i], stride: second?.nodes.length ?? 1 };
      const across = second ? this.sides(second) : [undefined];
      return this.sides(first).flatMap((a) => across.map((b) => ({ ...grid, a, b })));
    });
  }

  /** An option sits on its node, and so has one side. With no axis, as in the intercept, every row is at node 0. */
  private sides(axis: Axis | undefined): Side[] {
    if (!axis) return [{ ...positionsAtZero(BATCH_ROWS), step: 0 }];
    const own = this.located.get(axis) ?? {
      table: knotTable(axis.knots),
      positions: positionsAtZero(BATCH_ROWS),
    };
    this.located.set(axis, own);
    const steps = this.examples.features[axis.feature].options.length > 0 ? [0] : [0, 1];
    return steps.map((step) => ({ ...own.positions, step }));
  }

  blank(rows: number): Entries {
    const width = GROUP * Math.ceil(this.corners.length / GROUP);
    return { width, cell: new Uint16Array(rows * width), share: new Float32Array(rows * width) };
  }

  /** Writes the batch's entries as the rows of `into` from `first` on. */
  write(batch: Int32Array, { width, cell, share }: Entries, first: number): void {
    for (const [{ feature }, { table, positions }] of this.located)
      locate(table, this.examples.columns[feature], batch, positions);
    const span = [first * width, (first + batch.length) * width];
    const part = { width, cell: cell.subarray(...span), share: share.subarray(...span) };
    this.corners.forEach((corner, slot) =>
      (corner.b ? writeAcrossPair : writeAlongCurve)(corner, part, slot),
    );
  }
}

export function rowEntries(terms: Term[], examples: Examples, rows: Int32Array): Entries {
  const writer = new EntryWriter(terms, examples);
  const entries = writer.blank(rows.length);
  for (let from = 0; from < rows.length; from += BATCH_ROWS)
    writer.write(rows.subarray(from, from + BATCH_ROWS), entries, from);
  return entries;
}

/** The log-odds of `rows`. No entries are kept, as those of millions take twice the memory of the data. */
export function logOddsInBatches(
  terms: Term[],
  heights: Float64Array,
  examples: Examples,
  rows: Int32Array,
): Float64Array {
  const writer = new EntryWriter(terms, examples);
  const entries = writer.blank(BATCH_ROWS);
  const all = upTo(BATCH_ROWS);
  const logOdds = new Float64Array(rows.length);
  for (let from = 0; from < rows.length; from += BATCH_ROWS) {
    const batch = rows.subarray(from, from + BATCH_ROWS);
    writer.write(batch, entries, 0);
    logOdds.set(rowLogOdds(entries, heights, all.subarray(0, batch.length)), from);
  }
  return logOdds;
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
    for (let at = first; at < first + width; at += GROUP) {
      total += share[at] * heights[cell[at]];
      total += share[at + 1] * heights[cell[at + 1]];
      total += share[at + 2] * heights[cell[at + 2]];
      total += share[at + 3] * heights[cell[at + 3]];
    }
    logOdds[i] = total;
  }
  return logOdds;
}

/** For each cell, the total of share times amount. There is an amount for each of `positions`. */
export function addByCell(
  { width, cell, share }: Entries,
  amounts: Float64Array,
  positions: Int32Array,
  totals: Float64Array,
): void {
  for (let i = 0; i < positions.length; i++) {
    const first = positions[i] * width;
    const amount = amounts[i];
    for (let at = first; at < first + width; at += GROUP) {
      totals[cell[at]] += amount * share[at];
      totals[cell[at + 1]] += amount * share[at + 1];
      totals[cell[at + 2]] += amount * share[at + 2];
      totals[cell[at + 3]] += amount * share[at + 3];
    }
  }
}

/** The same for each two cells, in a square table of side `cells`. Only its upper triangle is right. */
export function addByTwoCells(
  { width, cell, share }: Entries,
  amounts: Float64Array,
  positions: Int32Array,
  totals: Float64Array,
  cells: number,
): void {
  for (let i = 0; i < positions.length; i++) {
    const first = positions[i] * width;
    for (let a = 0; a < width; a++) {
      const amount = amounts[i] * share[first + a];
      if (amount === 0) continue;
      const line = cell[first + a] * cells;
      for (let at = first + a - (a % GROUP); at < first + width; at += GROUP) {
        totals[line + cell[at]] += amount * share[at];
        totals[line + cell[at + 1]] += amount * share[at + 1];
        totals[line + cell[at + 2]] += amount * share[at + 2];
        totals[line + cell[at + 3]] += amount * share[at + 3];
      }
    }
  }
}
