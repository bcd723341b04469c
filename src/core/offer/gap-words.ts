/** A gap, and what would close it, in words. The page and `offers` say the same. */
import type { Check } from '../declare/check';
import type { Unit } from '../declare/declaration';
import { WAIT } from '../plan/changes';
import { planSteps, type Say } from '../plan/plan-words';
import type { Closing } from './closing';
import { GUIDELINES, type Gap, type Guideline } from './guidelines';
import type { Offer } from './offer';

/** None says that the lender would say no. */
export const GAP_WORDS = {
  limits: {
    minScore: (limit: string): string => `we look for a credit score of ${limit} or more`,
    minTerm: (limit: string): string => `our shortest term is ${limit}`,
    maxTerm: (limit: string): string => `our longest term is ${limit}`,
    minAmount: (limit: string): string => `our smallest loan is ${limit}`,
    maxAmount: (limit: string): string => `our largest loan is ${limit}`,
    maxLoanToValue: (limit: string): string => `we lend up to ${limit} of the value`,
    minIncome: (limit: string): string => `we look for an income of ${limit} a year or more`,
    maxDebtToIncome: (limit: string): string => `debts and housing may take up to ${limit} of your income`,
    maxPaymentToIncome: (limit: string): string => `the payment may take up to ${limit} of your income`,
    monthsSinceBankruptcy: (limit: string): string => `we look for ${limit} since a bankruptcy`,
  } satisfies Record<Guideline, unknown>,
  atScore: (limit: string): string => `at your score, ${limit}`,
  forTerm: (term: string, limit: string): string => `for ${term}, ${limit}`,
  own: (amount: string): string => `Yours is ${amount}.`,
  noScore: 'We look for a credit score, and you have none yet.',
  termNotOffered: (term: string): string => `A term of ${term} is not offered at your score.`,
  notOffered: 'This is not offered at your score.',
  more: (amount: string): string => `That is ${amount} more.`,
  less: (amount: string): string => `That is ${amount} less.`,
};

export type GapWords = typeof GAP_WORDS;

export interface Writer {
  words: GapWords;
  amount(value: number, unit: Unit): string;
  say: Say;
}

/** In points. A percentage that is just over its limit must not be rounded down to it. */
const LEAST_EXCESS = 0.1;

export function gapSentence({ priced, values }: Offer, gap: Gap, { words, amount }: Writer): string {
  const term = priced.deal.term && amount(priced.deal.term.value(values), 'months');
  if (gap.kind === 'rule') return `${gap.reason}.`;
  if (gap.kind === 'noScore') return words.noScore;
  if (gap.kind === 'notOffered') return term && gap.isForTerm ? words.termNotOffered(term) : words.notOffered;
  const { kind, limit, own, only } = gap;
  const { unit, on } = GUIDELINES[kind];
  const general = words.limits[kind](amount(limit, unit));
  const narrowed = { tier: words.atScore(general), term: words.forTerm(term ?? '', general) };
  const clause = only ? narrowed[only] : general;
  const sentence = `${clause[0].toUpperCase()}${clause.slice(1)}.`;
  const shown = unit === 'percent' ? Math.round(10 * Math.max(own, limit + LEAST_EXCESS)) / 10 : own;
  const isWorkedOut = unit === 'percent' || on === 'amount';
  return isWorkedOut && Number.isFinite(own) ? `${sentence} ${words.own(amount(shown, unit))}` : sentence;
}

/** The check's own advice for each change, with how much more or less an amount of money is. */
export function closingSentences(check: Check, { changes }: Closing, { words, amount, say }: Writer): string {
  const sentences = changes.map((change) => {
    const { question, from, to, percent } = change;
    const [{ advice }] = planSteps(check, { changes: [change] }, say);
    const asked = check.questions[question];
    const isMoney = question !== WAIT && asked.type === 'number' && asked.unit === 'money' && !percent;
    const difference = words[to > from ? 'more' : 'less'](amount(Math.abs(to - from), 'money'));
    return isMoney ? `${advice}. ${difference}` : `${advice}.`;
  });
  return sentences.join(' ');
}
