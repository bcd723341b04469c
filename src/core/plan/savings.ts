import { withAnswer } from '../answer/answers';
import type { Check } from '../declare/check';
import type { Plan } from './search';

/** What each of a plan's changes takes off its declared cost, with the plan's other changes made. */
export function planSavings(check: Check, { changes, values }: Plan): { text: string; amount: number }[] {
  return check.savings.flatMap(({ question, text, cost }) => {
    const change = changes.find((each) => each.question === question);
    const amount = change ? cost(withAnswer(values, question, change.from)) - cost(values) : 0;
    return amount >= 1 ? { text, amount } : [];
  });
}
