/** The smallest changes that would close a product's gaps. */
import { findContradictions, type Percents } from '../answer/answers';
import type { Check, Values } from '../declare/check';
import { atOnce, type Steps } from '../give-way';
import { applyChanges, WAIT, type Change } from '../plan/changes';
import { combined, findLevers, type Lever } from '../plan/levers';
import { totalEffort } from '../plan/search';
import { isScore } from './cases';
import type { Gap } from './guidelines';
import { hasGap, type Offer } from './offer';

export interface Closing {
  changes: Change[];
  values: Values;
}

/** More would bury the smallest. */
const MOST = 2;

/** A guideline is met in its very month, which the waits that a check declares may pass over. */
function withEveryWait(check: Check): Check {
  const { waiting } = check.declaration;
  if (!waiting) return check;
  const months = Array.from({ length: Math.max(...waiting.months) }, (_, i) => i + 1);
  return { ...check, declaration: { ...check.declaration, waiting: { ...waiting, months } } };
}

/** Whether each gap rests on some answer that a lever moves. If not, there is no use in searching. */
function canAllMove(check: Check, levers: Lever[], gaps: Gap[]): boolean {
  const moved = levers
    .flatMap(({ ways }) => ways[0])
    .flatMap(({ question }) => (question === WAIT ? check.waiting.map((each) => each.question) : question));
  return gaps.every(({ reads }) => reads.some((question) => moved.includes(question)));
}

type Closes = (changes: Change[]) => boolean;

function* firstToClose(ways: Change[][], closes: Closes): Steps<Change[] | undefined> {
  for (const way of ways) {
    if (closes(way)) return way;
    yield;
  }
  return undefined;
}

/** Found among a few sizes of each, and then each made as small as it can be. */
function* smallestPair(first: Lever, second: Lever, closes: Closes): Steps<Change[] | undefined> {
  const pairs = combined(first.coarse, second.coarse).sort((a, b) => totalEffort(a) - totalEffort(b));
  const rough = yield* firstToClose(pairs, closes);
  if (!rough) return undefined;
  const [smallest] = (yield* firstToClose(combined(first.ways, [rough.slice(-1)]), closes)) ?? rough;
  return (yield* firstToClose(combined([[smallest]], second.ways), closes)) ?? rough;
}

/** Up to two ways by one change, or else one way by two. What can be done today comes first. */
export function* searchClosings(
  { priced, values: start, fit, gaps }: Offer,
  percents: Percents = [],
): Steps<Closing[]> {
  if (fit !== 'does_not_meet') return [];
  const { check } = priced;
  const levers = findLevers(withEveryWait(check), start, percents);
  if (!canAllMove(check, levers, gaps)) return [];
  const isSlow = ({ question }: Change): boolean => question === WAIT || isScore(check.questions[question]);
  const slowness = (changes: Change[]): number => changes.filter(isSlow).length;
  const after = (changes: Change[]): Values => applyChanges(check, start, changes, percents);
  function closes(changes: Change[]): boolean {
    const values = after(changes);
    return findContradictions(check, values).length === 0 && !hasGap(priced, values);
  }
  const easiest = (found: (Change[] | undefined)[], count: number): Closing[] =>
    found
      .filter((way) => way !== undefined)
      .sort((a, b) => slowness(a) - slowness(b) || totalEffort(a) - totalEffort(b))
      .slice(0, count)
      .map((changes) => ({ changes, values: after(changes) }));

  const found: (Change[] | undefined)[] = [];
  for (const { ways } of levers) found.push(yield* firstToClose(ways, closes));
  if (found.some(Boolean)) return easiest(found, MOST);
  for (const [i, first] of levers.entries())
    for (const second of levers.slice(i + 1)) found.push(yield* smallestPair(first, second, closes));
  return easiest(found, 1);
}

export const findClosings = (offer: Offer, percents?: Percents): Closing[] =>
  atOnce(searchClosings(offer, percents));
