import { errorMessage } from '../../../src/core/errors';
import type { HelperPorts } from './helpers';
import { JOBS, type Jobs } from './jobs';
import type { Message } from './messages';

interface Order {
  name: keyof Jobs;
  input: never;
  ports: HelperPorts[];
}

const send = (message: Message<unknown>): void => postMessage(message);

addEventListener('message', ({ data: { name, input, ports } }: MessageEvent<Order>) => {
  JOBS[name](input, (news) => send({ news }), ports).then(
    (output) => send({ output }),
    (error: unknown) => send({ failure: errorMessage(error) }),
  );
});
