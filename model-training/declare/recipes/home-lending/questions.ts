/** The questions that buying and refinancing share. */
import { ask } from '../../catalog';
import type { RecipeFile } from '../../recipe';
import type { NumberQuestion, Question } from '../../written';
import * as two from '../shared/two-applicants';
import * as typical from '../shared/typical';
import { loanLimit } from './programs';

const TO_FHA = {
  to: 'fha',
  when: `loan <= ${loanLimit('fha')}`,
  how: 'FHA loans add mortgage insurance and a fee. FHA lends only to US citizens and permanent residents.',
};

// Leaving FHA for any other reason would only seem to help: its applicants have lower scores, which HMDA lacks.
export const TO_VA = {
  to: 'va',
  when: 'months_to_wait > va_months_to_wait',
  forSome: true,
  advice: 'If you served in the military, apply for a VA loan {when}',
};

type Move = NonNullable<Extract<Question, { type: 'choice' }>['change']>['moves'][number];

/** The changes of program that a plan may make: from each of the `programs`, by each of `ways` that leads to another. */
export const programMoves = (
  programs: string[],
  ...ways: Omit<Move, 'from'>[]
): { moves: Move[]; advice: string } => ({
  moves: [TO_FHA, ...ways].flatMap((way) =>
    programs.flatMap((from) => (from === way.to ? [] : { from, ...way })),
  ),
  advice: 'Apply for an FHA loan {when}',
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
    assume: { formula, text: 'A rate of {value}, going by your score.' },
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

/** `value` is the question that gives what the home is worth, and `text` tells of the assumption. */
export const homeCosts = (value: string, text: string): Question =>
  ask('monthly_home_costs', {
    assume: { formula: `0.02 * ${value} / 12`, text },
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

const SCORE = typical.creditScore(
  'typical_score(rank)',
  { formula: `${typical.HAS_NO_SCORE} ? 620 : 720`, text: 'A credit score of {value}, to price the loan.' },
  { of: 'insured_payment', text: 'The higher score saves about {amount} a month.' },
);

// A lender leaves out an income that is not steady, so that hint does the work of a question.
const COAPPLICANT = two.coapplicant(
  SCORE,
  'Count only income that they have had for 2 years, in this work or work like it.',
  ['coapplicant_home_loss', 'coapplicant_months_since_home_loss'],
);

export const BORROWER_QUESTIONS: Question[] = [
  ask('is_adult'),
  ask(
    'household_income',
    two.ownIncome('If you work for yourself, use your net profit: the average of the last 2 years. '),
  ),
  typical.debts(
    'household_income',
    'Count the payment on any other home you will keep. Leave out rent, and this home.',
  ),
  SCORE,
  ...HISTORY.map((question) => ({ ...question, mayBeAbsent: true })),
  ...COAPPLICANT.questions,
];

/** `aboutDebts` are a check's own questions, which follow that on debts. */
export const borrowerSteps = (...aboutDebts: string[]): RecipeFile['steps'] => [
  two.incomeStep('steady_income', 'monthly_debt', ...aboutDebts),
  COAPPLICANT.steps.money,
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
  COAPPLICANT.steps.record,
];

/** That FHA and VA count a spouse's debts in community property states is an assumption. */
export const APPLYING_ALONE =
  'Together, the lower score counts. Alone, only that person’s income and debts count. But in some states, FHA and VA also count a spouse’s debts.';

export const CLEAN_RECORD = {
  is_adult: 'yes',
  has_coapplicant: 'no',
  steady_income: 'yes',
  behind_on_bills: 'no',
  last_bankruptcy: 'none',
  home_loss: 'none',
};
