import type { Check, Values } from '../declare/check';
import type { NumberQuestion, Question } from '../declare/declaration';

/** Gives each follow-up that is not asked the value its parent implies. */
export function withImplied(check: Check, given: Values): Values {
  const values = given.slice();
  for (const { question, skipped, implied } of check.followUps) {
    if (skipped(values) === 1) values[question] = implied;
  }
  return values;
}

export function isAsked(check: Check, values: Values, question: number): boolean {
  for (const followUp of check.followUps) {
    if (followUp.question === question) return followUp.skipped(values) !== 1;
  }
  return true;
}

export function findContradictions(check: Check, values: Values): Check['contradictions'] {
  return check.contradictions.filter(({ holds }) => holds(values) === 1);
}

/** Completes "The answer …" when a number cannot be an answer to the question. */
export function numberProblem(
  question: NumberQuestion,
  value: number,
  show: (limit: number) => string = String,
): string | undefined {
  if (value < question.min) return `must be ${show(question.min)} or more`;
  if (value > question.max) return `must be ${show(question.max)} or less`;
  if (question.whole && !Number.isInteger(value)) return 'must be a whole number';
  return undefined;
}

/** Rounded up to the cent, so that 3.5% of a price never falls a hair short of a 3.5% minimum. */
export const percentOf = (percent: number, whole: number): number => Math.ceil(percent * whole - 1e-6) / 100;

/** By question: the percentage that the person typed in place of an amount. */
export type Percents = (number | undefined)[];

/** The position of the question of which this one may be typed as a percentage, or -1. */
export const wholeQuestion = ({ questions }: Check, question: Question): number =>
  questions.findIndex(({ id }) => question.type === 'number' && id === question.shareOf);

export function withAnswer(values: Values, question: number, value: number): Values {
  const changed = values.slice();
  changed[question] = value;
  return changed;
}
