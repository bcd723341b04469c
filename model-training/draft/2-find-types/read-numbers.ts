import { bandValue } from '../../../src/batch/read-row';
import type { Unit } from '../../../src/core/declare/declaration';
import { clamp } from '../../../src/core/math';
import { SMALLEST_GROUP } from '../../../src/core/report/report';
import { isSheetError } from '../../../src/core/answer/spelling';
import { readWrittenNumber } from '../../../src/core/answer/written-number';
import { readBand } from '../../../src/table/cells/bands';
import { AmbiguousCell, CellError, numberReader } from '../../../src/table/cells/cells';
import { percentReader } from '../../../src/table/cells/percents';
import type { Table } from '../../../src/table/table';
import { quantile, sortedFinite } from '../../learn/dataset/dataset';
import { roundUp } from '../../learn/dataset/rounding';
import type { Reading, Special, Spread } from '../choices';
import { totalRows, type Column, type Level } from '../1-survey/tally-column';
import { namedUnit, namesMoney } from '../../declare/vocabulary/name-hints';
import { newSpecialAnswer } from './special-answers';
import type { Tallied } from '../1-survey/sample-rows';
import { findCloud, findSentinels } from './special-codes';

/** A few slips do not change what a column is. */
export const NEARLY_ALL = 0.97;
/** Slips that are each rare, or are a spreadsheet's errors, may be this many. */
const MOST_SLIPS = 0.1;
const MOST_WORDS = 4;

/** A column read as numbers. */
export interface Numbers {
  unit: Unit;
  /** Each level's number. NaN for a special answer or a slip. */
  byLevel: number[];
  /** Each row's, in ascending order. */
  sorted: Float64Array;
  special: Special[];
  bands: Reading['bands'];
  /** Set where a cloud of placeholders lies beyond these. Its levels are NaN too. */
  plausible: Reading['plausible'];
  /** The levels that are no number, special answer or placeholder. */
  slips: Level[];
  spread: Spread;
  /** The least and the most in the whole file. */
  extremes: [number, number];
}

/** Two digits of a value that has ten people beyond it, so that it is nobody's own. */
export function roundQuantile(sorted: Float64Array, share: number): number {
  const tail = SMALLEST_GROUP / sorted.length;
  return Number(quantile(sorted, clamp(share, tail, 1 - tail - 0.5 / sorted.length)).toPrecision(2));
}

function numberSpread(sorted: Float64Array, amounts: Tallied[], unit: Unit): Spread {
  const [least, most] = [amounts[0].value, amounts[amounts.length - 1].value];
  // Only the impossible is refused. A value that is merely unusual is scored, and flagged.
  const limit = roundUp(Math.min(1e27, Math.max(1, -least, most) * (unit === 'money' ? 1000 : 10)));
  const [low, middle, high] = [0.05, 0.5, 0.95].map((share) => roundQuantile(sorted, share));
  return { min: least < 0 ? -limit : 0, max: limit, low, middle, high };
}

/** An open band is taken to be as wide as the widest closed one. */
function halfBandWidth(banded: Level[]): number {
  const widths = banded.flatMap(({ text }) => readBand(text) ?? []).map(({ low, high }) => high - low);
  return Number((Math.max(0, ...widths.filter(Number.isFinite)) / 2).toPrecision(2));
}

function readLevels(
  table: Table,
  { position, levels }: Column,
  unit: Unit,
  bands: Numbers['bands'],
): number[] {
  const signed = unit === 'percent' && levels.some(({ text }) => text.includes('%'));
  const read = signed ? percentReader(table, position) : numberReader(table, position, unit);
  return levels.map(({ text }) => {
    try {
      return (bands && bandValue(text, bands.beyond)) ?? read(text);
    } catch (error) {
      if (error instanceof CellError && !(error instanceof AmbiguousCell)) return NaN;
      throw error;
    }
  });
}

function tallyAmounts({ levels }: Column, byLevel: number[], extremes: Tallied[]): Tallied[] {
  const rowsAt = new Map<number, number>();
  byLevel.forEach((value, i) => rowsAt.set(value, (rowsAt.get(value) ?? 0) + levels[i].rows));
  for (const { value, rows } of extremes) rowsAt.set(value, Math.max(rows, rowsAt.get(value) ?? 0));
  rowsAt.delete(NaN);
  return Array.from(rowsAt, ([value, rows]) => ({ value, rows })).sort((a, b) => a.value - b.value);
}

