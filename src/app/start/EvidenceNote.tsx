import type { ReactElement } from 'react';
import type { Declaration } from '../../core/declare/declaration';
import { lenderInForce } from '../../core/score/policy';
import { LISTINGS } from '../checks';
import { Link } from '../components/Link';
import { standsAlone } from '../navigation';
import { useSettings } from '../settings';
import { useWords } from '../words';

/** The check of that id, if a person can go to it from here. A host page chose its check, so an embed offers none. */
const reachable = (id: string | undefined): (typeof LISTINGS)[number] | undefined =>
  standsAlone() ? LISTINGS.find((listing) => listing.id === id) : undefined;

/** Warns that a check is a study model, and leads to the one to use. */
export function StudyNote({ declaration: { evidence } }: { declaration: Declaration }): ReactElement | null {
  const { form } = useWords();
  if (evidence?.kind !== 'study') return null;
  const instead = reachable(evidence.instead);
  return (
    <p className="callout study">
      {evidence.phrase}.{' '}
      {instead && (
        <Link to={{ check: instead.id, onlyUnanswered: true }} className="no-print">
          {form.useInstead(instead.title)}
        </Link>
      )}
    </p>
  );
}

/** What a check's number rests on, for its form. */
export function EvidenceNote({ declaration }: { declaration: Declaration }): ReactElement | null {
  const maxRisk = useSettings((settings) => settings.maxRisk);
  const { form } = useWords();
  const { evidence, entry } = declaration;
  if (!evidence || evidence.kind === 'study') return <StudyNote declaration={declaration} />;
  const replaced = evidence.kind === 'matched' && lenderInForce(declaration, maxRisk).basis !== 'observed';
  const other = reachable(entry?.otherwise?.check);
  return (
    <p className="small evidence-note">
      {replaced ? form.fromRepayment : evidence.phrase}.{' '}
      {other && <Link to={{ check: other.id }}>{entry?.otherwise?.label}</Link>}
    </p>
  );
}
