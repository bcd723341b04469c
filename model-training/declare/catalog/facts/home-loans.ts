/** What the built-in checks ask about a home loan, and `init` does not look for in a file. */
import { CHOICE, MONEY, PERCENT, YES_NO, type Entry } from '../fact';

export const LOAN_TYPES = [
  { value: 'conventional', label: 'Conventional' },
  { value: 'fha', label: 'FHA' },
  { value: 'va', label: 'VA' },
];
export const USDA = { value: 'usda', label: 'USDA' };

export const HOME_LOAN_ENTRIES: Entry[] = [
  {
    question: {
      ...MONEY,
      id: 'home_price',
      min: 1,
      label: 'What is the price of the home?',
      name: 'Home price',
      hint: 'For a home you will live in. You can try other prices once you see your result.',
      error: 'Enter the price of the home',
      change: { way: 'down', step: 5000, atMost: 0.4, advice: 'Look for a home at {to} instead of {from}' },
    },
  },
  {
    question: {
      ...YES_NO,
      id: 'manufactured_home',
      label: 'Is it a manufactured home?',
      name: 'Manufactured home',
      hint: 'Often called a mobile home, it has a steel frame under it and a red HUD label. For a modular home, choose No.',
      error: 'Say whether it is a manufactured home, or choose Not sure',
    },
    direction: 'down',
    reason: 'Loans for manufactured homes are harder to get',
    favour: 'Loans for homes built on site are easier to get',
  },
  {
    question: {
      id: 'loan_type',
      type: 'choice',
      label: 'What type of loan will you apply for?',
      name: 'Loan type',
      hint: 'Most loans are conventional. FHA loans allow more debt and lower scores. VA loans need military service.',
      error: 'Choose the type of loan',
      options: LOAN_TYPES,
    },
    // The records cannot tell a program from the people who choose it, so this does not call FHA harder to get.
    reason: 'More of the people who choose this type of loan are turned down',
    favour: 'In a case like yours, this type of loan is easier to get',
  },
  {
    question: {
      ...CHOICE,
      id: 'current_loan_type',
      label: 'What type of loan do you have now?',
      name: 'Your loan now',
      hint: 'Your closing papers say. An FHA or VA loan is easier to refinance into the same type.',
      error: 'Choose the type of loan you have, or Not sure',
      options: [...LOAN_TYPES, { ...USDA, hint: 'USDA has a refinance of its own, which we do not cover.' }],
      skip: { when: "goal != 'new_rate'", value: 'conventional' },
    },
  },
  {
    question: {
      ...PERCENT,
      id: 'interest_rate',
      max: 30,
      label: 'What interest rate do you expect?',
      name: 'Interest rate',
      hint: 'Use a quote if you have one, such as 6.5.',
      error: 'Enter the interest rate, or choose Not sure',
    },
  },
  {
    question: {
      ...MONEY,
      id: 'monthly_home_costs',
      period: 'month',
      label: 'What will tax, insurance and fees cost each month?',
      name: 'Tax, insurance and fees',
      hint: 'Add up property tax, home insurance and any HOA fees. Leave out mortgage insurance. We add that for you.',
      error: 'Enter the monthly costs, or choose Not sure',
      notSure: true,
    },
  },
  {
    question: {
      id: 'goal',
      type: 'choice',
      label: 'What do you want to do?',
      name: 'Your goal',
      hint: 'A refinance replaces your mortgage. A home equity loan or line is a second loan on top of it.',
      error: 'Choose what you want to do',
      options: [
        { value: 'new_rate', label: 'Refinance for a new rate or term' },
        { value: 'cash_out', label: 'Refinance and take cash out' },
        { value: 'home_equity', label: 'Get a home equity loan or line' },
      ],
    },
    reason: 'This kind of loan is harder to get',
    favour: 'This kind of loan is easier to get',
  },
  {
    question: {
      ...MONEY,
      id: 'cash_wanted',
      label: 'How much cash do you want?',
      name: 'Cash',
      hint: 'For a line of credit, enter its limit.',
      error: 'Enter the cash you want',
      skip: { when: "goal == 'new_rate'", value: 0 },
      change: { way: 'down', step: 1000, atMost: 0.75, advice: 'Take {to} in cash instead of {from}' },
    },
  },
  {
    question: {
      ...MONEY,
      id: 'current_payment',
      period: 'month',
      label: 'What is your mortgage payment now?',
      name: 'Current mortgage payment',
      hint: 'Count any mortgage insurance. Leave out tax and home insurance. We ask about those next.',
      error: 'Enter your mortgage payment, or choose Not sure',
      notSure: true,
      skip: { when: 'mortgage_balance == 0', value: 0 },
    },
  },
  {
    question: {
      ...MONEY,
      id: 'payoff_balance',
      label: 'How much of the cash will pay off debts?',
      name: 'Cash that pays off debts',
      hint: 'Count only debts that it will clear in full. Enter 0 if none.',
      error: 'Enter how much will pay off debts, or 0',
      skip: { when: "goal == 'new_rate'", value: 0 },
    },
  },
  {
    question: {
      ...MONEY,
      id: 'payoff_payment',
      period: 'month',
      label: 'How much do you pay on those debts each month?',
      name: 'Payments that will end',
      hint: 'The new loan takes the place of these payments.',
      error: 'Enter what you pay on those debts each month',
      skip: { when: 'payoff_balance == 0', value: 0 },
    },
  },
];
