import { DIGESTS } from './release';
import { worker } from './worker-scope';

const { scope } = worker.registration;
const NAME = `ownodds-files-${scope}`;

/** With the digest in the key, releases share unchanged files, and none can be handed another's. */
const cacheKey = (path: string): string => new URL(`${path}?${DIGESTS.get(path)}`, scope).href;

async function bytesDigest(bytes: ArrayBuffer): Promise<string> {
  const digest = new Uint8Array(await crypto.subtle.digest('SHA-256', bytes));
  return Array.from(digest, (byte) => byte.toString(16).padStart(2, '0')).join('');
}

async function fetchAndVerify(
  path: string,
  cache: RequestCache,
): Promise<{ response: Response; right: boolean }> {
  const fetched = await fetch(new URL(path, scope), { cache });
  const bytes = await fetched.arrayBuffer();
  // These describe the transfer, not the file. A new response also forgets that it was redirected.
  const headers = new Headers(fetched.headers);
  for (const name of ['Content-Encoding', 'Content-Length', 'Vary']) headers.delete(name);
  const right = fetched.ok && (await bytesDigest(bytes)) === DIGESTS.get(path);
  return { response: new Response(bytes, { status: fetched.status, headers }), right };
}

async function fetchAndKeep(path: string): Promise<Response> {
  // A name with a hash in it is worth looking for in the browser's own cache, unless that holds a bad copy.
  const hashed = path.startsWith('assets/');
  const first = await fetchAndVerify(path, hashed ? 'force-cache' : 'no-cache');
  const { response, right } = first.right || !hashed ? first : await fetchAndVerify(path, 'reload');
  try {
    if (right) await (await caches.open(NAME)).put(cacheKey(path), response.clone());
  } catch {
    // A full disk must not stop the page from getting its file.
  }
  return response;
}

const downloads = new Map<string, Promise<Response>>();

/** Fetches a file of the release, and keeps it only if it is the file that was published. */
export async function download(path: string): Promise<Response> {
  const response = downloads.get(path) ?? fetchAndKeep(path).finally(() => downloads.delete(path));
  downloads.set(path, response);
  return (await response).clone();
}

export const cached = (path: string): Promise<Response | undefined> =>
  caches.match(cacheKey(path), { cacheName: NAME }).catch(() => undefined);

async function cachedKeys(): Promise<string[]> {
  const requests = await caches
    .open(NAME)
    .then((cache) => cache.keys())
    .catch(() => []);
  return requests.map(({ url }) => url);
}

/** Looks at the cache, and returns a test of whether it holds a file. A browser may empty it at any time. */
export async function holdings(): Promise<(path: string) => boolean> {
  const keys = new Set(await cachedKeys());
  return (path) => keys.has(cacheKey(path));
}

/** Fetches those of `paths` that are missing, and says whether the cache now holds them all. */
export async function save(paths: string[]): Promise<boolean> {
  const holds = await holdings();
  await Promise.allSettled(paths.filter((path) => !holds(path)).map(download));
  return paths.every(await holdings());
}

/** No cache is touched but this folder's own: the origin may be a bank's. */
export async function dropOtherReleases(): Promise<void> {
  for (const name of await caches.keys()) {
    if (name !== NAME && name.startsWith('ownodds-') && name.endsWith(`-${scope}`)) await caches.delete(name);
  }
  const wanted = new Set([...DIGESTS.keys()].map(cacheKey));
  const cache = await caches.open(NAME);
  for (const request of await cache.keys()) {
    if (!wanted.has(request.url)) await cache.delete(request);
  }
}
