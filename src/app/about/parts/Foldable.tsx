import { useEffect, useRef, type ReactNode } from 'react';

const MOST_IN_VIEW = 8;

/** Folds a long list away, until it is asked for or the page is printed. */
export function Foldable({ count, children }: { count: number; children: ReactNode }): ReactNode {
  const fold = useRef<HTMLDetailsElement>(null);
  useEffect(() => {
    const unfold = (): void => fold.current?.setAttribute('open', '');
    addEventListener('beforeprint', unfold);
    return () => removeEventListener('beforeprint', unfold);
  }, []);
  if (count <= MOST_IN_VIEW) return children;
  return (
    <details ref={fold} className="long-list">
      <summary>Show all {count}</summary>
      {children}
    </details>
  );
}