function hasTooManySlips(levels: Level[], readable: Set<Level>): boolean {
  const slips = levels.filter((level) => !readable.has(level));
  const habits = slips.filter(({ text, rows }) => rows >= SMALLEST_GROUP && !isSheetError(text));
  return (
    totalRows(slips) > MOST_SLIPS * totalRows(levels) ||
    totalRows(habits) > (1 - NEARLY_ALL) * totalRows(levels)
  );
}

/** Reads a column of numbers, among which may be codes and a few words such as "Exempt". Undefined for any other. */
export function readNumbers(table: Table, column: Column, extremes: Tallied[]): Numbers | undefined {
  const { name, levels, codes } = column;
  const written = levels.map(({ text }) => readWrittenNumber(text));
  const exact = levels.filter((_, i) => written[i]);
  const banded =
    exact.length > MOST_WORDS ? levels.filter(({ text }, i) => !written[i] && readBand(text)) : [];
  const numeric = [...exact, ...banded];
  const words = levels.filter(
    ({ text, rows }, i) =>
      !written[i] && rows >= SMALLEST_GROUP && /^\D{1,80}$/.test(text) && !isSheetError(text),
  );
  // A column of few numbers and many words is a choice.
  const fewWords =
    words.length <= Math.min(MOST_WORDS, numeric.length / 3) || totalRows(words) < totalRows(levels) / 30;
  if (!fewWords || words.length > MOST_WORDS || hasTooManySlips(levels, new Set([...numeric, ...words])))
    return undefined;

  const units = written.flatMap((number) => number?.unit ?? []);
  // "2 years" beside "1 year 3 months" is exact only in months.
  const writtenUnit = units.includes('months') ? 'months' : units.at(0);
  const named = namedUnit(name) ?? (namesMoney(name) ? 'money' : 'plain');
  const guessed = writtenUnit === 'days' ? 'plain' : (writtenUnit ?? named);
  const bands = banded.length > 0 ? { beyond: halfBandWidth(banded) } : undefined;
  const read = readLevels(table, column, guessed, bands);
  const tally = tallyAmounts(column, read, extremes);
  const groups = findSentinels(name, tally);
  const sentinels = groups.flat();
  const uncoded = tally.filter(({ value }) => !sentinels.includes(value));
  // A lender's small loans and its mortgages lie far apart too.
  const limit = guessed === 'money' ? undefined : findCloud(uncoded);
  const isAmount = (value: number): boolean =>
    !sentinels.includes(value) && Math.abs(value) <= (limit ?? Infinity);
  const byLevel = read.map((value) => (isAmount(value) ? value : NaN));
  const sorted = sortedFinite(codes.map((code) => byLevel[code] ?? NaN));
  // With fewer amounts, even their middle would be somebody's own.
  if (sorted.length < 2 * SMALLEST_GROUP || sorted[0] === sorted[sorted.length - 1]) return undefined;

  const special: Special[] = [];
  for (const group of groups) {
    const spelled = levels.filter((_, i) => group.includes(read[i])).map(({ text }) => text);
    const spellings = [...new Set([...group.map(String), ...spelled])];
    special.push({ ...newSpecialAnswer(group.join(' or '), special), spellings });
  }
  for (const { text } of words) special.push(newSpecialAnswer(text, special, sorted.includes(0)));

  // A name may speak of money or a percentage, and the column hold fractions.
  const high = quantile(sorted, 0.95);
  const misnamed =
    !writtenUnit && ((guessed === 'money' && high < 150) || (guessed === 'percent' && high <= 1.5));
  const unit = misnamed ? 'plain' : guessed;
  const amounts = tally.filter(({ value }) => isAmount(value));
  return {
    unit,
    byLevel,
    sorted,
    special,
    bands,
    plausible: limit === undefined ? undefined : [-limit, limit],
    slips: levels.filter((level, i) => Number.isNaN(read[i]) && !words.includes(level)),
    spread: numberSpread(sorted, amounts, unit),
    extremes: [amounts[0].value, amounts[amounts.length - 1].value],
  };
}
