import type { ReactElement } from 'react';
import { useWords } from '../words';
import { forgetEverything, hasAnswers, setRemember, useAnswers } from './store';

export function Remember(): ReactElement {
  const words = useWords().saving;
  const { remember, storageFailed, erased } = useAnswers();
  const empty = !useAnswers(hasAnswers);
  return (
    <div className="remember no-print">
      <label className="tick">
        <input type="checkbox" checked={remember} onChange={(event) => setRemember(event.target.checked)} />
        {words.remember}
      </label>
      <button type="button" className="link" onClick={forgetEverything}>
        {words.forget}
      </button>
      <p aria-live="polite">
        {storageFailed && words.blocked}
        {erased > 0 && empty && !storageFailed && words.erased}
      </p>
    </div>
  );
}
