import type { Row } from '../../../core/plan/side-by-side';
import { withDraft } from '../../answers/drafts';
import { changeDrafts } from '../../answers/store';
import { useNavigation } from '../../navigation';
import { editedDrafts } from '../edited-drafts';
import type { Result } from '../result';

/** Makes a row the person's answer. Its result opens at the top, as any new screen does. */
export function chooseRow(result: Result, { edits }: Pick<Row, 'edits'>): void {
  const { check } = result.scorer;
  // What they were not sure of stays so, and is chosen for this row as it was in the table.
  const edited = [...editedDrafts(result, edits, result.given)];
  changeDrafts((all) =>
    edited.reduce((drafts, [question, draft]) => withDraft(drafts, check, question, draft), all),
  );
  useNavigation.setState({ moved: true });
}
