import { InputError } from '../../../src/core/errors';
import { startHelpers } from './helpers';
import type { Jobs } from './jobs';
import type { Message, News } from './messages';

export type JobName = keyof Jobs;
export type InputOf<Name extends JobName> = Parameters<Jobs[Name]>[0];
export type OutputOf<Name extends JobName> = Awaited<ReturnType<Jobs[Name]>>;

const STOPPED = 'the work could not start, or ran out of memory. Check your connection and try again';

/** Runs one job in a worker of its own, so that `signal` can stop it at once and its memory goes with it. */
export function runJob<Name extends JobName>(
  name: Name,
  input: InputOf<Name>,
  hear: (news: News) => void,
  signal: AbortSignal,
): Promise<OutputOf<Name>> {
  const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
  const helpers = name === 'train' ? startHelpers() : [];
  const ports = helpers.map((helper) => helper.ports);
  const answer = new Promise<OutputOf<Name>>((resolve, reject) => {
    signal.addEventListener('abort', () => reject(signal.reason));
    worker.onerror = () => reject(new InputError(STOPPED));
    worker.onmessage = ({ data }: MessageEvent<Message<OutputOf<Name>>>) => {
      if ('news' in data) hear(data.news);
      else if ('failure' in data) reject(new InputError(data.failure));
      else resolve(data.output);
    };
    worker.postMessage(
      { name, input, ports },
      ports.flatMap(({ work, alarm }) => [work, alarm]),
    );
  });
  return answer.finally(() => {
    worker.terminate();
    for (const helper of helpers) helper.worker.terminate();
  });
}
