import { useEffect, useState } from 'react';
import { messageOf } from '../../core/errors';
import { LIMITS } from '../../table/limits';
import { loadModelFiles } from '../checks';
import { useSettings } from '../settings';
import type { Job, Spellings, Update } from './messages';

export interface Request extends Spellings {
  file: File;
}

/** Scores the requested file in a worker. A new request, or none, stops the one before. */
export function useBatch(id: string, request: Request | undefined): Update | undefined {
  const maxRisk = useSettings((settings) => settings.maxRisk);
  const [latest, setLatest] = useState<{ request: Request; update: Update }>();
  const tooLarge = request && request.file.size > LIMITS.browserFileBytes;

  useEffect(() => {
    if (!request || tooLarge) return;
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    function hear(update: Update): void {
      if (request) setLatest({ request, update });
      if (update.state !== 'working') worker.terminate();
    }
    worker.onmessage = ({ data }: MessageEvent<Update>) => hear(data);
    worker.onerror = () =>
      hear({ state: 'failed', message: 'scoring could not start. Reload the page and try again' });
    loadModelFiles(id)
      .then((model) => worker.postMessage({ ...request, model, maxRisk } satisfies Job))
      .catch((error: unknown) => hear({ state: 'failed', message: messageOf(error) }));
    return () => worker.terminate();
  }, [id, request, tooLarge, maxRisk]);

  if (tooLarge) {
    return {
      state: 'failed',
      message: `${request.file.name} is over ${LIMITS.browserFileBytes / 1e6} MB, the limit in a browser. Use the ownodds score command`,
    };
  }
  return request && (latest?.request === request ? latest.update : { state: 'working', share: 0 });
}
