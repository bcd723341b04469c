import { fillGaps } from '../../../core/gaps';
import { WAIT } from '../../../core/plan/changes';
import { planSteps, type PlanStep, type Say } from '../../../core/plan/plan-words';
import type { Plan } from '../../../core/plan/plans';
import { planSavings } from '../../../core/plan/savings';
import type { Result } from '../result';

/** Amounts as the page writes them. */
export function sayOnPage({ scorer: { check }, formatter }: Result): Say {
  return (question, value, percent) => {
    if (question === WAIT) return formatter.amount(value, 'months');
    return percent ? formatter.amount(value, 'percent') : formatter.answer(check.questions[question], value);
  };
}

export const writtenSteps = (result: Result, plan: Plan): PlanStep[] =>
  planSteps(result.scorer.check, plan, sayOnPage(result));

export const writtenSavings = ({ scorer: { check }, formatter }: Result, plan: Plan): string[] =>
  planSavings(check, plan).map(({ text, amount }) =>
    fillGaps(text, { amount: formatter.amount(amount, 'money') }),
  );
