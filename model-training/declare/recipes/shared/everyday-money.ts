/** The questions and features that `card` and `car-loan` share. */
import { ask, score } from '../../catalog';
import type { RecipeFile } from '../../recipe';
import type { Ceiling, Derived, Feature, Question } from '../../written';
import { PLAIN } from './plain-reasons';
import * as typical from './typical';

type Points = [number, number][];

/** Someone with no US history has no score to draw, and so is never sent to that question. */
export const TYPICAL_SCORE = 'known_or(us_history, true) ? typical_score(rank, good_signs) : unknown()';

/** The personal loan asks the same under another id. */
export const INCOME = ask('household_income', { carry: ['annual_income'] });

/** What both checks ask last. */
export const MONEY_QUESTIONS: Question[] = [
  typical.savings,
  ...['carries_balance', 'overdraft', 'behind_on_bills', 'last_bankruptcy', 'months_since_bankruptcy'].map(
    (fact) => ask(fact),
  ),
];

export const TABLES = [
  typical.DEBT_SHARE,
  typical.HOUSING_SHARE,
  typical.SCORES_BY_SIGNS,
  typical.SAVINGS_BY_SCORE,
];

/** Those after the income's. `money` is what one check alone asks about the person's money. */
export const laterSteps = (...money: string[]): RecipeFile['steps'] => [
  { title: 'Your credit', questions: ['us_history', 'credit_score', 'recent_inquiries'] },
  { title: 'Your money', questions: [...money, 'savings', 'carries_balance', 'overdraft'] },
  { title: 'Past problems', questions: ['behind_on_bills', 'last_bankruptcy', 'months_since_bankruptcy'] },
];

export const UNSCORED: Derived = {
  id: 'unscored',
  formula: 'no_score || (!known_or(us_history, true) && !is_known(credit_score))',
};

export const SCORE_REASONS = {
  reason: 'People with your credit score are turned down more often',
  favour: 'People with your credit score are approved more often',
};

export const LEARNED_FEATURES: Feature[] = [
  score('credit_score', SCORE_REASONS),
  score('household_income', { plain: PLAIN.income }),
  score('owns_home', { reason: 'People who do not own a home are turned down more often' }),
  score('savings', { reason: 'People with less in the bank are turned down more often' }),
  score('carries_balance', { plain: PLAIN.balance }),
  score('overdraft'),
  score('behind_on_bills'),
];

export const bankruptcyEffect = (points: Points, source: string): Feature => ({
  id: 'bankruptcy',
  direction: 'up',
  declared: { points, source },
  reason: 'Your bankruptcy counts against you, though less each year',
  favour: 'You have had no bankruptcy',
});

export const applicationsEffect = (points: Points, source: string): Feature =>
  score('recent_inquiries', {
    declared: { points, source },
    reason: 'You have applied for credit several times lately',
  });

export const NO_FILE = 'An assumption: the survey does not show who has no credit file';

export const noHistoryEffect = (effect: number, why: string): Feature =>
  score('us_history', { declared: { options: { no: effect }, source: `${NO_FILE}. ${why}` } });

export const scoreCeiling = (most: string, rates: string): Ceiling => ({
  id: 'minimum_score',
  about: 'credit_score',
  most,
  soft: true,
  reason: SCORE_REASONS.reason,
  source: `The survey’s scores are people’s own guesses, which blurs their effect, so a real low score would get too much. The limit is an assumption, set by the rates of 2022: ${rates}.`,
});

/** `income` is a formula for the yearly income. */
export const tinyIncome = (income: string): Ceiling => ({
  id: 'minimum_income',
  about: 'household_income',
  most: `slide(${income}, 0, 0.1, 5000, 0.75, 12000, 1)`,
  soft: true,
  reason: 'Few lenders say yes at this income',
  source: 'An assumption: the survey lumps together every income under $10,000 a year.',
});

export const WAITING = {
  months: [6, 12, 18, 24],
  advice: 'Wait {to} with no late payment or new application',
};
