import { readWrittenNumber } from '../../../src/core/answer/written-number';
import { GridError, newCell, saysNone, type Cell } from './cells/cell';
import { headingRoles, type Role } from './cells/headings';
import { writtenRate } from './cells/rates';
import { readScores } from './cells/scores';
import { readTerm } from './cells/terms';

/** What a cell looks like by itself. Its heading may overrule that, as for a loan of 500. */
export type Kind = 'blank' | 'none' | 'heading' | 'scores' | 'term' | 'number' | 'text';

export interface SheetCell extends Cell {
  kind: Kind;
  /** What it names, if it is a heading. */
  roles: Role[];
}

/** A row or a column. */
export type Line = SheetCell[];

/** The same cells both ways, so that one rule serves tiers across and tiers down. */
export interface Sheet {
  row: Line[];
  column: Line[];
}

export type Direction = keyof Sheet;
export const DIRECTIONS: Direction[] = ['row', 'column'];
export const crossing = (direction: Direction): Direction => (direction === 'row' ? 'column' : 'row');

const MOST_ROWS = 500;
const MOST_COLUMNS = 100;
/** Anything longer is a note. */
const LONGEST_VALUE = 80;

export const tooLarge = (measure: string): GridError =>
  new GridError(`this has over ${measure}, which is too much for a rate grid. Save the grid by itself`);

export function checkSize(rows: number, columns: number): void {
  if (rows > MOST_ROWS) throw tooLarge(`${MOST_ROWS} rows`);
  if (columns > MOST_COLUMNS) throw tooLarge(`${MOST_COLUMNS} columns`);
}

function valueKind(cell: Cell): Kind {
  if (cell.text === '') return 'blank';
  if (cell.text.length > LONGEST_VALUE) return 'text';
  if (saysNone(cell)) return 'none';
  if (readScores(cell)) return 'scores';
  if (writtenRate(cell)) return 'number';
  if (readTerm(cell)) return 'term';
  return readWrittenNumber(cell.plain) ? 'number' : 'text';
}

export function classified(written: string, row: number, column: number): SheetCell {
  const cell = newCell(written, row, column);
  const kind = valueKind(cell);
  const roles = kind === 'text' && cell.text.length <= LONGEST_VALUE ? headingRoles(cell.plain) : [];
  return { ...cell, kind: roles.length > 0 ? 'heading' : kind, roles };
}

export const filled = (line: Line): Line => line.filter(({ kind }) => kind !== 'blank');
export const isKey = ({ kind }: SheetCell): boolean => kind === 'scores' || kind === 'term';
export const isValue = (cell: SheetCell): boolean => isKey(cell) || cell.kind === 'number';

export function newSheet(rows: string[][]): Sheet {
  const lengths = rows.map((texts) => texts.findLastIndex((text) => text.trim() !== '') + 1);
  const height = lengths.findLastIndex((length) => length > 0) + 1;
  const width = lengths.reduce((longest, length) => Math.max(longest, length), 0);
  checkSize(height, width);

  const columns = [...Array(width).keys()];
  const cells = rows.slice(0, height).map((texts, row) =>
    columns.map((column) => {
      const text = texts[column] ?? '';
      const cell = classified(text, row, column);
      // A merged heading is repeated in every cell that it covers, and counts once.
      const repeated = text === texts[column - 1] || text === rows[row - 1]?.[column];
      const merged = repeated && cell.kind === 'heading' && !cell.roles.includes('price');
      return merged ? classified('', row, column) : cell;
    }),
  );
  return fromRows(cells);
}

export function fromRows(rows: Line[]): Sheet {
  return { row: rows, column: (rows[0] ?? []).map((_, column) => rows.map((cells) => cells[column])) };
}
