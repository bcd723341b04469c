import type { Declaration } from './declaration';
import { logit, sigmoid } from './maths';

/** The most that `approval` can be when a rule fails. */
const RULE_CAP = 0.01;

/** How much a strict or lenient lender's accepted odds of loss differ from the policy's. */
const LENDER_RANGE = Math.log(1.5);

/** Approval is `sigmoid((logOdds - bar) / spread)`. */
export interface Lender {
  bar: number;
  spread: number;
}

/** A model of decisions already speaks of approval, so it needs no assumed lender. */
export function lenderOf({ outcome, policy }: Declaration, maxRisk: number = policy.maxRisk): Lender {
  return outcome.kind === 'decision'
    ? { bar: 0, spread: 1 }
    : { bar: logit(1 - maxRisk), spread: policy.spread };
}

export const stricter = (lender: Lender): Lender => ({ ...lender, bar: lender.bar + LENDER_RANGE });

export const moreLenient = (lender: Lender): Lender => ({ ...lender, bar: lender.bar - LENDER_RANGE });

export function approvalBy(lender: Lender, logOdds: number, ruleFailed = false): number {
  const approval = sigmoid((logOdds - lender.bar) / lender.spread);
  return ruleFailed ? Math.min(approval, RULE_CAP) : approval;
}
