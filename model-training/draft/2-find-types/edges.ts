import { isAmount } from '../../../src/core/declare/special';
import { sortedFinite } from '../../learn/dataset/dataset';
import type { Candidate } from './find-type';
import { roundQuantile } from './read-numbers';
import type { Values } from '../choices';

/** An amount that at least this share of people chose is offered as a button, if there are few such. */
const USUAL_SHARE = 0.05;
const MOST_USUAL = 6;
/** With fewer rows, an edge would be somebody's own value. */
const FEWEST_ROWS = 20;

function usualAmounts(sorted: Float64Array): number[] {
  const rows = new Map<number, number>();
  for (const value of sorted) rows.set(value, (rows.get(value) ?? 0) + 1);
  const enough = Math.max(FEWEST_ROWS, USUAL_SHARE * sorted.length);
  const usual = [...rows].filter(([, count]) => count >= enough).map(([value]) => value);
  return usual.length >= 2 && usual.length <= MOST_USUAL ? usual : [];
}

export function describeValues({ numbers, levels }: Candidate): Values | undefined {
  if (!numbers) return undefined;
  const { sorted, extremes } = numbers;
  return {
    least: extremes[0],
    most: extremes[1],
    lowEdge: roundQuantile(sorted, 0),
    highEdge: roundQuantile(sorted, 1),
    whole: sorted.every(Number.isInteger),
    percentSigns: levels.some(({ text }) => text.includes('%')),
    usual: usualAmounts(sorted),
  };
}

/** The high edge of one column divided by another. */
export function ratioEdge(top: Candidate, bottom: Candidate): number | undefined {
  const ratios = sortedFinite(
    top.values.map((over, row) =>
      isAmount(over) && isAmount(bottom.values[row]) ? over / bottom.values[row] : NaN,
    ),
  );
  return ratios.length < FEWEST_ROWS ? undefined : roundQuantile(ratios, 1);
}
