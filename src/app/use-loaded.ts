import { useCallback, useEffect, useState } from 'react';
import { flushSync } from 'react-dom';

export interface Loaded<T> {
  /** The latest value. It stays while a newer one is on its way, and goes if that fails. */
  value?: T;
  error?: unknown;
  retry(): void;
}

/** Runs `load` whenever it changes, so pass a memoised function. */
export function useLoaded<T>(load: () => Promise<T>): Loaded<T> {
  const [outcome, setOutcome] = useState<{ value?: T; error?: unknown }>({});
  const [attempt, setAttempt] = useState(0);
  useEffect(() => {
    let current = true;
    load().then(
      // A score arrives within the frame of the key press that asked for it, and should be painted with it.
      (value) => current && flushSync(() => setOutcome({ value })),
      (error: unknown) => current && setOutcome({ error }),
    );
    return () => {
      current = false;
    };
  }, [load, attempt]);
  const retry = useCallback(() => {
    setOutcome({});
    setAttempt((count) => count + 1);
  }, []);
  return { ...outcome, retry };
}
