/** Finds the best of many candidate plans that can be relied on. */
import { findContradictions, type Percents } from '../answer/answers';
import type { Check, Values } from '../declare/check';
import { inHundred } from '../explain/display';
import type { Scorer } from '../score/scorer';
import { applyChanges, smallestStep, underStress, type Change } from './changes';
import type { Turn } from './doubts';

/** In points. Less than this is not worth anyone's trouble. */
export const REAL_GAIN = 5;
/** In points. A plan that loses more to a near miss, or to the check's stress, stands on a cliff's edge. */
const CLIFF = 10;
/** In points. Short of the goal, a smaller change is better than a larger one that gains only this much more. */
const TRIFLE = 2;
/** How many plans have their margins scored at once. The first few nearly always hold one that is safe. */
const MARGINS_AT_ONCE = 16;

export interface Plan {
  changes: Change[];
  values: Values;
  approval: number;
}

export interface Search {
  scorer: Scorer;
  start: Values;
  percents: Percents;
  /** In 100: the least that a plan must give, and what it aims for. */
  least: number;
  goal: number;
  /** How the assumed answers may turn out, each with the least that a plan must then give. */
  doubts: { turn: Turn; least: number }[];
}

export const totalEffort = (changes: Change[]): number =>
  changes.reduce((total, { effort }) => total + effort, 0);

export const planChance = (plan: Plan): number => inHundred(plan.approval);

export const smallestFirst = (a: Plan, b: Plan): number => totalEffort(a.changes) - totalEffort(b.changes);

/** The changes with each amount half a step short of its target. A percentage is met exactly, whatever the price. */
const nearMiss = (check: Check, changes: Change[]): Change[] =>
  changes.map((change) => {
    const { question, from, to, percent } = change;
    const step = percent ? 0 : (smallestStep(check, question) ?? 0);
    return { ...change, to: to - Math.sign(to - from) * Math.min(Math.abs(to - from), step / 2) };
  });

/** Other answers, and what their chance in 100 must be for a plan to stand. */
interface Margin {
  values: Values;
  holds(chance: number): boolean;
}

function margins({ scorer: { check }, start, percents, goal, doubts }: Search, plan: Plan): Margin[] {
  const { changes, values } = plan;
  const own = planChance(plan);
  const after = (some: Change[]): Values => applyChanges(check, start, some, percents);
  const atLeast = (least: number, other: Values): Margin => ({
    values: other,
    holds: (chance) => chance >= least,
  });
  const chores = changes.filter(({ effort }) => effort > 0);
  // Another option costs no effort, so nothing else shows that it is needed.
  const optionCounts = { values: after(chores), holds: (chance: number) => chance <= own - REAL_GAIN };
  return [
    atLeast(own - CLIFF, after(nearMiss(check, changes))),
    atLeast(Math.max(own - CLIFF, own < goal ? 0 : goal), underStress(check, values)),
    ...doubts.map(({ turn, least }) => atLeast(least, turn(values))),
    ...(chores.length < changes.length ? [optionCounts] : []),
  ];
}

async function firstSafe(search: Search, plans: Plan[]): Promise<Plan | undefined> {
  for (let at = 0; at < plans.length; at += MARGINS_AT_ONCE) {
    const some = plans.slice(at, at + MARGINS_AT_ONCE);
    const byPlan = some.map((plan) => margins(search, plan));
    const all = byPlan.flat();
    const results = await search.scorer.assess(all.map(({ values }) => values));
    const met = new Set(all.filter(({ holds }, i) => holds(inHundred(results[i].approval))));
    const safe = some.find((_, i) => byPlan[i].every((margin) => met.has(margin)));
    if (safe) return safe;
  }
  return undefined;
}

/** No plan ends where the highest amount would not be allowed to. */
const isAllowed = (check: Check, values: Values): boolean =>
  findContradictions(check, values).length === 0 &&
  check.allows?.(values) !== false &&
  check.highest?.holds(underStress(check, values)) !== 0;

/** Scores the candidates. Of the safe ones, returns the smallest that reaches the goal or else gets furthest. */
export async function bestPlan(search: Search, candidates: Change[][]): Promise<Plan | undefined> {
  const { scorer, start, percents, least, goal } = search;
  const tried = candidates
    .map((changes) => ({ changes, values: applyChanges(scorer.check, start, changes, percents) }))
    .filter(({ values }) => isAllowed(scorer.check, values));
  const results = await scorer.assess(tried.map(({ values }) => values));
  const gaining = tried
    .map((plan, i) => ({ ...plan, approval: results[i].approval }))
    .filter((plan) => planChance(plan) >= least);
  const furthest = Math.max(...gaining.map(planChance));
  const enough = furthest >= goal ? goal : furthest - TRIFLE;
  const progress = (plan: Plan): number => Math.min(enough, planChance(plan));
  return firstSafe(
    search,
    gaining.sort((a, b) => progress(b) - progress(a) || smallestFirst(a, b)),
  );
}
