import { useCallback, useEffect, useState } from 'react';
import { flushSync } from 'react-dom';

export interface Loaded<T> {
  /** The latest value. It stays while a newer one is on its way, and goes if that fails. */
  value?: T;
  error?: unknown;
  retry(): void;
}

/**
 * Runs `load` whenever it changes, so pass a memoised function. An `urgent` value is painted in the frame
 * it arrives in, which suits a quick answer to a key press but would make a page's first load one long task.
 */
export function useLoaded<T>(load: () => Promise<T>, { urgent = false } = {}): Loaded<T> {
  const [outcome, setOutcome] = useState<{ value?: T; error?: unknown }>({});
  const [attempt, setAttempt] = useState(0);
  useEffect(() => {
    let current = true;
    load().then(
      (value) => current && (urgent ? flushSync(() => setOutcome({ value })) : setOutcome({ value })),
      (error: unknown) => current && setOutcome({ error }),
    );
    return () => {
      current = false;
    };
  }, [load, attempt, urgent]);
  const retry = useCallback(() => {
    setOutcome({});
    setAttempt((count) => count + 1);
  }, []);
  return { ...outcome, retry };
}
