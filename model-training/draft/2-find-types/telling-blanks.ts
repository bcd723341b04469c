import { percentText } from '../../../src/core/counts';
import { logit } from '../../../src/core/math';
import { SMALLEST_GROUP } from '../../../src/core/report/report';
import { categoryKey, yesOrNo } from '../../../src/core/answer/spelling';
import { isBlatant } from '../../learn/clean/leaks';
import { predictivePower } from '../../learn/clean/single-column';
import type { Special } from '../choices';
import { pooled, standardGap, type Column, type Count } from '../1-survey/tally-column';
import { namesTimeSince } from '../../declare/vocabulary/name-hints';
import { newSpecialAnswer } from './special-answers';

/** In standard errors, and in log-odds: a large file makes the slightest gap certain. */
const CLEAR = 3;
const MATTERS = 0.2;

const shareGood = ({ good, rows }: Count): number => good / rows;

/** Makes a special answer of a blank that predicts the outcome, unless it gives the outcome away. */
export function judgeBlanks(
  { name, blank, levels, codes }: Column,
  good: Float64Array,
  others: Special[],
): { special: Special[]; warnings: string[] } {
  const filled = pooled(levels);
  const telling =
    Math.min(blank.rows, filled.rows) >= SMALLEST_GROUP &&
    Math.abs(standardGap(blank, filled)) > CLEAR &&
    Math.abs(logit(shareGood(blank)) - logit(shareGood(filled))) > MATTERS;
  if (!telling) return { special: [], warnings: [] };

  const rates = `Rows with a blank have the good outcome ${percentText(shareGood(blank))} of the time, against ${percentText(shareGood(filled))}`;
  const isBlank = codes.map((code) => Number(Number.isNaN(code)));
  if (isBlatant(predictivePower(isBlank, true, good)))
    return { special: [], warnings: [`${rates}. That gives the outcome away, so a blank has no effect.`] };
  const spellings = [...blank.spellings].filter((text) => categoryKey(text) !== 'not sure');
  const answer = { ...newSpecialAnswer('', others), spellings };
  // Those with no months since a late payment fare better, where a blank means that they never paid late.
  if (namesTimeSince(name) && shareGood(blank) > shareGood(filled)) answer.label = 'This has never happened';
  // A column that only ever says yes is a box that was ticked or left empty.
  if (levels.every(({ text }) => yesOrNo(text) === 1)) answer.label = 'No';
  return {
    special: [answer],
    warnings: [
      `${rates}, so a blank is a special answer. It may be a leak: if the column is filled in only after the decision, leave it out.`,
    ],
  };
}
