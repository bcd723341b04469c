/** What the built-in checks ask about a home loan, and `init` does not look for in a file. */
import { MONEY, PERCENT, YES_NO, type Entry } from '../fact';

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
      hint: 'One built in a factory and moved to its site. It is often called a mobile home.',
      error: 'Say whether it is a manufactured home, or choose Not sure',
    },
    direction: 'down',
    reason: 'Loans for manufactured homes are harder to get',
    favour: 'It is not a manufactured home',
  },
  {
    question: {
      id: 'loan_type',
      type: 'choice',
      label: 'What type of loan will you apply for?',
      name: 'Loan type',
      hint: 'Most loans are conventional. FHA loans allow more debt and lower scores. VA loans need military service.',
      error: 'Choose the type of loan',
      options: [
        { value: 'conventional', label: 'Conventional' },
        { value: 'fha', label: 'FHA' },
        { value: 'va', label: 'VA' },
      ],
    },
    reason: 'In a case like yours, this type of loan is harder to get',
    favour: 'In a case like yours, this type of loan is easier to get',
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
      hint: 'Leave out tax and home insurance. We ask about those next.',
      error: 'Enter your mortgage payment, or choose Not sure',
      notSure: true,
      skip: { when: "goal != 'home_equity' || mortgage_balance == 0", value: 0 },
    },
  },
];
