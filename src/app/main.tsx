import { createRoot } from 'react-dom/client';
import { languageInAddress } from '../embed/languages';
import { isSupported } from '../embed/supported';
import './base.css';
import './components/components.css';
import { warnBeforeLeaving } from './answers/leaving';
import { App } from './App';
import { BRAND } from './brand';
import { embedded } from './host';
import { followRequest } from './language/choice';
import { whenReachable } from './when-reachable';
import { useSettings } from './settings';

const root = document.getElementById('root') as HTMLElement;

const loadUpdates = whenReachable(() => import('./offline/updates'));
/** A weak signal comes back without any event. */
const RETRY_MS = 30_000;

function workOffline(): void {
  loadUpdates().then(
    (updates) => updates.workOffline(),
    () => setTimeout(workOffline, RETRY_MS),
  );
}

/** If the script cannot be fetched the frame stays silent, and `embed.js` says so and offers to try again. */
async function openInFrame(start: () => void): Promise<void> {
  const missed: MessageEvent[] = [];
  window.onmessage = (message) => missed.push(message);
  const { connectToHost } = await import('./in-frame/connect');
  connectToHost(root, start, missed);
}

function open(): void {
  useSettings.setState(BRAND);
  // The opening words stay until the language is here, so that no screen shows in English first.
  const spoken = followRequest(languageInAddress());
  const start = (): void => createRoot(root).render(<App />);
  if (embedded) return void openInFrame(start);
  void spoken.then(start);
  warnBeforeLeaving();
  // A moment's grace, so that filling the offline cache does not slow the first screen.
  if (import.meta.env.PROD) addEventListener('load', () => setTimeout(workOffline, 500));
}

// Otherwise the boot script has put up a message, which must stay.
if (isSupported()) open();
