import type { Column, Design } from './design';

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

/** Adds the loss's slope by cell to `slope`, and returns the loss. */
function accumulateSlope(
  design: Design,
  heights: Float64Array,
  positions: Int32Array,
  slope: Float64Array,
): number {
  const { width, cell, share, good, rowWeight } = design;
  let loss = 0;
  // Without row weights, multiplying a few hundred factors between 1 and 2 spares as many logarithms.
  let product = 1;
  for (let i = 0; i < positions.length; i++) {
    const row = positions[i];
    const first = row * width;
    const end = first + width;
    let logOdds = 0;
    for (let at = first; at < end; at++) logOdds += share[at] * heights[cell[at]];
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
    const error = weight * (chance - good[row]);
    for (let at = first; at < end; at++) slope[cell[at]] += error * share[at];
  }
  return loss;
}

/** The total log loss of the rows at `positions`, and its gradient by coefficient. */
export function lossAndGradient(
  design: Design,
  heights: Float64Array,
  positions: Int32Array,
): [number, Float64Array] {
  const slope = new Float64Array(design.cells);
  const loss = accumulateSlope(design, heights, positions, slope);
  return [loss, Float64Array.from(design.columns, (column) => dot(column, slope))];
}

/** The upper triangle only. */
function curvatureByCell(
  { cells, width, cell, share, rowWeight }: Design,
  heights: Float64Array,
  positions: Int32Array,
): Float64Array {
  const curvature = new Float64Array(cells * cells);
  for (let i = 0; i < positions.length; i++) {
    const first = positions[i] * width;
    const end = first + width;
    let logOdds = 0;
    for (let at = first; at < end; at++) logOdds += share[at] * heights[cell[at]];
    const tail = Math.exp(-Math.abs(logOdds));
    const weight = rowWeight ? rowWeight[positions[i]] : 1;
    const variance = (weight * tail) / ((1 + tail) * (1 + tail) * positions.length);
    for (let a = first; a < end; a++) {
      const row = cell[a] * cells;
      const along = variance * share[a];
      if (along === 0) continue;
      for (let b = a; b < end; b++) curvature[row + cell[b]] += along * share[b];
    }
  }
  return curvature;
}

/** The Hessian of the log loss per row, by coefficient: gathered by cell, where rows are sparse, then carried over. */
export function meanHessian(design: Design, heights: Float64Array, positions: Int32Array): Float64Array {
  const { cells, columns } = design;
  const curvature = curvatureByCell(design, heights, positions);
  for (let a = 0; a < cells; a++)
    for (let b = 0; b < a; b++) curvature[a * cells + b] = curvature[b * cells + a];
  const size = columns.length;
  const hessian = new Float64Array(size * size);
  const half = new Float64Array(cells);
  for (let k = 0; k < size; k++) {
    const column = columns[k];
    half.fill(0);
    for (let i = 0; i < column.cells.length; i++) {
      const row = column.cells[i] * cells;
      const value = column.values[i];
      for (let c = 0; c < cells; c++) half[c] += value * curvature[row + c];
    }
    for (let j = 0; j <= k; j++) {
      hessian[j * size + k] = dot(columns[j], half);
      hessian[k * size + j] = hessian[j * size + k];
    }
  }
  return hessian;
}
