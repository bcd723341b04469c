import { percentOf } from '../../core/answer/answers';
import type { NumberQuestion } from '../../core/declare/declaration';
import {
  otherMark,
  readWrittenNumber,
  unitFactor,
  type WrittenNumber,
} from '../../core/answer/written-number';
import type { Draft } from './draft';
import type { NumberFormatter } from './formatter';

/** A value, NaN for "Not sure", or what to tell the person. */
export type Reading = number | string;

const loosely = (text: string): string => text.toLowerCase().replace(/[\s_-]+/g, '');

/** The word that was chosen or typed in place of the number. */
export function givenWord(
  { words }: NumberQuestion,
  { text, english, special }: Draft,
): NonNullable<NumberQuestion['words']>[number] | undefined {
  const given = loosely(special ?? english ?? text);
  return words?.find(({ value, label }) => loosely(value) === given || loosely(label) === given);
}

/** A draft of what the person typed, such as "bueno" or "3 años", that reads the same in any language. */
export function typedDraft(question: NumberQuestion, text: string, { words }: NumberFormatter): Draft {
  const english = givenWord(question, { text })?.value ?? words.amounts.inEnglish(text);
  return loosely(english) === loosely(text) ? { text } : { text, english };
}

/** The number as written, before its unit is counted. Of two readings it is the locale's, unless only the other `fits`. */
function readDigits(
  { name, unit, whole }: NumberQuestion,
  text: string,
  written: WrittenNumber,
  { decimalMark, words }: NumberFormatter,
  fits: (digits: number) => boolean,
): Reading {
  const isPercent = unit === 'percent' || written.unit === 'percent';
  // Nobody states money in thousandths, so 52,000 and 52.000 mean the same in any locale; 1.250k does not.
  const inCents = unit === 'money' && !isPercent && !/\p{Nd}\s*[km]n?\b/iu.test(text);
  // 5,2000 is a slip of the thumb, not five and a fifth. A rate may well be 6.0625.
  if (!isPercent && (written.decimals ?? 0) > 2 && (inCents || written.proves !== decimalMark))
    return written.proves === ',' ? words.problems.oddComma(name) : words.problems.oddPoint(name);
  if (inCents && written.separator) return written[otherMark(written.separator)];
  const local = written[decimalMark];
  const foreign = written[otherMark(decimalMark)];
  // Nobody writes a count of 1 as 1,000.
  if (whole && foreign < local) return local;
  return !fits(local) && fits(foreign) ? foreign : local;
}

function withinLimits(
  { name, min, max, whole }: NumberQuestion,
  value: number,
  formatter: NumberFormatter,
): Reading {
  const { problems } = formatter.words;
  if (value < min) return problems.tooSmall(name, formatter.plain(min));
  if (value > max) return problems.tooLarge(name, formatter.plain(max));
  return whole && !Number.isInteger(value) ? problems.notWhole(name) : value;
}

/** `whole` is the answer of which this one may be a percentage, or NaN while that is missing. */
export function readNumber(
  question: NumberQuestion,
  draft: Draft,
  formatter: NumberFormatter,
  whole?: number,
): Reading {
  const { name, unit, period } = question;
  const { problems } = formatter.words;
  const word = givenWord(question, draft);
  if (word) return word.amount;

  const text = draft.english ?? draft.text;
  const written = readWrittenNumber(text);
  const isShare = written?.unit === 'percent' && whole !== undefined;
  const factor = isShare ? whole / 100 : unitFactor(written?.unit, unit);
  if (isShare && Number.isNaN(whole)) return problems.noWhole(name);
  if (!written || Number.isNaN(factor))
    return unit === 'money' ? problems.notMoney(name, formatter.plain(2500)) : problems.notNumber(name);

  const answer = (digits: number): Reading => {
    const value = isShare ? percentOf(digits, whole) : digits * factor;
    return withinLimits(question, draft.monthly && period === 'year' ? 12 * value : value, formatter);
  };
  const fits = (digits: number): boolean => typeof answer(digits) === 'number' && !(isShare && digits > 100);
  const digits = readDigits(question, text, written, formatter, fits);
  return typeof digits === 'string' ? digits : answer(digits);
}
