import type { Check, Values } from '../../core/declare/check';
import { isGood, isLow } from '../../core/explain/display';
import type { ResultWords } from '../words/result';

export interface NextStep {
  first?: boolean;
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

/** The check's own steps that fit this person, and those that suit any check. With a low chance, help comes before shopping. */
export function nextSteps(
  check: Check,
  values: Values,
  approval: number,
  { advice }: ResultWords,
): NextStep[] {
  const fitting = check.nextSteps.filter(({ applies }) => applies(values) === 1);
  const own = check.nextSteps.length > 0 ? fitting : [advice.prequalify];
  // The links and the rights are those of the US.
  if ((check.declaration.currency ?? 'USD') !== 'USD') return [...own, advice.denialAbroad];
  const general = (id: keyof typeof LINKS): NextStep => ({
    ...advice[id],
    link: { label: advice[id].link, url: LINKS[id] },
  });
  if (isLow(approval)) return [general('reports'), general('counselor'), ...own, general('denial')];
  return [...own, ...(isGood(approval) ? [] : [general('reports')]), general('denial')];
}
