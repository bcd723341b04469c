import { pick, type Examples } from '../../dataset/dataset';
import { weightsAt } from '../../dataset/weights';
import { logOddsInBatches, rowEntries, termOffsets, type Entries } from './entries';
import type { Term } from '../terms';

/** A coefficient, with its cells numbered across the whole design. */
export interface Column {
  cells: Int32Array;
  values: Float64Array;
}

/** The terms' cells laid end to end. */
interface CellLayout {
  cells: number;
  columns: Column[];
}

/** All that a fit needs of its rows. */
export interface Design extends CellLayout, Entries {
  terms: Term[];
  good: Float64Array;
  rowWeight?: Float64Array;
  /** What a model that is held still adds to each row's log-odds. */
  held?: Float64Array;
}

const termColumns = ({ coefficients }: Term, offset: number): Column[] =>
  coefficients.map(({ cells, values }) => ({
    cells: Int32Array.from(cells, (cell) => offset + cell),
    values: Float64Array.from(values),
  }));

function layOutCells(terms: Term[]): CellLayout {
  const offsets = termOffsets(terms);
  return { cells: offsets[terms.length], columns: terms.flatMap((term, i) => termColumns(term, offsets[i])) };
}

export const rowOutcomes = (examples: Examples, rows: Int32Array): Pick<Design, 'good' | 'rowWeight'> => ({
  good: pick(examples.good, rows),
  rowWeight: weightsAt(examples, rows),
});

export const buildDesign = (
  terms: Term[],
  examples: Examples,
  rows: Int32Array,
  outcomes = rowOutcomes(examples, rows),
): Design => ({
  terms,
  ...layOutCells(terms),
  ...rowEntries(terms, examples, rows),
  ...outcomes,
});

export function cellHeights(layout: CellLayout, weights: Float64Array): Float64Array {
  const heights = new Float64Array(layout.cells);
  layout.columns.forEach(({ cells, values }, k) => {
    for (let i = 0; i < cells.length; i++) heights[cells[i]] += weights[k] * values[i];
  });
  return heights;
}

export const logOddsBy = (
  terms: Term[],
  weights: Float64Array,
  examples: Examples,
  rows: Int32Array,
): Float64Array => logOddsInBatches(terms, cellHeights(layOutCells(terms), weights), examples, rows);
