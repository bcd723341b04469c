import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Examples } from '../dataset';
import { fitInTurn, type FitAll, type FitJob, type Fitted } from '../fit/fit';
import { PACKAGE_ROOT } from './package-root';

const MAX_THREADS = 6;
/** Each thread holds a copy of the data, so memory caps their number: this many rows in all. */
const ROWS_IN_MEMORY = 3_000_000;

/** Starts a thread for each spare core now, so that they are ready when the data is. Good for one call. */
export function fitOnThreads(): FitAll {
  const workers = Array.from({ length: Math.min(availableParallelism(), MAX_THREADS) - 1 }, () => {
    const worker = new Worker(join(PACKAGE_ROOT, 'dist/node/fit-worker.js'));
    worker.unref();
    return worker;
  });

  return async ({ features, columns, good, person }, jobs, done) => {
    const examples: Examples = {
      features: features.map(({ id, direction, options }) => ({ id, direction, options })),
      columns,
      good,
      person,
    };
    const helpers = workers.slice(0, Math.max(0, Math.floor(ROWS_IN_MEMORY / good.length) - 1));
    const threads = helpers.length + 1;
    const shareOf = (thread: number): FitJob[] => jobs.filter((_, job) => job % threads === thread);

    const helped = helpers.map(async (worker, helper) => {
      worker.ref();
      worker.postMessage({ examples, jobs: shareOf(helper + 1) });
      const [fits] = (await once(worker, 'message')) as [Fitted[]];
      fits.forEach(done);
      return fits;
    });
    const shares = await Promise.all([fitInTurn(examples, shareOf(0), done), ...helped]);
    return jobs.map((_, job) => shares[job % threads][Math.floor(job / threads)]);
  };
}
