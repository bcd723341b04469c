import type { ReactElement, ReactNode } from 'react';
import type { Concern } from '../../judge/review/review';
import { inStudioWords } from '../sentence';

/** What `ownodds review` found. `children` lead to where it is mended. */
export function Concerns({
  concerns,
  children,
}: {
  concerns: Concern[];
  children?: ReactNode;
}): ReactElement {
  if (concerns.length === 0) return <p className="callout">The review found nothing to mend.</p>;
  return (
    <section className="callout caution to-mend" aria-labelledby="to-mend">
      <h2 id="to-mend">Mend these before you publish</h2>
      {concerns.map(({ title, items, remedy }) => (
        <div key={title}>
          <h3>{title}</h3>
          <ul>
            {items.map((item) => (
              <li key={item}>{inStudioWords(item)}</li>
            ))}
          </ul>
          <p className="small">{remedy.studio}</p>
        </div>
      ))}
      {children}
    </section>
  );
}
