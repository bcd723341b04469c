/** The questions that buying and refinancing share. */
import { ask } from '../../catalog';
import type { RecipeFile } from '../../recipe';
import type { NumberQuestion, Question } from '../../written';
import * as typical from '../shared/typical';

const TO_FHA = {
  to: 'fha',
  when: "loan <= loan_limit('fha', 'usual')",
  how: 'Ask a lender that offers FHA loans. They add mortgage insurance and a fee.',
};

// Leaving FHA for any other reason would only seem to help: its applicants have lower scores, which HMDA lacks.
const TO_VA = {
  to: 'va',
  when: 'months_to_wait > va_months_to_wait',
  forSome: true,
  advice: 'If you served in the military, apply for a VA loan {when}',
};

export const loanType = ask('loan_type', {
  change: {
    moves: [
      { from: 'conventional', ...TO_FHA },
      { from: 'va', ...TO_FHA },
      { from: 'conventional', ...TO_VA },
      { from: 'fha', ...TO_VA },
    ],
    advice: 'Apply for an FHA loan {when}',
  },
});

const USUAL_TERMS = [180, 240, 360];

export const term = ask('term_months', {
  hint: 'Most people choose 30 years.',
  error: 'Choose a term, or type one',
  shared: false,
  usual: USUAL_TERMS,
  change: { way: 'any', values: USUAL_TERMS, advice: 'Repay over {to} instead of {from}' },
}) as NumberQuestion;

/** `formula` gives the rate for someone who is not sure. */
export const interestRate = (formula: string): Question =>
  ask('interest_rate', {
    assume: { formula, text: 'A rate of {value}.' },
    typical: {
      formula: 'assumed(interest_rate) + slide(rank, 0.1, -0.5, 0.9, 0.5)',
      source: 'An assumption: most offers lie within half a point of that rate.',
    },
  });

export const RATE_AS_FRACTION: NonNullable<RecipeFile['contradictions']>[number] = {
  when: 'interest_rate > 0 && interest_rate < 1',
  question: 'interest_rate',
  message: 'Enter the rate as a percent: 6.5, not 0.065',
};

/** `value` is the question that gives what the home is worth. */
export const homeCosts = (value: string, follows?: string): Question =>
  ask('monthly_home_costs', {
    follows,
    assume: {
      formula: `0.02 * ${value} / 12`,
      text: 'Tax and insurance of {value}, going by the home’s value.',
    },
    typical: {
      formula: 'assumed(monthly_home_costs) * slide(rank, 0.1, 0.6, 0.9, 1.4)',
      source: 'An assumption: for most homes they lie within 40% of that amount.',
    },
  });

/** A file may lack these, as the mortgage was released without them. The waits never rest on an assumed date. */
const HISTORY: Question[] = [
  ask('steady_income', {
    typical: { formula: 'rank > 0.08', source: 'An assumption: few people apply without it.' },
  }),
  ask('behind_on_bills', {
    typical: {
      formula: 'rank > 0.94',
      source: '6 in 100 applicants for a home loan were, in the Federal Reserve’s household survey of 2022.',
    },
  }),
  ask('last_bankruptcy'),
  ask('months_since_bankruptcy', {
    assume: { formula: '36', text: 'A bankruptcy {value} ago. The real date decides if you must wait.' },
  }),
  ask('home_loss'),
  ask('months_since_home_loss', {
    assume: { formula: '36', text: 'A home lost {value} ago. The real date decides if you must wait.' },
  }),
];

export const BORROWER_QUESTIONS: Question[] = [
  ask('is_adult'),
  ask('household_income', {
    hint: `If you work for yourself, use your net profit: the average of the last 2 years. ${ask('household_income').hint}`,
  }),
  typical.debts('household_income', {
    hint: 'Add up loan payments, card minimums and any support you must pay, for everyone applying. Count the payment on any other home you will keep. Leave out rent, and this home.',
  }),
  typical.creditScore(
    'typical_score(rank)',
    {
      formula: 'no_score ? 620 : 720',
      text: 'A credit score of {value}, to price any mortgage insurance.',
    },
    {
      of: 'mortgage_insurance',
      text: 'The higher score saves about {amount} a month in mortgage insurance.',
    },
  ),
  ...HISTORY.map((question) => ({ ...question, mayBeAbsent: true })),
];

export const BORROWER_STEPS = [
  {
    title: 'You and your income',
    questions: ['is_adult', 'household_income', 'steady_income', 'monthly_debt'],
  },
  {
    title: 'Your credit',
    questions: [
      'credit_score',
      'behind_on_bills',
      'last_bankruptcy',
      'months_since_bankruptcy',
      'home_loss',
      'months_since_home_loss',
    ],
  },
];

export const CLEAN_RECORD = {
  is_adult: 'yes',
  steady_income: 'yes',
  behind_on_bills: 'no',
  last_bankruptcy: 'none',
  home_loss: 'none',
};
