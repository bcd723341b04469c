import { once } from 'node:events';
import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { plainExamples, threadCount, type FitAll } from '../learn/fit-jobs';
import { PACKAGE_ROOT } from './package-root';
import { takeJobs, type Taken } from './shared-jobs';

/** A worker that does not keep the process alive. */
function startWorker(name: string): Worker {
  const worker = new Worker(join(PACKAGE_ROOT, `dist/node/${name}.js`));
  worker.unref();
  return worker;
}

/** Says every few seconds, until the process ends, that it is at work. No command should fail for want of that. */
function startHeartbeat(): void {
  startWorker('heartbeat-worker').on('error', () => undefined);
}

/** Starts a thread for each spare core now, so that they are ready when the data is. Good for one call. */
export function fitOnThreads(): FitAll {
  // One fit of a large file can keep this thread busy for many seconds.
  startHeartbeat();
  const cores = availableParallelism();
  const workers = Array.from({ length: threadCount(cores, 1) - 1 }, () => startWorker('fit-worker'));

  return async (examples, jobs, done) => {
    const helpers = workers.slice(0, threadCount(cores, examples.good.length) - 1);
    const shared = {
      examples: plainExamples(examples),
      jobs,
      next: new Int32Array(new SharedArrayBuffer(4)),
      finished: new Int32Array(new SharedArrayBuffer(4)),
    };
    let told = 0;
    function tellFinished(): void {
      for (; told < Atomics.load(shared.finished, 0); told++) done();
    }
    const helped = helpers.map(async (worker) => {
      worker.postMessage(shared);
      const [taken] = (await once(worker, 'message')) as [Taken];
      tellFinished();
      return taken;
    });
    const fits = takeJobs(shared, tellFinished);
    // With little data this thread has done everything before the others are ready.
    if (fits.length < jobs.length) {
      helpers.forEach((worker) => worker.ref());
      fits.push(...(await Promise.all(helped)).flat());
    }
    workers.forEach((worker) => void worker.terminate());
    return fits.sort((a, b) => a.job - b.job).map(({ fitted }) => fitted);
  };
}
