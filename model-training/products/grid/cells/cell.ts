import { InputError } from '../../../../src/core/errors';
import { quoted } from '../../../../src/table/cells/cells';

export interface Cell {
  /** As written, on one line. */
  text: string;
  /** In lower case, with one spelling of each sign and no footnote marks. */
  plain: string;
  /** From 0. */
  row: number;
  column: number;
}

/** A grid that cannot be read. `row` and `column` count from 0, and are set when a cell is at fault. */
export class GridError extends InputError {
  readonly row?: number;
  readonly column?: number;

  constructor(message: string, cell?: Pick<Cell, 'row' | 'column'>) {
    super(message);
    this.row = cell?.row;
    this.column = cell?.column;
  }
}

export function newCell(written: string, row: number, column: number): Cell {
  const text = written
    .replace(/\p{Cf}/gu, '')
    .replace(/\s+/g, ' ')
    .trim();
  const plain = text
    // These go first, as normalizing would turn a raised 1 into a digit.
    .replace(/[*†‡¹²³⁴-⁹®™]/g, ' ')
    .normalize('NFKC')
    .toLowerCase()
    .replace(/[\p{Pd}−]/gu, '-')
    .replaceAll('≥', '>=')
    .replaceAll('≤', '<=')
    .replace(/ +/g, ' ')
    .trim();
  return { text, plain, row, column };
}

function columnLetters(column: number): string {
  const before = column < 26 ? '' : columnLetters(Math.floor(column / 26) - 1);
  return before + String.fromCharCode(65 + (column % 26));
}

export const address = ({ row, column }: Cell): string => `${columnLetters(column)}${row + 1}`;

/** Such as `"740+" in C5`, for a message about another cell. */
export const mention = (cell: Cell): string => `${quoted(cell.text)} in ${address(cell)}`;

/** `problem` continues a sentence that starts with the cell's text. */
export function fault(cell: Cell, problem: string): GridError {
  const subject = cell.text === '' ? 'a blank' : quoted(cell.text);
  return new GridError(`cell ${address(cell)}: ${subject} ${problem}`, cell);
}

/** Whether the cell says that there is no such loan, or no such limit. */
export const saysNone = ({ plain }: Cell): boolean =>
  /^(n ?[/.]? ?a\.?|-+|x|none|not (offered|available|applicable|eligible)|unavailable|ineligible)$/.test(
    plain,
  );

export const ONE_GRID_EACH = 'Give each product its own file or sheet, with one grid';
