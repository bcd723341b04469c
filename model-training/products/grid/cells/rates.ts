import { readWrittenNumber } from '../../../../src/core/answer/written-number';
import { fault, saysNone, type Cell } from './cell';

export interface Percent {
  value: number;
  /** Whether it has a percent sign. */
  signed: boolean;
}

/** In percent. A higher rate must have its sign, so a bare 0.9 is never 90%. */
const HIGHEST_BARE_RATE = 40;
const HIGHEST_RATE = 100;
/** In percent. No promotion goes lower without being 0%, so a bare 0.25 is never 0.25%. */
const LOWEST_RATE = 0.4;

/** A hundred times a fraction, without the noise of binary arithmetic. */
export const fromFraction = (fraction: number): number => Number((fraction * 100).toPrecision(12));

/** Reads `5.24%`, `5,24` and `0.0524` as they stand. */
export function readPercent(plain: string): Percent | undefined {
  if (!/^[\d.,]+(e-\d+)? ?%?$/.test(plain)) return undefined;
  const number = readWrittenNumber(plain);
  // No percent here runs to thousands, so `6,125` has decimals.
  return number && { value: Math.min(number['.'], number[',']), signed: number.unit === 'percent' };
}

export const writtenRate = ({ plain }: Cell): Percent | undefined =>
  readPercent(plain.replace(/^apr:? | ?\(?apr\)?$| fixed( apr)?$/g, ''));

function requiredRate(cell: Cell): Percent {
  const rate = writtenRate(cell);
  if (!rate)
    throw fault(cell, 'is not a rate. Write one rate, such as 5.24%, or N/A if the loan is not offered');
  return rate;
}

/** Whether the grid's bare numbers are fractions. Throws if they could be read either way. */
function areFractions(rates: Map<Cell, Percent>): boolean {
  const aboveZero = [...rates].filter(([, { value }]) => value > 0);
  const small = aboveZero.filter(([, { value, signed }]) => !signed && value < 1);
  const large = aboveZero.filter(([, { value, signed }]) => signed || value >= 1);
  const couldBeFraction = ({ value }: Percent): boolean => fromFraction(value) <= HIGHEST_BARE_RATE;
  const amongBarePercents = large.some(([, { signed }]) => !signed);

  const strayPercent = small.filter(([, rate]) => couldBeFraction(rate)).length > large.length && large[0];
  if (strayPercent)
    throw fault(strayPercent[0], 'stands among fractions such as 0.05. Write every rate with its % sign');
  for (const [cell, rate] of small) {
    const settled = couldBeFraction(rate) ? large.length === 0 : amongBarePercents;
    const readings = `${rate.value}% or ${fromFraction(rate.value)}%`;
    if (!settled) throw fault(cell, `could be ${readings}. Write every rate with its % sign`);
  }
  return large.length === 0;
}

/** Each cell's rate in percent, or null where the loan is not offered. They are read together, to settle their scale. */
export function readRates(cells: Cell[]): Map<Cell, number | null> {
  const written = new Map(cells.filter((cell) => !saysNone(cell)).map((cell) => [cell, requiredRate(cell)]));
  const fractions = areFractions(written);
  const rates = new Map<Cell, number | null>(cells.map((cell) => [cell, null]));
  for (const [cell, { value, signed }] of written) {
    const rate = fractions ? fromFraction(value) : Number(value.toPrecision(12));
    if (rate > (signed ? HIGHEST_RATE : HIGHEST_BARE_RATE) || (rate > 0 && rate < LOWEST_RATE))
      throw fault(cell, `would be ${rate}% a year, which is not a likely rate. Write it like 5.24%`);
    rates.set(cell, rate);
  }
  return rates;
}
