import type { Listing } from '../core/catalogue';
import { InputError } from '../core/errors';
import { readCheckFile, type ModelFiles, type TrainedCheck } from '../core/model';
import { fetchFile, fetchModelFiles } from '../engine/fetch-model';

export const LISTINGS = JSON.parse(document.getElementById('catalogue')?.textContent ?? '[]') as Listing[];

export const folderOf = (id: string): string => `models/${id}/`;

/** The site was published again since this page loaded. Only a reload can help. */
export class Outdated extends InputError {}

/** Remembers a successful load per key, and forgets a failed one so that it can be retried. */
export function once<T>(load: (id: string) => Promise<T>): (id: string) => Promise<T> {
  const loads = new Map<string, Promise<T>>();
  return (id) => {
    const loading = loads.get(id) ?? load(id);
    loads.set(id, loading);
    loading.catch(() => loads.delete(id));
    return loading;
  };
}

export const loadCheck = once(async (id): Promise<{ check: TrainedCheck; json: string }> => {
  const json = await (await fetchFile(folderOf(id), 'check.json')).text();
  const check = readCheckFile(json);
  if (check.fingerprint !== LISTINGS.find((listing) => listing.id === id)?.fingerprint) {
    throw new Outdated('this check has been updated since the page was opened');
  }
  return { check, json };
});

export const loadModelFiles = async (id: string): Promise<ModelFiles> =>
  fetchModelFiles(folderOf(id), (await loadCheck(id)).json);
