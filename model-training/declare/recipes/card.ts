import { ask } from '../catalog';
import { OPTIONAL_INCOME } from '../catalog/fact';
import type { RecipeFile } from '../recipe';
import { SINCE_BANKRUPTCY } from './shared/common';
import * as everyday from './shared/everyday-money';
import { SURVEY_COLUMNS, surveyFilters, surveyTraining } from './shared/household-survey';
import * as limits from './shared/limits';
import { CARD_CONDITIONS, CARD_STEPS } from './shared/next-steps';
import * as typical from './shared/typical';

const EXAMPLE = {
  is_adult: 'yes',
  household_income: 52000,
  monthly_housing: 1450,
  monthly_debt: 520,
  us_history: 'yes',
  credit_score: 665,
  recent_inquiries: 3,
  owns_home: 'no',
  savings: 1200,
  carries_balance: 'sometimes',
  overdraft: 'no',
  behind_on_bills: 'no',
  last_bankruptcy: 'none',
};

export const card: RecipeFile = {
  formatVersion: 4,
  id: 'card',
  title: 'Credit card',
  summary: 'For a first card or another one. It helps to know your credit score, even roughly.',
  basis:
    'People reported these decisions themselves, for all the cards they asked for in a year. One application for a top rewards card is harder.',
  evidence: {
    kind: 'decisions',
    phrase: 'Based on {rows} real decisions',
    source: 'It comes from {rows} reports of real card decisions, in a Federal Reserve survey.',
  },
  entry: { want: 'A credit card' },
  notAsked: 'We did not ask which card you want, or about your past with that bank. Either could decide it.',
  nextSteps: CARD_STEPS,
  currency: 'USD',
  outcome: { kind: 'decision', who: 'people like you who applied for a card', good: 'were approved' },
  steps: everyday.STEPS,
  questions: [
    ask('is_adult'),
    { ...everyday.INCOME, hint: `If you are under 21, count only your own. ${OPTIONAL_INCOME}` },
    typical.housing,
    typical.debts('household_income'),
    ask('us_history'),
    typical.creditScore(everyday.TYPICAL_SCORE),
    ...everyday.CREDIT_QUESTIONS,
  ],
  tables: everyday.TABLES,
  derived: [
    ...everyday.DERIVED,
    {
      id: 'debt_to_income',
      name: 'Bills to income',
      unit: 'percent',
      formula: '1200 * monthly_bills / household_income',
      shown: 'Your debts and housing, as a share of your income',
    },
    SINCE_BANKRUPTCY,
    ...CARD_CONDITIONS,
  ],
  features: [
    ...everyday.LEARNED_FEATURES,
    {
      id: 'debt_to_income',
      direction: 'down',
      declared: {
        points: [
          [40, 0],
          [50, -0.4],
          [60, -1.1],
          [80, -2.7],
          [100, -4.5],
          [150, -7],
        ],
        source:
          'An issuer must weigh income against what a person already owes (12 CFR 1026.51). The size of the effect is an assumption.',
      },
      reason: 'Debts and housing take much of your income',
      favour: 'Your income covers your debts and housing',
    },
    everyday.bankruptcyEffect(
      [
        [0, -2.8],
        [12, -2.2],
        [24, -1.4],
        [48, -0.7],
        [84, -0.3],
        [120, 0],
      ],
      'An assumption: many issuers refuse a recent bankruptcy whatever the score, which already holds much of it. It leaves a credit report after ten years.',
    ),
    everyday.applicationsEffect(
      [
        [2, 0],
        [4, -0.7],
        [6, -1.8],
        [10, -3.2],
        [20, -4.5],
      ],
      'An assumption: the survey does not count applications. Two personal lenders publish a limit of about six in six months.',
    ),
    everyday.noHistoryEffect(-2.9),
  ],
  policy: {
    rules: [limits.adult, limits.hasIncome('household_income')],
    ceilings: [
      everyday.scoreCeiling(
        '300, 0.1, 490, 0.33, 555, 0.43, 625, 0.65, 680, 0.9, 720, 1',
        '23 in 100 for the two lowest words, 46 for fair and 81 for good',
      ),
      typical.noScoreCeiling(0.35, 'it counts about as much as a poor score. A secured card needs none.'),
      everyday.tinyIncome,
    ],
  },
  waiting: everyday.WAITING,
  curve: 'credit_score',
  example: EXAMPLE,
  examples: [
    {
      name: 'A high score',
      answers: { ...EXAMPLE, credit_score: 790, household_income: 90000 },
      chance: [0.85, 1],
    },
    { name: 'A poor score', answers: { ...EXAMPLE, credit_score: 520 }, chance: [0.05, 0.45] },
  ],
  columns: SURVEY_COLUMNS,
  filters: surveyFilters('card'),
  training: surveyTraining('card', [
    'The survey holds no debts, bankruptcies, applications or length of history, so their effects are declared and untested.',
    'The other models in the comparison may use a blank for carrying a balance, which gives away who has no card. That flatters them.',
    'It does not tell one kind of card from another. A secured card is far easier to get.',
  ]),
};
