import { contradictionsIn, numberProblem } from '../core/answers';
import type { Check, Values } from '../core/check';
import { optionsOf, type ColumnMapping, type Question } from '../core/declaration';
import { compileFormula } from '../core/formula';
import { optionReader } from '../core/spelling';
import { CellError, findColumn, numberReader, quoted } from '../table/cells';
import type { Table } from '../table/table';
import { columnsIn, missingColumnsError, missingFrom, tableScope, type Cells } from './columns';

/** Where a file keeps each question's answer. */
export type Layout = Record<string, ColumnMapping | undefined>;

type AnswerReader = (cells: Cells, notices: string[]) => number;

export const questionLayout = (questions: Question[]): Layout =>
  Object.fromEntries(questions.map(({ id }) => [id, { column: id }]));

export function columnsOf(layout: Layout): string[] {
  const names = Object.values(layout).flatMap((mapping) =>
    typeof mapping === 'string' ? columnsIn(mapping) : (mapping?.column ?? []),
  );
  return [...new Set(names)];
}

export const mappingOf = (layout: Layout, { id }: Question): ColumnMapping | undefined =>
  Object.hasOwn(layout, id) ? layout[id] : undefined;

/** Question ids or the dataset's own columns, whichever the header has. */
export function layoutFor(check: Check, table: Table): Layout {
  // A file in which nobody is asked a follow-up has no need of its column.
  const needed = check.questions.filter(({ id, skip }) => !skip || findColumn(table, id) >= 0);
  const fits = [questionLayout(needed), check.declaration.columns]
    .map((layout) => ({ layout, columns: columnsOf(layout) }))
    .filter(({ columns }) => columns.length > 0)
    .map(({ layout, columns }) => ({ layout, missing: missingFrom(table, columns), of: columns.length }));
  const best = fits.reduce((a, b) => (b.missing.length / b.of < a.missing.length / a.of ? b : a));
  if (best.missing.length > 0) throw missingColumnsError(table, best.missing);
  return best.layout;
}

function cellReader(question: Question, mapping: Exclude<ColumnMapping, string>, table: Table): AnswerReader {
  const column = findColumn(table, mapping.column);
  const name = table.header[column];
  if (question.type === 'number') {
    const read = numberReader(table, column, question.unit);
    const { times = 1, plausible: [low, high] = [-Infinity, Infinity] } = mapping;
    return (cells, notices) => {
      const value = read(cells[column]);
      if (!(value < low || value > high)) return value * times;
      notices.push(`${name}: ${value} is not plausible, so it counts as not known`);
      return NaN;
    };
  }
  const read = optionReader(question, mapping.values);
  return (cells, notices) => {
    const option = read(cells[column]);
    if (option !== undefined) return option;
    if (question.type === 'yes-no') throw new CellError(`${name}: ${quoted(cells[column])} is not yes or no`);
    notices.push(`${name}: ${quoted(cells[column])} is an unknown category, so it has no effect`);
    return NaN;
  };
}

function answerReader(question: Question, mapping: ColumnMapping | undefined, table: Table): AnswerReader {
  if (mapping === undefined) return () => NaN;
  const read: AnswerReader =
    typeof mapping === 'string'
      ? compileFormula(mapping, tableScope(table))
      : cellReader(question, mapping, table);
  const source = typeof mapping === 'string' || mapping.times ? question.id : mapping.column;
  const options = optionsOf(question);
  return (cells, notices) => {
    const value = read(cells, notices);
    if (Number.isNaN(value)) return value;
    const problem =
      question.type === 'number' ? numberProblem(question, value) : options[value] ? '' : 'must be an option';
    if (problem) throw new CellError(`${source}: ${problem}, not ${value}`);
    return value;
  };
}

/** Returns a function from a row to its answers. It throws a `CellError` for a row that cannot be scored. */
export function rowReader(
  check: Check,
  layout: Layout,
  table: Table,
): (cells: Cells, notices: string[]) => Values {
  const readers = check.questions.map((question) =>
    answerReader(question, mappingOf(layout, question), table),
  );
  return (cells, notices) => {
    const values = readers.map((read) => read(cells, notices));
    const [contradiction] = contradictionsIn(check, values);
    if (contradiction)
      throw new CellError(`${check.questions[contradiction.question].id}: ${contradiction.message}`);
    return values;
  };
}
