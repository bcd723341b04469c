import type { Declaration } from '../../../src/core/declare/declaration';
import { indexOfLargestMagnitude } from '../../../src/core/math';
import { isAmount } from '../../../src/core/declare/special';
import { pick, positionsByLabel, upTo, where } from '../dataset/dataset';
import { namesAftermath, namesCreditRecord, namesCriterion } from '../../declare/vocabulary/lending-sense';
import { numbered } from './numbering';
import { predictivePower, type Power } from './single-column';

/** Few honest answers on an application form come near the first alone, and none near the second. */
const SUSPICIOUS_AUC = 0.85;
const BLATANT_AUC = 0.95;
const BLATANT_SHARE = 0.25;
/** A one-sided column lacks this many rows that chance would have put there, but for one in twenty. */
const MISSING_ROWS = 20;
const STRAYS = 0.05;
/** A number with more values than this is a scale, on which a lender may have drawn a line. */
const SCALE = 10;

type OutcomeKind = Declaration['outcome']['kind'];

export interface Suspect {
  name: string;
  values: Float64Array;
  isCategory: boolean;
}

export interface Leak {
  /** Completes "It is a likely leak: …". */
  sign: string;
  /** A `copy` restates the outcome. A `blatant` one gives it away for many rows, as an honest rule can too. */
  strength: 'copy' | 'blatant' | 'suspicious';
}

export const isBlatant = ({ alone, givenAway }: Power): boolean =>
  alone >= BLATANT_AUC || givenAway >= BLATANT_SHARE;

/** Whether so few rows were `found`, where chance would have put those `expected`, that they can only be exceptions. */
export const allButAbsent = (found: number, expected: number): boolean =>
  expected >= MISSING_ROWS && found <= STRAYS * expected;

function commonestAmount(values: Float64Array): number {
  const amounts = pick(
    values,
    where(upTo(values.length), (row) => isAmount(values[row])),
  );
  const { numbers, sizes } = numbered(amounts);
  return amounts[numbers.indexOf(indexOfLargestMagnitude(sizes))] ?? NaN;
}

function countWhere(values: Float64Array, test: (value: number) => boolean): number {
  let count = 0;
  for (let i = 0; i < values.length; i++) if (test(values[i])) count++;
  return count;
}

/** Whether nearly every row of one outcome has the same value, or none, while many of the other outcome do not. */
function oneSidedSign(values: Float64Array, good: Float64Array): string | undefined {
  const sides = positionsByLabel(good, 2).map((rows) => pick(values, rows));
  for (const side of [0, 1]) {
    const [own, others] = [sides[side], sides[1 - side]];
    const usual = commonestAmount(own);
    for (const differs of [isAmount, (value: number) => isAmount(value) && value !== usual]) {
      const share = countWhere(others, differs) / others.length;
      const found = countWhere(own, differs);
      if (share < 0.1 || !allButAbsent(found, share * own.length)) continue;
      const how = differs === isAmount ? 'is filled in' : 'varies';
      return `it ${how} ${found > 0 ? 'almost only' : 'only'} in rows with the ${side ? 'bad' : 'good'} outcome`;
    }
  }
  return undefined;
}

/** What is left of a column without its scale: whether it is filled in, and whether it is 0. */
const presence = (values: Float64Array): Float64Array =>
  values.map((value) => (isAmount(value) ? Number(value !== 0) : NaN));

function leakInValues(values: Float64Array, isCategory: boolean, good: Float64Array): Leak | undefined {
  const power = predictivePower(values, isCategory, good);
  const sign = `it predicts the outcome suspiciously well alone (AUC ${power.alone.toFixed(2)})`;
  if (power.alone >= BLATANT_AUC) return { sign, strength: 'copy' };
  const oneSided = oneSidedSign(values, good);
  if (oneSided || isBlatant(power)) return { sign: oneSided ?? sign, strength: 'blatant' };
  return power.alone >= SUSPICIOUS_AUC ? { sign, strength: 'suspicious' } : undefined;
}

/** Finds a column that tells the outcome as only one recorded afterwards would. */
export function findLeak(
  { name, values, isCategory }: Suspect,
  good: Float64Array,
  kind: OutcomeKind,
): Leak | undefined {
  const leak = leakInValues(values, isCategory, good);
  if (!leak) return undefined;
  if (namesAftermath(name)) return { ...leak, strength: 'copy' };

  const decided = kind === 'decision';
  const inPresence = leakInValues(presence(values), true, good);
  if (namesCriterion(name)) {
    // No score foretells repayment this well, unless it was pulled again later.
    if (!decided && leak.strength === 'copy') return { ...leak, strength: 'suspicious' };
    const graded = new Set(values.filter(isAmount)).size > 2;
    return isCategory && graded ? undefined : inPresence;
  }
  // Lenders do turn down everyone with a bankruptcy.
  if (decided && namesCreditRecord(name) && leak.strength !== 'copy')
    return leakInValues(
      values.map((value) => Number(isAmount(value))),
      true,
      good,
    );
  const onScale = !isCategory && new Set(values).size > SCALE && inPresence?.strength !== 'copy';
  return decided && onScale && leak.strength === 'copy' ? { ...leak, strength: 'suspicious' } : leak;
}
