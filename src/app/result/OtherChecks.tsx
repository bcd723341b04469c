import type { ReactElement } from 'react';
import { Link } from '../components/Link';
import { useListings } from '../language/use-listings';
import { standsAlone } from '../navigation';
import { useResultWords } from '../words/result';
import { Fold } from './Fold';

/** The site's other checks, each of which asks only what is still unanswered. A host page chose its one check. */
export function OtherChecks({ current }: { current: string }): ReactElement | null {
  const words = useResultWords().details;
  const others = useListings().filter(({ id, evidence }) => id !== current && evidence?.kind !== 'study');
  if (!standsAlone() || others.length === 0) return null;
  return (
    <Fold title={words.otherChecks} className="other-checks" roomy>
      <div className="actions">
        {others.map(({ id, title, entry, lang }) => (
          <Link key={id} to={{ check: id, onlyUnanswered: true }} className="button" lang={lang}>
            {entry?.want ?? title}
          </Link>
        ))}
      </div>
    </Fold>
  );
}
