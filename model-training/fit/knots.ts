import { clamp } from '../../src/core/maths';
import { quantile } from '../dataset';

/** Curves go flat this near each end, where a few outliers would otherwise stretch the last piece. */
const TAIL = 0.005;
const CLIFF_WINDOW = 0.025;
/** In standard errors. Noise does not reach this, nor does a smooth slope within so narrow a window. */
const CLIFF_SIZE = 6;
const MAX_CLIFFS = 3;

/** Rarer outcomes support fewer pieces. */
export const piecesFor = (rarerOutcome: number): number =>
  clamp(Math.round(Math.sqrt(rarerOutcome) / 5), 2, 16);

/** Keeps at most `cap` copies of each value. */
function withoutExcess(sorted: Float64Array, cap: number): number[] {
  const kept: number[] = [];
  for (let i = 0; i < sorted.length; i++) if (i < cap || sorted[i - cap] !== sorted[i]) kept.push(sorted[i]);
  return kept;
}

/** Knots at quantiles. A very common value counts only once, so that the rest still get their share. */
export function quantileKnots(sorted: Float64Array, pieces: number): number[] {
  if (sorted.length === 0) return [0];
  const cap = Math.ceil(sorted.length / pieces);
  const capped = withoutExcess(sorted, cap);
  const shares = Array.from({ length: pieces + 1 }, (_, i) => clamp(i / pieces, TAIL, 1 - TAIL));
  return [...new Set(shares.map((share) => quantile(capped, share)))];
}

/** Finds neighbouring values between which the outcome jumps, as it does at a lender's cut-off. Both lists are sorted. */
export function findCliffs(all: Float64Array, bad: Float64Array): [number, number][] {
  const window = Math.floor(all.length * CLIFF_WINDOW);
  if (window < 40) return [];

  const distinct: number[] = [];
  const rowsBelow: number[] = [];
  const badBelow: number[] = [];
  for (let i = 0, g = 0; i <= all.length; i++) {
    if (i > 0 && all[i] === all[i - 1]) continue;
    while (g < bad.length && !(bad[g] >= all[i])) g++;
    distinct.push(all[i]);
    rowsBelow.push(i);
    badBelow.push(g);
  }

  const jumps: { at: number; size: number }[] = [];
  for (let at = 1, from = 0, to = 1; at < distinct.length - 1; at++) {
    while (rowsBelow[at] - rowsBelow[from + 1] >= window) from++;
    while (to < distinct.length - 1 && rowsBelow[to] - rowsBelow[at] < window) to++;
    const [left, right] = [rowsBelow[at] - rowsBelow[from], rowsBelow[to] - rowsBelow[at]];
    if (left < window || right < window) continue;
    const rate = (badBelow[to] - badBelow[from]) / (left + right);
    const gap = (badBelow[to] - badBelow[at]) / right - (badBelow[at] - badBelow[from]) / left;
    const size = Math.abs(gap) / Math.sqrt(rate * (1 - rate) * (1 / left + 1 / right));
    if (size > CLIFF_SIZE) jumps.push({ at, size });
  }

  const chosen: number[] = [];
  for (const { at } of jumps.sort((a, b) => b.size - a.size)) {
    const apart = chosen.every((other) => Math.abs(rowsBelow[other] - rowsBelow[at]) > window);
    if (apart && chosen.length < MAX_CLIFFS) chosen.push(at);
  }
  return chosen.map((at) => [distinct[at - 1], distinct[at]]);
}
