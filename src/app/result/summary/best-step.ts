import { isGood, isLow } from '../../../core/explain/display';
import type { Plan } from '../../../core/plan/plans';
import { betterBets } from '../../../core/plan/side-by-side';
import { writtenAdvice, type NextStep } from '../next/advice';
import type { Result } from '../result';
import { shownRange } from './doubts';

export interface BestStep {
  /** To answer a question that the person was not sure of, or to switch to a better bet. */
  action?: 'settle' | 'switch';
  plan?: Plan;
  step?: NextStep;
}

/** The one thing to do next. There is none yet while it turns on `plans` that are still being sought. */
export function bestStep(result: Result, plans: Plan[] | undefined): BestStep | undefined {
  const range = shownRange(result);
  // All other advice rests on a guess, unless the chance is low whatever the answer.
  if (range && range.questions.length > 0 && !isLow(range.high)) return { action: 'settle' };
  if (betterBets(result.comparisons).some(({ row }) => !row.forSome)) return { action: 'switch' };
  const { approval: chance } = result.assessment;
  // The price of a loan is of little use to someone who is unlikely to get it.
  const steps = writtenAdvice(result).filter(({ aboutPrice }) => !aboutPrice || !isLow(chance));
  // A better chance is no help with a loan that may not be worth having.
  const ofPrice = steps.find(({ first, aboutPrice }) => first && aboutPrice);
  const advice = { step: ofPrice ?? steps[0] };
  if (ofPrice || isGood(chance)) return advice;
  if (!plans) return undefined;
  const good = plans.find(({ approval }) => isGood(approval));
  const fair = advice.step.first ? undefined : plans.find(({ approval }) => !isLow(approval));
  const plan = good ?? fair;
  return plan ? { plan } : advice;
}
