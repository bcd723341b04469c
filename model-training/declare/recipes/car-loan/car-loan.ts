import { ask } from '../../catalog';
import type { RecipeFile } from '../../recipe';
import * as everyday from '../shared/everyday-money';
import { SURVEY_COLUMNS, surveyFilters, surveyTraining } from '../shared/household-survey';
import * as limits from '../shared/limits';
import { INTEREST_SAVED, termsSideBySide, totalInterest } from '../shared/loan-cost';
import { CAR_LOAN_STEPS } from '../shared/next-steps';
import * as two from '../shared/two-applicants';
import * as typical from '../shared/typical';
import { DEAL_CEILINGS, DEAL_FEATURES, DEAL_TABLES } from './deal';

const USUAL_TERMS = [36, 48, 60, 72, 84];

const SCORE = typical.creditScore(
  everyday.TYPICAL_SCORE,
  typical.pricedAt(625, typical.HAS_NO_SCORE),
  INTEREST_SAVED,
);

const COAPPLICANT = two.coapplicant(
  { ...SCORE, typical: { formula: 'typical_score(rank, good_signs)', source: 'The table typical_score.' } },
  'Count all their regular income.',
);

const FEATURES = [
  ...everyday.LEARNED_FEATURES,
  ...DEAL_FEATURES,
  everyday.bankruptcyEffect(
    [
      [0, -1.8],
      [12, -1.3],
      [24, -0.8],
      [48, -0.4],
      [120, 0],
    ],
    'An assumption: the car secures the loan, so a bankruptcy counts for less than with a card. The score already holds much of it.',
  ),
  everyday.applicationsEffect(
    [
      [3, 0],
      [6, -0.8],
      [10, -1.6],
      [20, -2.5],
    ],
    'An assumption: the survey does not count applications.',
  ),
  everyday.noHistoryEffect(-2.6, 'It counts about as much as a poor score.'),
];

/** Asked of the first applicant alone, to keep the form short. */
const FIRST_ONLY = ['owns_home', 'savings', 'carries_balance', 'overdraft', 'recent_inquiries', 'us_history'];

const EXAMPLE = {
  car_price: 29000,
  car_down_payment: 2000,
  car_term_months: 60,
  new_car: 'no',
  is_adult: 'yes',
  has_coapplicant: 'no',
  household_income: 54000,
  monthly_housing: 1300,
  monthly_debt: 280,
  us_history: 'yes',
  credit_score: 645,
  recent_inquiries: 1,
  savings: 2500,
  carries_balance: 'sometimes',
  overdraft: 'no',
  behind_on_bills: 'no',
  last_bankruptcy: 'none',
};

