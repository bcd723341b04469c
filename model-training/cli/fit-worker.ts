import { parentPort } from 'node:worker_threads';
import type { Examples } from '../dataset';
import { fitInTurn, type FitJob } from '../fit/fit';

parentPort?.once('message', async ({ examples, jobs }: { examples: Examples; jobs: FitJob[] }) => {
  parentPort?.postMessage(await fitInTurn(examples, jobs, () => undefined));
});
