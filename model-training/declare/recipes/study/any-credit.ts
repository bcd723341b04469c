import { ask, score } from '../../catalog';
import { OPTIONAL_INCOME } from '../../catalog/fact';
import type { RecipeFile } from '../../recipe';
import { PLAIN } from '../shared/plain-reasons';
import * as common from '../shared/common';
import * as limits from '../shared/limits';

export const anyCredit: RecipeFile = {
  formatVersion: 4,
  id: 'any-credit',
  title: 'Card or loan (study model)',
  summary: 'Based on a survey of {rows} households. It never asks for a credit score.',
  basis:
    'Households gave these answers themselves. They cover all kinds of credit over a year, not one application. They were asked about their money after the lenders had decided.',
  evidence: {
    kind: 'study',
    phrase: 'A study model, with no credit score: no guide for a real person',
    source:
      'It comes from what lenders told {rows} US households in the Federal Reserve’s surveys of 2019 and 2022.',
    instead: 'card',
  },
  notAsked: 'We did not ask about your credit score or recent applications. Either could decide it.',
  currency: 'USD',
  outcome: {
    kind: 'decision',
    who: 'households like yours that sought credit in a year',
    good: 'were approved every time they applied',
  },
  steps: [
    { title: 'You and your income', questions: ['is_adult', 'household_income', 'monthly_debt'] },
    { title: 'What you owe and own', questions: ['card_balance', 'savings', 'owns_home'] },
    {
      title: 'Your credit history',
      questions: ['late_last_year', 'payday_loan', 'bankruptcy', 'foreclosure'],
    },
  ],
  questions: [
    ask('is_adult'),
    ask('household_income', {
      label: 'What is your household’s income before tax?',
      name: 'Household income',
      hint: `Count everyone applying. ${OPTIONAL_INCOME}`,
    }),
    ask('monthly_debt'),
    ask('card_balance', {
      label: 'How much do you owe on credit cards?',
      name: 'Card balance',
      hint: 'What was left after your last payments. Enter 0 if you pay in full or have no card.',
      error: 'Enter what you owe on cards, or choose Not sure',
      change: { way: 'down', step: 100, atMost: 0.5, advice: 'Pay your cards down to {to}, from {from}' },
    }),
    ask('savings'),
    ask('owns_home'),
    {
      id: 'late_last_year',
      type: 'choice',
      label: 'Were you late with a loan or card payment in the last year?',
      name: 'Late in the last year',
      hint: 'Count mortgage payments too.',
      error: 'Choose whether you were late, or Not sure',
      notSure: true,
      options: [
        { value: 'no', label: 'No' },
        { value: 'under_60', label: 'Yes, by under 60 days' },
        { value: '60_or_more', label: 'Yes, by 60 days or more' },
      ],
      change: {
        moves: [
          { from: 'under_60', to: 'no' },
          { from: '60_or_more', to: 'no' },
        ],
        advice: 'Pay everything on time for a full year',
      },
    },
    {
      id: 'bankruptcy',
      type: 'yes-no',
      label: 'Have you filed for bankruptcy in the last 5 years?',
      name: 'Bankruptcy in 5 years',
      hint: 'Of any kind, by you or a partner you live with.',
      error: 'Say whether you have filed for bankruptcy',
    },
    {
      id: 'foreclosure',
      type: 'yes-no',
      label: 'Have you had a foreclosure in the last 5 years?',
      name: 'Foreclosure in 5 years',
      hint: 'That is when a lender starts to take back a home.',
      error: 'Say whether you have had a foreclosure',
    },
    {
      id: 'payday_loan',
      type: 'yes-no',
      label: 'Have you taken a payday loan in the last year?',
      name: 'Payday loan',
      hint: 'A small loan due in full from your next paycheck.',
      error: 'Say whether you have taken a payday loan',
    },
  ],
  derived: [common.debtToIncome('household_income')],
  features: [
    score('household_income', { plain: PLAIN.income }),
    score('debt_to_income', { plain: PLAIN.debts }),
    {
      id: 'card_balance',
      direction: 'down',
      reason: 'You carry a balance on your cards',
      favour: 'You owe less on cards than many applicants',
    },
    {
      id: 'savings',
      direction: 'up',
      reason: 'You have less in the bank than the average applicant',
      favour: 'You have more in the bank than many applicants',
    },
    score('owns_home'),
    {
      id: 'late_last_year',
      direction: 'down',
      reason: 'You paid late in the last year',
      favour: 'You paid on time in the last year',
    },
    {
      id: 'bankruptcy',
      direction: 'down',
      reason: 'You filed for bankruptcy in the last five years',
      favour: 'You have no recent bankruptcy',
    },
    {
      id: 'foreclosure',
      direction: 'down',
      reason: 'You had a foreclosure in the last five years',
      favour: 'You have no recent foreclosure',
    },
    {
      id: 'payday_loan',
      direction: 'down',
      reason: 'You took a payday loan in the last year',
      favour: 'You took no payday loan in the last year',
    },
  ],
  policy: {
    rules: [limits.adult, limits.hasIncome('household_income')],
    ceilings: [
      // The survey itself sees low incomes and heavy debts, so these start further out than the other checks'.
      {
        ...limits.lowIncome('household_income'),
        most: 'slide(household_income, 0, 0.2, 5000, 0.55, 20000, 1)',
        source:
          'An assumption: the surveys hold only 22 applicants with some income but under $5,000 a year.',
      },
      {
        ...limits.heavyDebt('household_income'),
        about: 'debt_to_income',
        most: 'slide(debt_to_income, 0.5, 1, 0.8, 0.35, 1.2, 0.1, 2, 0.02)',
        source:
          'An assumption: the surveys hold only 45 applicants whose debts, besides housing, take over 60% of their income.',
      },
      {
        id: 'bankruptcy',
        most: 'bankruptcy ? 0.7 : 1',
        reason: 'Some lenders deny anyone with a recent bankruptcy',
        source: 'An assumption: the surveys hold only 92 applicants with a bankruptcy.',
      },
      {
        id: 'foreclosure',
        most: 'foreclosure ? 0.7 : 1',
        reason: 'Some lenders deny anyone with a recent foreclosure',
        source: 'An assumption: the surveys hold only 43 applicants with a foreclosure.',
      },
    ],
  },
  example: {
    is_adult: 'yes',
    household_income: 58000,
    monthly_debt: 520,
    card_balance: 3800,
    savings: 2000,
    owns_home: 'no',
    late_last_year: 'under_60',
    bankruptcy: 'no',
    foreclosure: 'no',
    payday_loan: 'no',
  },
  columns: {
    is_adult: 'true',
    household_income: { column: 'INCOME' },
    monthly_debt: 'CONSPAY + REVPAY',
    card_balance: { column: 'CCBAL' },
    savings: { column: 'LIQ' },
    owns_home: 'HOUSECL == 1',
    late_last_year: "LATE60 == 1 ? '60_or_more' : LATE == 1 ? 'under_60' : 'no'",
    bankruptcy: { column: 'BNKRUPLAST5' },
    foreclosure: { column: 'FORECLLAST5' },
    payday_loan: { column: 'HPAYDAY' },
  },
  filters: [
    {
      step: 'Did not apply for credit',
      column: 'CRDAPP',
      keep: ['1'],
      why: 'This check is for households that apply for credit.',
    },
    {
      step: 'Further copies of a household',
      formula: 'Y1 != 10 * YY1 + 1',
      why: 'The survey gives each household five rows, which differ only where answers were filled in.',
    },
  ],
  training: {
    outcome: { column: 'TURNDOWN', good: ['0'], bad: ['1'] },
    // Case numbers repeat between years, and each survey draws new households.
    person: 'each-row',
    weight: 'WGT',
    income: 'household_income',
    breakdowns: [
      { label: 'Income bracket', column: 'INCOME', bins: [25000, 50000, 100000, 200000] },
      { label: 'Housing', column: 'HOUSECL', names: { 1: 'Owns', 2: 'Does not own' } },
      {
        label: 'Race and ethnicity',
        column: 'RACECL4',
        names: { 1: 'White, not Hispanic', 2: 'Black, not Hispanic', 3: 'Hispanic', 4: 'Other or several' },
        fairness: true,
      },
      { label: 'Sex', column: 'HHSEX', names: { 1: 'Male', 2: 'Female' }, fairness: true },
      { label: 'Age', column: 'AGE', bins: common.AGE_BANDS, fairness: true },
      {
        label: 'Marital status',
        column: 'MARRIED',
        names: { 1: 'Married or with a partner', 2: 'Neither' },
        fairness: true,
      },
    ],
    about: {
      data: 'Survey of Consumer Finances, summary extract',
      publisher: 'The Board of Governors of the US Federal Reserve System',
      period: 'The shipped model: the surveys of 2019 and 2022, in 2022 dollars',
      outcome: 'A household that applied for credit in the past year is good if no lender turned it down.',
      assumed: [
        'The survey oversamples the rich, so each household counts by its weight.',
        'Debt payments are those on consumer loans and revolving credit, without mortgages.',
      ],
      leftOut: [{ what: 'Race, sex, age, marital status, children', why: common.BARRED }],
      limits: [
        'The outcome is self-reported, and covers every kind of credit over a year, not one application.',
        'Finances were recorded after the decisions, so a refusal may have shaped them.',
        'The survey holds no credit score. Savings and a home partly stand in for it, so changing them may help less than the model shows.',
        'People who expect a no often do not apply, so those who did apply look better than all who might.',
        'In a mixed-sex couple the survey takes the man as its reference person, so the audit by sex mostly compares single women with everyone else.',
      ],
    },
  },
};
