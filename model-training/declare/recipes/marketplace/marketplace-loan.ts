import { ask, score } from '../../catalog';
import type { RecipeFile } from '../../recipe';
import type { Feature } from '../../written';
import * as common from '../shared/common';
import { bankruptcyEffect, SCORE_REASONS, WAITING } from '../shared/everyday-money';
import * as limits from '../shared/limits';
import { INTEREST_SAVED, termsSideBySide } from '../shared/loan-cost';
import { PERSONAL_LOAN_STEPS } from '../shared/next-steps';
import { ownIncome } from '../shared/two-applicants';
import * as typical from '../shared/typical';
import { CEILINGS, THIN_FILE_LIMIT } from './ceilings';
import { CARD_QUESTIONS, COST_FIGURES, KEEP_THE_CARDS, PRICE_TABLES } from './cost';
import { PLAIN } from '../shared/plain-reasons';

const CAR_LOAN = {
  check: 'car-loan',
  label: 'A car loan is often cheaper and easier to get. Check that instead',
};

const PURPOSES = common
  .purposes({
    debt_consolidation: 'Combining debts',
    credit_card: 'Paying off cards',
    home_improvement: 'Home improvement',
    major_purchase: 'A large purchase',
    car: 'A car',
    medical: 'Medical costs',
    education: 'Education',
    business: 'A business',
    wedding: 'A wedding',
    moving: 'Moving or buying a home',
    vacation: 'A vacation',
    other: 'Something else',
  })
  .map((option) => (option.value === 'car' ? { ...option, see: CAR_LOAN } : option));

const USUAL_TERMS = [24, 36, 48, 60];

/** Lending Club has worded this status in two ways. */
const outsidePolicy = (status: string): string[] =>
  ['credit', 'current credit'].map((policy) => `Does not meet the ${policy} policy. Status:${status}`);

/** For what lenders hold against an applicant, beyond what it did to the repayment of those whom they approved. */
const beyondLearned = (points: [number, number][], source: string): Feature['declared'] => ({
  points,
  addsToLearned: true,
  source,
});

/** What the card and the car loan ask in its place. */
const HOUSING_BY_COST = [
  { if: { owns_home: 'yes', monthly_housing: 'some' }, answer: 'mortgage' },
  { if: { owns_home: 'yes', monthly_housing: 'none' }, answer: 'own' },
  { if: { owns_home: 'no', monthly_housing: 'some' }, answer: 'rent' },
  { if: { owns_home: 'no', monthly_housing: 'none' }, answer: 'other' },
];

const EXAMPLE = {
  is_adult: 'yes',
  credit_score: 700,
  annual_income: 56000,
  monthly_debt: 650,
  loan_amount: 14000,
  term_months: 60,
  purpose: 'debt_consolidation',
  card_balance: 14000,
  card_apr: 27,
  housing: 'rent',
  credit_history_years: 9,
  card_utilization: 62,
  recent_inquiries: 1,
  late_payments: 0,
  last_bankruptcy: 'none',
  open_accounts: 8,
};

