import { clamp, sum } from '../math';

/** A chance as "about N in 100". An estimate is never certain, so never 0 or 100. */
export const inHundred = (chance: number): number => clamp(Math.round(chance * 100), 1, 99);

export const BANDS = [
  { id: 'low', name: 'Low', from: 0 },
  { id: 'fair', name: 'Fair', from: 30 },
  { id: 'good', name: 'Good', from: 60 },
  { id: 'very-good', name: 'Very good', from: 85 },
] as const;

export type Band = (typeof BANDS)[number];

export const isGood = (chance: number): boolean => inHundred(chance) >= BANDS[2].from;

export const isLow = (chance: number): boolean => inHundred(chance) < BANDS[1].from;

export const nextBand = (chance: number): Band | undefined =>
  BANDS.find(({ from }) => from > inHundred(chance));

export const chanceBand = (chance: number): Band =>
  BANDS.findLast(({ from }) => from <= inHundred(chance)) ?? BANDS[0];

/** Rounds `parts` so that they add up to `total`, moving the fewest the least. A zero stays zero. */
export function roundToTotal(parts: number[], total: number): number[] {
  const rounded = parts.map(Math.round);
  for (let gap = total - sum(rounded); gap !== 0; gap -= Math.sign(gap)) {
    const step = Math.sign(gap);
    const cost = (i: number): number => {
      if (parts[i] === 0) return Infinity;
      const flipsSign = (rounded[i] + step) * parts[i] < 0;
      return Math.abs(rounded[i] + step - parts[i]) + (flipsSign ? 1e9 : 0);
    };
    let best = 0;
    for (let i = 1; i < parts.length; i++) if (cost(i) < cost(best)) best = i;
    rounded[best] += step;
  }
  return rounded.map((part) => part || 0);
}
