import { useEffect, useRef, type ReactElement } from 'react';
import { embedded } from '../embedding/host';
import { useNavigation } from '../navigation';

/** A screen's heading. It takes the focus after each move, so that a screen reader says where the person is. */
export function Heading({ children, title = children }: { children: string; title?: string }): ReactElement {
  const heading = useRef<HTMLHeadingElement>(null);
  const { place, moved } = useNavigation();
  useEffect(() => {
    document.title = `${title} – OwnOdds`;
  }, [title]);
  useEffect(() => {
    if (!moved) return;
    heading.current?.focus({ preventScroll: true });
    // In a frame this moves the host's page only if the heading is out of sight.
    if (embedded) heading.current?.scrollIntoView({ block: 'nearest' });
    else scrollTo(0, 0);
  }, [place, moved]);
  return (
    <h1 ref={heading} tabIndex={-1}>
      {children}
    </h1>
  );
}
