import { isAmount } from '../../../src/core/declare/special';
import { quantile, sortedFinite } from '../../learn/dataset/dataset';
import type { Candidate } from './find-type';

const ROWS_COMPARED = 500;
/** Stored ratios are rounded, and a few are out of date. */
const ROUNDING = 0.011;
const DISAGREEING = 0.05;

export interface Ratio {
  top: Candidate;
  bottom: Candidate;
}

/** Ratios are stored as shares or percentages, and one part may be monthly and the other yearly. */
export const agreesOnAnyScale = (column: Candidate, ratio: Ratio): boolean =>
  [1, 12, 1 / 12].some((period) => agrees(column, ratio, 1, period) || agrees(column, ratio, 100, period));

function agrees(column: Candidate, { top, bottom }: Ratio, scale: number, period = 1): boolean {
  const rows = Math.min(ROWS_COMPARED, column.values.length);
  const stated: number[] = [];
  let misses = 0;
  for (let row = 0; row < rows && misses <= DISAGREEING * rows; row++) {
    const [ratio, over, under] = [column.values[row], top.values[row], bottom.values[row]];
    if (!isAmount(ratio) || !isAmount(over) || !isAmount(under) || under === 0) continue;
    stated.push(ratio / scale);
    if (Math.abs(ratio / scale - (period * over) / under) > ROUNDING) misses++;
  }
  const compared = stated.length >= rows / 4 && misses <= DISAGREEING * stated.length;
  // Values near zero would agree with any small ratio.
  return compared && quantile(sortedFinite(stated), 0.5) > 4 * ROUNDING;
}

/**
 * Finds columns that are one amount divided by another, as a share or a percentage. Asking for all three
 * would let an applicant give a combination that the data never holds.
 */
export function findRatios(columns: Candidate[]): Map<Candidate, Ratio> {
  const numbers = columns.filter(({ types }) => types[0] === 'number');
  // A negative part would turn the ratio's direction round.
  const amounts = numbers.filter(({ unit, numbers }) => unit === 'money' && numbers?.spread.min === 0);
  const pairs = amounts.flatMap((top) =>
    amounts.flatMap((bottom) => (top === bottom ? [] : { top, bottom })),
  );
  const found = new Map<Candidate, Ratio>();
  for (const column of numbers.filter(({ unit }) => unit === 'plain' || unit === 'percent')) {
    const ratio = pairs.find((pair) => agrees(column, pair, 1) || agrees(column, pair, 100));
    if (ratio) found.set(column, ratio);
  }
  return found;
}
