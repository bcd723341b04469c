import { readWrittenNumber } from '../../../../src/core/answer/written-number';
import { LOWEST_SCORE, type Limits } from '../../../../src/core/rate-sheet/grid';
import { fault, mention, saysNone, type Cell } from './cell';
import type { LimitName } from './headings';
import { fromFraction, readPercent } from './rates';
import { readScores } from './scores';
import { impliedUnit, inMonths, readTerm, timeUnits, type TimeUnit } from './terms';

/** A limit's heading, and the cells under it, which may show its unit. */
export interface LimitLine {
  name: LimitName;
  heading: Cell;
  cells: Cell[];
}

/** Gives undefined for a cell that holds no such limit, and throws for one that has two readings. */
type Reader = (cell: Cell, line: LimitLine) => number | undefined;

const NO_LIMIT = /^(|any|unlimited|waived|no (limit|min|max|minimum|maximum|cap|(annual )?fee|deposit))$/;
const UP_TO = /^(up to|<=|max) ?/;
const PERIOD = / ?(?:\/|per |a )(?:(mo|month)|yr|year)\.?$/;
/** In dollars. Below these, an amount may be in thousands, and an income by the month. */
const SMALLEST_LOAN = 100;
const SMALLEST_YEARLY_INCOME = 10_000;
/** A bare fee under this many dollars may be a percent. */
const SMALLEST_FEE = 15;

export const isNoLimit = (cell: Cell): boolean => saysNone(cell) || NO_LIMIT.test(cell.plain);

function dollars(plain: string): number | undefined {
  const number = /^\$? ?\d[\d., ]*k? ?(\$|usd)?$/.test(plain) ? readWrittenNumber(plain) : undefined;
  if (!number) return undefined;
  // Money has no thousandths, so `12.000` is a round sum, unless it counts thousands already.
  return (plain.includes('k') ? Math.min : Math.max)(number['.'], number[',']);
}

const loanAmount: Reader = (cell, { name }) => {
  const amount = dollars(cell.plain.replace(name === 'maxAmount' ? UP_TO : /\+$/, ''));
  if (amount && amount < SMALLEST_LOAN)
    throw fault(cell, 'is too small for a loan. Write it in full, like $12,000');
  return amount === 0 && name === 'maxAmount' ? undefined : amount;
};

const income: Reader = (cell, { heading }) => {
  const amount = dollars(cell.plain.replace(PERIOD, ''));
  if (!amount) return amount;
  const period = PERIOD.exec(cell.plain)?.[0] ?? heading.plain;
  if (/\bmo/.test(period)) return 12 * amount;
  if (amount >= SMALLEST_YEARLY_INCOME || /annual|year|yr/.test(period)) return amount;
  throw fault(cell, 'could be by the month or the year. Head it "Min monthly income" or "Min annual income"');
};

/** The bounds are less than a hundredfold apart, so a bare number fits as a percent or as a fraction, never both. */
function percentWithin(plain: string, lowest: number, highest: number): number | undefined {
  const percent = readPercent(plain.replace(UP_TO, ''));
  if (!percent) return undefined;
  const readings = percent.signed ? [percent.value] : [percent.value, fromFraction(percent.value)];
  return readings.find((value) => value >= lowest && value <= highest);
}

function unitOfLine({ heading, cells }: LimitLine): TimeUnit | undefined {
  return timeUnits(heading.plain)[0] ?? impliedUnit(cells.flatMap((cell) => readTerm(cell) ?? []));
}

const months: Reader = (cell, line) => {
  const term = readTerm(cell);
  if (term?.single && term.high === 0) return line.name === 'maxTerm' ? undefined : 0;
  const openEnd = line.name === 'maxTerm' ? term?.low : term?.high;
  if (!term || (!term.single && openEnd !== undefined)) return undefined;
  const { low, high } = inMonths(cell, term, unitOfLine(line));
  return low ?? high;
};

const score: Reader = (cell) => {
  if (cell.plain === '0') return LOWEST_SCORE;
  const { range, unscored, name } = readScores(cell) ?? {};
  return !unscored && !name && (range?.single || range?.high === undefined) ? range?.low : undefined;
};

const READERS: Record<Exclude<LimitName, 'fee'>, [read: Reader, example: string]> = {
  minScore: [score, '660'],
  minIncome: [income, '$24,000'],
  minAmount: [loanAmount, '$12,000'],
  maxAmount: [loanAmount, '$50,000'],
  minTerm: [months, '12 months'],
  maxTerm: [months, '72 months'],
  monthsSinceBankruptcy: [months, '24 months'],
  maxLoanToValue: [({ plain }) => percentWithin(plain, 10, 200), '120%'],
  maxDebtToIncome: [({ plain }) => percentWithin(plain, 5, 100), '45%'],
  maxPaymentToIncome: [({ plain }) => percentWithin(plain, 5, 100), '15%'],
  yearlyFee: [({ plain }) => dollars(plain), '$95'],
  deposit: [({ plain }) => dollars(plain), '$200'],
};

function feePart(plain: string, heading: Cell): Limits | undefined {
  const unit = /[$%]/.exec(plain + heading.plain)?.[0];
  const fee = dollars(plain);
  if (unit === '$' || (!unit && (fee === 0 || Number(fee) >= SMALLEST_FEE)))
    return fee === undefined ? undefined : { fee };
  if (readPercent(plain)?.value === 0) return { feePercent: 0 };
  // With no sign at all, only a fraction such as 0.01 cannot be dollars.
  const feePercent = unit || Number(fee) < 0.15 ? percentWithin(plain, 0.2, 15) : undefined;
  return feePercent === undefined || UP_TO.test(plain) ? undefined : { feePercent };
}

/** Reads `$75`, `1%` and `$75 + 1%`. */
function readFee({ plain }: Cell, heading: Cell): Limits | undefined {
  const parts = plain.split(/ ?(?:\+|plus) ?/).map((part) => feePart(part, heading));
  const fees: Limits = Object.assign({}, ...parts);
  return Object.keys(fees).length === parts.length ? fees : undefined;
}

/** The limit that a cell sets, if any. */
export function readLimit(cell: Cell, line: LimitLine): Limits {
  if (isNoLimit(cell)) return {};
  const { name, heading } = line;
  const misfit = (example: string): Error =>
    fault(cell, `does not fit the heading ${mention(heading)}. Write it like ${example}, or write "none"`);
  if (name === 'fee') {
    const fees = readFee(cell, heading);
    if (!fees) throw misfit('$75 or 1%');
    return fees;
  }
  const [read, example] = READERS[name];
  const value = read(cell, line);
  if (value === undefined) throw misfit(example);
  return { [name]: value };
}
