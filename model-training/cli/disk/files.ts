import { createHash } from 'node:crypto';
import { closeSync, openSync, readdirSync, readFileSync, readSync, realpathSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { InputError } from '../../../src/core/errors';
import type { InputFile } from '../../../src/core/report/report';
import { fileStem } from '../../../src/table/bytes/file-names';
import { blobSource, readChunks, type ByteSource } from '../../../src/table/bytes/source';
import { nodeGunzip } from './inflate';
import { notice } from '../terminal';

const DATA_FILE = /^[^.~].*\.(csv|tsv|xls[xm]?|ods|gz|zip)$/i;
const WORKBOOK = /\.(xls[xm]?|ods)$/i;
/** With less, unpacking stands idle between chunks. */
const CHUNK_BYTES = 1 << 18;

export function fileSource(path: string): ByteSource {
  const name = basename(path);
  const stats = statSync(path);
  if (stats.isDirectory()) throw new InputError(`${path} is a folder. Name the file inside it`);
  // A pipe can be read only once, so it is held in memory.
  if (!stats.isFile()) return { ...blobSource(name, new Blob([readFileSync(path)])), gunzip: nodeGunzip };
  return {
    name,
    size: stats.size,
    gunzip: nodeGunzip,
    chunkBytes: CHUNK_BYTES,
    async read(offset, length) {
      const bytes = new Uint8Array(length);
      const file = openSync(path, 'r');
      try {
        return bytes.subarray(0, readSync(file, bytes, 0, length, offset));
      } finally {
        closeSync(file);
      }
    },
  };
}

function listDataFiles(folder: string): string[] {
  const names = readdirSync(folder).filter((name) => DATA_FILE.test(name));
  return names.flatMap((name) => {
    const path = join(folder, name);
    const twin = names.find((other) => !WORKBOOK.test(other) && fileStem(other) === fileStem(name));
    if (twin && WORKBOOK.test(name)) {
      notice(`passed over ${name}, taking it for a copy of ${twin}. To read both, name both`);
      return [];
    }
    // Kaggle unpacks some files into a folder of the same name.
    return statSync(path).isDirectory() ? listDataFiles(path) : [path];
  });
}

/** The named files and those in the named folders, each once, in an order that the arguments do not change. */
export function openSources(paths: string[]): ByteSource[] {
  const files = paths.flatMap((path) => {
    const found = statSync(path).isDirectory() ? listDataFiles(path) : [path];
    if (found.length === 0)
      throw new InputError(`${path} holds no .csv, .tsv, .xlsx, .xls, .ods, .gz or .zip file`);
    return found;
  });
  const distinct = new Map(files.map((path) => [statSync(path).isFile() ? realpathSync(path) : path, path]));
  return [...distinct.values()]
    .map(fileSource)
    .sort((a, b) => (a.name < b.name ? -1 : a.name > b.name ? 1 : a.size - b.size));
}

export async function describeInput(source: ByteSource): Promise<InputFile> {
  const sha256 = createHash('sha256');
  for await (const chunk of readChunks(source)) sha256.update(chunk);
  return { name: source.name, bytes: source.size, sha256: sha256.digest('hex') };
}
