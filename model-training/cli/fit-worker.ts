import { parentPort } from 'node:worker_threads';
import { takeJobs, type SharedJobs } from './shared-jobs';

parentPort?.once('message', (shared: SharedJobs) =>
  parentPort?.postMessage(takeJobs(shared, () => undefined)),
);
