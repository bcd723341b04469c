import { quantile, sortedFinite } from '../dataset';
import type { Usable } from './profile';

const ROWS_COMPARED = 500;
/** Stored ratios are rounded, and a few are out of date. */
const ROUNDING = 0.011;
const AGREEING = 0.95;

export interface Ratio {
  column: Usable;
  top: Usable;
  bottom: Usable;
}

function agrees({ column, top, bottom }: Ratio, scale: number): boolean {
  const stated = column.values.slice(0, ROWS_COMPARED).map((value) => value / scale);
  const gaps = sortedFinite(stated.map((value, i) => Math.abs(value - top.values[i] / bottom.values[i])));
  // Values near zero would agree with any small ratio.
  return quantile(gaps, AGREEING) <= ROUNDING && quantile(sortedFinite(stated), 0.5) > 4 * ROUNDING;
}

/**
 * Finds columns that are one amount divided by another, as a share or a percentage. Asking for all three
 * would let an applicant give a combination that the data never holds.
 */
export function findRatios(usable: Usable[]): Ratio[] {
  const numbers = usable.filter((profile) => profile.kind === 'number');
  const amounts = numbers.filter(({ unit }) => unit === 'money');
  return numbers
    .filter(({ unit }) => unit === 'plain' || unit === 'percent')
    .flatMap((column) => {
      const candidates = amounts.flatMap((top) =>
        amounts.flatMap((bottom) => (top === bottom ? [] : { column, top, bottom })),
      );
      return candidates.find((ratio) => agrees(ratio, 1) || agrees(ratio, 100)) ?? [];
    });
}

type Direction = 'up' | 'down' | 'none';

/** The direction that agrees with both parts' own, if there is one. */
export function ratioDirection(top: Direction, bottom: Direction): Direction {
  if (top === bottom) return 'none';
  return top !== 'none' ? top : bottom === 'up' ? 'down' : 'up';
}
