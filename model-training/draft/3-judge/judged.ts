import type { ColumnChoice, Finding } from '../choices';
import type { Profile } from './repeated-people';

/** One column on its way through the steps of `judge.ts`, each of which may narrow its role or add a warning. */
export interface Judged<Of extends Profile = Profile> {
  profile: Of;
  finding: Finding;
  choice: ColumnChoice;
  /** Why it should not be among the few questions of a short form. */
  doubt?: string;
}

export const hasScoredRole = ({ choice }: Judged): boolean => choice.role === 'scored';

export function leaveOut({ finding, choice }: Judged, reason: string): void {
  finding.reason = reason;
  choice.role = 'left-out';
}
