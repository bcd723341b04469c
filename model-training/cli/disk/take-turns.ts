import { mkdtempSync, readdirSync, rmdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { InputError } from '../../../src/core/errors';

/** A process claims a folder by making a work folder in it, which is named for its id. */
const WORK_FOLDER = /^\.ownodds-(\d+)-\w{6}$/;
/** No write takes this long, so by then the id belongs to some other program. */
const ABANDONED_MS = 600_000;
const ATTEMPTS = 100;
const LONGEST_PAUSE_MS = 100;

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

function isInUse(work: string): boolean {
  const pid = Number(WORK_FOLDER.exec(basename(work))?.[1]);
  const changed = statSync(work, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  // In a container each run may get the same id.
  return pid !== process.pid && isRunning(pid) && Date.now() - changed < ABANDONED_MS;
}

/** Uneven, so that two who stepped back together do not return together. */
function pause(): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, Math.random() * LONGEST_PAUSE_MS);
}

/** Waits to be the only writer in `folder`, until `work` is removed. `abandoned` are the work folders of killed runs. */
export function takeTurn(folder: string): { work: string; abandoned: string[] } {
  for (let attempt = 1; ; attempt++) {
    const work = mkdtempSync(join(folder, `.ownodds-${process.pid}-`));
    const others = readdirSync(folder)
      .filter((name) => WORK_FOLDER.test(name) && name !== basename(work))
      .map((name) => join(folder, name));
    if (!others.some(isInUse)) return { work, abandoned: others };
    rmdirSync(work);
    if (attempt === ATTEMPTS)
      throw new InputError(`another ownodds command is writing to ${folder}. Try again when it has finished`);
    pause();
  }
}
