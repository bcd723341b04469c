import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Examples } from '../dataset';
import type { FitAll, Fitted } from '../fit/fit';
import { PACKAGE_ROOT } from './package-root';
import { takeJobs } from './shared-jobs';

const MAX_THREADS = 6;
/** Each thread holds a copy of the data, so memory caps their number: this many rows in all. */
const ROWS_IN_MEMORY = 3_000_000;

/** A worker that does not keep the process alive. */
function startWorker(): Worker {
  const worker = new Worker(join(PACKAGE_ROOT, 'dist/node/fit-worker.js'));
  worker.unref();
  return worker;
}

/** Starts a thread for each spare core now, so that they are ready when the data is. Good for one call. */
export function fitOnThreads(): FitAll {
  const workers = Array.from({ length: Math.min(availableParallelism(), MAX_THREADS) - 1 }, startWorker);

  return async ({ features, columns, good, person }, jobs, done) => {
    const examples: Examples = {
      features: features.map(({ id, direction, options }) => ({ id, direction, options })),
      columns,
      good,
      person,
    };
    const helpers = workers.slice(0, Math.max(0, Math.floor(ROWS_IN_MEMORY / good.length) - 1));
    const shared = { examples, jobs, next: new Int32Array(new SharedArrayBuffer(4)) };
    const helped = helpers.map(async (worker) => {
      worker.postMessage(shared);
      const [taken] = (await once(worker, 'message')) as [[number, Fitted][]];
      taken.forEach(done);
      return taken;
    });
    const fits = takeJobs(shared, done);
    // With little data this thread has done everything before the others are ready.
    if (fits.length < jobs.length) {
      helpers.forEach((worker) => worker.ref());
      fits.push(...(await Promise.all(helped)).flat());
    }
    workers.forEach((worker) => void worker.terminate());
    return fits.sort(([a], [b]) => a - b).map(([, fitted]) => fitted);
  };
}
