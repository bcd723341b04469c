/** The smallest changes that would close a product's gaps. */
import { findContradictions, type Percents } from '../answer/answers';
import type { Check, Values } from '../declare/check';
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

/** Found among a few sizes of each, and then each made as small as it can be. */
function smallestPair(first: Lever, second: Lever, closes: (changes: Change[]) => boolean): Change[][] {
  const rough = combined(first.coarse, second.coarse)
    .sort((a, b) => totalEffort(a) - totalEffort(b))
    .find(closes);
  if (!rough) return [];
  const [smallest] = combined(first.ways, [rough.slice(-1)]).find(closes) ?? rough;
  return [combined([[smallest]], second.ways).find(closes) ?? rough];
}

/** Up to two ways by one change, or else one way by two. What can be done today comes first. */
export function findClosings(
  { priced, values: start, fit, gaps }: Offer,
  percents: Percents = [],
): Closing[] {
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
  const easiest = (found: Change[][], count: number): Closing[] =>
    found
      .sort((a, b) => slowness(a) - slowness(b) || totalEffort(a) - totalEffort(b))
      .slice(0, count)
      .map((changes) => ({ changes, values: after(changes) }));

  const alone = levers.map(({ ways }) => ways.find(closes)).filter((way) => way !== undefined);
  if (alone.length > 0) return easiest(alone, MOST);
  const pairs = levers.flatMap((first, i) =>
    levers.slice(i + 1).flatMap((second) => smallestPair(first, second, closes)),
  );
  return easiest(pairs, 1);
}
