import type { Examples } from '../dataset';
import { fit, type FitJob, type Fitted } from '../fit/fit';
import { seeded } from '../random';

export interface SharedJobs {
  examples: Examples;
  jobs: FitJob[];
  /** The next job that nobody has taken, in memory that all threads share. */
  next: Int32Array;
}

/** Fits jobs until none is left, and returns those this thread took. */
export function takeJobs({ examples, jobs, next }: SharedJobs, done: () => void): [job: number, Fitted][] {
  const taken: [number, Fitted][] = [];
  for (let job = Atomics.add(next, 0, 1); job < jobs.length; job = Atomics.add(next, 0, 1)) {
    taken.push([job, fit(examples, jobs[job].rows, seeded(jobs[job].seed))]);
    done();
  }
  return taken;
}
