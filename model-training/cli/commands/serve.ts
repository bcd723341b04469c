import { once } from 'node:events';
import type { AddressInfo } from 'node:net';
import { InputError } from '../../../src/core/errors';
import { siteFromDisk, type SiteFlags } from '../site/from-disk';
import { siteServer } from '../site/server';
import { print } from '../terminal';

const USUAL_PORT = 4173;

export async function runServe(
  models: string[],
  { port, ...flags }: SiteFlags & { port?: number },
): Promise<void> {
  const server = siteServer(await siteFromDisk(models, flags));
  try {
    await once(server.listen(port ?? USUAL_PORT, '127.0.0.1'), 'listening');
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'EADDRINUSE') throw error;
    if (port !== undefined) throw new InputError(`--port: ${port} is in use. Choose another`);
    await once(server.listen(0, '127.0.0.1'), 'listening');
  }
  await print(`OwnOdds is at http://localhost:${(server.address() as AddressInfo).port}/\n`);
}
