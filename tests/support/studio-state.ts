/** Drives the studio's state without a page. Its jobs run in this thread. */
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { unzipSync, zipSync } from 'fflate';
import { vi } from 'vitest';

vi.mock('../../model-training/studio/steps', () => ({ goTo: () => undefined }));
vi.mock('../../model-training/studio/work/fit-on-workers', () => ({ fitOnWorkers: () => undefined }));
vi.mock('../../model-training/studio/work/run', () => ({
  runJob: async (name, input, hear) =>
    (await import('../../model-training/studio/work/jobs')).JOBS[name](input, hear, []),
}));

const asText = (bytes) => Buffer.from(bytes).toString('latin1');

const filesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((name) => statSync(join(folder, name)).isFile())
    .map((name) => [name.replaceAll('\\', '/'), readFileSync(join(folder, name))]);

export const folderContents = (folder) =>
  Object.fromEntries(filesIn(folder).map(([name, bytes]) => [name, asText(bytes)]));

export const zipContents = async (blob) =>
  Object.fromEntries(
    Object.entries(unzipSync(new Uint8Array(await blob.arrayBuffer()))).map(([name, bytes]) => [
      name,
      asText(bytes),
    ]),
  );

const app = zipSync(Object.fromEntries(filesIn('dist/app')), { level: 0 });
vi.stubGlobal('fetch', async () => new Response(app));
vi.stubGlobal('confirm', () => true);
