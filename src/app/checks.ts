import type { Listing } from '../core/score/listing';
import { InputError } from '../core/errors';
import type { ModelFiles } from '../core/score/model';
import { hash } from '../core/hash';
import { compileAsking } from '../core/declare/asking';
import type { CheckFile, FormCheck } from '../core/score/check-file';
import { fetchFile, fetchModelFiles } from '../engine/fetch-model';
import { modelFolder, takeEarlyCheck } from './boot/early-check';
import { whenReachable } from './when-reachable';

export const LISTINGS = JSON.parse(document.getElementById('catalogue')?.textContent ?? '[]') as Listing[];

export type HeldFiles = ModelFiles & { 'report.json': string };

let held: HeldFiles | undefined;
const memories: Map<string, unknown>[] = [];

/** From now on every check is read from these files, not from the site. */
export function holdModel(files: HeldFiles): void {
  held = files;
  for (const memory of memories) memory.clear();
}

/** Remembers a successful load per key, and forgets a failed one so that it can be retried. */
export function once<T>(load: (id: string) => Promise<T>): (id: string) => Promise<T> {
  const loads = new Map<string, Promise<T>>();
  memories.push(loads);
  return (id) => {
    const loading = loads.get(id) ?? load(id);
    loads.set(id, loading);
    loading.catch(() => loads.delete(id));
    return loading;
  };
}

export const loadText = async (id: string, name: 'check.json' | 'report.json'): Promise<string> =>
  held?.[name] ?? (await fetchFile(modelFolder(id), name)).text();

const loadValidator = whenReachable(() => import('../core/score/check-file'));

export const loadCheck = once(async (id): Promise<{ check: FormCheck; json: string }> => {
  const json = (await takeEarlyCheck(id)) ?? (await loadText(id, 'check.json'));
  const listing = LISTINGS.find((each) => each.id === id);
  // The first question need not wait for the schema, unless the file is not the one that was published.
  if (hash(json) === listing?.published) {
    const file = JSON.parse(json) as CheckFile;
    return { check: { ...compileAsking(file), encoding: file.encoding, lender: file.lender }, json };
  }
  const check = (await loadValidator()).readCheckFile(json);
  if (!held && check.fingerprint !== listing?.fingerprint)
    throw new InputError('this check has been updated since the page was opened');
  return { check, json };
});

export const loadModelFiles = async (id: string): Promise<ModelFiles> =>
  held ?? fetchModelFiles(modelFolder(id), (await loadCheck(id)).json);

const loadReader = whenReachable(() => import('../core/score/model'));

export const loadModel = once(async (id) => {
  const [files, { readModel }] = await Promise.all([loadModelFiles(id), loadReader()]);
  return readModel(files);
});
