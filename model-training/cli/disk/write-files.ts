import {
  existsSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join } from 'node:path';
import { InputError } from '../../../src/core/errors';
import { takeTurn } from './take-turns';

export type Files = Record<string, string | Uint8Array>;

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];
/** In a work folder: the names that are being changed. Beside it are each one's `new-` and `old-` file, by position. */
const JOURNAL = 'journal.json';

interface Journal {
  written: string[];
  removed: string[];
}

type Move = [from: string, to: string];

const entryAt = (path: string): ReturnType<typeof lstatSync> => lstatSync(path, { throwIfNoEntry: false });

export function requireFolder(folder: string): void {
  if (existsSync(folder) && !statSync(folder).isDirectory())
    throw new InputError(`--out: ${folder} is a file, not a folder`);
}

function move(from: string, to: string): void {
  mkdirSync(dirname(to), { recursive: true });
  renameSync(from, to);
}

/** All the old files leave before a new one comes, so the two never mix. The first leaves first and comes last. */
function plannedMoves(folder: string, work: string, { written, removed }: Journal): Move[] {
  const leaving = [...written, ...removed].map((name, i): Move => [
    join(folder, name),
    join(work, `old-${i}`),
  ]);
  const coming = written.map((name, i): Move => [join(work, `new-${i}`), join(folder, name)]);
  // One file replaces another in a single step.
  return leaving.length === 1 ? coming : [...leaving, ...coming.reverse()];
}

function removeEmptyFolders(folder: string, name: string): void {
  for (let inner = dirname(name); inner !== dirname(inner); inner = dirname(inner)) {
    const path = join(folder, inner);
    if (entryAt(path)?.isDirectory() && readdirSync(path).length === 0) rmdirSync(path);
  }
}

/** Undoes a write unless its last move was made, and clears up. It may itself be cut short and run again. */
function settle(folder: string, work: string): void {
  if (existsSync(join(work, JOURNAL))) {
    const journal = JSON.parse(readFileSync(join(work, JOURNAL), 'utf8')) as Journal;
    if (existsSync(join(work, 'new-0')))
      for (const [from, to] of plannedMoves(folder, work, journal).reverse())
        if (entryAt(to) && !entryAt(from)) move(to, from);
    for (const name of [...journal.written, ...journal.removed]) removeEmptyFolders(folder, name);
    rmSync(join(work, JOURNAL));
  }
  rmSync(work, { recursive: true, force: true });
}

function replaceFiles(folder: string, work: string, files: Files, removed: string[]): void {
  const journal = { written: Object.keys(files), removed };
  const blocked = [...journal.written, ...removed].find((name) => entryAt(join(folder, name))?.isDirectory());
  if (blocked) throw new InputError(`${join(folder, blocked)} is a folder, where a file must go`);
  Object.values(files).forEach((content, i) =>
    writeFileSync(join(work, `new-${i}`), content, { flush: true }),
  );
  writeFileSync(join(work, 'part'), JSON.stringify(journal), { flush: true });
  renameSync(join(work, 'part'), join(work, JOURNAL));
  for (const [from, to] of plannedMoves(folder, work, journal)) if (entryAt(from)) move(from, to);
}

/**
 * Replaces all of `files` in `folder` or none. Everything is written aside first. The renames that follow are undone
 * if one fails, or by the next write if this one is killed. `outdated` is asked once the folder is whole and no other
 * run can change it, and names the files to remove. Nothing else there is touched.
 */
export function writeTogether(folder: string, files: Files, outdated = (): string[] => []): void {
  mkdirSync(folder, { recursive: true });
  const { work, abandoned } = takeTurn(folder);
  const ignore = (): void => undefined;
  SIGNALS.forEach((signal) => process.on(signal, ignore));
  try {
    for (const other of abandoned) settle(folder, other);
    replaceFiles(folder, work, files, outdated());
  } finally {
    settle(folder, work);
    SIGNALS.forEach((signal) => process.off(signal, ignore));
  }
}
