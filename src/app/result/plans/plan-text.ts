import { fillGaps } from '../../../core/gaps';
import { WAIT } from '../../../core/plan/changes';
import { planSteps, type PlanStep, type Say } from '../../../core/plan/plan-words';
import type { Plan } from '../../../core/plan/plans';
import { planSavings } from '../../../core/plan/savings';
import type { Result } from '../result';

/** A plan's steps, with their amounts as the page writes them. */
export function writtenSteps({ scorer: { check }, formatter }: Result, plan: Plan): PlanStep[] {
  const say: Say = (question, value, percent) => {
    if (question === WAIT) return formatter.amount(value, 'months');
    return percent ? formatter.amount(value, 'percent') : formatter.answer(check.questions[question], value);
  };
  return planSteps(check, plan, say);
}

export const writtenSavings = ({ scorer: { check }, formatter }: Result, plan: Plan): string[] =>
  planSavings(check, plan).map(({ text, amount }) =>
    fillGaps(text, { amount: formatter.amount(amount, 'money') }),
  );
