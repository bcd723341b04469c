import { ask, score } from '../../catalog';
import type { RecipeFile } from '../../recipe';
import { term as homeLoanTerm } from '../home-lending/questions';
import { PLAIN } from '../shared/plain-reasons';
import * as common from '../shared/common';
import * as limits from '../shared/limits';

export const homeLoan: RecipeFile = {
  formatVersion: 4,
  id: 'home-loan',
  title: 'Home loan (study model)',
  summary: 'Based on {rows} decisions by one lender. It never asks for a down payment.',
  basis: 'We do not know their country or currency.',
  evidence: {
    kind: 'study',
    phrase: 'A study model, from very few loans: no guide for a real person',
    source: 'It comes from only {rows} decisions by one lender, so it is no guide to your real chance.',
    instead: 'mortgage',
  },
  notAsked:
    'We did not ask about your credit score, your down payment or your debts. Any of them could decide it.',
  currency: 'USD',
  outcome: { kind: 'decision', good: 'were approved' },
  steps: [
    { title: 'The loan', questions: ['loan_amount', 'term_months', 'property_area'] },
    { title: 'You and your income', questions: ['is_adult', 'annual_income', 'coapplicant_income'] },
    { title: 'Your background', questions: ['good_credit_history', 'graduate', 'self_employed'] },
  ],
  questions: [
    ask('is_adult'),
    ask('annual_income'),
    ask('coapplicant_income'),
    ask('loan_amount', {
      shared: false,
      change: { way: 'down', step: 5000, atMost: 0.4, advice: 'Borrow {to} instead of {from}' },
    }),
    {
      ...homeLoanTerm,
      change: {
        way: 'any',
        values: [120, 180, 240, 300, 360],
        advice: 'Repay over {to} instead of {from}, at the cost of more interest',
      },
    },
    {
      id: 'good_credit_history',
      type: 'yes-no',
      label: 'Do you have a good credit history?',
      name: 'Good credit history',
      hint: 'Choose Yes if you have repaid your cards and loans as agreed.',
      error: 'Say whether your credit history is good, or choose Not sure',
      notSure: true,
    },
    {
      id: 'property_area',
      type: 'choice',
      label: 'Where is the home?',
      name: 'Area',
      hint: 'The home you want the loan for.',
      error: 'Choose where the home is, or Not sure',
      notSure: true,
      options: [
        { value: 'urban', label: 'In a city' },
        { value: 'semiurban', label: 'In a suburb or town' },
        { value: 'rural', label: 'In the country' },
      ],
    },
    {
      id: 'graduate',
      type: 'yes-no',
      label: 'Do you have a college degree?',
      name: 'Degree',
      hint: 'A bachelor’s degree or higher.',
      error: 'Say whether you have a degree',
    },
    {
      id: 'self_employed',
      type: 'yes-no',
      label: 'Are you self-employed?',
      name: 'Self-employed',
      hint: 'Choose Yes if you mainly work for yourself.',
      error: 'Say whether you are self-employed',
    },
  ],
  derived: [
    {
      id: 'total_income',
      name: 'Total income a year',
      unit: 'money',
      formula: 'annual_income + coapplicant_income',
    },
    {
      id: 'payment_to_income',
      name: 'Payment to income',
      unit: 'share',
      formula: '12 * payment(loan_amount, 0.07, term_months) / total_income',
    },
    { ...common.LOAN_TO_INCOME, formula: 'loan_amount / total_income' },
    // A blank must not let an absurd application past the rules and ceilings.
    { id: 'sure_income', formula: 'annual_income + known_or(coapplicant_income, 0)' },
  ],
  features: [
    {
      id: 'good_credit_history',
      direction: 'up',
      reason: 'You do not have a good credit history',
      favour: 'You have a good credit history',
    },
    score('annual_income', { id: 'total_income', plain: PLAIN.income }),
    {
      id: 'payment_to_income',
      direction: 'down',
      reason: 'The payment is large for your income',
      favour: 'The payment is small for your income',
    },
    score('loan_to_income'),
    {
      id: 'property_area',
      direction: 'none',
      reason: 'This lender approved fewer homes in such areas',
      favour: 'This lender approved more homes in such areas',
    },
    {
      id: 'graduate',
      direction: 'up',
      reason: 'This lender approved fewer people without a degree',
      favour: 'This lender approved more people with a degree',
    },
    {
      id: 'self_employed',
      direction: 'none',
      reason: 'This lender approved fewer people who work as you do',
      favour: 'This lender approved more people who work as you do',
    },
  ],
  policy: {
    rules: [limits.adult, limits.hasIncome('sure_income', 'annual_income')],
    ceilings: [
      {
        id: 'payment_to_income',
        most: 'slide(12 * payment(loan_amount, 0.07, known_or(term_months, 480)) / sure_income, 0.4, 1, 0.55, 0.4, 0.7, 0.08, 1, 0.01)',
        reason: 'The payment, at 7% a year, would take too much of your total income',
        source: 'An assumption: the data holds few payments of over 40% of income.',
      },
    ],
  },
  curve: 'loan_amount',
  example: {
    is_adult: 'yes',
    annual_income: 54000,
    coapplicant_income: 18000,
    loan_amount: 180000,
    term_months: 360,
    good_credit_history: 'yes',
    property_area: 'urban',
    graduate: 'yes',
    self_employed: 'no',
  },
  columns: {
    is_adult: 'true',
    annual_income: { column: 'ApplicantIncome', times: 12 },
    coapplicant_income: { column: 'CoapplicantIncome', times: 12 },
    loan_amount: { column: 'LoanAmount', times: 1000 },
    term_months: { column: 'Loan_Amount_Term' },
    good_credit_history: { column: 'Credit_History' },
    property_area: {
      column: 'Property_Area',
      values: { 'Semi-urban': 'semiurban', 'Semi urban': 'semiurban' },
    },
    graduate: { column: 'Education', values: { Graduate: 'yes', 'Not Graduate': 'no' } },
    self_employed: { column: 'Self_Employed' },
  },
  training: {
    outcome: { column: 'Loan_Status', good: ['Y'], bad: ['N'] },
    gates: [{ drop: 'duplicates', why: 'An exact copy could sit on both sides of a fold.' }],
    income: 'annual_income',
    breakdowns: [
      { label: 'Property area', column: 'Property_Area' },
      { label: 'Dependents', column: 'Dependents' },
      { label: 'Education', column: 'Education' },
      { label: 'Sex', column: 'Gender', fairness: true },
      {
        label: 'Marital status',
        column: 'Married',
        names: { Yes: 'Married', No: 'Not married' },
        fairness: true,
      },
    ],
    about: {
      data: 'Loan Prediction practice set',
      publisher: 'Analytics Vidhya',
      period: 'Not stated',
      outcome: 'An application is good if the lender approved it. Whether it was repaid is not recorded.',
      assumed: [
        'Incomes in the file are monthly, and amounts are in thousands.',
        'The payment is worked out at 7% a year.',
      ],
      leftOut: [{ what: 'Sex, marital status, dependents', why: common.BARRED }],
      limits: [
        'The published file has only 614 rows, so every figure here is uncertain.',
        'The currency and country are not stated.',
        'Credit history carries nearly all the signal.',
        'It learns one lender’s decisions, and any bias in them.',
      ],
    },
  },
};
