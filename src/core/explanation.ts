import type { Check, Rule } from './check';
import { indexOfLargestMagnitude, sum } from './maths';
import { approvalBy, type Lender } from './policy';

/** Smaller effects show as zero percentage points, so they are not given as reasons. */
const NOTABLE = 0.005;
export const MAX_REASONS = 4;

/** Turns log-odds effects into shares of `approval - baseline` with one common factor. */
export function effectsOnApproval(
  lender: Lender,
  baseLogOdds: number,
  logOdds: number,
  effects: number[],
): number[] {
  const baseline = approvalBy(lender, baseLogOdds);
  const rise = approvalBy(lender, logOdds) - baseline;
  const run = logOdds - baseLogOdds;
  const factor = Math.abs(run) > 1e-9 ? rise / run : (baseline * (1 - baseline)) / lender.spread;
  const scaled = effects.map((effect) => effect * factor);
  // The model runs in 32-bit floats; its rounding error goes where it matters least.
  scaled[indexOfLargestMagnitude(scaled)] += rise - sum(scaled);
  return scaled;
}

export interface Reason {
  text: string;
  /** The feature's position, or -1 for a failed rule. */
  feature: number;
}

function largest(check: Check, effects: number[], sign: 1 | -1): Reason[] {
  const notable: number[] = [];
  for (let i = 0; i < effects.length; i++) if (effects[i] * sign >= NOTABLE) notable.push(i);
  return notable
    .sort((a, b) => (effects[b] - effects[a]) * sign)
    .map((feature) => ({ feature, text: check.features[feature][sign > 0 ? 'favour' : 'reason'] }));
}

/** Failed rules first, then the largest negative effects. */
export function reasonsAgainst(check: Check, effects: number[], failedRules: Rule[]): Reason[] {
  const rules = failedRules.map(({ reason }) => ({ text: reason, feature: -1 }));
  return rules.concat(largest(check, effects, -1)).slice(0, MAX_REASONS);
}

export function reasonsInFavour(check: Check, effects: number[]): Reason[] {
  return largest(check, effects, 1).slice(0, MAX_REASONS);
}
