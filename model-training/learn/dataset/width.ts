import { withCommas } from '../../../src/core/counts';
import { InputError } from '../../../src/core/errors';
import { sum } from '../../../src/core/math';

/** The search for pairs grows with the square of the columns. A shortlist's options, 24 times 200 at most, always fit. */
const MOST = { columns: 500, options: 5000 };
const NAMED = 3;

/** Refuses, before any slow work, more than can be trained in a few minutes. `advice` says how to score less. */
export function requireTrainableWidth(scored: { name: string; options: unknown[] }[], advice: string): void {
  if (scored.length > MOST.columns)
    throw new InputError(
      `too many columns: ${withCommas(scored.length)} would be scored, over the limit of ${MOST.columns}. ${advice}`,
    );
  const total = sum(scored.map(({ options }) => options.length));
  if (total <= MOST.options) return;
  const largest = scored
    .toSorted((a, b) => b.options.length - a.options.length)
    .slice(0, NAMED)
    .map(({ name, options }) => `${name} (${options.length})`);
  throw new InputError(
    `too many options: the scored columns have ${withCommas(total)} in all, over the limit of ${withCommas(MOST.options)}. ` +
      `The most are in ${largest.join(', ')}. ${advice}`,
  );
}
