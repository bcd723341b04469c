import { findContradictions, numberProblem } from '../core/answer/answers';
import type { Check, Derived, Values } from '../core/declare/check';
import {
  questionOptions,
  specialAnswers,
  type ColumnMapping,
  type Question,
  type Special,
} from '../core/declare/declaration';
import { answerType } from '../core/declare/scope';
import { isSpecial, specialValue } from '../core/declare/special';
import { categoryKey, isBlank, looseOptionReader, optionReader, remembering } from '../core/answer/spelling';
import { readBand } from '../table/cells/bands';
import { AmbiguousCell, CellError, numberReader, quoted, withoutStrayMarks } from '../table/cells/cells';
import { percentReader } from '../table/cells/percents';
import type { Table } from '../table/table';
import { columnFormula, type Cells } from './columns';
import { findMappedColumn, columnMapping, recordedMapping, type ColumnOf, type Layout } from './layout';
import { converted, type Measure } from './own-headers';

type ValueReader = (cells: Cells, notices: string[]) => number;
type TextReader = (text: string, notices: string[]) => number;

/** The value that a band stands for, or null when the text is no band. */
export function bandValue(text: string, beyond: number): number | null {
  const band = readBand(text);
  if (!band) return null;
  if (band.low === -Infinity) return band.high - beyond;
  return band.high === Infinity ? band.low + beyond : (band.low + band.high) / 2;
}

function amountReader(table: Table, column: number, asked: Measure, mapping: ColumnOf): TextReader {
  const { writtenIn } = mapping;
  const { unit } = writtenIn ?? asked;
  const { bands, times = 1, plausible: [low, high] = [-Infinity, Infinity] } = mapping;
  const readNumber =
    unit === 'percent' && times === 1 ? percentReader(table, column) : numberReader(table, column, unit);
  const readBanded = bands && remembering((text) => bandValue(text, bands.beyond));
  return (text, notices) => {
    const value = readBanded?.(text) ?? readNumber(text);
    if (writtenIn) return converted(value, writtenIn, asked);
    if (!(value < low || value > high)) return value * times;
    notices.push(
      `${table.header[column]}: a value outside ${low} to ${high} is not plausible, so it counts as not known`,
    );
    return NaN;
  };
}

function choiceReader(name: string, question: Question, mapping: ColumnOf): TextReader {
  const read = optionReader(question, mapping.values);
  const readLoosely = looseOptionReader(question);
  const other = questionOptions(question).findIndex(({ value }) => value === mapping.otherwise);
  return (text, notices) => {
    const option = read(text);
    if (option !== undefined) return option;
    if (question.type === 'yes-no') throw new CellError(`${name}: ${quoted(text)} is not yes or no`);
    if (other >= 0) {
      notices.push(`${name}: ${quoted(text)} is not among the options, so it counts as ${mapping.otherwise}`);
      return other;
    }
    const meant = readLoosely(text);
    if (meant >= 0) return meant;
    notices.push(`${name}: ${quoted(text)} is an unknown category, so it has no effect`);
    return NaN;
  };
}

/** The texts that stand for a value: the question's words, and the dataset's own labels and blanks. */
function labelledValues(
  target: Question | Derived,
  { amounts = {}, blanks = [] }: ColumnOf,
): [string, number][] {
  const words = ('words' in target && target.words) || [];
  return [
    ...words.flatMap(({ value, label, amount }) =>
      [value, label].map((text): [string, number] => [text, amount]),
    ),
    ...Object.entries(amounts),
    ...blanks.map((blank): [string, number] => [blank, NaN]),
  ];
}

/** Puts the spellings of special answers and of labelled values ahead of `read`. */
function withSpellings(read: TextReader, specials: Special[], labelled: [string, number][]): TextReader {
  const known = new Map(labelled.map(([text, value]) => [categoryKey(text), value]));
  specials.forEach(({ value, label, spellings }, index) => {
    for (const spelling of [value, label, ...spellings])
      known.set(categoryKey(spelling), specialValue(index));
  });
  if (known.size === 0) return read;
  const lookUp = remembering((text) => {
    const key = categoryKey(text);
    const blank = key !== 'not sure' && isBlank(text);
    return known.get(key) ?? (blank ? known.get('') : undefined) ?? null;
  });
  return (text, notices) => lookUp(text) ?? read(text, notices);
}

/** Keeps the row of a cell with a slip in it, and says what became of the cell. */
function leniently(read: TextReader, name: string): TextReader {
  let marked: string | undefined;
  return (text, notices) => {
    const bare = withoutStrayMarks(text);
    if (bare !== text) {
      marked ??= text;
      notices.push(`${name}: a stray mark, as in ${quoted(marked)}, is ignored`);
    }
    try {
      return read(bare, notices);
    } catch (error) {
      if (!(error instanceof CellError) || error instanceof AmbiguousCell) throw error;
      notices.push(`${error.message}, so it counts as not known`);
      return NaN;
    }
  };
}

function mappedReader(
  target: Question | Derived,
  mapping: ColumnMapping,
  table: Table,
  specials: Special[],
): ValueReader {
  if (typeof mapping === 'string')
    return columnFormula(mapping, table, 'label' in target ? answerType(target) : undefined);
  const column = findMappedColumn(table, mapping);
  const plain =
    'unit' in target
      ? amountReader(table, column, target, mapping)
      : choiceReader(table.header[column], target, mapping);
  const strict = withSpellings(plain, specials, labelledValues(target, mapping));
  const read = mapping.lenient ? leniently(strict, table.header[column]) : strict;
  return (cells, notices) => read(cells[column], notices);
}

function answerReader(
  question: Question,
  mapping: string | ColumnOf | undefined,
  table: Table,
  asTrained: boolean,
): ValueReader {
  if (mapping === undefined) return () => NaN;
  // Only in the dataset's own layout can a blank mean more than "Not sure".
  const specials = specialAnswers(question).map((special) => ({
    ...special,
    spellings: special.spellings.filter((spelling) => asTrained || spelling !== ''),
  }));
  const read = mappedReader(question, mapping, table, specials);
  const asWritten = typeof mapping === 'object' && !mapping.times && !mapping.writtenIn;
  const source = asWritten ? mapping.column : question.id;
  const options = questionOptions(question);
  return (cells, notices) => {
    const value = read(cells, notices);
    if (Number.isNaN(value) || (specials.length > 0 && isSpecial(value))) return value;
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
  const asTrained = layout === check.declaration.columns;
  const answers = check.questions.map((question) =>
    answerReader(question, columnMapping(layout, question), table, asTrained),
  );
  const recorded = check.derived.flatMap((derived) => {
    const mapping = recordedMapping(check, layout, derived);
    return mapping ? { slot: derived.slot, read: mappedReader(derived, mapping, table, []) } : [];
  });
  return (cells, notices) => {
    const values = answers.map((read) => read(cells, notices));
    for (const { slot, read } of recorded) values[slot] = read(cells, notices);
    const [contradiction] = findContradictions(check, values);
    if (contradiction)
      throw new CellError(`${check.questions[contradiction.question].id}: ${contradiction.message}`);
    return values;
  };
}
