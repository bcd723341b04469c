/** Which of the plans that were found are shown, and in what order. */
import { isGood } from '../explain/display';
import { WAIT } from './changes';
import type { Lever } from './levers';
import { planChance, REAL_GAIN, smallestFirst, type Plan } from './search';

export const MAX_PLANS = 3;
/** Assumptions: a wait of over a year is long, and must beat every shorter way by more than this many points. */
const LONG_WAIT = 12;
const WORTH_A_LONG_WAIT = 10;

/** A plan, and the one or two levers that it pulls. */
export interface Found extends Plan {
  levers: Lever[];
}

const monthsWaited = ({ changes }: Pick<Plan, 'changes'>): number =>
  changes.find(({ question }) => question === WAIT)?.to ?? 0;

export const isSlow = (plan: Pick<Plan, 'changes'>): boolean => monthsWaited(plan) > LONG_WAIT;

export const comesClose = (sooner: Plan, slow: Plan): boolean =>
  planChance(sooner) >= planChance(slow) - WORTH_A_LONG_WAIT;

/** Choosing another option is no work of its own. */
const chores = ({ changes }: Plan): number => changes.filter(({ effort }) => effort > 0).length;

/** A plan that anyone can follow soon comes before one that only some can, and that before a long wait. */
const remoteness = (plan: Found): number =>
  2 * Number(isSlow(plan)) + Number(plan.levers.some(({ forSome }) => forSome));

const easiestFirst = (a: Found, b: Found): number =>
  remoteness(a) - remoteness(b) || chores(a) - chores(b) || smallestFirst(a, b);

const largestFirst = (a: Plan, b: Plan): number => planChance(b) - planChance(a) || smallestFirst(a, b);

const isPartOf = (a: Found, b: Found): boolean => a.levers.every((lever) => b.levers.includes(lever));

/** Those that reach the goal, easiest first, or else all, by their gain. */
function ranked(found: Found[], goal: number): Found[] {
  // A second change must earn its place. If it adds little, the first stands alone, even a hair short of the goal.
  const simplest = (plan: Found): Found =>
    found.find((part) => isPartOf(part, plan) && planChance(plan) < planChance(part) + REAL_GAIN) ?? plan;
  const fallsShort = (plan: Found): number => Number(planChance(plan) < goal);
  const reaching = found.filter((plan) => !fallsShort(plan));
  if (reaching.length === 0) return found.map(simplest).sort(largestFirst);
  return reaching.map(simplest).sort((a, b) => fallsShort(a) - fallsShort(b) || easiestFirst(a, b));
}

/** The first few that differ: none is a part of another, and no long wait stands where a shorter way does as well. */
export function shortlist(found: Found[], goal: number): Plan[] {
  const replaces = (other: Found, slow: Found): boolean =>
    monthsWaited(other) < monthsWaited(slow) &&
    (comesClose(other, slow) || (planChance(other) >= goal && isGood(other.approval))) &&
    other.levers.every((lever) => !lever.forSome || slow.levers.includes(lever));
  const plans = ranked(found, goal);
  const chosen: Found[] = [];
  for (const plan of plans) {
    const isNeedless = isSlow(plan) && plans.some((other) => replaces(other, plan));
    const repeats = chosen.some((other) => isPartOf(other, plan) || isPartOf(plan, other));
    if (!isNeedless && !repeats) chosen.push(plan);
  }
  return chosen.slice(0, MAX_PLANS).map(({ changes, values, approval }) => ({ changes, values, approval }));
}
