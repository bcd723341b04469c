/** The rules and ceilings that buying and refinancing share. */
import type { Ceiling, Rule, Table } from '../../written';
import { adult, hasIncome } from '../shared/limits';
import { DEBT_SHARE, HOME_SCORES, noScoreCeiling } from '../shared/typical';
import { WELCOME_SCORE } from './effects';
import { byProgram, PROGRAM_TABLES } from './programs';
import { UNDATED_CEILINGS, WAIT_RULES } from './waits';

export const PUBLISHED = 'The program’s published limit.';
export const SAMPLE = 'In the shipped model’s sample';

export const SHARED_RULES: Rule[] = [
  adult,
  hasIncome('household_income'),
  ...WAIT_RULES,
  {
    id: 'fha_score',
    about: 'credit_score',
    holds: "loan_type != 'fha' || credit_score >= 500",
    reason: 'An FHA loan needs a credit score of at least 500',
    source: PUBLISHED,
  },
  {
    id: 'fha_low_score_down_payment',
    about: 'loan_to_value',
    holds: "loan_type != 'fha' || credit_score >= 580 || loan_to_value <= 90",
    reason: 'With a score under 580, FHA lends at most 90% of the home’s value',
    source: PUBLISHED,
  },
  {
    id: 'insurable_score',
    about: 'credit_score',
    holds: "loan_type != 'conventional' || !insured || credit_score >= 620",
    reason: 'This loan needs mortgage insurance, and that takes a score of 620',
    source: 'Private mortgage insurers take no score under 620.',
  },
  {
    id: 'program_term',
    about: 'term_months',
    holds: "loan_type == 'conventional' || term_months <= 360",
    reason: 'FHA and VA loans run for 30 years at most',
    source: 'The programs’ published limit.',
  },
];

const DEBT_LIMIT: Table = {
  id: 'debt_limit',
  name: 'The most that the chance can be, by debts',
  ...byProgram({ name: 'Percent of income', read: 'lines' }),
  rows: [
    [49.5, 1, null, null],
    [50, 0.58, null, null],
    [55, 0.55, 1, 1],
    [57, null, 0.8, null],
    [58, null, 0.3, null],
    [60, 0.2, 0.12, 0.72],
    [65, 0.15, 0.08, 0.58],
    [75, null, null, 0.25],
    [100, 0.01, 0.01, 0.01],
  ],
  source: `Fannie Mae stops at 50% of income, and FHA’s automated approval is assumed to stop near 57%. ${SAMPLE}, conventional, FHA and VA purchases of site-built homes were approved 48, 88 and 92 times in 100 at 50% to 60%, and 14, 2 and 56 above. The shape within each band is an assumption.`,
  asOf: '2026-12',
};

/** All that both checks read, but for the waits. */
export const SHARED_TABLES: Table[] = [...PROGRAM_TABLES, DEBT_LIMIT, WELCOME_SCORE, DEBT_SHARE, HOME_SCORES];

export const SHARED_CEILINGS: Ceiling[] = [
  {
    id: 'debt_limit',
    about: 'debt_to_income',
    most: 'debt_limit(debt_to_income, program)',
    reason: 'Your debts would be over the usual limit for this type of loan',
    source: 'The table debt_limit.',
  },
  noScoreCeiling(
    0.4,
    'the programs allow a record of rent and bills in its place, but few lenders take one.',
  ),
  {
    id: 'fha_housing',
    about: 'debt_to_income',
    most: "loan_type == 'fha' ? slide(housing_to_income, 45, 1, 50, 0.55, 57, 0.1) : 1",
    reason: 'FHA seldom lets the home alone take over 47% of your income',
    source: 'An assumption about FHA’s automated approval. HMDA does not record this ratio.',
  },
  {
    id: 'fha_loan_size',
    about: 'loan_type',
    most: "loan_type == 'fha' ? slide(loan, loan_limit('fha', 'usual'), 1, 580000, 0.84, loan_limit('fha', 'highest'), 0.8, 1600000, 0.01) : 1",
    reason: 'This loan is over FHA’s limit in most counties, so check yours',
    source: `FHA’s limit runs from the usual to the highest, by county. ${SAMPLE}, 86 in 100 purchases between the two were approved, presumably where the county allows it. The ceiling sits just under that, and the fall beyond is an assumption.`,
  },
  {
    id: 'term',
    about: 'term_months',
    most: 'slide(term_months, 360, 1, 396, 0.75, 480, 0.72, 600, 0.01)',
    reason: 'Few lenders offer a term of over 30 years',
    source:
      'In Chicago in 2023, 74 in 100 purchases with a term of over 30 years and up to 40 were approved. The fall beyond is an assumption.',
  },
  ...UNDATED_CEILINGS,
];
