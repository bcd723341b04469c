import type { Unit } from '../../src/core/declaration';
import { InputError } from '../../src/core/errors';
import { SMALLEST_GROUP } from '../../src/core/report';
import { categoryKey, isBlank, remembering, yesOrNo } from '../../src/core/spelling';
import { readWrittenNumber } from '../../src/core/written-number';
import { AmbiguousCell, CellError, numberReader } from '../../src/table/cells';
import { readWrittenDate } from '../../src/table/dates';
import { LIMITS } from '../../src/table/limits';
import type { Table } from '../../src/table/table';
import { quantile, sortedFinite } from '../dataset';
import { barredTopic, namedUnit, namesDate, namesIdentifier, namesMoney } from './names';

/** A few slips do not change what a column is. */
const NEARLY_ALL = 0.97;

interface Level {
  key: string;
  text: string;
  rows: number;
}

interface Common {
  name: string;
  /** Each row's position among the column's distinct values, or NaN. */
  codes: Float64Array;
  distinct: number;
}

/** A column that can become a question. `values` holds the number or the option's position. */
export type Usable = Common & { values: Float64Array } & (
    { kind: 'number'; unit: Unit } | { kind: 'yes-no' } | { kind: 'choice'; options: string[] }
  );

export type Unusable = Common & { kind: 'identifier' | 'unusable' | 'barred'; why: string; topic?: string };

export type Profile = Usable | Unusable;

function numberProfile(
  table: Table,
  column: number,
  cells: string[],
  levels: Level[],
  common: Common,
): Profile {
  const { name } = common;
  const written = levels
    .slice(0, 200)
    .map(({ text }) => readWrittenNumber(text)?.unit)
    .find(Boolean);
  const guessed =
    written === 'days' ? 'plain' : (written ?? namedUnit(name) ?? (namesMoney(name) ? 'money' : 'plain'));
  const read = numberReader(table, column, guessed);
  const values = Float64Array.from(cells, (cell) => {
    try {
      return read(cell);
    } catch (error) {
      if (error instanceof AmbiguousCell) throw new InputError(`${table.name}: ${error.message}`);
      if (error instanceof CellError) return NaN;
      throw error;
    }
  });
  const sorted = sortedFinite(values);
  const counting =
    levels.length === cells.length &&
    sorted.every(Number.isInteger) &&
    quantile(sorted, 1) - sorted[0] < 1.5 * cells.length;
  if (counting) return { ...common, kind: 'identifier', why: 'It numbers the rows.' };
  // "debt_to_income" names money and "percent_used" a percentage, yet both may hold fractions.
  const misnamed =
    !written &&
    ((guessed === 'money' && quantile(sorted, 0.95) < 150) ||
      (guessed === 'percent' && quantile(sorted, 0.95) <= 1.5));
  return { ...common, kind: 'number', unit: misnamed ? 'plain' : guessed, values };
}

/** Works out what a column holds, and whether a check may use it. */
export function profileColumn(table: Table, column: number, cells: string[]): Profile {
  const name = table.header[column];
  const byKey = new Map<string, Level & { code: number }>();
  const keyOf = remembering((text) => (isBlank(text) ? '' : categoryKey(text)));
  const codes = Float64Array.from(cells, (cell) => {
    const key = keyOf(cell);
    if (key === '') return NaN;
    const level = byKey.get(key) ?? { key, text: cell.trim(), rows: 0, code: byKey.size };
    byKey.set(key, level);
    level.rows++;
    return level.code;
  });
  const levels = [...byKey.values()];
  const common = { name, codes, distinct: levels.length };
  const known = levels.reduce((total, { rows }) => total + rows, 0);
  const share = (test: (level: Level) => unknown): number =>
    levels.reduce((total, level) => total + (test(level) ? level.rows : 0), 0) / known;
  const unusable = (why: string): Unusable => ({ ...common, kind: 'unusable', why });

  if (levels.length < 2) return unusable(levels.length === 0 ? 'It is empty.' : 'It is constant.');
  const topic = barredTopic(
    name,
    levels.map(({ key }) => key),
  );
  if (topic)
    return {
      ...common,
      kind: 'barred',
      topic,
      why: `It looks like ${topic}, which fair-lending law bars or restricts.`,
    };
  if (namesIdentifier(name)) return { ...common, kind: 'identifier', why: 'It is an identifier.' };
  if (levels.every(({ text }) => yesOrNo(text) !== undefined)) {
    const answers = levels.map(({ text }) => yesOrNo(text) ?? NaN);
    return { ...common, kind: 'yes-no', values: codes.map((code) => answers[code]) };
  }
  const numeric = share(({ text }) => readWrittenNumber(text)) >= NEARLY_ALL;
  // A spreadsheet's day number, or 20151201, is a date only if the column's name says so.
  if (
    (!numeric || namesDate(name)) &&
    share(({ text }) => Object.values(readWrittenDate(text)).some(Boolean)) >= NEARLY_ALL
  ) {
    return unusable('It is a date. To use a length of time, add a question with a month() formula.');
  }
  if (numeric) return numberProfile(table, column, cells, levels, common);

  const frequent = levels
    .filter(({ rows }) => rows >= SMALLEST_GROUP)
    .sort((a, b) => a.text.localeCompare(b.text, 'en', { numeric: true }));
  if (share(({ rows }) => rows >= SMALLEST_GROUP) < 0.7) {
    return share(({ text }) => /\s/.test(text)) > 0.5
      ? unusable('It is free text.')
      : { ...common, kind: 'identifier', why: 'Its values rarely repeat, like an identifier or free text.' };
  }
  if (frequent.length > LIMITS.categories)
    return unusable(`It has ${frequent.length} categories, over the limit of ${LIMITS.categories}.`);
  if (frequent.length < 2) return unusable('It is almost constant.');
  if (frequent.some(({ text }) => text.length > 80)) return unusable('It is free text.');
  const option = levels.map((level) => frequent.indexOf(level));
  return {
    ...common,
    kind: 'choice',
    options: frequent.map(({ text }) => text),
    values: codes.map((code) => (option[code] >= 0 ? option[code] : NaN)),
  };
}
