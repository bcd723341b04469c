import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError, within } from '../../../src/core/errors';
import { readRecord, RECORD, withRecord } from '../../publish/site/record';
import { writeTogether, type Files } from './write-files';

function writtenEarlier(folder: string): string[] {
  const path = join(folder, RECORD);
  return existsSync(path) ? within(path, () => readRecord(readFileSync(path, 'utf8'))) : [];
}

/** Puts `files` in the place of the site that was written there before, and refuses to overwrite anything else. */
export function writeSite(folder: string, files: Files): void {
  const names = Object.keys(files);
  writeTogether(folder, withRecord(files), () => {
    const earlier = writtenEarlier(folder);
    const foreign = names.find((name) => !earlier.includes(name) && existsSync(join(folder, name)));
    if (foreign)
      throw new InputError(
        `--out: ${join(folder, foreign)} was not written by ownodds site and would be lost. Choose another folder`,
      );
    return earlier.filter((name) => !names.includes(name));
  });
}
