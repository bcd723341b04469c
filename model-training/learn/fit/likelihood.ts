import { totalLogOdds, type Blocks } from './design/blocks';
import type { Column, Design } from './design/design';
import { addByCell, addByTwoCells } from './design/entries';

/** The loss of one row, written so that it cannot overflow. */
export function logLoss(logOdds: number, good: number): number {
  const margin = good ? logOdds : -logOdds;
  return Math.log1p(Math.exp(-Math.abs(margin))) - Math.min(margin, 0);
}

function dot({ cells, values }: Column, byCell: Float64Array): number {
  let total = 0;
  for (let i = 0; i < cells.length; i++) total += values[i] * byCell[cells[i]];
  return total;
}

// A loop over rows is the last thing in its function, here and in the files beside this one. V8 compiles
// a long loop while it runs, and throws that code away on each call if unseen work follows the loop.

/** Turns the log-odds of the rows at `positions` into their weighted errors, in place, and returns their loss. */
export function intoErrors({ good, rowWeight }: Design, values: Float64Array, positions: Int32Array): number {
  let loss = 0;
  // Without row weights, multiplying a few hundred factors between 1 and 2 spares as many logarithms.
  let product = 1;
  for (let i = 0; i < positions.length; i++) {
    const row = positions[i];
    const logOdds = values[i];
    const tail = Math.exp(-Math.abs(logOdds));
    const weight = rowWeight ? rowWeight[row] : 1;
    loss += weight * (Math.max(logOdds, 0) - good[row] * logOdds);
    if (rowWeight) loss += weight * Math.log1p(tail);
    else product *= 1 + tail;
    if (product > 1e100 || i === positions.length - 1) {
      loss += Math.log(product);
      product = 1;
    }
    const chance = (logOdds > 0 ? 1 : tail) / (1 + tail);
    values[i] = weight * (chance - good[row]);
  }
  return loss;
}

/** The gradient by coefficient, given the errors of the rows at `positions`. */
export function errorGradient(design: Design, errors: Float64Array, positions: Int32Array): Float64Array {
  const slope = new Float64Array(design.cells);
  addByCell(design, errors, positions, slope);
  return new Float64Array(design.columns.map((column) => dot(column, slope)));
}

/** The total log loss of the rows at `positions`, and its gradient by coefficient. */
export function lossAndGradient(
  design: Design,
  weights: Float64Array,
  positions: Int32Array,
): [number, Float64Array] {
  const errors = totalLogOdds([design], weights, positions);
  const loss = intoErrors(design, errors, positions);
  return [loss, errorGradient(design, errors, positions)];
}

/** Each row's weighted variance, divided by `over`. */
export function rowVariances(
  { rowWeight }: Design,
  logOdds: Float64Array,
  positions: Int32Array,
  over = 1,
): Float64Array {
  const values = logOdds.slice();
  for (let i = 0; i < positions.length; i++) {
    const tail = Math.exp(-Math.abs(values[i]));
    const weight = rowWeight ? rowWeight[positions[i]] : 1;
    values[i] = (weight * tail) / ((1 + tail) * (1 + tail) * over);
  }
  return values;
}

function mirrorUpperTriangle(square: Float64Array, side: number): void {
  for (let a = 0; a < side; a++) for (let b = 0; b < a; b++) square[a * side + b] = square[b * side + a];
}

/** The column times the curvature, for the first `count` cells. */
function timesCurvature(column: Column, curvature: Float64Array, count: number, into: Float64Array): void {
  into.fill(0);
  for (let i = 0; i < column.cells.length; i++) {
    const line = column.cells[i] * into.length;
    const value = column.values[i];
    for (let c = 0; c < count; c++) into[c] += value * curvature[line + c];
  }
}

/** The Hessian of the log loss, by coefficient: gathered by cell, where rows are sparse, then carried over. */
function totalHessian(design: Design, variances: Float64Array, positions: Int32Array): Float64Array {
  const { cells, columns } = design;
  const curvature = new Float64Array(cells * cells);
  addByTwoCells(design, variances, positions, curvature, cells);
  mirrorUpperTriangle(curvature, cells);
  const size = columns.length;
  const hessian = new Float64Array(size * size);
  const half = new Float64Array(cells);
  let cellsSoFar = 0;
  columns.forEach((column, k) => {
    cellsSoFar = Math.max(cellsSoFar, 1 + (column.cells.at(-1) ?? 0));
    timesCurvature(column, curvature, cellsSoFar, half);
    for (let j = 0; j <= k; j++) hessian[j * size + k] = dot(columns[j], half);
  });
  mirrorUpperTriangle(hessian, size);
  return hessian;
}

/** Each block's Hessian per row, at the model's `weights`. `known` gives those of the first few. */
export function meanHessians(
  blocks: Blocks,
  weights: Float64Array,
  positions: Int32Array,
  known: Float64Array[] = [],
): Float64Array[] {
  const logOdds = totalLogOdds(blocks, weights, positions);
  const shares = rowVariances(blocks[0], logOdds, positions, positions.length);
  return blocks.map((block, b) => known[b] ?? totalHessian(block, shares, positions));
}
