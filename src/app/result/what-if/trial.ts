/** The person's answers with what-if's changes, and all that is worked out from them. */
import { findContradictions } from '../../../core/answer/answers';
import { applyChanges, percentsAfter, type Edit } from '../../../core/plan/changes';
import { sideBySide, type Compared } from '../../../core/plan/side-by-side';
import type { Assessment } from '../../../core/score/scorer';
import type { Result } from '../result';

export interface Trial extends Assessment {
  edits: Edit[];
}

/** Null if the changed answers cannot all be true. */
export async function scoreTrial(
  { scorer, assessment, percents }: Pick<Result, 'scorer' | 'assessment' | 'percents'>,
  edits: Edit[],
): Promise<Trial | null> {
  if (edits.length === 0) return { ...assessment, edits };
  const values = applyChanges(scorer.check, assessment.values, edits, percents);
  if (findContradictions(scorer.check, values).length > 0) return null;
  const [scored] = await scorer.assess([values]);
  return { ...scored, edits };
}

/** What the person was not sure of stays so, as it would if they typed the changes into the form. */
export function compareTrial(
  { scorer, given, percents }: Pick<Result, 'scorer' | 'given' | 'percents'>,
  { edits, values }: Trial,
): Promise<Compared[]> {
  const changed = applyChanges(scorer.check, given, edits, percents);
  return sideBySide(scorer, changed, values, percentsAfter(percents, edits));
}
