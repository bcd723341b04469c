/** A guideline is met only if it holds however the "Not sure" answers turn out. These are the cases to try. */
import { isAsked, withImplied } from '../answer/answers';
import type { Check, Values } from '../declare/check';
import { askedFact, questionOptions, type Question } from '../declare/declaration';
import { isAmount } from '../declare/special';
import { HIGHEST_SCORE } from '../rate-sheet/grid';
import type { Priced } from './priced';
import { scoreSteps } from './rates';
import { NO_SCORE } from '../rate-sheet/sheet';

export const isScore = (asked: Question): boolean =>
  ['credit_score', 'coapplicant_score'].includes(askedFact(asked));

const BILLS = [
  'monthly_debt',
  'coapplicant_debt',
  'monthly_housing',
  'monthly_home_costs',
  'current_payment',
];
const BANKRUPTCIES = ['last_bankruptcy', 'coapplicant_bankruptcy'];
const DISCHARGES = ['months_since_bankruptcy', 'coapplicant_months_since_bankruptcy'];

/** A bill is taken to be at most what 98 people in 100 pay, as the form's own limit would leave everyone in doubt. */
const WORST_RANK = 0.98;

/** The best and the worst answer, for a fact that limits go by. */
function extremes(check: Check, question: number, values: Values): [number, number] | undefined {
  const asked = check.questions[question];
  const fact = askedFact(asked);
  if (asked.type !== 'number')
    return BANKRUPTCIES.includes(fact) ? [0, questionOptions(asked).length - 1] : undefined;
  if (DISCHARGES.includes(fact)) return [asked.max, asked.min];
  if (!BILLS.includes(fact)) return undefined;
  const typical = check.typical[question]?.([...values.slice(0, check.questions.length), WORST_RANK]);
  return [asked.min, typical || asked.max];
}

function atExtreme(check: Check, given: Values, side: 0 | 1): Values {
  const values = given.slice();
  check.questions.forEach((_, question) => {
    const wasOpened = !isAsked(check, given, question) && isAsked(check, values, question);
    if (wasOpened || Number.isNaN(given[question]))
      values[question] = extremes(check, question, values)?.[side] ?? values[question];
  });
  return withImplied(check, values);
}

function atEachScore({ check, product, deal }: Priced, values: Values): Values[] {
  const hasNone = deal.score?.value(values) === NO_SCORE;
  const isUnknown = (value: number): boolean => Number.isNaN(value) || (!isAmount(value) && !hasNone);
  const unknown = check.questions.flatMap((asked, question) =>
    isScore(asked) && isUnknown(values[question]) ? question : [],
  );
  if (unknown.length === 0) return [values];
  return scoreSteps(product.grid, product.limits)
    .filter((score) => score <= HIGHEST_SCORE)
    .reverse()
    .map((score) => values.map((value, question) => (unknown.includes(question) ? score : value)));
}

/** The best case comes first. */
export function possibleCases(priced: Priced, values: Values): Values[] {
  const [best, worst] = ([0, 1] as const).map((side) => atExtreme(priced.check, values, side));
  const ends = String(best) === String(worst) ? [best] : [best, worst];
  return ends.flatMap((each) => atEachScore(priced, each));
}
