import { WAIT, type Change } from './changes';
import type { Check } from '../declare/check';
import { fillGaps } from '../gaps';
import type { Plan } from './search';

/** One thing to do, and perhaps how to go about it. */
export interface PlanStep {
  advice: string;
  how?: string;
}

/** Writes out a value of the question at that position, a percentage in its place, or a number of months for `WAIT`. */
export type Say = (question: number, value: number, percent?: boolean) => string;

const WHEN = '{when}';

function declaredWords(check: Check, { question, from, to, move }: Change): Partial<PlanStep> | undefined {
  if (question === WAIT) return check.declaration.waiting;
  const { change } = check.questions[question];
  return move ?? (change && 'ifLess' in change && to < from ? change.ifLess : undefined) ?? change;
}

const filled = (words: string, { question, from, to, percent }: Change, say: Say): string =>
  fillGaps(words, { from: say(question, from, percent), to: say(question, to, percent) });

/** When the plan can be acted on. Nobody can say how long a change to an amount will take. */
function timing(check: Check, changes: Change[], say: Say): string {
  const when = check.declaration.waiting?.when;
  if (!when) return '';
  const wait = changes.find(({ question }) => question === WAIT);
  if (wait) return filled(when.later, wait, say);
  return changes.length === 1 ? when.now : '';
}

/** A step for each change, except that advice with {when} takes in the wait: "Apply for FHA in 5 months". */
export function planSteps(check: Check, { changes }: Pick<Plan, 'changes'>, say: Say): PlanStep[] {
  const when = timing(check, changes, say);
  const steps = changes.map((change) => {
    const { advice = '', how } = declaredWords(check, change) ?? {};
    return { advice: filled(advice, change, say), how };
  });
  const waitIsSaid = when !== '' && steps.some(({ advice }) => advice.includes(WHEN));
  return steps
    .filter((_, i) => !waitIsSaid || changes[i].question !== WAIT)
    .map(({ advice, how }) => ({ advice: advice.replace(` ${WHEN}`, when && ` ${when}`), how }));
}
