import type { Check, Values } from '../../../core/declare/check';
import { isGood, isLow } from '../../../core/explain/display';
import type { ResultWords } from '../../words/result';
import type { Result } from '../result';
import { withFigures } from '../written';

export interface NextStep {
  first?: boolean;
  aboutPrice?: boolean;
  title: string;
  text: string;
  link?: { label: string; url: string };
}

const CFPB = 'https://www.consumerfinance.gov/ask-cfpb';
const LINKS = {
  reports: 'https://www.annualcreditreport.com/',
  counselor: `${CFPB}/what-is-credit-counseling-en-1451/`,
  denial: `${CFPB}/my-credit-application-was-denied-because-of-my-credit-report-what-can-i-do-en-1253/`,
};

// The links and the rights are those of the US.
const isAbroad = ({ declaration }: Check): boolean => (declaration.currency ?? 'USD') !== 'USD';

const linked = (id: keyof typeof LINKS, { advice }: ResultWords): NextStep => ({
  ...advice[id],
  link: { label: advice[id].link, url: LINKS[id] },
});

/** What anyone who is yet to apply should know: their reports and their rights. */
export const generalSteps = (check: Check, words: ResultWords): NextStep[] =>
  isAbroad(check) ? [words.advice.denialAbroad] : [linked('reports', words), linked('denial', words)];

/** The check's own steps that fit this person, and those that suit any check. With a low chance, help comes before shopping. */
export function nextSteps(check: Check, values: Values, approval: number, words: ResultWords): NextStep[] {
  const fitting = check.nextSteps.filter(({ applies }) => applies(values) === 1);
  const own = check.nextSteps.length > 0 ? fitting : [words.advice.prequalify];
  if (isAbroad(check)) return [...own, ...generalSteps(check, words)];
  const [reports, denial] = generalSteps(check, words);
  if (isLow(approval)) return [reports, linked('counselor', words), ...own, denial];
  return [...own, ...(isGood(approval) ? [] : [reports]), denial];
}

/** A result's steps with its figures in them, the urgent ones first. */
export function writtenAdvice(result: Result): NextStep[] {
  const { values, approval } = result.assessment;
  return nextSteps(result.scorer.check, values, approval, result.words)
    .map((step) => ({ ...step, text: withFigures(result, step.text) }))
    .sort((a, b) => Number(b.first ?? false) - Number(a.first ?? false));
}
