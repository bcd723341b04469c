import type { ReactElement } from 'react';
import { create } from 'zustand';
import { watchInstallPrompt, type InstallPrompt } from '../boot/install-prompt';
import { useOfflineWords } from '../words/offline';

/** An answer lasts for the visit. It is not stored, as nothing is unless the person asks. */
const useInstall = create<{ offer?: InstallPrompt; answered?: boolean }>(() => ({}));

const settle = (): void => useInstall.setState({ answered: true });

watchInstallPrompt((offer) => useInstall.setState({ offer }));
addEventListener('appinstalled', settle);

export function InstallOffer(): ReactElement | null {
  const { offer, answered } = useInstall();
  const words = useOfflineWords();
  if (!offer || answered) return null;

  function install(): void {
    settle();
    void offer?.prompt();
  }
  return (
    <div className="install actions no-print">
      <button type="button" onClick={install}>
        {words.install}
      </button>
      <button type="button" className="link" onClick={settle}>
        {words.noThanks}
      </button>
    </div>
  );
}
