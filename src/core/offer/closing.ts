/** The smallest changes that would close a product's gaps. */
import { findContradictions, type Percents } from '../answer/answers';
import type { Check, Values } from '../declare/check';
import { applyChanges, WAIT, type Change } from '../plan/changes';
import { combined, findLevers } from '../plan/levers';
import { totalEffort } from '../plan/search';
import { isScore } from './cases';
import { hasGap, type Offer } from './offer';

export interface Closing {
  changes: Change[];
  values: Values;
}

/** More would push the other products off the screen. */
const MOST = 2;

/** A guideline is met in its very month, which the waits that a check declares may pass over. */
function withEveryWait(check: Check): Check {
  const { waiting } = check.declaration;
  if (!waiting) return check;
  const months = Array.from({ length: Math.max(...waiting.months) }, (_, i) => i + 1);
  return { ...check, declaration: { ...check.declaration, waiting: { ...waiting, months } } };
}

/** Up to two ways, each by one change if any will do and else by two. What can be done today comes first. */
export function findClosings({ priced, values: start, fit }: Offer, percents: Percents = []): Closing[] {
  if (fit !== 'does_not_meet') return [];
  const { check } = priced;
  const isSlow = ({ question }: Change): boolean => question === WAIT || isScore(check.questions[question]);
  const slowness = (changes: Change[]): number => changes.filter(isSlow).length;
  const easiestFirst = (a: Change[], b: Change[]): number =>
    slowness(a) - slowness(b) || totalEffort(a) - totalEffort(b);
  const after = (changes: Change[]): Values => applyChanges(check, start, changes, percents);
  function closes(changes: Change[]): boolean {
    const values = after(changes);
    return findContradictions(check, values).length === 0 && !hasGap(priced, values);
  }

  const levers = findLevers(withEveryWait(check), start, percents);
  function smallestPair(one: number, other: number): Change[] | undefined {
    const [first, second] = [levers[one], levers[other]];
    const rough = combined(first.coarse, second.coarse).sort(easiestFirst).find(closes);
    if (!rough) return undefined;
    const [a] = combined(first.ways, [rough.slice(-1)]).find(closes) ?? rough;
    return combined([[a]], second.ways).find(closes);
  }
  const alone = levers.flatMap(({ ways }) => ways.filter(closes).slice(0, 1));
  const pairs = (): Change[][] =>
    levers.flatMap((_, one) => levers.slice(0, one).map((_, other) => smallestPair(other, one) ?? []));
  const found = alone.length > 0 ? alone : pairs().filter(({ length }) => length > 0);
  return found
    .sort(easiestFirst)
    .slice(0, alone.length > 0 ? MOST : 1)
    .map((changes) => ({ changes, values: after(changes) }));
}
