import type { NumberQuestion } from '../../written';
import { COUNT, MONEY, MONTHS, PERCENT, type Fact } from '../fact';

/** The household survey records only these words. Their amounts are an assumption, near the middles of FICO's bands. */
export const SCORE_WORDS = [
  { value: 'very poor', label: 'Very poor', amount: 490 },
  { value: 'poor', label: 'Poor', amount: 555 },
  { value: 'fair', label: 'Fair', amount: 625 },
  { value: 'good', label: 'Good', amount: 705 },
  { value: 'excellent', label: 'Excellent', amount: 790 },
];

const creditScore: NumberQuestion = {
  id: 'credit_score',
  type: 'number',
  unit: 'plain',
  min: 300,
  max: 850,
  label: 'What is your credit score?',
  name: 'Credit score',
  hint: 'Your FICO score, from 300 to 850. Many banking apps show it for free.',
  error: 'Enter your credit score, pick a word for it, or choose Not sure',
  notSure: true,
  words: SCORE_WORDS,
  // An assumption: about 50 points, which by FICO's own examples is what full cards can cost.
  change: {
    way: 'up',
    step: 10,
    atMost: 0.08,
    advice: 'Raise your credit score to {to}',
    how: 'Pay on time, and keep cards under 30% of their limits. It often takes 6 to 12 months.',
  },
};

const recentInquiries: NumberQuestion = {
  ...COUNT,
  id: 'recent_inquiries',
  label: 'How many times have you applied for credit in the last 6 months?',
  name: 'Recent applications',
  hint: 'Leave out car loans, mortgages and checks like this one.',
  error: 'Enter how many times you applied, or choose Not sure',
  afterWaiting: 'months >= 6 ? 0 : recent_inquiries',
};

const SCORE = {
  topic: 'credit',
  names:
    'credit score, bureau score, fico, fico score, fico range low, vantage, vantage score, beacon, beacon score',
  direction: 'up',
  reason: 'Your credit score is lower than most applicants’',
  favour: 'Your credit score is higher than most applicants’',
} as const;

const HISTORY = {
  topic: 'credit',
  names: `credit history, credit history length, length credit history, credit age, cl age, oldest account,
    age oldest account, oldest account age, since oldest account, since oldest account open`,
  direction: 'up',
  reason: 'A longer credit history would help',
  favour: 'The length of your credit history helps',
} as const;

const INQUIRIES = {
  topic: 'credit',
  direction: 'down',
  reason: 'You have applied for credit recently',
  favour: 'You have made few recent applications',
} as const;

const ACCOUNTS = {
  topic: 'accounts',
  reason: 'Your number of accounts counts against you',
  favour: 'Your number of accounts helps',
} as const;

