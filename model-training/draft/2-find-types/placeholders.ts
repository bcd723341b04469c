import { withCommas } from '../../../src/core/counts';
import { sum } from '../../../src/core/math';
import { isAmount } from '../../../src/core/declare/special';
import { categoryKey } from '../../../src/core/answer/spelling';
import { predictivePower } from '../../learn/clean/single-column';
import { pick, upTo, where } from '../../learn/dataset/dataset';
import { sampleRows, seeded } from '../../learn/dataset/random';
import { allButAbsent } from '../../learn/clean/leaks';
import { namesScore } from '../../declare/vocabulary/name-hints';
import { pooled, type Column, type Level } from '../1-survey/tally-column';
import type { AnswerType, Special } from '../choices';
import { namesEmployment } from '../../declare/vocabulary/lending-sense';
import type { Numbers } from './read-numbers';

const ROWS_COMPARED = 3000;
const ENOUGH_ROWS = 30;
/** The AUC with which a barred column must pick out a placeholder's rows. */
const MARKS = 0.9;
/** No working life has this many days. */
const CENTURY = 36_500;
const RETIRED = 'In a length of employment that usually marks retired people, and so stands in for age.';

/** A barred column, as a model would see it. */
export interface Trait {
  name: string;
  /** What it records, such as "age". */
  topic: string;
  types: AnswerType[];
  values: Float64Array;
}

/** Says which barred column the rows in the levels that `holds` all but share. A blank has no level. */
function markedTrait(
  { levels, codes }: Column,
  holds: (level: Level | undefined, code: number) => boolean,
  traits: Trait[],
): string | undefined {
  if (traits.length === 0) return undefined;
  const sample = sampleRows(upTo(codes.length), ROWS_COMPARED, seeded(1));
  const trait = traits.find(({ values, types }) => {
    const rows = where(sample, (row) => isAmount(values[row]));
    const inGroup = pick(codes, rows).map((code) => Number(holds(levels[code], code)));
    if (Math.min(sum(inGroup), rows.length - sum(inGroup)) < ENOUGH_ROWS) return false;
    return predictivePower(pick(values, rows), types[0] !== 'number', inGroup).alone >= MARKS;
  });
  return trait && `That stands in for ${trait.topic}, as the column ${trait.name} shows.`;
}

/** The warning for a special answer that marks a protected group, and so must have no effect. */
export function standInWarning(column: Column, { spellings }: Special, traits: Trait[]): string | undefined {
  const keys = spellings.map(categoryKey);
  const marks = markedTrait(column, (level) => keys.includes(categoryKey(level?.text ?? '')), traits);
  const what = keys.includes('') ? 'Some rows are blank' : `Some rows hold ${spellings[0]}`;
  return marks && `${what}. ${marks} It counts as not known, which has no effect.`;
}

/** The warning for a code that rows of one outcome hold, as if it were entered once that was known. */
export function oneOutcomeWarning(
  { name, levels, blank }: Column,
  { spellings }: Special,
): string | undefined {
  const coded = pooled(levels.filter(({ text }) => spellings.includes(text)));
  const all = pooled([...levels, blank]);
  const others = { rows: all.rows - coded.rows, good: all.good - coded.good };
  const expectedGood = (coded.rows * others.good) / others.rows;
  const onlyGood = allButAbsent(coded.rows - coded.good, coded.rows - expectedGood);
  // Lenders do turn down everyone who has no score.
  const onlyBad = allButAbsent(coded.good, expectedGood) && !namesScore(name);
  if (!onlyGood && !onlyBad) return undefined;
  return `All or nearly all rows that hold ${spellings[0]} have the ${onlyGood ? 'good' : 'bad'} outcome, so it may have been entered after the decision. It counts as not known, which has no effect.`;
}

/** Warns of a cloud of placeholders, and of a code that probably marks retired people. */
export function placeholderWarnings(
  column: Column,
  numbers: Numbers,
  kept: Special[],
  traits: Trait[],
): string[] {
  const { plausible, byLevel, special, slips } = numbers;
  const inJob = namesEmployment(column.name);
  const huge = kept.find(({ spellings }) => Math.abs(Number(spellings[0])) > CENTURY);
  const warnings =
    inJob && huge ? [`Some rows hold ${huge.spellings[0]}. ${RETIRED} If so, make it a blank.`] : [];
  if (!plausible) return warnings;

  const explained = new Set([
    ...special.flatMap(({ spellings }) => spellings),
    ...slips.map(({ text }) => text),
  ]);
  const inCloud = (level: Level | undefined, code: number): boolean =>
    level !== undefined && Number.isNaN(byLevel[code]) && !explained.has(level.text);
  const marks = markedTrait(column, inCloud, traits) ?? (inJob ? RETIRED : 'Check whom they mark.');
  return [
    ...warnings,
    `Its values beyond ${withCommas(plausible[1])} are placeholders and not amounts. ${marks} They count as not known, which has no effect.`,
  ];
}
