/** What a home loan costs. The formulas name the `loan`, whether it is `insured`, and its `premium` and `fee_percent`. */
import type { Derived, Table } from '../../written';

export const COST_TABLES: Table[] = [
  {
    id: 'rate_by_score',
    name: 'The rate of a 30-year mortgage, in percent',
    shown: 'Rates',
    by: [{ name: 'Credit score', read: 'lines' }],
    rows: [
      [620, 7.61],
      [640, 7.45],
      [660, 7.31],
      [680, 7.25],
      [700, 7.14],
      [720, 7.1],
      [740, 6.99],
      [760, 6.93],
      [780, 6.85],
    ],
    source:
      'Curinos’s averages, read second-hand. Using them for every program and term, and under 620, is an assumption.',
    asOf: '2026-09',
  },
  {
    id: 'private_premium',
    name: 'Private mortgage insurance, in percent of the loan a year',
    by: [{ name: 'Credit score', read: 'from' }],
    rows: [
      [620, 1.5],
      [640, 1.31],
      [660, 1.23],
      [680, 0.98],
      [700, 0.79],
      [720, 0.7],
      [740, 0.58],
      [760, 0.46],
    ],
    source: 'The Urban Institute’s averages.',
    asOf: '2026-12',
  },
  {
    id: 'fha_premium',
    name: 'FHA mortgage insurance, in percent of the loan a year',
    by: [
      { name: 'Loan-to-value', read: 'upTo' },
      { name: 'Term in months', read: 'upTo' },
    ],
    columns: [180, 360],
    rows: [
      [90, 0.15, 0.5],
      [95, 0.4, 0.5],
      [100, 0.4, 0.55],
    ],
    source: 'HUD’s Mortgagee Letter 2023-05, without the extra charge on its largest loans.',
    asOf: '2023-03',
  },
];

export const RATE_BY_SCORE = 'round(rate_by_score(priced_score), 2)';

/** In percent of the loan a year, for the programs that both checks have. */
export const PREMIUM =
  "program == 'fha' ? fha_premium(loan_to_value, term_months) : program == 'conventional' && insured ? private_premium(priced_score) : unknown()";

/** A cost that does not apply is unknown, so that the result does not list it. */
export const PAYMENT: Derived[] = [
  { id: 'rate', formula: 'assumed(interest_rate) / 100' },
  {
    id: 'financed_fee',
    name: 'Upfront fee',
    unit: 'money',
    formula: 'loan * fee_percent / 100',
    shown: 'The program’s own fee, which is added to the loan',
  },
  {
    id: 'mortgage_insurance',
    name: 'Mortgage insurance',
    unit: 'money',
    period: 'month',
    formula: 'loan * premium / 1200',
    shown: 'Part of the monthly payment',
  },
  {
    id: 'loan_payment',
    name: 'Loan payment',
    unit: 'money',
    period: 'month',
    formula: 'payment(loan + known_or(financed_fee, 0), rate, term_months)',
  },
  { id: 'insured_payment', formula: 'loan_payment + known_or(mortgage_insurance, 0)' },
];

/**
 * Private insurance stays level, and ends at 78% of the value or halfway (the Homeowners Protection Act). FHA's and
 * USDA's fall with the balance and last, but FHA's ends after 11 years with 10% down (Mortgagee Letter 2013-04).
 */
export const APR: Derived[] = [
  {
    id: 'insured_months',
    formula:
      "program == 'conventional' ? min(term_months / 2, months_until(rate, term_months, 78 / loan_to_value)) : program == 'fha' && loan_to_value <= 90 ? min(132, term_months) : term_months",
  },
  { id: 'level_premium', formula: "program == 'conventional' ? known_or(mortgage_insurance, 0) : 0" },
  { id: 'falling_premium', formula: 'known_or(mortgage_insurance, 0) - level_premium' },
  {
    id: 'apr',
    name: 'APR',
    unit: 'percent',
    cost: true,
    formula:
      'round(100 * actuarial_apr(loan, known_or(financed_fee, 0), rate, term_months, level_premium, falling_premium, insured_months), 2)',
    shown: 'The rate with mortgage insurance and any upfront fee. A lender’s own fees would add to it',
  },
];

/** The balance halfway through stands for its average. */
export const FIVE_YEARS: Derived[] = [
  { id: 'early_months', formula: 'min(60, insured_months)' },
  {
    id: 'five_year_insurance',
    name: '5-year insurance and fee',
    unit: 'money',
    formula:
      'known_or(financed_fee, 0) + early_months * (level_premium + falling_premium * share_owed(rate, term_months, early_months / 2))',
  },
];