export const CREDIT_FACTS: Fact[] = [
  {
    ...SCORE,
    question: creditScore,
    names: `${SCORE.names}, score`,
    fixedScale: true,
    middleUpTo: 850,
  },
  {
    ...SCORE,
    question: {
      ...creditScore,
      id: 'other_credit_score',
      min: 0,
      max: 1000,
      hint: 'Give the number on your credit report.',
      error: 'Enter your credit score, or choose Not sure',
      words: undefined,
    },
    names: `${SCORE.names}, cibil, cibil score, puntaje`,
    reaches: 300,
  },
  {
    ...HISTORY,
    question: {
      id: 'credit_history_years',
      type: 'number',
      unit: 'years',
      min: 0,
      max: 100,
      label: 'How many years ago did you get your first card or loan?',
      name: 'Credit history',
      hint: 'Enter 0 if you have never had one in the US. Six months is 0.5.',
      error: 'Enter the years since your first card or loan, or choose Not sure',
      notSure: true,
      afterWaiting: 'credit_history_years > 0 ? min(100, credit_history_years + months / 12) : 0',
    },
    reaches: 6,
    middleUpTo: 30,
  },
  {
    ...HISTORY,
    question: {
      ...MONTHS,
      id: 'credit_history_months',
      label: 'How many months ago did you get your first card or loan?',
      name: 'Credit history',
      hint: 'You can type “8 years”. Enter 0 if you have never had one.',
      error: 'Enter the months since your first card or loan, or choose Not sure',
      afterWaiting: 'credit_history_months > 0 ? min(1200, credit_history_months + months) : 0',
    },
    reaches: 12,
  },
  {
    question: {
      ...PERCENT,
      id: 'card_utilization',
      label: 'What percentage of your card limits are you using?',
      name: 'Card limits used',
      hint: 'Owing $1,500 on cards with limits of $5,000 in all is 30%.',
      error: 'Enter the percentage you are using, or choose Not sure',
      change: {
        way: 'down',
        step: 5,
        atMost: 0.6,
        advice: 'Pay your cards down to {to} of their limits, from {from}',
      },
    },
    topic: 'credit',
    names: `utilization, revolving utilization, card utilization, credit utilization, bc utilization,
      revolving utilization unsecured lines, net fraction revolving burden`,
    direction: 'down',
    reason: 'You use more of your card limits than most people',
    favour: 'You have room left on your cards',
  },
  {
    question: {
      ...MONEY,
      id: 'card_balance',
      label: 'How much do you owe on your cards?',
      name: 'Card balances',
      hint: 'Add up the balances of all your credit cards.',
      error: 'Enter what you owe on cards, or 0 if you owe nothing',
      notSure: true,
      change: { way: 'down', step: 250, atMost: 0.6, advice: 'Pay your cards down to {to}, from {from}' },
    },
    topic: 'credit',
    names:
      'revolving balance, revolving debt, card balance, card debt, credit card balance, credit card debt',
    direction: 'down',
    reason: 'You owe more on cards than most applicants',
    favour: 'You owe less on cards than most applicants',
    reaches: 150,
  },
  {
    ...INQUIRIES,
    question: recentInquiries,
    names: 'inquiries, recent inquiries, credit inquiries, hard inquiries, inquiries 6 months',
  },
  {
    ...INQUIRIES,
    question: {
      ...recentInquiries,
      id: 'inquiries_in_year',
      label: 'How many times have you applied for credit in the last year?',
      afterWaiting: 'months >= 12 ? 0 : inquiries_in_year',
    },
    names: 'inquiries 12 months, inquiries year',
  },
  {
    question: {
      ...MONTHS,
      id: 'months_since_inquiry',
      label: 'How many months ago did you last apply for credit?',
      name: 'Time since you applied',
      hint: 'Leave out checks like this one.',
      error: 'Enter the months since you last applied, or choose Not sure',
      afterWaiting: 'min(1200, months_since_inquiry + months)',
    },
    topic: 'credit',
    names: 'months since inquiries, months since inquiries excl 7 days',
    direction: 'up',
    reason: 'You applied for credit not long ago',
    favour: 'The time since you last applied helps',
  },
  {
    ...ACCOUNTS,
    question: {
      ...COUNT,
      id: 'open_accounts',
      label: 'How many credit accounts do you have open?',
      name: 'Open accounts',
      hint: 'Count cards, loans and mortgages.',
      error: 'Enter how many accounts you have, or choose Not sure',
    },
    names: 'open account, open credit lines, open credit lines and loans, open lines, credit lines, cl no',
  },
  {
    ...ACCOUNTS,
    question: {
      ...COUNT,
      id: 'total_accounts',
      label: 'How many credit accounts have you ever had?',
      name: 'All accounts',
      hint: 'Count cards, loans and mortgages, open or closed.',
      error: 'Enter how many accounts you have had, or choose Not sure',
    },
    names: 'total account, number account',
  },
  {
    question: {
      ...COUNT,
      id: 'accounts_in_good_standing',
      label: 'How many of your credit accounts were always paid on time?',
      name: 'Accounts paid on time',
      hint: 'Count cards, loans and mortgages, open or closed.',
      error: 'Enter how many you paid on time, or choose Not sure',
    },
    topic: 'accounts',
    names: 'satisfactory account',
    direction: 'up',
    reason: 'You have few accounts that were paid on time',
    favour: 'You have paid many accounts on time',
  },
  {
    question: {
      ...COUNT,
      id: 'new_accounts',
      label: 'How many credit accounts did you open in the last year?',
      name: 'New accounts',
      hint: 'Count cards, loans and mortgages.',
      error: 'Enter how many accounts you opened, or choose Not sure',
      afterWaiting: 'months >= 12 ? 0 : new_accounts',
    },
    topic: 'accounts',
    names: 'account open 12 months, new account',
    direction: 'down',
    reason: 'You opened several accounts lately',
    favour: 'You opened few accounts lately',
  },
  {
    question: {
      ...MONTHS,
      id: 'average_account_months',
      label: 'How many months old are your credit accounts, on average?',
      name: 'Average age of accounts',
      hint: 'Many free credit score apps show this. You can type “5 years”.',
      error: 'Enter the average age in months, or choose Not sure',
      afterWaiting: 'min(1200, average_account_months + months)',
    },
    topic: 'accounts',
    names: 'average months file, average account age, average age account',
    direction: 'up',
    reason: 'Your accounts are newer than most applicants’',
    favour: 'Your accounts are older than most applicants’',
    reaches: 40,
  },
  {
    question: {
      ...COUNT,
      id: 'cards_with_balance',
      label: 'How many of your cards have a balance?',
      name: 'Cards with a balance',
      hint: 'Count store cards and lines of credit too.',
      error: 'Enter how many cards have a balance, or choose Not sure',
      change: {
        way: 'down',
        step: 1,
        atMost: 0.6,
        advice: 'Have a balance on {to} of your cards, not {from}',
      },
    },
    topic: 'accounts',
    names: 'revolving account with balance, card with balance',
    direction: 'down',
    reason: 'You owe money on several cards',
    favour: 'You owe money on few cards',
  },
  {
    ...ACCOUNTS,
    question: {
      ...COUNT,
      id: 'home_loans',
      label: 'How many home loans do you have?',
      name: 'Home loans',
      hint: 'Count mortgages and home equity lines.',
      error: 'Enter how many home loans you have, or choose Not sure',
    },
    names: 'mortgage account, number mortgage, real estate loans, real estate loans or lines',
    reason: 'Your number of home loans counts against you',
    favour: 'Your number of home loans helps',
  },
  {
    question: {
      ...COUNT,
      id: 'loans_with_lender',
      label: 'How many loans have you had with us?',
      name: 'Loans with us',
      hint: 'Count those you have now and those you paid off.',
      error: 'Enter how many loans you have had, or choose Not sure',
    },
    topic: 'accounts',
    names: 'credits this bank, loans this bank, loans with us',
    reason: 'Your number of loans with us counts against you',
    favour: 'Your number of loans with us helps',
  },
];
