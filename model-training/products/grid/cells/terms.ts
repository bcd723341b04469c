import { LONGEST_TERM } from '../../../../src/core/rate-sheet/grid';
import { fault, type Cell } from './cell';
import { rangeEnds, readRange, type Range } from './range';

export type TimeUnit = 'months' | 'years';

export interface WrittenTerm extends Range {
  unit?: TimeUnit;
}

const UNIT = /-? ?(?<![a-z])(?:(months?|mos?|mths?|mons?|m)|years?|yrs?|y)\b\.?/g;
const FILLER = /\b(fixed|rate|apr|terms?|loans?|mortgage)\b|[()]/g;
const LONGEST_YEARS = 40;

/** The units that the text names. */
export function timeUnits(plain: string): TimeUnit[] {
  return [...new Set([...plain.matchAll(UNIT)].map(([, months]) => (months ? 'months' : 'years')))];
}

/** Reads `Up to 36`, `37-60`, `60 mo.`, `1-3 years`, `15-year fixed` and the like. */
export function readTerm({ plain }: Cell): WrittenTerm | undefined {
  const units = timeUnits(plain);
  const range = readRange(plain.replace(UNIT, ' ').replace(FILLER, ' '));
  if (!range || units.length > 1) return undefined;
  const [unit] = units;
  const ends = rangeEnds(range);
  if (Math.max(...ends) > LONGEST_TERM || (!unit && !ends.every(Number.isInteger))) return undefined;
  return { ...range, unit };
}

/** The unit of a line's bare numbers, where its heading gives none. Undefined if they could be either. */
export function impliedUnit(terms: WrittenTerm[]): TimeUnit | undefined {
  const ends = terms.filter(({ unit }) => !unit).flatMap(rangeEnds);
  // Nobody lends for 24 or 36 years.
  return ends.some((end) => end > LONGEST_YEARS || end === 24 || end === 36) ? 'months' : undefined;
}

/** The term in months, with both ends inside it. A single term has no `low`, as it takes shorter ones too. */
export function inMonths(
  cell: Cell,
  term: WrittenTerm,
  otherwise?: TimeUnit,
): { low?: number; high: number } {
  const unit = term.unit ?? otherwise;
  if (!unit) throw fault(cell, 'could be months or years. Write the unit in the cell or in its heading');
  const factor = unit === 'years' ? 12 : 1;
  const step = term.strict ? 1 : 0;
  const low = term.low === undefined || term.single ? undefined : Math.max(1, term.low * factor + step);
  const high = term.high === undefined ? LONGEST_TERM : term.high * factor - step;
  if (![low ?? 1, high].every((end) => Number.isInteger(end) && end >= 1 && end <= LONGEST_TERM))
    throw fault(
      cell,
      `is read as ${unit}, and is not 1 to ${LONGEST_TERM} whole months. Correct it or its unit`,
    );
  return { low, high };
}
