import { create } from 'zustand';
import { errorMessage } from '../../../src/core/errors';
import { readReport } from '../../../src/core/report/report';
import { readCheckFile, type TrainedCheck } from '../../../src/core/score/check-file';
import type { SiteModel } from '../../publish/site/assemble';

const FOLDER = '../../../public/models';

/** The site around the studio holds these only as published, so the studio carries them whole. */
const ADDRESSES = import.meta.glob<string>('../../../public/models/*/*', {
  query: '?url',
  import: 'default',
  eager: true,
});

export interface BuiltIn extends SiteModel {
  check: TrainedCheck;
}

export type BuiltIns = Partial<Record<string, BuiltIn>>;

export const isBuiltIn = (id: string): boolean => `${FOLDER}/${id}/check.json` in ADDRESSES;

/** The checks that have been fetched so far, and why the last could not be. */
export const useBuiltIns = create<{ models: BuiltIns; failure?: string }>(() => ({ models: {} }));

async function fetchModel(id: string): Promise<BuiltIn> {
  async function fetchFile(name: string): Promise<Response> {
    const response = await fetch(ADDRESSES[`${FOLDER}/${id}/${name}`]);
    if (!response.ok) throw new Error(`${name}: ${response.status}`);
    return response;
  }
  const [check, model, weights, report] = await Promise.all(
    ['check.json', 'model.json', 'weights.bin', 'report.json'].map(fetchFile),
  );
  const files = {
    'check.json': await check.text(),
    'model.json': await model.text(),
    'weights.bin': new Uint8Array(await weights.arrayBuffer()),
  };
  return { files, report: readReport(await report.text()), check: readCheckFile(files['check.json']) };
}

const requested = new Set<string>();

/** Fetches a check once. After a failure it may be asked for again. */
export async function loadBuiltIn(id: string): Promise<void> {
  if (requested.has(id)) return;
  requested.add(id);
  try {
    const model = await fetchModel(id);
    useBuiltIns.setState(({ models }) => ({ models: { ...models, [id]: model } }));
  } catch (error) {
    requested.delete(id);
    useBuiltIns.setState({ failure: errorMessage(error) });
  }
}
