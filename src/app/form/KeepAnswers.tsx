import { useState, type ReactElement } from 'react';
import { hasAnswers, setRemember, useAnswers } from '../answers/store';
import { embedded } from '../host';
import { useSettings } from '../settings';
import { useWords } from '../words';

/** Says that answers are, or were, at risk, and offers to keep them. An iPhone never asks before a reload. */
export function KeepAnswers({ lost = false }: { lost?: boolean }): ReactElement | null {
  const words = useWords().saving;
  const answers = useAnswers();
  const { remember, storageFailed } = answers;
  const preview = useSettings((settings) => settings.preview);
  const [asked, setAsked] = useState(false);
  // Decided as the step opens, so that the form does not jump at the first keystroke.
  const [openedEmpty] = useState(!hasAnswers(answers));
  const applies = lost ? answers.lost && openedEmpty : !remember;
  if (preview || !(applies || asked)) return null;

  function keep(): void {
    setAsked(true);
    setRemember(true);
  }
  // A frame keeps no trace of an earlier visit, so it cannot tell whether there were answers.
  const loss = embedded ? words.maybeLost : words.lost;
  const risk = lost ? loss : words.atRisk;
  return (
    <p className={lost ? 'callout keep' : 'keep small'} aria-live="polite">
      {remember ? words.kept : storageFailed && asked ? words.blocked : risk}{' '}
      {!remember && !storageFailed && (
        <button type="button" className="link" onClick={keep}>
          {lost ? words.keepNextTime : words.keep}
        </button>
      )}
    </p>
  );
}
