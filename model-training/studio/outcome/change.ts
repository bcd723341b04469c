import type { InitRequest } from '../../draft/choices';
import { startReview } from '../recipe/reopen';
import { useStudio, type Outcome } from '../state';
import { attempt, dropTasks } from '../task';
import type { ChosenFile } from '../work/messages';

export function changeOutcome(outcome: Outcome): void {
  dropTasks('survey');
  useStudio.setState({ outcome, review: undefined, unsavedChoices: true });
}

export function changeColumn(outcome: Outcome, from: string | undefined, column: string): void {
  dropTasks('tally');
  const earlierMarks = new Map(outcome.earlierMarks);
  if (from) earlierMarks.set(from, outcome.marks);
  // Where a newer file has renamed the column, its values keep their marks.
  const marks = earlierMarks.get(column) ?? (from || !outcome.column ? new Map() : outcome.marks);
  changeOutcome({ ...outcome, column: column || undefined, marks, earlierMarks });
  useStudio.setState({ tally: undefined });
}

export async function countValues(source: ChosenFile, column: string): Promise<void> {
  const tally = await attempt('tally', { source, column });
  if (tally) useStudio.setState({ tally });
}

/** Whether the review could be made. */
export async function surveyColumns(source: ChosenFile, request: InitRequest): Promise<boolean> {
  const survey = await attempt('survey', { source, request });
  if (survey)
    useStudio.setState(({ opened }) => ({
      review: startReview(survey, opened?.recipe),
      opened: opened && { ...opened, used: true },
    }));
  return survey !== undefined;
}
