import { categoryKey, isBlank } from '../../../src/core/answer/spelling';
import { fillGaps } from '../../../src/core/gaps';
import type { Special } from '../choices';
import { LABEL_WORDS } from '../draft-words';
import { uniqueId } from '../../declare/vocabulary/split-names';

const READS_AS_ZERO = /^(none|nil|no|nothing)$/i;

/** How files, and a draft's own labels, say that the lender has no record. */
const NO_RECORD =
  /^(information not available( \(code .*\))?|unknown|unspecified|missing|no (data|info|information)|not (available|known|provided|recorded|reported|specified|stated))$/;

/**
 * An applicant cannot know what the lender failed to record, and would take such an answer for "Not sure". So it
 * stays off the form until someone words it as a fact about the applicant.
 */
export const saysNoRecord = (label: string): boolean => NO_RECORD.test(categoryKey(label));

/** A special answer for one spelling, with a value that none of `others` has. Only the lender knows the right label. */
export function newSpecialAnswer(spelling: string, others: Special[], hasZero = false): Special {
  const taken = new Set(others.map(({ value }) => value));
  // Some programs write a blank as a point or a dash, and Python writes None, which beside a true 0 is no amount.
  if (isBlank(spelling) || !/[\p{L}\p{N}]/u.test(spelling) || (READS_AS_ZERO.test(spelling) && hasZero))
    return {
      value: uniqueId('blank', taken),
      label: LABEL_WORDS.noInformation,
      spellings: [isBlank(spelling) ? '' : spelling],
    };
  if (!/\d/.test(spelling))
    return { value: uniqueId(spelling, taken), label: spelling, spellings: [spelling] };
  return {
    value: uniqueId(`code ${spelling.replace('-', 'minus ')}`, taken),
    label: fillGaps(LABEL_WORDS.codedNoInformation, { code: spelling }),
    spellings: [spelling],
  };
}
