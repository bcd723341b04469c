import { useState, type ReactElement } from 'react';
import { go, useNavigation } from '../navigation';
import { forgetEverything, setRemember, useAnswers } from './store';

export function Remember(): ReactElement {
  const { drafts, remember, storageFailed } = useAnswers();
  const { check, step } = useNavigation((state) => state.place);
  const [forgot, setForgot] = useState(false);
  const empty = Object.keys(drafts).length === 0;

  function forget(): void {
    forgetEverything();
    setForgot(true);
    if (step) go({ check });
  }

  return (
    <div className="remember no-print">
      <label className="tick">
        <input type="checkbox" checked={remember} onChange={(event) => setRemember(event.target.checked)} />
        Remember my answers on this device
      </label>
      <button type="button" className="link" onClick={forget}>
        Forget everything
      </button>
      <p aria-live="polite">
        {storageFailed &&
          'This browser does not allow saving here. Your answers last until you close the page.'}
        {forgot && empty && !storageFailed && 'Your answers have been erased from this device.'}
      </p>
    </div>
  );
}
