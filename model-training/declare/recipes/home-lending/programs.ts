/** What conventional, FHA and VA loans cost and allow. The formulas name values that each check defines. */
import type { RecipeFile } from '../../recipe';
import type { Derived, Table } from '../../written';

/** The second value of a table that has a column for each program. */
export const byProgram = (first: Table['by'][number]): Pick<Table, 'by' | 'columns'> => ({
  by: [first, { name: 'Loan type' }],
  columns: ['conventional', 'fha', 'va'],
});

export const PROGRAM_TABLES: Table[] = [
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
  {
    id: 'loan_limit',
    name: 'The largest loan for one unit, in dollars',
    by: [{ name: 'Loan type' }, { name: 'County limit' }],
    columns: ['usual', 'highest'],
    rows: [
      ['conventional', 832_750, 1_249_125],
      ['fha', 541_287, 1_249_125],
    ],
    source: 'The conforming and FHA limits of 2026, in most counties and in the most expensive.',
    asOf: '2026-01',
  },
];

/** An unknown type counts as conventional, as most loans are. */
export const PROGRAM: Derived = { id: 'program', formula: "known_or(loan_type, 'conventional')" };

/** A cost that does not apply is unknown, so that the result does not list it. */
export const COSTS: Derived[] = [
  {
    id: 'premium',
    formula:
      "program == 'fha' ? fha_premium(loan_to_value, term_months) : program == 'conventional' && insured ? private_premium(assumed(credit_score)) : unknown()",
  },
  {
    id: 'financed_fee',
    name: 'FHA or VA fee',
    unit: 'money',
    formula: 'loan * fee_percent / 100',
    shown: 'Added to the loan',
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
    formula: 'payment(loan + known_or(financed_fee, 0), assumed(interest_rate) / 100, term_months)',
  },
  {
    id: 'housing_payment',
    formula: 'loan_payment + known_or(mortgage_insurance, 0) + assumed(monthly_home_costs)',
  },
];

export const RATIOS: Derived[] = [
  {
    id: 'housing_to_income',
    name: 'Housing-to-income',
    unit: 'percent',
    formula: '1200 * monthly_payment / household_income',
  },
  {
    id: 'debt_to_income',
    name: 'Debt-to-income',
    unit: 'percent',
    formula: '1200 * (monthly_payment + assumed(monthly_debt)) / household_income',
    shown: 'All debts as a share of income',
  },
  // No highest amount takes debts past 57% of income.
  { id: 'within_income', formula: 'debt_to_income <= 57' },
  { id: 'within_fha_limit', formula: "loan_type != 'fha' || loan <= loan_limit('fha', 'usual')" },
];

export const STRESS: RecipeFile['stress'] = { question: 'interest_rate', to: 'assumed(interest_rate) + 0.5' };

export const COMFORTABLE = 'housing_to_income <= 28 && debt_to_income <= 36';

/** What stops a highest amount, besides the check's own limit on the size of the loan. */
export const AMOUNT_LIMITS = [
  { when: '!within_fha_limit', text: 'FHA’s limit in most counties stops it here.' },
  { when: 'debt_to_income > 45', text: 'Your income sets this limit.' },
];
