/** Reads a header in a person's own words, such as `Income,Rent,FICO`. */
import { columnKey } from '../core/answer/spelling';
import { readWrittenNumber } from '../core/answer/written-number';
import type { NumberQuestion, Question } from '../core/declare/declaration';
import { InputError } from '../core/errors';
import { findColumn, quoted } from '../table/cells/cells';
import type { Table } from '../table/table';

/** What a number counts, such as money per year. */
export type Measure = Pick<NumberQuestion, 'unit' | 'period'>;

export interface Recognized {
  /** The measure that the header names, where it is not the question's. */
  writtenIn?: Measure;
  /** Another measure that the header allows, and that the column's numbers suit better than the question's. */
  looksLike?: Measure;
}

/** Whether a column answers a question, by its header and its middle number. The trainer's catalog supplies it. */
export type Recognizer = (header: string, question: Question, middle: number) => Recognized | undefined;

export interface OwnHeaders {
  /** By question id, for those that have a column. */
  layout: Record<string, { column: string; writtenIn?: Measure }>;
  /** How each header was read that is not a question's id. */
  readings: string[];
}

const MONTHS_IN: Record<string, number> = { months: 1, years: 12, month: 1, year: 12 };

/** A length of time, or an amount per period, in the other measure. */
export function converted(value: number, from: Measure, to: Measure): number {
  if (from.period && to.period) return (value * MONTHS_IN[to.period]) / MONTHS_IN[from.period];
  return (value * MONTHS_IN[from.unit]) / MONTHS_IN[to.unit];
}

function measureWords({ unit, period }: Measure): string {
  if (period) return `per ${period}`;
  return ['months', 'years', 'percent'].includes(unit) ? `in ${unit}` : '';
}

/** Of the first rows. NaN if all are 0 or name their unit. Where a number has two readings, the larger counts. */
function middleNumber(table: Table, column: number): number {
  const sizes = table
    .sample()
    .slice(0, 200)
    .flatMap(({ cells }) => readWrittenNumber(cells[column] ?? '') ?? [])
    .filter(({ unit = 'money' }) => unit === 'money')
    .map((number) => Math.max(number['.'], number[',']))
    .filter(Boolean);
  return sizes.sort((a, b) => a - b)[sizes.length >> 1] ?? NaN;
}

function reading(header: string, question: Question, { writtenIn }: Recognized): string {
  const measure = question.type === 'number' ? measureWords(writtenIn ?? question) : '';
  return `${quoted(header)} as “${question.label}”${measure && `, ${measure}`}`;
}

/** The one question that a header answers, if any. */
function recognizeColumn(
  table: Table,
  column: number,
  questions: Question[],
  recognize: Recognizer,
): (Recognized & { question: Question }) | undefined {
  const header = table.header[column];
  const middle = middleNumber(table, column);
  const [match, other] = questions.flatMap((question) => {
    const recognized = recognize(header, question, middle);
    return recognized ? { ...recognized, question } : [];
  });
  const refuse = (why: string): never => {
    throw new InputError(`${table.name}: the column ${quoted(header)} ${why}`);
  };
  if (other)
    refuse(
      `could answer “${match.question.label}” or “${other.question.label}”. Rename it ${match.question.id} or ${other.question.id}`,
    );
  if (match?.looksLike && match.question.type === 'number') {
    const [seen, asked] = [match.looksLike, match.question].map(measureWords);
    refuse(
      `looks as if it is ${seen}, but “${match.question.label}” is asked ${asked}. Add "${seen}" or "${asked}" to its name`,
    );
  }
  return match;
}

/** Finds each question's column, by its id or in other words. */
export function readOwnHeaders(table: Table, questions: Question[], recognize: Recognizer): OwnHeaders {
  const named = questions.filter(({ id }) => findColumn(table, id) >= 0);
  const layout: OwnHeaders['layout'] = Object.fromEntries(named.map(({ id }) => [id, { column: id }]));
  const ids = new Set(named.map(({ id }) => columnKey(id)));
  const readings: string[] = [];
  table.header.forEach((header, column) => {
    const match =
      header && !ids.has(columnKey(header)) && recognizeColumn(table, column, questions, recognize);
    if (!match) return;
    const { question, writtenIn } = match;
    if (Object.hasOwn(layout, question.id)) {
      const earlier = table.header[findColumn(table, layout[question.id].column)];
      throw new InputError(
        `${table.name}: the columns ${quoted(earlier)} and ${quoted(header)} both answer “${question.label}”. Rename or remove one`,
      );
    }
    layout[question.id] = { column: header, writtenIn };
    readings.push(reading(header, question, match));
  });
  return { layout, readings };
}
