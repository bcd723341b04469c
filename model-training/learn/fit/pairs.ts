import { sigmoid } from '../../../src/core/math';
import { upTo, type Examples } from '../dataset/dataset';
import { weightsAt } from '../dataset/weights';
import { isAnswered, type Axes } from './axis';
import { positionsAmong } from './positions';
import { canPair } from './terms';

/** In standard deviations of the statistic under no interaction. */
const WORTH_TRYING = 3;
const MAX_PAIR_CELLS = 600;
/** Rounds of taking each row's and column's own effect out of a table. */
const SWEEPS = 5;

const tooLarge = (a: Axes, b: Axes): boolean => a.fine.nodes.length * b.fine.nodes.length > MAX_PAIR_CELLS;

/** Two features' positions. */
type Pair = [number, number];

export const possiblePairs = (axes: Axes[]): Pair[] =>
  axes.flatMap((first, a) =>
    axes.flatMap((second, b): Pair[] =>
      a < b && canPair(first.fine, second.fine) && !tooLarge(first, second) ? [[a, b]] : [],
    ),
  );

/** The node of each row along one axis, and how many nodes there are. */
interface Side {
  node: Uint16Array;
  size: number;
}

/** The rows' errors and variances, or their totals in each cell of a two-way table. */
interface Misfit {
  error: Float64Array;
  variance: Float64Array;
}

function addUpByCell({ node: a }: Side, { node: b, size: width }: Side, rows: Misfit, table: Misfit): void {
  const { error, variance } = rows;
  const { error: errorByCell, variance: varianceByCell } = table;
  for (let i = 0; i < a.length; i++) {
    const cell = a[i] * width + b[i];
    errorByCell[cell] += error[i];
    varianceByCell[cell] += variance[i];
  }
}

/** The cells of each row of a table, and then of each column. */
function tableLines(height: number, width: number): number[][] {
  const lines = Array.from({ length: height + width }, (): number[] => []);
  for (let cell = 0; cell < height * width; cell++) {
    lines[Math.floor(cell / width)].push(cell);
    lines[height + (cell % width)].push(cell);
  }
  return lines;
}

function totalAlong(line: number[], table: Float64Array): number {
  let total = 0;
  for (const cell of line) total += table[cell];
  return total;
}

/** A chi-squared test of what the errors show in the two-way table beyond its rows and columns. */
function interaction(a: Side, b: Side, rows: Misfit): number {
  const error = new Float64Array(a.size * b.size);
  const variance = new Float64Array(a.size * b.size);
  addUpByCell(a, b, rows, { error, variance });
  const lines = tableLines(a.size, b.size);
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (const line of lines) {
      const shift = totalAlong(line, error) / (totalAlong(line, variance) || 1);
      for (const cell of line) error[cell] -= shift * variance[cell];
    }
  }
  const used = (cell: number): boolean => variance[cell] > 1;
  const usedCells = variance.reduce((count, _, cell) => count + Number(used(cell)), 0);
  const usedLines = lines.filter((line) => line.some(used)).length;
  const freedom = Math.max(1, usedCells - usedLines + 1);
  const statistic = error.reduce((total, value, cell) => total + (value * value) / (variance[cell] + 1), 0);
  return (statistic - freedom) / Math.sqrt(2 * freedom);
}

/** Those of the pairs that the current fit's errors point to, most promising first. */
export function screenPairs(
  examples: Examples,
  rows: Int32Array,
  axes: Axes[],
  logOdds: Float64Array,
  among: Pair[],
): Pair[] {
  const chances = logOdds.map(sigmoid);
  const rowWeight = weightsAt(examples, rows);
  const error = chances.map((chance, i) => (rowWeight?.[i] ?? 1) * (chance - examples.good[rows[i]]));
  const variance = chances.map((chance, i) => (rowWeight?.[i] ?? 1) ** 2 * chance * (1 - chance));
  const sides = axes.map(({ coarse }) => {
    // A feature that nobody answered is never paired, so its rows need no places.
    const placed = isAnswered(coarse) ? rows : upTo(0);
    const { node } = positionsAmong(coarse.knots, examples.columns[coarse.feature], placed);
    return { node, size: coarse.nodes.length };
  });

  return among
    .map((pair) => ({ pair, strength: interaction(sides[pair[0]], sides[pair[1]], { error, variance }) }))
    .filter(({ strength }) => strength > WORTH_TRYING)
    .sort((x, y) => y.strength - x.strength)
    .map(({ pair }) => pair);
}
