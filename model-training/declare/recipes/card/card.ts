import { ask } from '../../catalog';
import { OPTIONAL_INCOME } from '../../catalog/fact';
import type { RecipeFile } from '../../recipe';
import type { Derived } from '../../written';
import { SINCE_BANKRUPTCY } from '../shared/common';
import * as everyday from '../shared/everyday-money';
import { SURVEY_COLUMNS, surveyFilters, surveyTraining } from '../shared/household-survey';
import * as limits from '../shared/limits';
import { CARD_CONDITIONS, CARD_STEPS } from '../shared/next-steps';
import * as typical from '../shared/typical';
import * as kinds from './kinds';

/** An assumption: savings beyond $5,000 can stand in for income, spread over five years. */
const MEANS: Derived = { id: 'means', formula: 'max(household_income, (known_or(savings, 0) - 5000) / 5)' };

/** The personal loan asks about housing in its place. */
const OWNS_HOME = ask('owns_home', {
  carry: Object.entries({ rent: 'no', mortgage: 'yes', own: 'yes', other: 'no' }).map(
    ([housing, answer]) => ({
      if: { housing },
      answer,
    }),
  ),
});

const EXAMPLE = {
  card_kind: 'everyday',
  is_adult: 'yes',
  household_income: 52000,
  monthly_housing: 1450,
  monthly_debt: 520,
  us_history: 'yes',
  credit_score: 695,
  recent_inquiries: 3,
  owns_home: 'no',
  savings: 1800,
  carries_balance: 'sometimes',
  overdraft: 'no',
  behind_on_bills: 'no',
  last_bankruptcy: 'none',
};

export const card: RecipeFile = {
  formatVersion: 4,
  id: 'card',
  title: 'Credit card',
  summary: 'Compare five kinds of card. It helps to know your credit score, even roughly.',
  basis:
    'For an everyday card, we set it to match what issuers report. For other kinds we have no such counts, so the number is our rough guide.',
  evidence: {
    kind: 'decisions',
    phrase: 'Based on {rows} real decisions',
    source: 'It comes from {rows} reports of real card decisions, in a Federal Reserve survey.',
  },
  entry: { want: 'A credit card', picture: 'card' },
  notAsked: 'We did not ask about your past with that bank, which could decide it.',
  nextSteps: CARD_STEPS,
  currency: 'USD',
  outcome: {
    kind: 'decision',
    who: 'people like you who apply for this kind of card',
    good: 'would be approved',
  },
  steps: [
    { title: 'The card', questions: ['card_kind'] },
    {
      title: 'You and your income',
      questions: ['is_adult', 'household_income', 'monthly_housing', 'monthly_debt'],
    },
    ...everyday.laterSteps('owns_home'),
  ],
  questions: [
    ask('card_kind', { mayBeAbsent: true }),
    ask('is_adult'),
    // 12 CFR 1026.51: income that a person can expect to use counts from 21, and assets count at any age.
    {
      ...everyday.INCOME,
      hint: `From age 21, count any income that you can expect to use, even if someone else earns it. Under 21, count only your own. If you live on savings, enter 0. We ask about those later. ${OPTIONAL_INCOME}`,
    },
    typical.housing('means'),
    typical.debts('means'),
    ask('us_history'),
    typical.creditScore(everyday.TYPICAL_SCORE, typical.pricedAt(625), {
      of: '1000 * apr / 100',
      text: 'The higher score saves about {amount} a year on each $1,000 that you carry.',
    }),
    typical.applications,
    OWNS_HOME,
    ...everyday.MONEY_QUESTIONS,
  ],
  tables: [...everyday.TABLES, ...kinds.KIND_TABLES],
  derived: [
    MEANS,
    { id: 'monthly_bills', formula: 'assumed(monthly_debt) + assumed(monthly_housing)' },
    typical.GOOD_SIGNS,
    typical.NO_SCORE,
    everyday.UNSCORED,
    ...kinds.KIND_FIGURES,
    {
      id: 'debt_to_income',
      name: 'Bills to income',
      unit: 'percent',
      formula: '1200 * monthly_bills / means',
      shown: 'Your debts and housing, as a share of your income. Large savings can stand in for income',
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
    everyday.noHistoryEffect(-0.8, 'A ceiling adds more, by the kind of card.'),
    kinds.KIND_EFFECT,
  ],
  policy: {
    rules: [
      limits.adult,
      {
        ...limits.hasIncome('means', 'household_income'),
        reason: 'Card issuers need you to have some income, or savings to live on',
        source:
          'An issuer must weigh income or assets (12 CFR 1026.51). That savings beyond $5,000 count as an income spread over five years is an assumption.',
      },
    ],
    ceilings: [
      ...kinds.KIND_CEILINGS,
      everyday.tinyIncome('means'),
      {
        id: 'recent_bankruptcy',
        about: 'bankruptcy',
        most: 'slide(bankruptcy, 1, 0.45, 6, 0.7, 12, 1)',
        soft: true,
        reason: 'Even secured cards often turn down a recent bankruptcy',
        source: 'An assumption: even a secured card is refused for a recent bankruptcy.',
      },
    ],
  },
  sideBySide: [kinds.KINDS_SIDE_BY_SIDE],
  waiting: everyday.WAITING,
  curve: 'credit_score',
  example: EXAMPLE,
  examples: [
    {
      name: 'A high score',
      answers: { ...EXAMPLE, credit_score: 790, household_income: 90000 },
      chance: [0.7, 1],
    },
    { name: 'A poor score', answers: { ...EXAMPLE, credit_score: 520 }, chance: [0.05, 0.35] },
    {
      name: 'A poor score, for a secured card',
      answers: { ...EXAMPLE, credit_score: 520, card_kind: 'secured' },
      chance: [0.6, 0.9],
    },
  ],
  columns: SURVEY_COLUMNS,
  filters: surveyFilters('card'),
  training: surveyTraining('card', [
    'The survey holds no debts, bankruptcies, applications or length of history, so their effects are declared and untested.',
    'The other models in the comparison may use a blank for carrying a balance, which gives away who has no card. That flatters them.',
    'It does not tell one kind of card from another. The everyday card is set to published totals, and the other kinds are assumptions.',
  ]),
};
