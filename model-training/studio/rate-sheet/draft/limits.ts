/** A product's limits, as people type and read them. */
import { readWrittenNumber, unitFactor } from '../../../../src/core/answer/written-number';
import { withCommas } from '../../../../src/core/counts';
import { InputError } from '../../../../src/core/errors';
import type { Limits } from '../../../../src/core/rate-sheet/grid';
import { typedAmount, typedPercent } from '../../recipe/typed';
import type { TypedProduct } from '../state';

export type LimitName = keyof Limits;
type LimitUnit = 'score' | 'money' | 'percent' | 'months';

interface Limit {
  label: string;
  unit: LimitUnit;
  example: string;
  /** The checks that it suits. Absent, it suits them all. */
  suits?: string[];
}

const SECURED = ['car-loan', 'mortgage', 'refinance'];
const LOANS = [...SECURED, 'marketplace-loan'];

export const LIMITS: Record<LimitName, Limit> = {
  minScore: { label: 'Lowest credit score', unit: 'score', example: '620' },
  minIncome: { label: 'Lowest yearly income', unit: 'money', example: '$18,000' },
  maxDebtToIncome: { label: 'Highest debt-to-income', unit: 'percent', example: '45%' },
  maxPaymentToIncome: { label: 'Highest payment-to-income', unit: 'percent', example: '15%', suits: LOANS },
  maxLoanToValue: { label: 'Highest loan-to-value', unit: 'percent', example: '90%', suits: SECURED },
  monthsSinceBankruptcy: { label: 'Wait after a bankruptcy', unit: 'months', example: '2 years' },
  minAmount: { label: 'Smallest loan', unit: 'money', example: '$5,000', suits: LOANS },
  maxAmount: { label: 'Largest loan', unit: 'money', example: '$75,000', suits: LOANS },
  minTerm: { label: 'Shortest term', unit: 'months', example: '12 months', suits: LOANS },
  maxTerm: { label: 'Longest term', unit: 'months', example: '7 years', suits: LOANS },
  fee: { label: 'Loan fee, in dollars', unit: 'money', example: '$150', suits: LOANS },
  feePercent: { label: 'Loan fee, in percent', unit: 'percent', example: '1%', suits: LOANS },
  yearlyFee: { label: 'Yearly fee', unit: 'money', example: '$0', suits: ['card'] },
  deposit: { label: 'Security deposit', unit: 'money', example: '$300', suits: ['card'] },
};

export const LIMIT_NAMES = Object.keys(LIMITS) as LimitName[];

/** Those that suit it, and any other that has been given, so that none applies unseen. */
export const shownLimits = ({ kind, limits }: TypedProduct): LimitName[] =>
  LIMIT_NAMES.filter((name) => name in limits || (LIMITS[name].suits?.includes(kind?.check ?? '') ?? true));

const WRITERS: Record<LimitUnit, (value: number) => string> = {
  score: String,
  money: (value) => `$${withCommas(value)}`,
  percent: (value) => `${value}%`,
  months: (value) => `${value} ${value === 1 ? 'month' : 'months'}`,
};

export const limitText = (name: LimitName, value: number): string => WRITERS[LIMITS[name].unit](value);

/** Nothing if nothing is typed. */
export function typedLimit(
  text: string,
  { unit, example }: Pick<Limit, 'unit' | 'example'>,
): number | undefined {
  const number = unit === 'percent' ? typedPercent(text) : typedAmount(text);
  if (number === undefined) return undefined;
  const value = number * unitFactor(readWrittenNumber(text)?.unit, unit);
  if (Number.isNaN(value)) throw new InputError(`write it like ${example}, or leave it empty`);
  return value;
}
