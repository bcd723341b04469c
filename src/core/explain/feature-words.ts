import type { Feature } from '../declare/check';
import { isLearned } from '../declare/declared-effect';
import { isOffered } from '../declare/offered';
import { isSpecial } from '../declare/special';
import type { TrainedCheck } from '../score/check-file';

/**
 * Whether the value lies on the side of the median that a sentence for, or against, the applicant implies. The sign
 * of an effect cannot tell: it is measured from the mean effect, which blanks and a few very bad cases pull down.
 */
function liesOnThatSide(feature: Feature, value: number, median: number, helps: boolean): boolean {
  const { direction, unit } = feature;
  if (direction === 'none' || !isLearned(feature)) return true;
  // What is said in favor of a count of bad marks is that there are none.
  if (helps && unit === 'count' && direction === 'down') return value === 0;
  return helps === (direction === 'up') ? value > median : value < median;
}

/** What is said to someone whose `value` of the feature `at` this position helps, or counts against them. */
export function featureSentence(check: TrainedCheck, at: number, value: number, helps: boolean): string {
  const feature = check.features[at];
  const { plain } = check.declaration.features[at];
  const side = helps ? 'favour' : 'reason';
  if (isSpecial(value)) return (feature.forSpecial ?? plain ?? feature)[side];
  if (!plain) return feature[side];
  const option = feature.options.at(value);
  const isRecorded = !option || isOffered(option);
  const median = check.knownRow.features[at];
  return (isRecorded && liesOnThatSide(feature, value, median, helps) ? feature : plain)[side];
}
