import { Workbox } from 'workbox-window';
import type { Saved, ToWorker } from '../../offline/protocol';
import { useNavigation } from '../navigation';
import { InstallOffer } from './InstallOffer';
import { useOfflineParts } from './OfflinePart';
import { OfflineStatus } from './OfflineStatus';
import { savingProgress } from './progress';
import { reloadKeepingAnswers } from './reload';
import { useOffline } from './status';
import { UpdateBanner } from './UpdateBanner';

const SCRIPT = new URL('sw.js', location.href).href;
/** Nothing announces an eviction, or that a weak signal is back. */
const LOOK_EVERY_MS = 30_000;

interface Link {
  workbox: Workbox;
  registration: ServiceWorkerRegistration;
}

function acceptUpdate({ workbox, registration }: Link): void {
  const { waiting } = registration;
  if (!waiting) return reloadKeepingAnswers();
  // Not the `controlling` event, which never comes to a page that was opened with a forced reload.
  waiting.addEventListener('statechange', () => {
    if (waiting.state === 'activated') reloadKeepingAnswers();
  });
  workbox.messageSkipWaiting();
}

/** Workbox stops reporting after the first update that it did not start, so the registration is watched itself. */
function watchForUpdates(link: Link): void {
  const { registration } = link;
  function offer(): void {
    if (registration.waiting && registration.active)
      useOffline.setState({ update: () => acceptUpdate(link) });
  }
  const watch = (): void => registration.installing?.addEventListener('statechange', offer);
  registration.addEventListener('updatefound', watch);
  watch();
  offer();
}

/** Registers the worker, unless `earlier` still stands: eviction takes the worker too, and so does a refused release. */
async function register(earlier?: Link): Promise<Link | undefined> {
  if (earlier && earlier.registration === (await navigator.serviceWorker.getRegistration())) return earlier;
  const workbox = new Workbox(SCRIPT);
  const registration = await workbox.register();
  if (!registration) return undefined;
  const link = { workbox, registration };
  watchForUpdates(link);
  return link;
}

let linking: Promise<Link | undefined> = Promise.resolve(undefined);

/** Has the worker say what is saved, and fetch what is not. */
async function save(): Promise<void> {
  linking = linking.then(register).catch(() => undefined);
  const worker = (await linking)?.registration.active;
  const request: ToWorker = {
    type: 'SAVE',
    check: useNavigation.getState().place.check,
    language: document.documentElement.lang,
  };
  if (worker) worker.postMessage(request);
  else useOffline.setState({ progress: undefined });
}

function lookAgain(): void {
  if (document.hidden) return;
  void save();
  linking.then((link) => link?.workbox.update()).catch(() => undefined);
}

function listen(workers: ServiceWorkerContainer): void {
  let controlled = workers.controller?.scriptURL === SCRIPT;
  workers.addEventListener('controllerchange', () => {
    // Another tab took the update. This one keeps what it has loaded until its person agrees too.
    if (controlled) useOffline.setState({ update: reloadKeepingAnswers });
    controlled = true;
    void save();
  });
  workers.addEventListener('message', ({ data }: MessageEvent<Saved | null>) => {
    if (data?.type === 'SAVED') useOffline.setState({ progress: savingProgress(data) });
  });
  document.addEventListener('visibilitychange', lookAgain);
  addEventListener('online', lookAgain);
  addEventListener('offline', save);
  useNavigation.subscribe(save);
  new MutationObserver(save).observe(document.documentElement, { attributeFilter: ['lang'] });
  setInterval(() => document.hidden || save(), LOOK_EVERY_MS);
}

/** Offline use is a bonus: where service workers are missing or blocked, the app simply carries on. */
export function workOffline(): void {
  useOfflineParts.setState({ OfflineStatus, UpdateBanner, InstallOffer });
  try {
    listen(navigator.serviceWorker);
  } catch {
    return;
  }
  void save();
}
