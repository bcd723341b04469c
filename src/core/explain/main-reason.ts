import type { TrainedCheck } from '../score/check-file';
import type { Assessment } from '../score/scorer';
import { isGood } from './display';
import { explain, type Effect } from './why';

/** Whether an effect says something of the applicant. Being without a rare drawback does not. */
export const isReason = ({ declaration }: TrainedCheck, { about, points }: Effect): boolean =>
  points <= 0 || !declaration.features.some(({ id, onlyAgainst }) => onlyAgainst && id === about);

/** The largest effect, but for a chance that is not good the largest against it. An average applicant has none. */
export function mainReason(check: TrainedCheck, assessment: Assessment): Effect | undefined {
  const reasons = explain(check, assessment).filter((effect) => isReason(check, effect));
  const against = reasons.find(({ points }) => points <= 0);
  return isGood(assessment.approval) ? reasons.at(0) : (against ?? reasons.at(0));
}
