import type { ReactElement } from 'react';
import { useNavigation } from '../navigation';
import { useOfflineWords } from '../words/offline';
import { useOffline } from './status';

export function OfflineStatus(): ReactElement {
  const progress = useOffline((state) => state.progress);
  const place = useNavigation((state) => state.place);
  const words = useOfflineWords();
  const stage = progress?.stage(place, words);
  // Only the last stage is announced: the others would interrupt someone who is answering questions.
  return (
    <p className="offline-status small">
      {!progress?.done && <span key={stage}>{stage}</span>}
      <span aria-live="polite">{progress?.done && stage}</span>
    </p>
  );
}
