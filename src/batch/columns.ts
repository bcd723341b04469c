import { InputError } from '../core/errors';
import type { Question } from '../core/declare/declaration';
import { compileFormula, type Scope } from '../core/declare/formula/formula';
import { CONDITION, NUMBER, type Formula, type Term, type Type } from '../core/declare/formula/types';
import { categoryKey, isBlank, remembering } from '../core/answer/spelling';
import { findColumn, monthReader, numberReader } from '../table/cells/cells';
import type { Table } from '../table/table';

export type Cells = string[];

/** Lets a formula read a table's columns. A column that the table lacks is never known. */
function tableScope(table: Table): Scope<Cells> {
  function reading(name: string, reader: (column: number) => (text: string) => number): Formula<Cells> {
    const column = findColumn(table, name);
    if (column < 0) return () => NaN;
    const read = reader(column);
    return (cells) => read(cells[column]);
  }
  function month(name: string): Term<Cells> {
    return { type: NUMBER, value: reading(name, (column) => monthReader(table, column)) };
  }
  function isKnown(name: string): Term<Cells> {
    const filled = reading(name, () => (text) => Number(!isBlank(text)));
    return { type: CONDITION, value: (cells) => filled(cells) || 0 };
  }
  return {
    value: (name) => ({
      type: NUMBER,
      value: reading(name, (column) => numberReader(table, column, 'plain')),
    }),
    is: (name, wanted) =>
      reading(name, () =>
        remembering((text) => (isBlank(text) ? NaN : Number(categoryKey(text) === categoryKey(wanted)))),
      ),
    ofName: new Map([
      ['month', month],
      ['is_known', isKnown],
    ]),
  };
}

/** `wanted` turns an option's text into its position. */
export const columnFormula = (source: string, table: Table, wanted?: Type): Formula<Cells> =>
  compileFormula(source, tableScope(table), wanted).value;

/** Reads a column as a number. */
export const columnNumber = (name: string, table: Table): Formula<Cells> =>
  tableScope(table).value(name).value;

export const missingFrom = (table: Table, names: string[]): string[] =>
  names.filter((name) => findColumn(table, name) < 0);

export class MissingColumns extends InputError {
  constructor(
    message: string,
    readonly columns: string[],
    /** Each column as the message names it, so that a page can make a list of them. */
    readonly named: string[],
  ) {
    super(message);
  }
}

/** `questionIn` is for columns of answers, which a row may leave out. It gives the question that one holds. */
export function missingColumnsError(
  table: Table,
  missing: string[],
  questionIn?: (column: string) => Question | undefined,
): MissingColumns {
  const [noun, them] = missing.length > 1 ? ['columns', 'them'] : ['column', 'it'];
  const remedy = questionIn ? '. A column left blank counts as Not sure' : '';
  const named = missing.map((column) => {
    const question = questionIn?.(column);
    return question ? `${column} (“${question.label}”)` : column;
  });
  return new MissingColumns(
    `${table.name}: missing ${noun} ${named.join(', ')}. Add ${them} to the header row${remedy}`,
    missing,
    named,
  );
}
