import { findContradictions, isAsked, type Percents } from '../answer/answers';
import type { Values } from '../declare/check';
import type { NumberQuestion } from '../declare/declaration';
import { isGood } from '../explain/display';
import { COMMON } from '../explain/unknowns';
import type { Assessment, Scorer } from '../score/scorer';
import { applyChanges, smallestStep, underStress } from './changes';
import { doubts, type Turn } from './doubts';

/** How many amounts each round of the search scores at once. */
const PROBES = 32;

/** Says for each of these counts of steps whether it will do. */
type Trial = (counts: number[]) => Promise<boolean[]>;

/** The highest count from `least` to `most` that passes, where all under it do. One less than `least` if none does. */
async function highestPassing(least: number, most: number, passes: Trial): Promise<number> {
  let [low, high] = [least - 1, most + 1];
  while (high - low > 1) {
    const gap = Math.ceil((high - low) / PROBES);
    const probes: number[] = [];
    for (let probe = high - 1; probe > low; probe -= gap) probes.push(probe);
    const first = (await passes(probes)).indexOf(true);
    low = probes[first] ?? low;
    high = first < 0 ? probes[probes.length - 1] : (probes[first - 1] ?? high);
  }
  return low;
}

/** Each rung of a ladder of counts is this share of the one above. */
const RUNG = 0.97;

/** The same where a count may also be too low, as a price is for a long term, so that the first search can miss all that pass. */
async function highestOfAny(least: number, most: number, passes: Trial): Promise<number> {
  const found = await highestPassing(least, most, passes);
  if (found >= least) return found;
  const ladder: number[] = [];
  for (let count = most; count >= Math.max(1, least); count = Math.floor(count * RUNG)) ladder.push(count);
  const first = (await passes(ladder)).indexOf(true);
  return first < 0 ? found : highestPassing(ladder[first], ladder[first - 1] ?? most, passes);
}

/** How far a check's main amount can go. Each part is absent if the check does not declare it, or there is none. */
export interface Affordability {
  highest?: Assessment;
  comfortable?: Assessment;
  /** A sentence that names what stops the amount going higher. */
  limit?: string;
  /** Whether it had to leave room for answers that are only assumed. */
  inDoubt?: boolean;
}

/** A check's main amount for one person, in counts of its step. */
interface Scale {
  most: number;
  at(count: number): Values;
  /** The highest count up to `most` whose result suits after the turn. */
  highest(most: number, turn: Turn, suits: (result: Assessment) => boolean): Promise<number>;
  /** Absent where the count is no possible answer. */
  resultAt(count: number): Promise<Assessment | undefined>;
}

async function amountScale(
  scorer: Scorer,
  values: Values,
  percents: Percents,
  question: number,
): Promise<Scale> {
  const { check } = scorer;
  const { min, max } = check.questions[question] as NumberQuestion;
  const step = smallestStep(check, question) ?? 1;
  const at = (count: number): Values =>
    applyChanges(check, values, [{ question, to: count * step }], percents);
  const top = Math.floor(max / step);
  const isTooLittle: Trial = async (counts) =>
    counts.map((count) => findContradictions(check, at(count)).length > 0);
  const least = (await highestPassing(Math.ceil(min / step), top, isTooLittle)) + 1;
  return {
    most: top,
    at,
    highest: (most, turn, suits) =>
      highestOfAny(least, most, async (counts) => (await scorer.assess(counts.map(at).map(turn))).map(suits)),
    resultAt: async (count) => (count < least ? undefined : (await scorer.assess([at(count)]))[0]),
  };
}

const asGiven: Turn = (row) => row;

/**
 * The highest round amount with a good chance, under the check's stress too, and with any one assumed answer as bad
 * as 1 person in 4 would give. The good amounts must lie together, and only too little may contradict another answer.
 */
export async function affordability(
  scorer: Scorer,
  values: Values,
  percents: Percents = [],
  { withComfortable = true } = {},
): Promise<Affordability> {
  const { check } = scorer;
  if (!check.highest || !isAsked(check, values, check.highest.question)) return {};
  const { question, holds, comfortable, limits } = check.highest;
  const scale = await amountScale(scorer, values, percents, question);
  const stressed: Turn = (row) => underStress(check, row);
  const isWithin = (result: Assessment): boolean => isGood(result.approval) && holds(result.values) === 1;
  const turns = doubts(check, values, COMMON);
  const inDoubt = turns.length > 0;
  let { most } = scale;
  let binding = stressed;
  for (const turn of [stressed, ...turns, asGiven]) {
    const found = await scale.highest(most, turn, isWithin);
    if (found < most) binding = turn;
    most = found;
  }
  const highest = await scale.resultAt(most);
  if (!highest) return inDoubt ? { inDoubt } : {};
  const above = binding(scale.at(most + 1));
  const reach = { highest, inDoubt, limit: limits.find(({ binds }) => binds(above) === 1)?.text };
  if (!comfortable || !withComfortable) return reach;
  const easy = await scale.highest(most, asGiven, (result) => comfortable(result.values) === 1);
  return { ...reach, comfortable: await scale.resultAt(easy) };
}
