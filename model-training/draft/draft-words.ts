/** Every sentence for applicants that a draft may hold, besides those of the catalog's facts. */
import type { Topic } from '../declare/catalog/fact';

export const CHECK_WORDS = {
  summary: 'See your chance of approval in a few questions.',
  basis: {
    decision: 'Based on past decisions on applications like yours.',
    repayment: 'Based on how past borrowers repaid.',
  },
  good: { decision: 'were approved', repayment: 'repaid as agreed' },
  notAsked: {
    score: 'We did not ask for your credit score. It could change the result.',
    problems: 'We did not ask about late payments or a bankruptcy. Either could change the result.',
    other: 'Your full credit report and proof of income could change the result.',
  },
  highest: {
    title: 'The most you could borrow with a good chance',
    note: 'You may be approved for this much, but it could be hard to pay.',
  },
};

/** In the form's order. A topic with many questions takes several steps. */
export const STEP_TITLES: Record<Topic | 'other', { first: string; later: string }> = {
  loan: { first: 'The loan', later: 'More about the loan' },
  money: { first: 'Your work and money', later: 'More about your money' },
  home: { first: 'Your home', later: 'More about your home' },
  credit: { first: 'Your credit', later: 'More about your credit' },
  accounts: { first: 'Your accounts', later: 'More about your accounts' },
  problems: { first: 'Past problems', later: 'More about past problems' },
  other: { first: 'Your application', later: 'Your application, continued' },
};

/** For a column that is no known fact. */
export const PLAIN_WORDS = {
  yesNoHint: 'Choose yes or no.',
  choiceHint: 'Choose the closest.',
  usualHint: 'Most people answer {low}.',
  usualHintWithZero: 'Most people answer {low}. For none, enter 0.',
  rangeHint: 'Most answers are between {low} and {high}.',
  rangeHintWithZero: 'Most answers are between {low} and {high}. For none, enter 0.',
  error: 'Answer “{name}”, or choose Not sure',
  asked: {
    reason: 'Your answer for “{name}” lowers your chance',
    favour: 'Your answer for “{name}” raises your chance',
  },
  computed: { reason: '“{name}” lowers your chance', favour: '“{name}” raises your chance' },
};

export const LABEL_WORDS = {
  inCurrency: '{name} ({code})',
  /** An answer is off the form while it has one of these three labels. See `saysNoRecord`. */
  noInformation: 'Information not available',
  codedNoInformation: 'Information not available (code {code})',
  twiceCodedNoInformation: 'Information not available (code {low} or {high})',
  /** Options as files spell them. */
  lengths: ['{count} months', '{count} year', '{count} years'],
};

export const RULE_WORDS = {
  hasIncome: 'You need some income to borrow',
  minIncome: 'You need an income of at least {limit} a year',
  minScore: 'You need a credit score of at least {limit}',
  maxAmount: 'The most you can borrow is {limit}',
  maxDebtRatio: 'Your debt payments can take at most {limit} of your income',
};

/** What an applicant is told of a rule on a column of the lender's choosing. */
export const COLUMN_RULE_WORDS = {
  atLeast: 'To qualify, “{name}” must be at least {limit}',
  atMost: 'To qualify, “{name}” can be at most {limit}',
  refuses: 'Your answer for “{name}” is outside the lending rules',
  /** A limit on a length of time, for one and for any other number. */
  lengths: { years: ['{limit} year', '{limit} years'], months: ['{limit} month', '{limit} months'] },
};

export const CEILING_WORDS = {
  income: 'Your income is far lower than past applicants’',
  score: 'Your credit score is far lower than past applicants’',
  amount: 'The loan is far larger than past applicants asked for',
  amountToIncome: 'The loan is far too large for your income',
  amountToValue: 'The loan is large for the value behind it',
  underwater: 'You owe more on your home than it is worth',
  other: 'Your answer for “{name}” is far higher than past applicants’',
};

export const NEXT_STEPS = {
  findScore: {
    title: 'Find out your credit score',
    text: 'Your bank or card app may show it for free. Looking does not lower it.',
  },
  beforeApplying: {
    title: 'Get ready to apply',
    text: 'Have your ID and proof of income at hand. Ask if applying means a hard credit check, which can lower your score a little.',
  },
};
