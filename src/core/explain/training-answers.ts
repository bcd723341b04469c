/**
 * How the training rows' values of a feature were spread. A model holds no rows, but each of its inputs comes with
 * its mean, which is the share of rows that chose an option or passed a ramp.
 */
import type { Feature } from '../declare/check';
import { isLearned } from '../declare/declared-effect';
import { isOffered } from '../declare/offered';
import { sum } from '../math';
import type { Basis, TrainedCheck } from '../score/check-file';

/** A value, and the share of rows under it. */
type Step = [value: number, below: number];

/** A ramp, whichever way it runs, with the share of rows at its high end or beyond. */
interface Stretch {
  low: number;
  high: number;
  above: number;
}

function stretches(bases: Basis[], { declared }: Feature): Stretch[] {
  const points = declared?.points?.map(([amount]) => amount) ?? [];
  const isDeclared = (from: number, to: number): boolean =>
    points.some((amount, i) => amount === from && points[i + 1] === to);
  return bases.flatMap((basis) => {
    if (!('from' in basis) || isDeclared(basis.from, basis.to)) return [];
    const { from, to, mean } = basis;
    return from < to ? { low: from, high: to, above: mean } : { low: to, high: from, above: 1 - mean };
  });
}

function rampSteps(all: Stretch[]): Step[] {
  // A pair term's coarse ramps span the feature's own, which say more.
  const ends = all.flatMap(({ low, high }) => [low, high]);
  const finest = all
    .filter(({ low, high }) => !ends.some((end) => end > low && end < high))
    .sort((a, b) => a.low - b.low);
  return [[Math.min(...ends), 0], ...finest.map(({ high, above }): Step => [high, 1 - above])];
}

/** The options that have no input of their own share what is left. Nobody is drawn with one that is only in files. */
function optionSteps(bases: Basis[], { options }: Feature): Step[] {
  const means = options.map((_, i) => bases.find((basis) => 'option' in basis && basis.option === i)?.mean);
  const known = means.filter((mean) => mean !== undefined);
  const rest = Math.max(0, 1 - sum(known)) / (options.length - known.length);
  const shares = means.map((mean, i) => (isOffered(options[i]) ? (mean ?? rest) : 0));
  const below = (option: number): number => sum(shares.slice(0, option)) / sum(shares);
  return known.length > 0 ? shares.flatMap((share, i): Step[] => (share > 0 ? [[i, below(i)]] : [])) : [];
}

/** Gives the feature's value at a rank from 0 to 1 among the training rows. Absent if nothing was learned of it. */
export function trainingAnswers(check: TrainedCheck, at: number): ((rank: number) => number) | undefined {
  const feature = check.features[at];
  if (!isLearned(feature)) return undefined;
  const bases = check.encoding.bases.filter((basis) => basis.feature === at);
  const ramps = stretches(bases, feature);
  const steps = ramps.length > 0 ? rampSteps(ramps) : optionSteps(bases, feature);
  if (steps.length === 0) return undefined;
  return (rank) => {
    const [value] = steps.findLast(([, below]) => below <= rank) ?? steps[0];
    // An answer that fades is learned between its options too.
    return feature.options.length > 0 ? Math.round(value) : value;
  };
}
