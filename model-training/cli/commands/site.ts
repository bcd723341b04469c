import { existsSync, readdirSync, readFileSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError, within } from '../../../src/core/errors';
import { readRecord, RECORD, withRecord } from '../../publish/site/record';
import { siteFromDisk, type SiteFlags } from '../site/from-disk';
import { print } from '../terminal';
import { requireFolder, writeTogether } from '../disk/write-files';

function writtenEarlier(folder: string): string[] {
  const path = join(folder, RECORD);
  return existsSync(path) ? within(path, () => readRecord(readFileSync(path, 'utf8'))) : [];
}

export async function runSite(
  models: string[],
  { out, ...flags }: SiteFlags & { out: string },
): Promise<void> {
  requireFolder(out);
  const files = await siteFromDisk(models, flags);
  const names = Object.keys(files);
  const earlier = writtenEarlier(out);
  const foreign = names.find((name) => !earlier.includes(name) && existsSync(join(out, name)));
  if (foreign)
    throw new InputError(
      `--out: ${join(out, foreign)} was not written by ownodds site and would be lost. Choose another folder`,
    );

  writeTogether(out, withRecord(files));
  for (const stale of earlier.filter((name) => !names.includes(name)))
    removeWithEmptyFolder(join(out, stale));
  await print(`Wrote the site to ${out}. Any static host can serve it, from any folder.\n`);
}

function removeWithEmptyFolder(path: string): void {
  rmSync(path, { force: true });
  if (existsSync(dirname(path)) && readdirSync(dirname(path)).length === 0) rmdirSync(dirname(path));
}
