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

function amountScale(scorer: Scorer, values: Values, percents: Percents, question: number): Scale {
  const { check } = scorer;
  const { min, max } = check.questions[question] as NumberQuestion;
  const step = smallestStep(check, question) ?? 1;
  const least = Math.ceil(min / step);
  const at = (count: number): Values =>
    applyChanges(check, values, [{ question, to: count * step }], percents);
  const isImpossible = (row: Values): boolean => findContradictions(check, row).length > 0;
  return {
    most: Math.floor(max / step),
    at,
    highest: (most, turn, suits) =>
      highestPassing(least, most, async (counts) => {
        const rows = counts.map(at);
        const results = await scorer.assess(rows.map(turn));
        return rows.map((row, i) => suits(results[i]) || isImpossible(row));
      }),
    resultAt: async (count) =>
      count < least || isImpossible(at(count)) ? undefined : (await scorer.assess([at(count)]))[0],
  };
}

const asGiven: Turn = (row) => row;

/**
 * The highest round amount with a good chance, under the check's stress too, and with any one assumed answer as bad
 * as 1 person in 4 would give. More of the amount must never help, and only too little may contradict another answer.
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
  const scale = amountScale(scorer, values, percents, question);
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
