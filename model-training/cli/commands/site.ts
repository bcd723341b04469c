import { existsSync, readdirSync, readFileSync, rmdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import * as v from 'valibot';
import { InputError, within } from '../../../src/core/errors';
import { formatVersion, parseJson, validate } from '../../../src/core/validate';
import { readableJson } from '../../readable-json';
import { assembleSite } from '../site/assemble';
import { print } from '../terminal';
import { requireFolder, writeTogether } from '../write-files';

/** Lists what `site` wrote, so that a later run replaces those files and no others. */
const RECORD = 'ownodds-site.json';
const insideFolder = v.pipe(
  v.string(),
  v.regex(/^(?!.*\.\.)[\w-][\w./-]*$/, 'must be a path inside the site'),
);
const recordSchema = v.object({ formatVersion, files: v.array(insideFolder) });

function writtenEarlier(folder: string): string[] {
  const path = join(folder, RECORD);
  return existsSync(path)
    ? within(path, () => validate(recordSchema, parseJson(readFileSync(path, 'utf8'))).files)
    : [];
}

export async function runSite(models: string[], { out }: { out: string }): Promise<void> {
  requireFolder(out);
  const files = assembleSite(models);
  const names = Object.keys(files);
  const earlier = writtenEarlier(out);
  const foreign = names.find((name) => !earlier.includes(name) && existsSync(join(out, name)));
  if (foreign)
    throw new InputError(
      `--out: ${join(out, foreign)} was not written by ownodds site and would be lost. Choose another folder`,
    );

  writeTogether(out, { ...files, [RECORD]: readableJson({ formatVersion: 1, files: names }) });
  for (const stale of earlier.filter((name) => !names.includes(name)))
    removeWithEmptyFolder(join(out, stale));
  await print(`Wrote the site to ${out}. Any static host can serve it, from any folder.\n`);
}

function removeWithEmptyFolder(path: string): void {
  rmSync(path, { force: true });
  if (existsSync(dirname(path)) && readdirSync(dirname(path)).length === 0) rmdirSync(dirname(path));
}
