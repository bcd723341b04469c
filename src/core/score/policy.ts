import type { Check, Limit, Values } from '../declare/check';
import type { Declaration } from '../declare/declaration';
import { logit, sigmoid } from '../math';

/** The most that `approval` can be when a rule fails. No ceiling goes lower. */
const RULE_CAP = 0.01;

/** An assumption, for a model of repayment that declares neither a curve nor a risk. */
export const ASSUMED_RISK = 0.2;

/** How much a strict or lenient lender's accepted odds of loss differ from the policy's. An assumption. */
const LENDER_RANGE = Math.log(1.5);

/** The curve from risk to approval: `sigmoid((logOdds - bar) / spread)`. */
export interface Curve {
  bar: number;
  spread: number;
}

export interface Lender extends Curve {
  /**
   * `decisions`: the model itself learned approval. `observed`: the declared curve.
   * `given`: a cut-off that the lender chose. `assumed`: one that names no source.
   */
  basis: 'decisions' | 'observed' | 'given' | 'assumed';
}

export function lenderInForce({ outcome, policy }: Declaration, maxRisk?: number): Lender {
  if (outcome.kind === 'decision') return { bar: 0, spread: 1, basis: 'decisions' };
  const risk = maxRisk ?? policy.maxRisk;
  if (risk === undefined && policy.curve) {
    const { bar, spread, assumed } = policy.curve;
    return { bar, spread, basis: assumed ? 'assumed' : 'observed' };
  }
  const chosen = maxRisk !== undefined || (risk !== undefined && policy.riskSource !== undefined);
  const basis = chosen ? 'given' : 'assumed';
  return { bar: logit(1 - (risk ?? ASSUMED_RISK)), spread: policy.spread, basis };
}

export const stricter = (curve: Curve): Curve => ({ ...curve, bar: curve.bar + LENDER_RANGE });

export const moreLenient = (curve: Curve): Curve => ({ ...curve, bar: curve.bar - LENDER_RANGE });

export const approvalBy = ({ bar, spread }: Curve, logOdds: number): number =>
  sigmoid((logOdds - bar) / spread);

/** What the rules and ceilings make of one applicant. One that depends on a blank does not apply. */
export interface Limits {
  failedRules: Limit[];
  /** The ceilings that lie under 1, lowest first. */
  ceilings: { ceiling: Limit; most: number }[];
  /** The least that the rules and the hard ceilings allow. */
  cap: number;
  /** The odds of refusal that the soft ceilings add. */
  addedOdds: number;
}

export const oddsOfRefusal = (chance: number): number => 1 / chance - 1;

export function limitsOn(check: Check, values: Values): Limits {
  const failedRules = check.rules.filter((rule) => rule.value(values) === 0);
  const ceilings: Limits['ceilings'] = [];
  let cap = failedRules.length > 0 ? RULE_CAP : 1;
  let addedOdds = 0;
  for (const ceiling of check.ceilings) {
    const most = Math.max(RULE_CAP, ceiling.value(values));
    if (!(most < 1)) continue;
    ceilings.push({ ceiling, most });
    if (ceiling.soft) addedOdds += oddsOfRefusal(most);
    else cap = Math.min(cap, most);
  }
  if (ceilings.length > 1) ceilings.sort((a, b) => a.most - b.most);
  return { failedRules, ceilings, cap, addedOdds };
}

/** What the limits leave of the curve's chance: 1/chance = 1/capped + addedOdds, written so that 0 stays 0. */
export function withinLimits({ cap, addedOdds }: Pick<Limits, 'cap' | 'addedOdds'>, chance: number): number {
  const capped = Math.min(chance, cap);
  return capped / (1 + capped * addedOdds);
}
