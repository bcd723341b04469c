import { inHundred, isGood, isLow, nextBand } from '../../../core/explain/display';
import type { Plan } from '../../../core/plan/plans';
import { isSlow } from '../../../core/plan/shortlist';
import { betterBets } from '../../../core/plan/side-by-side';
import { writtenAdvice, type NextStep } from '../next/advice';
import type { Result } from '../result';
import { shownRange } from './range';

export interface BestStep {
  /** To answer a question that the person was not sure of, or to switch to a better bet. */
  action?: 'settle' | 'switch';
  plan?: Plan;
  step?: NextStep;
}

/** In points. Someone whose chance is good already is told to change something only for this much. An assumption. */
const WORTH_A_CHANGE = 15;

/** Whether all other advice rests on a guess. It does not if the chance is low, or very good, whatever the answer. */
function isUnsettled(result: Result): boolean {
  const range = shownRange(result);
  if (!range || range.questions.length === 0) return false;
  return !isLow(range.high) && nextBand(range.low) !== undefined;
}

/** The plan that does more for this person than the first `step` of advice would. */
function bestPlan(plans: Plan[], chance: number, step: NextStep): Plan | undefined {
  if (isGood(chance)) {
    const isWorthIt = ({ approval }: Plan): boolean =>
      inHundred(approval) - inHundred(chance) >= WORTH_A_CHANGE;
    return step.first ? undefined : plans.find((plan) => isWorthIt(plan) && !isSlow(plan));
  }
  const good = plans.find(({ approval }) => isGood(approval));
  return good ?? (step.first ? undefined : plans.find(({ approval }) => !isLow(approval)));
}

/** The one thing to do next. There is none yet while it turns on `plans` that are still being sought. */
export function bestStep(result: Result, plans: Plan[] | undefined): BestStep | undefined {
  if (isUnsettled(result)) return { action: 'settle' };
  if (betterBets(result.comparisons).some(({ row }) => !row.forSome)) return { action: 'switch' };
  const { approval: chance } = result.assessment;
  // The price of a loan is of little use to someone who is unlikely to get it.
  const steps = writtenAdvice(result).filter(({ aboutPrice }) => !aboutPrice || !isLow(chance));
  // A better chance is no help with a loan that may not be worth having.
  const ofPrice = steps.find(({ first, aboutPrice }) => first && aboutPrice);
  if (ofPrice) return { step: ofPrice };
  if (!plans) return undefined;
  const plan = bestPlan(plans, chance, steps[0]);
  if (plan) return { plan };
  // A lender's page may have no advice left but the rights after a no. Its products say themselves when to apply.
  const isReady = isGood(chance) && steps.length === 1 && !result.scorer.check.lender?.sheet;
  return { step: isReady ? result.words.advice.apply : steps[0] };
}
