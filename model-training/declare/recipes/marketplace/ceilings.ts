/** How far personal lenders go, where Lending Club's loans show too little. */
import type { Ceiling, Table } from '../../written';
import { scoreCeiling } from '../shared/everyday-money';
import * as limits from '../shared/limits';
import { noScoreCeiling } from '../shared/typical';

export const THIN_FILE_LIMIT: Table = {
  id: 'thin_file_limit',
  name: 'The ceiling on the chance, by credit history and loan',
  by: [
    { name: 'Years of history', read: 'lines' },
    { name: 'Loan amount', read: 'lines' },
  ],
  columns: [2000, 10_000, 30_000],
  rows: [
    [0, 1, 0.4, 0.1],
    [1, 1, 0.75, 0.3],
    [3, 1, 1, 1],
  ],
  source: 'An assumption: lenders start a new borrower with a small loan.',
  asOf: '2026-12',
};

const ALL: Ceiling[] = [
  scoreCeiling(
    'slide(credit_score, 300, 0.05, 490, 0.35, 555, 0.5, 625, 0.72, 670, 0.92, 710, 1)',
    '25 in 100 for the two lowest words, 44 for fair and 80 for good',
  ),
  noScoreCeiling(0.25, 'most personal lenders ask for a score, so it counts as a very poor one.'),
  { ...limits.heavyDebt('annual_income'), about: 'debt_to_income' },
  limits.largeLoan,
  {
    id: 'new_payment',
    about: 'debts_with_loan',
    most: 'slide(debts_with_loan, 35, 1, 55, 0.45, 80, 0.1, 120, 0.01)',
    reason: 'With this loan, your debts would take too much of your income',
    source: 'An assumption: the loans hold only payments that a lender found affordable.',
  },
  {
    id: 'loan_size',
    about: 'loan_amount',
    most: 'slide(loan_amount, 40000, 1, 100000, 0.6, 200000, 0.01)',
    reason: 'Few lenders make personal loans this large',
    source: 'An assumption: the data’s loans stop at $35,000.',
  },
  {
    id: 'term',
    about: 'term_months',
    most: 'slide(term_months, 60, 1, 84, 0.85, 120, 0.3, 180, 0.08, 240, 0.02)',
    reason: 'Few lenders offer a personal loan this long',
    source: 'An assumption: the data’s loans run for 5 years at most, and unsecured loans seldom run past 7.',
  },
  {
    id: 'thin_file',
    about: 'credit_history_years',
    most: 'thin_file_limit(credit_history_years, loan_amount)',
    reason: 'Few lenders lend this much on so short a credit history',
    source: 'The table thin_file_limit.',
  },
];

export const CEILINGS: Ceiling[] = ALL.map((ceiling) => ({ ...ceiling, soft: true }));
