import { sigmoid } from '../../src/core/maths';
import type { Examples } from '../dataset';
import { positionsOn, type Axes } from './axis';
import { canPair } from './terms';

/** In standard deviations of the statistic under no interaction. */
const WORTH_TRYING = 3;
const MAX_PAIR_CELLS = 600;

const tooLarge = (a: Axes, b: Axes): boolean =>
  (a.fine.knots.length + 1) * (b.fine.knots.length + 1) > MAX_PAIR_CELLS;

function totalsByCell(
  a: Uint8Array,
  b: Uint8Array,
  height: number,
  width: number,
  values: Float64Array,
): Float64Array {
  const totals = new Float64Array(height * width);
  for (let i = 0; i < a.length; i++) totals[a[i] * width + b[i]] += values[i];
  return totals;
}

/** A chi-squared test of what the errors show in the two-way table beyond its rows and columns. */
function interaction(
  a: Uint8Array,
  b: Uint8Array,
  height: number,
  width: number,
  errors: Float64Array,
  variances: Float64Array,
): number {
  const [error, variance] = [errors, variances].map((values) => totalsByCell(a, b, height, width, values));
  const rows = Array.from({ length: height }, (_, r) =>
    Array.from({ length: width }, (_, c) => r * width + c),
  );
  const lines = [...rows, ...rows[0].map((_, c) => rows.map((row) => row[c]))];
  for (let sweep = 0; sweep < 5; sweep++) {
    for (const line of lines) {
      const shift = line.reduce((s, c) => s + error[c], 0) / (line.reduce((s, c) => s + variance[c], 0) || 1);
      for (const c of line) error[c] -= shift * variance[c];
    }
  }
  const used = (cell: number): boolean => variance[cell] > 1;
  const freedom = Math.max(
    1,
    rows.flat().filter(used).length - lines.filter((line) => line.some(used)).length + 1,
  );
  const statistic = error.reduce((total, value, cell) => total + (value * value) / (variance[cell] + 1), 0);
  return (statistic - freedom) / Math.sqrt(2 * freedom);
}

/** The pairs of features that the current fit's errors point to, most promising first. */
export function screenPairs(
  examples: Examples,
  rows: Int32Array,
  axes: Axes[],
  logOdds: Float64Array,
): [number, number][] {
  const chances = logOdds.map(sigmoid);
  const errors = chances.map((chance, i) => chance - examples.good[rows[i]]);
  const variances = chances.map((chance) => chance * (1 - chance));
  const bins = axes.map(({ coarse }) => positionsOn(coarse, examples, rows).node);

  const found: { pair: [number, number]; strength: number }[] = [];
  for (let a = 0; a < axes.length; a++) {
    for (let b = a + 1; b < axes.length; b++) {
      const [height, width] = [axes[a].coarse.knots.length + 1, axes[b].coarse.knots.length + 1];
      if (!canPair(axes[a].fine, axes[b].fine) || tooLarge(axes[a], axes[b])) continue;
      const strength = interaction(bins[a], bins[b], height, width, errors, variances);
      if (strength > WORTH_TRYING) found.push({ pair: [a, b], strength });
    }
  }
  return found.sort((x, y) => y.strength - x.strength).map(({ pair }) => pair);
}