export const carLoan: RecipeFile = {
  formatVersion: 4,
  id: 'car-loan',
  title: 'Car loan',
  summary: 'For a new or used car. See your likely rate, your payment and the price you could reach.',
  basis:
    'People reported these decisions themselves, for a year’s applications. A dealer may find a lender who says yes, but at a high rate.',
  evidence: {
    kind: 'decisions',
    phrase: 'Based on {rows} real decisions',
    source: 'It comes from {rows} reports of real car loan decisions, in a Federal Reserve survey.',
  },
  entry: { want: 'A car loan', picture: 'car' },
  notAsked:
    'We did not ask about the car’s age, a past repossession or your job. Any of them could decide it.',
  nextSteps: CAR_LOAN_STEPS,
  currency: 'USD',
  outcome: { kind: 'decision', who: 'people like you who applied for a car loan', good: 'were approved' },
  steps: [
    { title: 'The car', questions: ['car_price', 'car_down_payment', 'car_term_months', 'new_car'] },
    two.incomeStep('monthly_housing', 'monthly_debt'),
    COAPPLICANT.steps.money,
    ...everyday.laterSteps(),
    COAPPLICANT.steps.record,
  ],
  questions: [
    ask('car_price'),
    ask('down_payment', { id: 'car_down_payment' }),
    ask('term_months', {
      id: 'car_term_months',
      max: 180,
      usual: USUAL_TERMS,
      change: {
        way: 'any',
        values: [36, 48, 60, 72],
        advice: 'Pay over {to} instead of {from}, which costs more interest',
        ifLess: { advice: 'Pay over {to} instead of {from}, which costs less interest' },
      },
    }),
    ask('new_car', {
      hint: 'Loans for used cars have higher rates.',
      assume: { formula: 'false', text: 'A used car.' },
      typical: { formula: 'rank > 0.6', source: 'An assumption: 4 in 10 cars that are financed are new.' },
    }),
    ask('is_adult'),
    { ...everyday.INCOME, ...two.ownIncome() },
    typical.housing('income'),
    typical.debts('household_income', 'Leave out rent, mortgage and a car you will trade in.'),
    ask('us_history'),
    SCORE,
    typical.applications,
    // The model learned no effect for it.
    ask('owns_home', { onlyInFiles: true }),
    ...everyday.MONEY_QUESTIONS,
    ...COAPPLICANT.questions,
  ],
  contradictions: [
    {
      when: 'car_down_payment >= car_price',
      question: 'car_down_payment',
      message: 'The down payment must be less than the price. Check both answers',
    },
  ],
  tables: [...DEAL_TABLES, ...everyday.TABLES],
  derived: [
    ...two.COUNTED,
    typical.GOOD_SIGNS,
    everyday.UNSCORED,
    { id: 'loan', name: 'Loan', unit: 'money', formula: 'car_price - car_down_payment' },
    {
      id: 'apr',
      name: 'Likely APR',
      unit: 'percent',
      cost: true,
      formula: 'round(typical_apr(priced_score, assumed(new_car)), 2)',
      shown: 'The average at your score',
    },
    {
      id: 'monthly_payment',
      name: 'Monthly payment',
      unit: 'money',
      cost: true,
      formula: 'payment(loan, apr / 100, car_term_months)',
      shown: 'At that rate, before insurance',
    },
    totalInterest('loan', 'car_term_months'),
    {
      id: 'payment_to_income',
      name: 'Payment to income',
      unit: 'percent',
      formula: '1200 * monthly_payment / income',
      shown: 'Many lenders stop at 15% to 20%',
    },
    {
      id: 'debt_to_income',
      name: 'Bills to income',
      unit: 'percent',
      formula: '1200 * (monthly_payment + debts + assumed(monthly_housing)) / income',
    },
    {
      id: 'loan_to_value',
      name: 'Share of the price borrowed',
      unit: 'percent',
      formula: '100 * loan / car_price',
    },
    { id: 'deal_score', formula: 'no_score ? priced_score : score' },
  ],
  features: two.forApplicants(FEATURES, FIRST_ONLY),
  policy: {
    rules: [limits.adult, limits.hasIncome('income', 'household_income')],
    ceilings: [
      everyday.scoreCeiling(
        'slide(score, 300, 0.15, 490, 0.55, 555, 0.82, 625, 0.95, 680, 1)',
        '47 in 100 for the two lowest words, 67 for fair and 89 for good',
      ),
      typical.noScoreCeiling(0.5, 'it counts about as much as a poor score.'),
      everyday.tinyIncome('income'),
      ...DEAL_CEILINGS,
    ],
  },
  sideBySide: [
    two.applicantsSideBySide(
      'Highest price',
      'Together, the lower score counts. Alone, only that person’s income and debts count, with all of the rent or mortgage.',
    ),
    termsSideBySide('car_term_months', USUAL_TERMS),
  ],
  waiting: everyday.WAITING,
  curve: 'car_price',
  highest: {
    question: 'car_price',
    title: 'The highest price with a good chance',
    note: 'A lender may approve this, but it could be hard to pay.',
    comfortable: {
      holds: 'payment_to_income <= 10 && debt_to_income <= 45',
      title: 'A comfortable price',
      note: 'A rule of thumb: at most 10% of income for the car, and 45% for all bills.',
    },
    limits: [{ when: 'payment_to_income > 13 || debt_to_income > 43', text: 'Your income sets this limit.' }],
  },
  example: EXAMPLE,
  examples: [
    {
      name: 'A high score',
      answers: { ...EXAMPLE, credit_score: 790, household_income: 90000 },
      chance: [0.85, 1],
    },
    { name: 'Too much car', answers: { ...EXAMPLE, car_price: 65000 }, chance: [0, 0.15] },
  ],
  columns: SURVEY_COLUMNS,
  filters: surveyFilters('car loan'),
  training: surveyTraining('car loan', [
    'The survey holds no prices, debts, bankruptcies or applications, so their effects are declared and untested.',
    'An approval at a very high rate counts as an approval.',
  ]),
};
