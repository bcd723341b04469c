import type { Values } from '../declare/check';
import { annualPercentageRate, monthlyPayment } from '../declare/formula/loans';
import type { Limits } from '../rate-sheet/grid';
import { placeInGrid } from './guidelines';
import type { Priced } from './priced';
import type { Place } from './rates';
import type { Deal, Product } from '../rate-sheet/sheet';

/** What a loan costs. Regulation Z wants the term and the down payment beside a payment. */
export interface Repayment {
  amount: number;
  term: number;
  down?: number;
  /** With any mortgage insurance. */
  payment: number;
  isInsured: boolean;
  interest: number;
  /** The lender's own. */
  fees: number;
  /** A program's fee, which is added to the loan. */
  financed: number;
  /** All that the home costs each month. */
  housing?: number;
}

export interface Price extends Pick<Limits, 'yearlyFee' | 'deposit'> {
  /** Both in percent. The APR adds fees and mortgage insurance to the rate. */
  rate: number;
  apr: number;
  loan?: Repayment;
}

const toCents = (amount: number): number => Math.round(amount * 100) / 100;

/** A tier's costs come before a term's, and those before the product's. */
export const costsAt = ({ limits }: Product, { tier, term }: Place): Limits => ({
  ...limits,
  ...term?.limits,
  ...tier?.limits,
});

export const feesOn = (amount: number, { fee = 0, feePercent = 0 }: Limits): number =>
  fee + (feePercent * amount) / 100;

/** Absent where the grid has no rate for this case. */
export function findPrice(priced: Priced, values: Values): Price | undefined {
  const place = placeInGrid(priced, values);
  const { rate } = place;
  if (rate === undefined) return undefined;
  const costs = costsAt(priced.product, place);
  const { yearlyFee, deposit } = costs;
  const read = (name: keyof Deal): number | undefined => priced.deal[name]?.value(values);
  const [amount = NaN, term = NaN] = [read('amount'), read('term')];
  if (!(amount > 0)) return { rate, apr: rate, yearlyFee, deposit };

  const fees = toCents(feesOn(amount, costs));
  const [financed, level, falling, insured] = (
    ['financedFee', 'levelPremium', 'fallingPremium', 'insuredMonths'] as const
  ).map((name) => read(name) || 0);
  const repaid = monthlyPayment(amount + financed, rate / 100, term);
  const apr =
    fees + financed + level + falling > 0
      ? toCents(
          100 *
            annualPercentageRate(amount - fees, financed + fees, rate / 100, term, level, falling, insured),
        )
      : rate;
  // Fees that take the whole loan leave no rate to state.
  if (Number.isNaN(apr)) return undefined;
  const loan = {
    amount,
    term,
    down: read('down'),
    payment: toCents(repaid + level + falling),
    isInsured: level + falling > 0,
    interest: repaid * term - amount - financed,
    fees,
    financed,
    housing: read('housing'),
  };
  return { rate, apr, yearlyFee, deposit, loan };
}
