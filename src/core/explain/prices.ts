import type { Declaration } from '../declare/declaration';

export interface DatedPrices {
  name: string;
  /** Its first day. */
  month: Date;
  /** Whether all of that month lies over a year back. */
  isOld: boolean;
}

/** The tables of prices that applicants are told of. */
export const datedPrices = ({ tables = [] }: Declaration, today: Date): DatedPrices[] =>
  tables.flatMap(({ shown, asOf }) => {
    const [year, month] = asOf.split('-').map(Number);
    // A date counts its months from 0, so `month` names the next one.
    return shown
      ? { name: shown, month: new Date(year, month - 1), isOld: today >= new Date(year + 1, month) }
      : [];
  });