export const marketplaceLoan: RecipeFile = {
  formatVersion: 4,
  id: 'marketplace-loan',
  title: 'Personal loan',
  summary: 'For an unsecured loan, such as one to pay off cards or cover a large cost.',
  basis: 'Lenders differ a lot on these loans. Some turn down any score under 660.',
  evidence: {
    kind: 'matched',
    phrase: 'Based on {rows} real loans',
    source:
      'It comes from how {rows} Lending Club loans were repaid, set to match real decisions in a Federal Reserve survey.',
  },
  entry: { want: 'A personal loan', picture: 'cash' },
  notAsked:
    'We did not ask about debts in collections, or if you can prove your income. Either could decide it.',
  nextSteps: [KEEP_THE_CARDS, ...PERSONAL_LOAN_STEPS],
  currency: 'USD',
  outcome: { kind: 'repayment', good: 'repaid their loan' },
  steps: [
    { title: 'The loan', questions: ['loan_amount', 'term_months', 'purpose', 'card_balance', 'card_apr'] },
    { title: 'You and your income', questions: ['is_adult', 'annual_income', 'monthly_debt', 'housing'] },
    {
      title: 'Your credit',
      questions: ['credit_score', 'credit_history_years', 'open_accounts', 'card_utilization'],
    },
    {
      title: 'Marks on your credit report',
      questions: [
        'recent_inquiries',
        'late_payments',
        'last_bankruptcy',
        'months_since_bankruptcy',
        'public_records',
      ],
    },
  ],
  questions: [
    ask('is_adult'),
    typical.creditScore(
      'known_or(credit_history_years > 0, true) ? typical_score(rank) : unknown()',
      typical.pricedAt(660),
      INTEREST_SAVED,
    ),
    ask('annual_income', { hint: ownIncome().hint, carry: ['household_income'] }),
    typical.debts('annual_income'),
    ask('loan_amount'),
    ask('term_months', { hint: 'These loans most often run for 3 or 5 years.', usual: USUAL_TERMS }),
    ask('purpose', { options: PURPOSES, notSure: false }),
    ask('housing', { carry: HOUSING_BY_COST }),
    // The model learned no effect for it.
    ask('employment_years', {
      onlyInFiles: true,
      special: [{ value: 'does_not_apply', label: 'Does not apply to me' }],
    }),
    ask('credit_history_years'),
    ask('card_utilization', { special: [{ value: 'no_card', label: 'I have no credit card' }] }),
    ask('recent_inquiries'),
    ask('late_payments'),
    ask('last_bankruptcy', { mayBeAbsent: true }),
    ask('months_since_bankruptcy', { mayBeAbsent: true }),
    ask('public_records', { skip: { when: "last_bankruptcy == 'none'", value: 0 } }),
    ask('open_accounts'),
    ...CARD_QUESTIONS,
  ],
  tables: [...PRICE_TABLES, THIN_FILE_LIMIT, typical.DEBT_SHARE, typical.LOAN_SCORES],
  derived: [
    typical.NO_SCORE,
    {
      id: 'unscored',
      formula: 'no_score || known_or(credit_history_years == 0 && !is_known(credit_score), false)',
    },
    { id: 'debts', formula: 'assumed(monthly_debt)' },
    {
      id: 'pays_off_debt',
      formula: "known_or(purpose == 'debt_consolidation' || purpose == 'credit_card', false)",
    },
    ...COST_FIGURES,
    {
      id: 'debts_with_loan',
      name: 'Debts with this loan',
      unit: 'percent',
      formula:
        '1200 * (pays_off_debt ? max(debts, monthly_payment) : debts + monthly_payment) / annual_income',
      shown: 'As a share of your income, less what the loan pays off',
    },
    common.LOAN_TO_INCOME,
    common.debtToIncome('annual_income'),
    common.SINCE_BANKRUPTCY,
  ],
  features: [
    score('credit_score', {
      ...SCORE_REASONS,
      declared: beyondLearned(
        [
          [450, -1.6],
          [555, -0.7],
          [625, -0.3],
          [660, 0],
        ],
        'An assumption, set by the household survey of 2022: Lending Club made few loans under 660, and none under 610.',
      ),
    }),
    score('annual_income', {
      plain: PLAIN.income,
      declared: beyondLearned(
        [
          [0, -2],
          [10000, -0.4],
          [20000, 0],
        ],
        'An assumption: few people with so low an income were given a loan.',
      ),
    }),
    score('loan_amount', { plain: PLAIN.loan }),
    score('loan_to_income'),
    score('debt_to_income', { plain: PLAIN.debts }),
    {
      id: 'term_months',
      direction: 'down',
      reason: 'Longer loans went unpaid more often',
      favour: 'Shorter loans were repaid more often',
    },
    ...common.PURPOSE_AND_HOUSING,
    score('employment_years'),
    score('credit_history_years', {
      declared: beyondLearned(
        [
          [0, -2],
          [1, -1],
          [3, 0],
        ],
        'An assumption: almost every borrower had three years of history or more.',
      ),
    }),
    score('card_utilization', { plain: PLAIN.cardUse }),
    score('recent_inquiries', {
      declared: beyondLearned(
        [
          [5, 0],
          [7, -0.9],
          [10, -1.6],
        ],
        'Upstart and Prosper publish a limit of about six applications in six months. The size of the effect is an assumption.',
      ),
    }),
    {
      id: 'late_payments',
      direction: 'down',
      declared: beyondLearned(
        [
          [1, 0],
          [3, -0.7],
          [6, -1.4],
          [12, -2.2],
        ],
        'An assumption: few borrowers had paid late often, and only those who were approved all the same.',
      ),
      reason: 'You have paid late in the last two years',
      favour: 'You have had few or no late payments in two years',
    },
    score('public_records'),
    {
      id: 'open_accounts',
      direction: 'none',
      reason: 'People with this number of accounts repaid less often',
      favour: 'People with this number of accounts repaid more often',
    },
    bankruptcyEffect(
      [
        [0, -4.5],
        [12, -4],
        [18, -1.4],
        [24, -0.8],
        [48, -0.4],
        [120, 0],
      ],
      'Upstart’s and Prosper’s published criteria refuse a bankruptcy in the last year. The size of the effect, and how it fades, are assumptions.',
    ),
  ],
  policy: {
    rules: [limits.adult, limits.hasIncome('annual_income')],
    ceilings: CEILINGS,
  },
  sideBySide: [termsSideBySide('term_months', USUAL_TERMS)],
  waiting: WAITING,
  curve: 'loan_amount',
  example: EXAMPLE,
  examples: [
    { name: 'A high score', answers: { ...EXAMPLE, credit_score: 790, term_months: 36 }, chance: [0.8, 1] },
    { name: 'A low score', answers: { ...EXAMPLE, credit_score: 520 }, chance: [0, 0.4] },
  ],
  columns: {
    is_adult: 'true',
    credit_score: { column: 'fico_range_low' },
    annual_income: { column: 'annual_inc' },
    // Later years mark an unknown ratio with -1.
    monthly_debt: 'dti < 0 ? unknown() : dti / 100 * annual_inc / 12',
    loan_amount: { column: 'loan_amnt' },
    term_months: { column: 'term' },
    purpose: {
      column: 'purpose',
      values: {
        small_business: 'business',
        educational: 'education',
        house: 'moving',
        renewable_energy: 'other',
      },
    },
    housing: { column: 'home_ownership', values: { NONE: 'other', ANY: 'other' } },
    employment_years: { column: 'emp_length' },
    credit_history_years: '(month(issue_d) - month(earliest_cr_line)) / 12',
    card_utilization: { column: 'revol_util' },
    recent_inquiries: { column: 'inq_last_6mths' },
    late_payments: { column: 'delinq_2yrs' },
    public_records: { column: 'pub_rec' },
    open_accounts: { column: 'open_acc' },
  },
  training: {
    outcome: {
      column: 'loan_status',
      good: ['Fully Paid', 'In Grace Period', ...outsidePolicy('Fully Paid')],
      bad: [
        'Charged Off',
        'Default',
        'Late (16-30 days)',
        'Late (31-120 days)',
        ...outsidePolicy('Charged Off'),
      ],
      pending: ['Current', 'Issued'],
    },
    gates: [
      { drop: 'duplicates', by: ['id'], why: 'An id is one loan.' },
      {
        drop: 'where',
        step: 'Joint applications',
        formula: "application_type == 'Joint App'",
        why: 'The check asks about one person.',
      },
      {
        drop: 'where',
        step: 'No income',
        formula: 'annual_inc <= 0',
        why: 'No loan was made on an income of 0, so the figure is wrong.',
      },
    ],
    income: 'annual_income',
    breakdowns: [
      { label: 'Grade', column: 'grade' },
      { label: 'Term', column: 'term' },
      { label: 'State', column: 'addr_state' },
    ],
    about: {
      data: 'Lending Club accepted loans',
      publisher: 'Lending Club, in the layout of wordsforthewise/lending-club on Kaggle',
      period: 'The shipped model: loans made from 2007 to 2011',
      outcome:
        'A loan is good if it was fully paid or is in its grace period, and bad if it was charged off, defaulted or is late.',
      assumed: [
        'The credit score is the low end of the recorded five-point range.',
        'Debt payments are the recorded ratio times income, and leave out the mortgage.',
        'A loan that pays off cards or other debts replaces payments at least as large as its own.',
      ],
      leftOut: [
        { what: 'Grade, sub-grade, interest rate, installment', why: common.VERDICT },
        {
          what: 'Recoveries, payments, the latest credit score',
          why: 'They are recorded after the loan ran, and give the outcome away.',
        },
        { what: 'State and ZIP code', why: 'Where someone lives can stand in for race.' },
      ],
      limits: [
        'The loans of 2007–2011 span a financial crisis, and lending has changed since.',
        'In those years scores run from 610 to 825, and debt payments up to 30% of income.',
        common.ONLY_BORROWERS,
        'The survey that sets and tests the curve holds only the score as a word, the household’s income and its housing. The other answers are untested against decisions.',
      ],
    },
  },
};
