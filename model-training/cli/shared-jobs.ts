import type { Examples } from '../learn/dataset/dataset';
import type { Fitted } from '../learn/fit/fit';
import { fitJob, type FitJob } from '../learn/fit-jobs';

export interface SharedJobs {
  examples: Examples;
  jobs: FitJob[];
  /** The next job that nobody has taken, in memory that all threads share. */
  next: Int32Array;
  /** How many jobs all the threads have finished. */
  finished: Int32Array;
}

export type Taken = { job: number; fitted: Fitted }[];

/** Fits jobs until none is left, and returns those this thread took. */
export function takeJobs({ examples, jobs, next, finished }: SharedJobs, done: () => void): Taken {
  const taken: Taken = [];
  for (;;) {
    const job = Atomics.add(next, 0, 1);
    if (job >= jobs.length) return taken;
    taken.push({ job, fitted: fitJob(examples, jobs[job]) });
    Atomics.add(finished, 0, 1);
    done();
  }
}
