import { cached, download, dropOtherReleases, holdings, save } from './cache';
import type { Saved, SaveRequest } from './protocol';
import { CHECKS, DIGESTS, checkFiles, PAGE, SHELL, USABLE } from './release';
import { worker } from './worker-scope';

/** An update replaces something that works, so it is taken whole or not at all. A first visit saves in stages. */
async function install(): Promise<void> {
  const whole = await save(worker.registration.active ? USABLE : SHELL);
  if (!whole) throw new Error('A file of this release is missing, or is not the one that was published.');
}

async function activate(): Promise<void> {
  await dropOtherReleases();
  await worker.clients.claim();
}

async function inventory(saving: boolean, language?: string): Promise<Saved> {
  const holds = await holdings();
  const whole = USABLE.every(holds);
  const checks = CHECKS.filter((check) => checkFiles(check, language).every(holds));
  return { type: 'SAVED', checks, everything: whole, saving: saving && !whole };
}

async function saveInStages(
  { check: open, language }: SaveRequest,
  report: (saved: Saved) => void,
): Promise<void> {
  const first = CHECKS.filter((check) => check === open);
  const needed = (check: string): string[] => checkFiles(check, language);
  for (const stage of [first.flatMap(needed), CHECKS.flatMap(needed), USABLE]) {
    report(await inventory(true, language));
    await save(stage);
  }
  report(await inventory(false, language));
}

/** A cached page whose script has been evicted could stay blank, since the host may no longer have that script. */
async function page(request: Request): Promise<Response> {
  const whole = SHELL.every(await holdings());
  return (whole && (await cached(PAGE))) || fetch(request);
}

worker.addEventListener('install', (event) => event.waitUntil(install()));
worker.addEventListener('activate', (event) => event.waitUntil(activate()));

worker.addEventListener('message', (event) => {
  const { data, source } = event;
  if (data?.type === 'SKIP_WAITING') void worker.skipWaiting();
  if (data?.type === 'SAVE') event.waitUntil(saveInStages(data, (saved) => source.postMessage(saved)));
});

worker.addEventListener('fetch', (event) => {
  const { request } = event;
  const { scope } = worker.registration;
  const path = request.url.slice(scope.length).split(/[?#]/)[0] || PAGE;
  if (request.method !== 'GET' || !request.url.startsWith(scope) || !DIGESTS.has(path)) return;
  if (path === PAGE) {
    event.respondWith(page(request));
    // The page is kept with its headers. Fetching it again brings the host's changes to them to the next visit.
    event.waitUntil(download(PAGE).catch(() => undefined));
  } else {
    event.respondWith(cached(path).then((response) => response ?? download(path)));
  }
});
