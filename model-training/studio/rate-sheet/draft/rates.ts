/** A product's grid, from the text or the file that it came as. */
import { InputError } from '../../../../src/core/errors';
import { fileName } from '../../work/file-name';
import { GridError, readGrid, type GridReading } from '../../../products/grid/read-grid';
import { pastedRows } from '../../../products/grid/rows';
import { editProduct, editSheet, useRateSheet, type Rates } from '../state';

export interface ReadRates {
  /** Absent if the text could not be split into cells. */
  rows?: string[][];
  reading?: GridReading;
  fault?: string;
  /** The cell at fault, from 0. */
  cell?: { row: number; column: number };
}

const asPasted = (cell: string): string => (/["\t\n]/.test(cell) ? `"${cell.replaceAll('"', '""')}"` : cell);

/** The rows as a spreadsheet would paste them, so that they can be edited. */
export const ratesFromRows = (rows: string[][]): Rates => ({
  text: rows.map((cells) => cells.map(asPasted).join('\t')).join('\n'),
  rows,
});

export function readRates({ text, rows: given }: Rates): ReadRates {
  if (text.trim() === '') return { rows: [] };
  let rows = given;
  try {
    rows ??= pastedRows(text);
    return { rows, reading: readGrid(rows) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { row, column } = error instanceof GridError ? error : { row: undefined, column: undefined };
    const cell = row === undefined || column === undefined ? undefined : { row, column };
    return { rows, fault: error.message, cell };
  }
}

/** A date that is new in the grid becomes the effective date. The grid that a products file named is no change to it. */
export function changeRates(key: number, rates: Rates): void {
  const { products, unsaved } = useRateSheet.getState();
  const product = products.find((each) => each.key === key);
  if (!product) return;
  const gridDate = readRates(rates).reading?.effective ?? product.gridDate;
  const { awaited } = product.rates;
  const wasNamed = awaited && fileName(awaited.path) === rates.from?.file.name;
  editProduct(key, { rates, gridDate });
  if (wasNamed) editSheet({ unsaved });
  else if (gridDate !== product.gridDate) editSheet({ effective: gridDate, datedBy: key });
}
