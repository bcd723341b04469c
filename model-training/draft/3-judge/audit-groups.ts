import { AGE_BANDS } from '../../declare/recipes/shared/common';
import { AGE } from '../../declare/vocabulary/barred/age';
import type { Candidate } from '../2-find-types/find-type';
import type { Finding } from '../choices';
import { naming } from '../../declare/vocabulary/name-hints';
import { roundQuantile } from '../2-find-types/read-numbers';
import type { Profile } from './repeated-people';

const GROUPS_SHOWN = 60;
/** A number with more values than this is grouped into bands. */
const UNBANDED = 12;

/** These four are assumptions. */
const YOUNGEST = 17;
const OLDEST = 110;
const FEWEST_AGES = 20;
const ALL_BUT_SLIPS = 0.99;

const namesDays = naming('days');

/** Whether nine in ten of the numbers could be an adult's age in years. */
export const couldBeAges = (low: number, high: number): boolean =>
  low >= 16 && low <= 35 && high >= 40 && high <= 95;

const namesOtherMeasure = naming(
  'days?, months?, mths, weeks?, hours?, hrs, score, rate, \\w*ratio, percent, pct',
);

/** Whether the values alone say age: many whole numbers that begin with adulthood and end within a life. */
export function holdsAges({ name, types, unit, numbers, levels }: Candidate): boolean {
  if (types[0] !== 'number' || !numbers || unit === 'money' || unit === 'percent') return false;
  const { sorted, spread } = numbers;
  const adults = sorted.filter((value) => Number.isInteger(value) && value >= YOUNGEST && value <= OLDEST);
  const fits = adults.length >= ALL_BUT_SLIPS * sorted.length && couldBeAges(spread.low, spread.high);
  return fits && levels.length >= FEWEST_AGES && !namesOtherMeasure(name);
}

/** How the report could group people by the column. */
export function auditGroups(profile: Profile, barred: string | undefined): Finding['groups'] {
  const { name, levels } = profile;
  const numbers = 'types' in profile && profile.types[0] === 'number' ? profile.numbers : undefined;
  if (!name || levels.length < 2) return undefined;
  if (!numbers || levels.length <= UNBANDED) return levels.length <= GROUPS_SHOWN ? {} : undefined;

  const { low, middle, high } = numbers.spread;
  if (barred === AGE.what && couldBeAges(low, high)) return { bins: AGE_BANDS };
  if (barred === AGE.what && namesDays(name) && /^[a-z]\w*$/i.test(name))
    return { bins: AGE_BANDS, formula: `${middle < 0 ? '-' : ''}${name} / 365.25` };
  return { bins: [...new Set([0.25, 0.5, 0.75].map((share) => roundQuantile(numbers.sorted, share)))] };
}
