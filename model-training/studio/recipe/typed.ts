import { otherMark, readWrittenNumber, unitFactor } from '../../../src/core/answer/written-number';
import type { Unit } from '../../../src/core/declare/declaration';

// Each gives undefined if nothing is typed, and NaN if it is no number.

/** A percentage has no thousands, so a lone separator is its decimal mark. */
export function typedPercent(text: string): number | undefined {
  if (!text.trim()) return undefined;
  const written = readWrittenNumber(text);
  return written ? written[written.separator ?? '.'] : NaN;
}

export function typedShare(text: string): number | undefined {
  const percent = typedPercent(text);
  return percent === undefined ? undefined : Number((percent / 100).toPrecision(12));
}

/** Nobody states money or a score in thousandths, so 24,000 and 24.000 are the same. */
export function typedAmount(text: string): number | undefined {
  if (!text.trim()) return undefined;
  const written = readWrittenNumber(text);
  return written ? written[written.separator ? otherMark(written.separator) : '.'] : NaN;
}

/** A rule's limit, which may name its own unit, as in "6 months". A share is typed as a percentage. */
export function typedLimit(text: string, unit: Unit): number | undefined {
  if (unit === 'percent' || unit === 'share') return typedPercent(text);
  const amount = typedAmount(text);
  return amount && amount * unitFactor(readWrittenNumber(text)?.unit, unit);
}

export const shareAsTyped = (share: number): string => String(Number((share * 100).toPrecision(12)));
