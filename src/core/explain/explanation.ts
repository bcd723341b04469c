import type { Check } from '../declare/check';
import type { TrainedCheck } from '../score/check-file';
import type { Explained } from '../score/effects';
import { oddsOfRefusal, withinLimits } from '../score/policy';
import { featureSentence } from './feature-words';

/** Smaller effects show as zero percentage points, so they are not given as reasons. */
const NOTABLE = 0.005;
/** A soft ceiling that takes less than this is one small effect among others. */
const HOLDS_DOWN = 0.05;
export const MAX_REASONS = 4;

export interface Reason {
  text: string;
  /** How far it moved the approval chance. A failed rule outranks any size. */
  size: number;
}

/**
 * Adds a notable reason to a list that is kept largest first. On so short a list this beats sorting. A ceiling and
 * its feature may share a sentence, which is then one reason.
 */
function addReason(reasons: Reason[], text: string, added: number): void {
  if (added < NOTABLE) return;
  const same = reasons.findIndex((reason) => reason.text === text);
  const size = same < 0 ? added : added + reasons[same].size;
  let at = same < 0 ? reasons.length : same;
  for (; at > 0 && reasons[at - 1].size < size; at--) reasons[at] = reasons[at - 1];
  reasons[at] = { text, size };
}

/** What one ceiling would take away alone. A soft one nearly always takes a little, so only what outweighs its own feature's help counts. */
function takenBy(check: Check, result: Explained, { ceiling, most }: Explained['ceilings'][number]): number {
  const unlimited = result.approval - result.ruleEffect;
  if (!ceiling.soft) return unlimited - most;
  const help = result.effects[check.features.findIndex(({ id }) => id === ceiling.about)] ?? 0;
  const left = withinLimits({ cap: 1, addedOdds: oddsOfRefusal(most) }, unlimited);
  return unlimited - left - Math.max(0, help);
}

/** The ceilings that lower the chance, each with what it takes away. */
function ceilingsMet(check: Check, result: Explained): Reason[] {
  const reasons: Reason[] = [];
  for (const met of result.ceilings) addReason(reasons, met.ceiling.reason, takenBy(check, result, met));
  return reasons;
}

/** The reason of the ceiling that holds the result down, if one does. */
export function holdingCeiling(check: Check, result: Explained): string | undefined {
  const [first] = ceilingsMet(check, result);
  const isCapped = result.approval - result.ruleEffect > result.cap;
  return first && (isCapped || first.size >= HOLDS_DOWN) ? first.text : undefined;
}

/** Failed rules first, then the ceilings and effects that took most away. */
export function reasonsAgainst(check: TrainedCheck, result: Explained): Reason[] {
  const reasons = ceilingsMet(check, result);
  for (const { reason } of result.failedRules) addReason(reasons, reason, Infinity);
  const { effects, features } = result;
  for (let i = 0; i < effects.length; i++)
    if (effects[i] < 0) addReason(reasons, featureSentence(check, i, features[i], false), -effects[i]);
  return reasons.length > MAX_REASONS ? reasons.slice(0, MAX_REASONS) : reasons;
}
