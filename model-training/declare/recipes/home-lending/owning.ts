/** What only an owner has: a loan to replace or keep, a streamline refinance, and cash that can come two ways. */
import { score } from '../../catalog';
import type { Ceiling, Comparison, Derived, Feature, NextStep, Rule, Table } from '../../written';
import { byProgram, REFINANCE_PROGRAMS } from './programs';

export const FEE_TABLE: Table = {
  id: 'upfront_fee',
  name: 'The fee that is added to the loan, in percent',
  ...byProgram({ name: 'Goal' }, REFINANCE_PROGRAMS),
  rows: [
    ['streamline', null, 1.75, 0.5],
    ['new_rate', null, 1.75, 2.15],
    ['cash_out', null, 1.75, 2.15],
    ['home_equity', null, null, null],
  ],
  source: 'FHA’s upfront premium, and the VA’s funding fee for a first use.',
  asOf: '2026-12',
};

/** VA into VA, or FHA into FHA, for a new rate. Lenders then skip the income, the debts and the appraisal. */
export const STREAMLINE: Derived = {
  id: 'streamline',
  formula:
    "known_or(goal == 'new_rate' && (current_loan_type == 'va' && loan_type == 'va' || current_loan_type == 'fha' && loan_type == 'fha'), false)",
};

/** Lenders' own least score still counts, and so do late payments. */
const UNCHECKED = ['debt_to_income', 'loan_to_value', 'household_income', 'steady_income', 'credit_score'];

export const unlessStreamline = {
  value: (value: Derived): Derived =>
    value.id === 'money_left' ? { ...value, formula: `streamline ? unknown() : ${value.formula}` } : value,
  feature: (feature: Feature): Feature =>
    UNCHECKED.includes(feature.id)
      ? { ...feature, counted: `streamline ? unknown() : ${feature.counted ?? feature.id}` }
      : feature,
  rule: (rule: Rule): Rule => ({ ...rule, when: '!streamline' }),
  ceiling: (ceiling: Ceiling): Ceiling => ({ ...ceiling, most: `streamline ? 1 : ${ceiling.most}` }),
  step: (step: NextStep): NextStep => ({ ...step, when: `!streamline && ${step.when}` }),
};

export const STREAMLINE_EFFECT = score('current_loan_type', {
  counted: 'streamline ? current_loan_type : unknown()',
  declared: {
    options: { fha: 0.4, va: 0.3 },
    source:
      'Set so that a streamline refinance gets what lenders gave: in the national sample, 82 in 100 VA and 76 in 100 FHA applications for a new rate with no debt ratio were approved.',
  },
  reason: 'Your loan now does not shorten the checks',
  favour: 'Staying with your type of loan skips the checks of income and debts',
});

export const TO_OWN_VA = {
  to: 'va',
  when: "current_loan_type == 'va'",
  advice: 'Refinance into a VA loan {when}',
};

/** No agency's wait binds a home equity lender, so these take the place of the rules. */
export const HOME_EQUITY_WAITS: Ceiling[] = Object.entries({
  bankruptcy: 'a bankruptcy',
  lost_home: 'the loss of a home',
}).map(([about, setback]) => ({
  id: `home_equity_after_${about}`,
  about,
  most: `goal == 'home_equity' ? slide(${about}_left, 0, 1, 1, 0.45, 24, 0.25, 48, 0.05) : 1`,
  reason: `Most home equity lenders want more time after ${setback}`,
  source: 'An assumption: each sets its own wait, and many copy that of a conventional loan.',
}));

/** None rests on an assumed payment: a saving that nobody knows is not shown. */
export const SAVING: Derived[] = [
  {
    id: 'payment_fall',
    formula: "goal == 'new_rate' && current_payment > 0 ? current_payment - insured_payment : unknown()",
  },
  {
    id: 'monthly_saving',
    name: 'Saving',
    unit: 'money',
    cost: true,
    period: 'month',
    formula: 'payment_fall >= 1 ? payment_fall : unknown()',
    shown: 'Against your payment now. Starting a longer term can still cost more in all',
  },
  {
    id: 'monthly_rise',
    name: 'Extra cost',
    unit: 'money',
    cost: true,
    period: 'month',
    formula: 'payment_fall < 1 ? max(0, -payment_fall) : unknown()',
    shown: 'Against your payment now',
  },
  {
    id: 'payback_months',
    name: 'Costs paid back in',
    unit: 'months',
    formula: 'round(closing_costs / monthly_saving, 0)',
    shown: 'How long the saving takes to cover the closing costs',
  },
];

export const OWNER_STEPS: NextStep[] = [
  {
    when: 'streamline',
    first: true,
    title: 'Ask for a streamline refinance',
    text: 'The VA calls it an IRRRL. The lender need not check your income or debts. But it must lower your rate, and you must have paid on time.',
  },
  {
    when: 'payment_fall < 1',
    first: true,
    aboutPrice: true,
    title: 'This loan would not lower your payment',
    text: 'So no monthly saving pays back the closing costs. It may still suit you if it ends sooner, or fixes a rate that could rise.',
  },
  {
    when: "goal == 'new_rate' && !is_known(current_payment)",
    first: true,
    aboutPrice: true,
    title: 'Look up your payment now',
    text: 'Add it to your answers to see what a new rate would save.',
  },
  // Mortgagee Letter 2025-09, read second-hand.
  {
    when: "loan_type == 'fha'",
    first: true,
    title: 'Check that FHA can lend to you',
    text: 'Since May 2025, FHA lends only to US citizens and permanent residents.',
  },
];

const FIGURES = ['monthly_payment', 'apr', 'closing_costs'];

const WAYS_TO_CASH = [
  {
    goal: 'cash_out',
    label: 'Cash-out refinance',
    note: 'It replaces your mortgage, which must be about a year old.',
    better: 'With a cash-out refinance, your chance is {chance}.',
  },
  {
    goal: 'home_equity',
    label: 'Home equity loan',
    note: 'You keep your mortgage and its rate, and add a second loan.',
    better: 'With a home equity loan, your chance is {chance}.',
  },
];

export const GOALS_SIDE_BY_SIDE: Comparison[] = [
  {
    title: 'Refinance, or keep your loan',
    when: 'is_known(payment_fall)',
    alternatives: [
      { answers: { goal: 'new_rate' }, label: 'Refinance' },
      {
        answers: {},
        label: 'Keep your loan',
        instead: {
          monthly_payment: 'current_payment + assumed(monthly_home_costs)',
          closing_costs: '0',
        },
      },
    ],
    figures: FIGURES,
  },
  {
    title: 'Two ways to get the cash',
    when: "goal != 'new_rate'",
    // A quote for one is none for the other, so that one goes by the score.
    alternatives: WAYS_TO_CASH.flatMap(({ goal, ...words }) => [
      { ...words, when: `goal == '${goal}'`, answers: { goal } as Record<string, string> },
      { ...words, when: `goal != '${goal}'`, answers: { goal, interest_rate: null } },
    ]),
    figures: FIGURES,
  },
];
