import { contradictionsIn, isAsked, numberProblem, withImplied } from './answers';
import type { Check, Values } from './check';
import type { NumberQuestion } from './declaration';
import { inHundred, nextBand } from './display';
import type { Assessment, Scorer } from './scorer';

const MAX_PLANS = 3;
/** How many sizes of one change are tried alone, and in combination with another. */
const SIZES_ALONE = 120;
const SIZES_COMBINED = 12;

/** The `question` of a change that waits `to` months. */
export const WAIT = -1;

export interface Change {
  question: number;
  from: number;
  to: number;
  /** The change's size as a share of the largest one allowed. */
  effort: number;
}

export interface Plan {
  changes: Change[];
  values: Values;
  approval: number;
}

function allowedChanges(asked: NumberQuestion, question: number, from: number): Change[] {
  const { change } = asked;
  if (!change || !Number.isFinite(from)) return [];
  let targets: number[] = [];
  let reach: number;
  if (change.way === 'any') {
    targets = change.values;
    reach = Math.max(...targets, from) - Math.min(...targets, from);
  } else {
    reach = Math.abs(from) * change.atMost;
    const step = change.step * Math.max(1, Math.ceil(reach / change.step / SIZES_ALONE));
    const way = change.way === 'up' ? 1 : -1;
    // Round targets read better: 9,000 rather than 9,137.
    let to = way * (Math.floor((way * from) / step) + 1) * step;
    for (; Math.abs(to - from) <= reach; to += way * step) targets.push(to || 0);
  }
  return targets
    .filter((to) => to !== from && !numberProblem(asked, to))
    .map((to) => ({ question, from, to, effort: Math.abs(to - from) / reach }))
    .sort((a, b) => a.effort - b.effort);
}

/** One list of changes, smallest first, for each thing this applicant could do. */
function leversFor(check: Check, values: Values): Change[][] {
  const months = check.declaration.waiting?.months.toSorted((a, b) => a - b) ?? [];
  const waits = months.map((to) => ({ question: WAIT, from: 0, to, effort: to / months[months.length - 1] }));
  const others = check.questions.map((asked, question) =>
    asked.type === 'number' && isAsked(check, values, question)
      ? allowedChanges(asked, question, values[question])
      : [],
  );
  return [...others, waits].filter((lever) => lever.length > 0);
}

/** The answers after the changes. Waiting comes last, and moves everything that time moves together. */
export function applyChanges(
  check: Check,
  start: Values,
  changes: Pick<Change, 'question' | 'to'>[],
): Values {
  const values = start.slice();
  for (const { question, to } of changes) if (question !== WAIT) values[question] = to;
  const months = changes.find(({ question }) => question === WAIT)?.to;
  if (months) {
    const before = [...values, months];
    for (const { question, after } of check.waiting) values[question] = after(before);
  }
  return withImplied(check, values);
}

function thinned(lever: Change[]): Change[] {
  const every = Math.ceil(lever.length / SIZES_COMBINED);
  return lever.filter((_, i) => (lever.length - 1 - i) % every === 0);
}

const effortOf = (changes: Change[]): number => changes.reduce((total, { effort }) => total + effort, 0);

/** Up to three different, smallest ways to reach the next band, each scored by the model itself. */
export async function findPlans(scorer: Scorer, start: Assessment): Promise<Plan[]> {
  const { check } = scorer;
  const target = nextBand(start.approval);
  if (!target) return [];

  async function smallestThatWorks(candidates: Change[][]): Promise<Plan | undefined> {
    const tried = candidates
      .sort((a, b) => effortOf(a) - effortOf(b))
      .map((changes) => ({ changes, values: applyChanges(check, start.values, changes) }))
      .filter(({ values }) => contradictionsIn(check, values).length === 0);
    const results = await scorer.assess(tried.map(({ values }) => values));
    const found = results.findIndex(({ approval }) => inHundred(approval) >= (target?.from ?? 0));
    return found < 0 ? undefined : { ...tried[found], approval: results[found].approval };
  }

  const levers = leversFor(check, start.values);
  const singles: (Plan | undefined)[] = [];
  for (const lever of levers) singles.push(await smallestThatWorks(lever.map((change) => [change])));

  // In a pair each change must be smaller than what works alone, or the other would be needless.
  const partial = levers.map((lever, i) => {
    const enough = singles[i]?.changes[0].effort ?? Infinity;
    return thinned(lever.filter(({ effort }) => effort < enough));
  });
  const pairs: (Plan | undefined)[] = [];
  for (let a = 0; a < levers.length; a++) {
    for (let b = a + 1; b < levers.length; b++) {
      pairs.push(
        await smallestThatWorks(partial[a].flatMap((one) => partial[b].map((other) => [one, other]))),
      );
    }
  }

  const ranked = (plans: (Plan | undefined)[]): Plan[] =>
    plans.filter((plan) => plan !== undefined).sort((a, b) => effortOf(a.changes) - effortOf(b.changes));
  return [...ranked(singles), ...ranked(pairs)].slice(0, MAX_PLANS);
}
