import { ask, score } from '../../catalog';
import type { RecipeFile } from '../../recipe';
import { PLAIN } from '../shared/plain-reasons';
import * as common from '../shared/common';
import * as limits from '../shared/limits';

export const personalLoan: RecipeFile = {
  formatVersion: 4,
  id: 'personal-loan',
  title: 'Personal loan (study model)',
  summary: 'Based on simulated loans. It has sudden drops that real lenders do not.',
  basis: 'We made up the lender who decides.',
  evidence: {
    kind: 'study',
    phrase: 'A study model, from simulated loans: no guide for a real person',
    source: 'It comes from simulated loans, not real ones, so it is no guide to your real chance.',
    instead: 'marketplace-loan',
  },
  notAsked: 'We did not ask about your credit score or your other debts. Either could decide it.',
  currency: 'USD',
  outcome: { kind: 'repayment', good: 'repaid their loan' },
  steps: [
    { title: 'The loan', questions: ['loan_amount', 'purpose'] },
    { title: 'You and your income', questions: ['is_adult', 'annual_income', 'employment_years'] },
    { title: 'Home and credit history', questions: ['housing', 'credit_history_years', 'past_default'] },
  ],
  questions: [
    ask('is_adult'),
    ask('annual_income'),
    ask('loan_amount'),
    ask('purpose', {
      notSure: false,
      options: common.purposes({
        debt_consolidation: 'Combining debts',
        home_improvement: 'Home improvement',
        medical: 'Medical costs',
        education: 'Education',
        business: 'A business',
        personal: 'Something else',
      }),
    }),
    ask('housing', { notSure: false }),
    ask('employment_years'),
    ask('credit_history_years'),
    ask('past_default', {
      label: 'Have you ever defaulted on a card or loan?',
      hint: 'That is when the lender closed it as unpaid. A late payment alone does not count.',
    }),
  ],
  derived: [common.LOAN_TO_INCOME],
  features: [
    score('loan_to_income'),
    score('annual_income', { plain: PLAIN.income }),
    score('loan_amount', { plain: PLAIN.loan }),
    ...common.PURPOSE_AND_HOUSING,
    score('employment_years'),
    score('credit_history_years'),
    {
      id: 'past_default',
      direction: 'down',
      reason: 'You have defaulted before',
      favour: 'You have never defaulted',
    },
  ],
  policy: {
    maxRisk: 0.2,
    spread: 0.5,
    rules: [limits.adult, limits.hasIncome('annual_income')],
    ceilings: [limits.largeLoan],
  },
  waiting: { months: [3, 6, 9, 12, 18, 24], advice: 'Wait {to}, keeping your job and paying on time' },
  curve: 'loan_amount',
  example: {
    is_adult: 'yes',
    annual_income: 38000,
    loan_amount: 12000,
    purpose: 'personal',
    housing: 'rent',
    employment_years: 3,
    credit_history_years: 5,
    past_default: 'no',
  },
  columns: {
    is_adult: 'person_age >= 18',
    annual_income: { column: 'person_income' },
    loan_amount: { column: 'loan_amnt' },
    purpose: {
      column: 'loan_intent',
      values: {
        DEBTCONSOLIDATION: 'debt_consolidation',
        HOMEIMPROVEMENT: 'home_improvement',
        VENTURE: 'business',
      },
    },
    housing: { column: 'person_home_ownership' },
    employment_years: { column: 'person_emp_length', plausible: [0, 80] },
    credit_history_years: { column: 'cb_person_cred_hist_length' },
    past_default: { column: 'cb_person_default_on_file' },
  },
  training: {
    outcome: { column: 'loan_status', good: ['0'], bad: ['1'] },
    gates: [
      { drop: 'duplicates', why: 'An exact copy could sit on both sides of a fold.' },
      {
        drop: 'where',
        step: 'Ages outside 18 to 75',
        formula: 'person_age < 18 || person_age > 75',
        why: 'The file has ages up to 144. This cleans training rows; it never bars an applicant.',
      },
    ],
    income: 'annual_income',
    breakdowns: [
      { label: 'Grade', column: 'loan_grade' },
      {
        label: 'Purpose',
        column: 'loan_intent',
        names: {
          DEBTCONSOLIDATION: 'Debt consolidation',
          EDUCATION: 'Education',
          HOMEIMPROVEMENT: 'Home improvement',
          MEDICAL: 'Medical',
          PERSONAL: 'Personal',
          VENTURE: 'Venture',
        },
      },
      {
        label: 'Home ownership',
        column: 'person_home_ownership',
        names: { MORTGAGE: 'Mortgage', OTHER: 'Other', OWN: 'Own', RENT: 'Rent' },
      },
      { label: 'Age', column: 'person_age', bins: common.AGE_BANDS, fairness: true },
    ],
    about: {
      data: 'Credit Risk Dataset',
      publisher: 'laotse, on Kaggle (laotse/credit-risk-dataset)',
      period: 'Not stated',
      outcome: 'A loan is good if it did not default.',
      assumed: ['An employment length over 80 years is a slip, and counts as not known.'],
      leftOut: [
        { what: 'Age', why: common.BARRED },
        { what: 'Grade and interest rate', why: common.VERDICT },
        {
          what: 'loan_percent_income',
          why: 'It disagrees with amount ÷ income in about 1% of rows, all of which defaulted. The ratio is computed instead.',
        },
      ],
      limits: [
        'The data is simulated, says its publisher.',
        'Every renter borrowing over 30% of income defaulted. The model reproduces that cliff, which comes from the simulated data and not from real lending.',
        'The currency is not stated.',
      ],
    },
  },
};
