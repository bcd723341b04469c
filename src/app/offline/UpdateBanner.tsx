import type { ReactElement } from 'react';
import { useOfflineWords } from '../words/offline';
import { useOffline } from './status';

export function UpdateBanner(): ReactElement {
  const update = useOffline((state) => state.update);
  const words = useOfflineWords();
  return (
    <div aria-live="polite" className="no-print">
      {update && (
        <div className="callout update">
          <p>{words.newVersion}</p>
          <div className="actions">
            <button type="button" className="primary" onClick={update}>
              {words.updateNow}
            </button>
            <button type="button" onClick={() => useOffline.setState({ update: undefined })}>
              {words.later}
            </button>
          </div>
        </div>
      )}
    </div>
  );
}
