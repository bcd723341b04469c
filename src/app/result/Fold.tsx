import { useEffect, useRef, type ReactElement, type ReactNode } from 'react';
import { useDesktop } from './use-desktop';

interface Props {
  title: string;
  className?: string;
  /** Starts unfolded on a desktop, which has room for more words than a phone. */
  roomy?: boolean;
  /** Unfolds for the printer. Otherwise it is left off the paper. */
  printed?: boolean;
  children: ReactNode;
}

export function Fold({ title, className = '', roomy, printed, children }: Props): ReactElement {
  const isDesktop = useDesktop();
  const fold = useRef<HTMLDetailsElement>(null);
  useEffect(() => {
    const details = fold.current;
    if (!printed || !details) return;
    // No style sheet can show what a closed <details> holds in the browsers that we support.
    const unfold = (): void => {
      if (details.open) return;
      details.open = true;
      addEventListener('afterprint', () => details.removeAttribute('open'), { once: true });
    };
    addEventListener('beforeprint', unfold);
    return () => removeEventListener('beforeprint', unfold);
  }, [printed]);
  return (
    <details
      ref={fold}
      open={roomy && isDesktop}
      className={`fold ${className} ${printed ? '' : 'no-print'}`}
    >
      <summary>{title}</summary>
      {children}
    </details>
  );
}
