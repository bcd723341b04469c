import type { Option, Unit } from '../../../src/core/declare/declaration';
import { SMALLEST_GROUP } from '../../../src/core/report/report';
import { specialValue } from '../../../src/core/declare/special';
import { categoryKey, yesOrNo } from '../../../src/core/answer/spelling';
import { LIMITS } from '../../../src/table/limits';
import type { Table } from '../../../src/table/table';
import { judgeBlanks } from './telling-blanks';
import type { AnswerType, Reading, Special } from '../choices';
import { areCodes, MOST_CODES } from './category-codes';
import type { Column, Level } from '../1-survey/tally-column';
import { namesCategory } from '../../declare/vocabulary/name-hints';
import { readNumbers, type Numbers } from './read-numbers';
import type { Sample } from '../1-survey/sample-rows';
import { inOrder, labelOptions, withOther } from './options';
import { oneOutcomeWarning, placeholderWarnings, standInWarning, type Trait } from './placeholders';
import { slipWarnings, yesNoSlips } from './slips';
import { isNumberedCount, ruledOut, ruledOutAsChoice, type Unusable } from './unusable-columns';

/** How a column can become a question. */
export interface Shape {
  /** The likeliest first. */
  types: AnswerType[];
  unit: Unit;
  options: Option[];
  special: Special[];
  numbers?: Numbers;
  reading: Reading;
  /** Each row as a model would see it under the likeliest type. */
  values: Float64Array;
  warnings: string[];
}

function columnValues({ levels, codes }: Column, shape: Omit<Shape, 'values' | 'warnings'>): Float64Array {
  const { types, options, special, numbers, reading } = shape;
  const isNumber = types[0] === 'number';
  const declared = new Map([
    ...(isNumber ? [] : options).map(({ value }, i) => [categoryKey(value), i] as const),
    ...special.flatMap(({ spellings }, k) =>
      spellings.map((text) => [categoryKey(text), isNumber ? specialValue(k) : options.length + k] as const),
    ),
  ]);
  const other =
    isNumber || !reading.otherwise ? NaN : options.findIndex(({ value }) => value === reading.otherwise);
  const byLevel = levels.map(({ text }, i) => {
    if (types[0] === 'yes-no') return yesOrNo(text) ?? NaN;
    const amount = isNumber && numbers ? numbers.byLevel[i] : NaN;
    return Number.isNaN(amount) ? (declared.get(categoryKey(text)) ?? other) : amount;
  });
  const blank = declared.get('') ?? NaN;
  return codes.map((code) => byLevel[code] ?? blank);
}

/** A column's special answers, less those that mark a protected group or give the outcome away. */
function findSpecialAnswers(
  column: Column,
  numbers: Numbers | undefined,
  good: Float64Array,
  traits: Trait[],
): { coded: Special[]; special: Special[]; blanks?: string[]; warnings: string[] } {
  const codes = numbers?.special ?? [];
  const blank = judgeBlanks(column, good, codes);
  const all = [...codes, ...blank.special];
  const objections = all.map(
    (answer) => standInWarning(column, answer, traits) ?? oneOutcomeWarning(column, answer),
  );
  const special = all.filter((_, i) => !objections[i]);
  const blanks = codes.filter((code) => !special.includes(code)).flatMap(({ spellings }) => spellings);
  return {
    coded: codes.filter((code) => special.includes(code)),
    special,
    blanks: blanks.length > 0 ? blanks : undefined,
    warnings: [
      ...(objections[codes.length] ? [] : blank.warnings),
      ...objections.flatMap((warning) => warning ?? []),
      ...(numbers ? placeholderWarnings(column, numbers, special, traits) : []),
    ],
  };
}

function labelWarnings(type: AnswerType, coded: Special[], numbersAreCodes: boolean): string[] {
  const advice = 'Label each with what it means.';
  if (type === 'choice' && numbersAreCodes)
    return [`The numbers look like codes, so they are offered as a choice. ${advice}`];
  const listed = coded.map(({ spellings }) => spellings.join(' or ')).join(', ');
  return type === 'number' && listed
    ? [`These are special answers and not amounts: ${listed}. ${advice}`]
    : [];
}

/** Works out what a column holds. It throws an `AmbiguousCell` for a number with two readings. */
export function findShape(table: Table, sample: Sample, column: Column, traits: Trait[]): Shape | Unusable {
  const { levels } = column;
  if (levels.length === 0) return { why: 'It is empty.' };
  const strays = yesNoSlips(column);
  const numbers = strays?.length ? undefined : readNumbers(table, column, sample.extremes[column.position]);
  const unusable = levels.length > 1 && ruledOut(column, numbers, sample.total);
  if (unusable) return unusable;

  const { coded, special, blanks, warnings } = findSpecialAnswers(column, numbers, sample.good, traits);
  const yesNo = strays !== undefined;
  const claimed = numbers?.special.flatMap(({ spellings }) => spellings) ?? [];
  const answers = levels.filter((level) => !claimed.includes(level.text) && !strays?.includes(level));
  const frequent = answers.filter(({ rows }) => rows >= SMALLEST_GROUP);
  const limit = numbers && !namesCategory(column.name) ? MOST_CODES : LIMITS.categories;
  const notChoice = ruledOutAsChoice(column, frequent.length + special.length, limit);
  const levelNumber = (level: Level): number => numbers?.byLevel[levels.indexOf(level)] ?? Number(level.text);
  const offered = notChoice ? [] : inOrder(frequent, levelNumber);

  const isCount = isNumberedCount(column, numbers);
  const codes = numbers !== undefined && !yesNo && !isCount && areCodes(column, numbers, offered);
  // A yes-no question has no room for a special answer.
  const preferred: AnswerType =
    codes || (yesNo && special.length > 0) ? 'choice' : yesNo ? 'yes-no' : 'number';
  const possible = { 'yes-no': yesNo, number: numbers !== undefined, choice: !notChoice };
  const types = [...new Set([preferred, 'yes-no', 'number', 'choice'] as const)].filter(
    (type) => possible[type],
  );
  // Codes that are too many to choose from are still no quantity.
  if (notChoice && (types.length === 0 || (codes && levels.length > MOST_CODES))) return notChoice;

  const roomForOther = !notChoice && !yesNo && frequent.length + special.length < LIMITS.categories;
  const rare = roomForOther ? answers.filter(({ rows }) => rows < SMALLEST_GROUP) : [];
  const { options, otherwise } = withOther(labelOptions(offered, yesNo), rare);
  const slips = strays ?? (types[0] === 'number' && numbers ? numbers.slips : []);
  const lenient = slips.length + column.marked.length > 0 || undefined;
  const shape: Omit<Shape, 'values' | 'warnings'> = {
    types,
    unit: isCount ? 'count' : (numbers?.unit ?? 'plain'),
    options,
    special,
    numbers,
    reading: { bands: numbers?.bands, plausible: numbers?.plausible, blanks, lenient, otherwise },
  };
  return {
    ...shape,
    values: columnValues(column, shape),
    warnings: [...labelWarnings(types[0], coded, codes), ...warnings, ...slipWarnings(column, slips)],
  };
}

/** A column that could be scored. */
export type Candidate = Column & Shape;
