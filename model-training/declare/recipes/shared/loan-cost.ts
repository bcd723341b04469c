/** What a loan with a fixed payment costs, for the checks that have an `apr` and a `monthly_payment`. */
import type { Comparison, Derived } from '../../written';

export const totalInterest = (loan: string, term: string): Derived => ({
  id: 'total_interest',
  name: 'Total interest',
  unit: 'money',
  cost: true,
  formula: `monthly_payment * ${term} - ${loan}`,
  shown: 'Over the whole loan, if you make each payment on time',
});

export const INTEREST_SAVED = {
  of: 'total_interest',
  text: 'The higher score saves about {amount} in interest.',
};

export const termsSideBySide = (term: string, usual: number[]): Comparison => ({
  title: 'Terms side by side',
  alternatives: usual.map((months) => ({ answers: { [term]: months } })),
  figures: ['monthly_payment', 'total_interest'],
});
