/** The features that buying and refinancing share. HMDA holds no credit record, so those effects are declared. */
import { score } from '../../catalog';
import type { Derived, Feature, Table } from '../../written';
import { leastOfApplicants } from '../shared/two-applicants';
import { PLAIN } from '../shared/plain-reasons';

export const SURVEY = 'The Federal Reserve’s household survey (SHED) of 2022 and 2023';

export const LEARNED: Feature[] = [
  {
    id: 'debt_to_income',
    direction: 'down',
    reason: 'With this loan, debts take a lot of your income',
    favour: 'With this loan, your debts fit your income',
  },
  {
    id: 'loan_to_value',
    direction: 'down',
    reason: 'You would owe a large share of the home’s value',
    favour: 'Lenders often lend this share of a home’s value',
  },
  score('household_income', PLAIN.income),
  score('loan_type'),
  score('manufactured_home', { onlyAgainst: true }),
];

export const scoreEffect = (declared: Feature['declared']): Feature =>
  score('credit_score', {
    declared,
    reason: 'Your credit score is lower than most borrowers’',
    favour: 'Your credit score helps',
  });

export const WELCOME_SCORE: Table = {
  id: 'welcome_score',
  name: 'The score from which nearly every lender will lend',
  by: [{ name: 'Loan type' }],
  rows: [
    ['conventional', 660],
    ['fha', 610],
    ['va', 640],
    ['usda', 660],
    ['home_equity', 680],
  ],
  source: 'An assumption. Most lenders stop 20 to 40 points under these.',
  asOf: '2026-12',
};

/** The figures behind the declared effects. They name `welcome`, the score that this loan wants. */
export const CREDIT_FIGURES: Derived[] = [
  {
    id: 'score_shortfall',
    name: 'Credit score shortfall',
    unit: 'plain',
    formula: 'max(0, welcome - score)',
  },
  ...leastOfApplicants({
    id: 'lost_home',
    name: 'Time since losing a home',
    unit: 'months',
    formula: 'is_known(home_loss) ? assumed(months_since_home_loss) : unknown()',
  }),
];

export const SCORE_SHORTFALL: Feature = {
  id: 'score_shortfall',
  direction: 'down',
  declared: {
    points: [
      [0, 0],
      [20, -0.5],
      [40, -1.5],
      [100, -4.8],
    ],
    source:
      'An assumption, by points under the table welcome_score. The survey cannot show it, as people with such scores seldom apply.',
  },
  reason: 'Many lenders want a higher score for this type of loan',
  favour: 'Your score is high enough for this type of loan',
};

const IN_THE_SCORE = 'It is mild, as the score already holds much of the harm and the waits are rules.';

export const HISTORY_EFFECTS: Feature[] = [
  score('behind_on_bills', {
    declared: {
      options: { no: 0.15, yes: -1.5 },
      source: `${SURVEY}: of 1,571 mortgage and home equity applications, 60 in 100 were approved if behind on rent, a student loan or a pay-later plan, and 93 if not. At the same score the gap is 1.65 in log-odds.`,
    },
    reason: 'Lenders look hard at late payments in the last year',
  }),
  score('steady_income', {
    declared: {
      options: { no: -2, yes: 0 },
      source: `An assumption: a lender may not count income that lacks a two-year history. ${SURVEY} asks a milder question: 81 in 100 were approved if their income varied often, and 90 if not.`,
    },
  }),
  {
    id: 'bankruptcy',
    direction: 'up',
    declared: {
      points: [
        [0, -1.6],
        [24, -1.1],
        [48, -0.7],
        [84, -0.2],
        [120, 0],
      ],
      source: `An assumption, by months since the discharge. ${IN_THE_SCORE}`,
    },
    reason: 'A bankruptcy counts against you, but less each year',
    favour: 'You have no recent bankruptcy',
  },
  {
    id: 'lost_home',
    direction: 'up',
    declared: {
      points: [
        [0, -1.6],
        [24, -1.3],
        [48, -0.7],
        [84, 0],
      ],
      source: `An assumption, by months since the sale. ${IN_THE_SCORE}`,
    },
    reason: 'Losing a home counts against you, but less each year',
    favour: 'You have not lost a home lately',
  },
];
