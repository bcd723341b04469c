import type { Backend } from './backend';

interface Download {
  startedAt: number;
  arrived: boolean;
  /** Resolves either way; see `arrived`. */
  ended: Promise<void>;
}

export interface Downloads {
  /** Resolves with whether the backend arrived. */
  fetch(backend: Backend): Promise<boolean>;
  /** The first backend, or the last if it can stand in while the first is overdue. It may have failed to arrive. */
  choose(backends: Backend[]): Promise<{ backend: Backend; arrived: boolean }>;
}

/** Fetches each backend once, or again after a failure. A download is overdue `overdueMs` after it began. */
export function createDownloads(overdueMs: number): Downloads {
  const downloads = new Map<Backend, Download>();

  function start(backend: Backend): Download {
    const known = downloads.get(backend);
    if (known) return known;
    const ended = backend.register().then(
      () => {
        download.arrived = true;
      },
      () => {
        downloads.delete(backend);
      },
    );
    const download = { startedAt: performance.now(), arrived: false, ended };
    downloads.set(backend, download);
    return download;
  }

  async function outcome(backend: Backend): ReturnType<Downloads['choose']> {
    const download = start(backend);
    await download.ended;
    return { backend, arrived: download.arrived };
  }

  async function choose(backends: Backend[]): ReturnType<Downloads['choose']> {
    const [best] = backends;
    const standIn = backends[backends.length - 1];
    const { arrived, startedAt } = start(best);
    if (arrived) return { backend: best, arrived };

    let timer: ReturnType<typeof setTimeout> | undefined;
    const overdue = new Promise((resolve) => {
      timer = setTimeout(resolve, Math.max(0, startedAt + overdueMs - performance.now()));
    });
    const first = await Promise.race([outcome(best), overdue.then(() => outcome(standIn))]);
    clearTimeout(timer);
    return first;
  }

  return { fetch: async (backend) => (await outcome(backend)).arrived, choose };
}
