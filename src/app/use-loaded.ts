import { startTransition, useCallback, useEffect, useRef, useState } from 'react';
import { flushSync } from 'react-dom';

interface Outcome<T> {
  /** The latest value. It stays while a newer one is on its way, and goes if that fails. */
  value?: T;
  /** It stays during a retry, so that the message does not flicker. */
  error?: unknown;
}

export interface Loaded<T> extends Outcome<T> {
  retry(): void;
}

/**
 * Runs `load` whenever it changes, so pass a memoised function. An `urgent` value is painted in the frame
 * it arrives in, which suits a quick answer to a key press. Otherwise the first is drawn next, as there is nothing
 * else to look at, and a later one in slices, as it may redraw a whole page.
 */
export function useLoaded<T>(load: () => Promise<T>, { urgent = false } = {}): Loaded<T> {
  const [outcome, setOutcome] = useState<Outcome<T>>({});
  const [attempt, setAttempt] = useState(0);
  const hasShown = useRef(false);
  useEffect(() => {
    let current = true;
    function show(next: Outcome<T>): void {
      if (!current) return;
      if (urgent) flushSync(() => setOutcome(next));
      else if (hasShown.current) startTransition(() => setOutcome(next));
      else setOutcome(next);
      hasShown.current = true;
    }
    load().then(
      (value) => show({ value }),
      (error: unknown) => show({ error }),
    );
    return () => {
      current = false;
    };
  }, [load, attempt, urgent]);
  const retry = useCallback(() => setAttempt((count) => count + 1), []);
  return { ...outcome, retry };
}
