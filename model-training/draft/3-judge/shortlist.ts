import { clamp, mean, sum } from '../../../src/core/math';
import type { Progress } from '../../learn/dataset/progress';
import { BINS, assignBins, FIRST_AMOUNT_BIN } from '../../learn/clean/single-column';
import { pick, upTo } from '../../learn/dataset/dataset';
import { correlation } from '../../learn/evaluate/correlation';
import { fitPlain, predict } from '../../learn/fit/fit';
import { trialExamples } from './directions';
import type { Candidate } from '../2-find-types/find-type';

/** A form with more questions than `WIDE` is cut down to `SHORT` at most. */
export const WIDE = 24;
export const SHORT = 20;
/** Two columns whose bins agree this closely ask the same thing. */
const ALIKE = 0.95;

/** By how much a chi-squared statistic passes what the luckiest of `tried` useless columns would reach. */
function beyondChance(statistic: number, degrees: number, tried: number): number {
  const luck = Math.log(tried);
  return statistic - (degrees + 2 * Math.sqrt(degrees * luck) + luck);
}

/** A column in the rows that are judged by, with its values sorted into bins. */
export interface Binned {
  candidate: Candidate;
  values: Float64Array;
  ordered: boolean;
  bins: Uint8Array;
}

/** How many bins of amounts the rarer outcome can fill. */
export function binCount(good: Float64Array): number {
  const rarer = Math.min(sum(good), good.length - sum(good));
  return clamp(Math.round(Math.sqrt(rarer) / 5), 3, 8);
}

export function binned(candidate: Candidate, among: Int32Array, pieces: number): Binned {
  const values = pick(candidate.values, among);
  const ordered = candidate.types[0] !== 'choice';
  return { candidate, values, ordered, bins: assignBins(values, !ordered, pieces) };
}

/** Each row's chance under a model of these columns. */
export function chancesFrom(columns: Binned[], good: Float64Array): Float64Array {
  if (columns.length === 0) return new Float64Array(good.length).fill(mean(good));
  const rows = upTo(good.length);
  const examples = trialExamples(
    columns.map(({ candidate, values }) => ({ ...candidate, values })),
    good,
  );
  return predict(fitPlain(examples, rows), examples, rows);
}

/** Score tests of what the bins would add to the model that gave `chances`: as a slope, and each on its own. */
export function columnMerit(
  { bins, ordered }: Pick<Binned, 'bins' | 'ordered'>,
  chances: Float64Array,
  good: Float64Array,
  tried: number,
): number {
  const error = new Float64Array(BINS);
  const variance = new Float64Array(BINS);
  for (let row = 0; row < bins.length; row++) {
    error[bins[row]] += good[row] - chances[row];
    variance[bins[row]] += chances[row] * (1 - chances[row]);
  }
  const used = [...variance.keys()].filter((bin) => variance[bin] > 0);
  const apart = sum(used.map((bin) => error[bin] ** 2 / (variance[bin] + 1)));

  const amounts = ordered ? used.filter((bin) => bin >= FIRST_AMOUNT_BIN) : [];
  const total = (term: (bin: number) => number): number => sum(amounts.map(term));
  const centre = total((bin) => bin * variance[bin]) / total((bin) => variance[bin]);
  const slope =
    total((bin) => (bin - centre) * error[bin]) ** 2 /
    (total((bin) => (bin - centre) ** 2 * variance[bin]) + 1);
  return Math.max(beyondChance(apart, Math.max(1, used.length - 1), tried), beyondChance(slope, 1, tried));
}

/** Adds to the `needed` columns, one at a time, the one that tells most beyond those chosen, while that is more than luck. */
export function shortlist(
  needed: Candidate[],
  others: Candidate[],
  allGood: Float64Array,
  among: Int32Array,
  progress: Progress,
): Set<Candidate> {
  const good = pick(allGood, among);
  const pieces = binCount(good);
  const alike = (a: Binned, b: Binned): boolean => a === b || Math.abs(correlation(a.bins, b.bins)) > ALIKE;
  const chosen = needed.map((candidate) => binned(candidate, among, pieces));
  let left = others
    .map((candidate) => binned(candidate, among, pieces))
    .filter((other) => !chosen.some((one) => alike(one, other)));
  while (chosen.length < SHORT && left.length > 0) {
    progress(`Choosing the columns that tell the most: ${chosen.length} so far`, chosen.length / SHORT);
    const chances = chancesFrom(chosen, good);
    const merits = left.map((column) => columnMerit(column, chances, good, others.length));
    const top = Math.max(...merits);
    if (!(top > 0) && chosen.length > 0) break;
    const best = left[merits.indexOf(top)];
    chosen.push(best);
    left = left.filter((other) => !alike(other, best));
  }
  return new Set(chosen.map(({ candidate }) => candidate));
}
