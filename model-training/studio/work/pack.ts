import { strToU8, unzipSync, zipSync } from 'fflate';
import appZip from 'virtual:app-zip';
import { InputError } from '../../../src/core/errors';
import { writeDocument } from '../../publish/document/document';
import { readableJson } from '../../learn/export/readable-json';
import { assembleSite, type SiteModel } from '../../publish/site/assemble';
import type { Brand } from '../../publish/site/brand';
import type { SiteFiles } from '../../publish/site/files';
import { withRecord } from '../../publish/site/record';

function zipFiles(files: SiteFiles): Blob {
  const members = Object.entries(files).map(([name, content]) => [
    name,
    typeof content === 'string' ? strToU8(content) : content,
  ]);
  return new Blob([zipSync(Object.fromEntries(members)) as Uint8Array<ArrayBuffer>], {
    type: 'application/zip',
  });
}

/** What `ownodds train` writes. */
export const packModel = async ({ files, report }: SiteModel): Promise<Blob> =>
  zipFiles({ ...files, 'report.json': readableJson(report) });

/** What `ownodds document` writes. */
export const packDocument = async (model: SiteModel): Promise<Blob> =>
  new Blob([writeDocument(model)], { type: 'text/html' });

/** What `ownodds site` writes for these models. */
export async function packSite({ models, brand }: { models: SiteModel[]; brand?: Brand }): Promise<Blob> {
  const response = await fetch(appZip).catch(() => undefined);
  if (!response?.ok) {
    throw new InputError(
      'the app’s own files could not be fetched. Check your connection and try again. ' +
        'Failing that, download the model folder or the products file, reload this page and open it',
    );
  }
  const app = unzipSync(new Uint8Array(await response.arrayBuffer()));
  return zipFiles(withRecord(assembleSite(app, models, undefined, brand)));
}
