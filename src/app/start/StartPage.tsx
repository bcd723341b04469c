import type { ReactElement } from 'react';
import { LISTINGS } from '../checks';
import { Heading } from '../components/Heading';
import { Link } from '../components/Link';
import { onDemand } from '../components/on-demand';
import type { Place } from '../navigation';
import { useSettings } from '../settings';
import { useStyles } from '../use-styles';
import { whenReachable } from '../when-reachable';
import { useStartWords } from '../words/start';
import { Choices } from './Choices';
import styles from './start.css?inline';

/** A check whose id is `lenders` keeps its address. No id can hold an underscore. */
const FOR_LENDERS = LISTINGS.some(({ id }) => id === 'lenders') ? 'for_lenders' : 'lenders';

const AnalystsPage = onDemand(
  'page',
  whenReachable(() => import('./AnalystsPage')),
);

const LOCK = (
  <svg viewBox="0 0 20 20" fill="none" stroke="currentColor" strokeWidth="1.6" aria-hidden="true">
    <path d="M6.5 9V6a3.5 3.5 0 0 1 7 0v3" />
    <rect x="3.5" y="8.5" width="13" height="9.5" rx="2" fill="var(--warm)" />
    <path d="M10 12v2.5" strokeLinecap="round" />
  </svg>
);

function Start(): ReactElement {
  const start = useStartWords();
  const lenderName = useSettings((settings) => settings.lenderName);
  return (
    <div className="start">
      <div className="welcome">
        <Heading>{LISTINGS.some(({ ratesOnly }) => ratesOnly) ? start.rates.heading : start.heading}</Heading>
        <p className="privacy">
          {LOCK}
          {start.privacy}
        </p>
      </div>
      <Choices />
      <div className="why-check">
        <p>{start.lead}</p>
        <ul className="promises">
          {start.promises.map(({ name, text }) => (
            <li key={name}>
              <strong>{name}</strong> {text}
            </li>
          ))}
        </ul>
      </div>
      {!lenderName && (
        <p className="more-links small">
          <Link to={{ check: FOR_LENDERS }}>{start.analysts}</Link>
        </p>
      )}
    </div>
  );
}

function NoSuchCheck(): ReactElement {
  const start = useStartWords();
  return (
    <div className="narrow card">
      <Heading>{start.noSuchCheck}</Heading>
      <Link to={{}}>{start.allChecks}</Link>
    </div>
  );
}

/** Every address that is not a check's. A visit straight to a check fetches none of this. */
export default function StartPage({ place }: { place: Place }): ReactElement {
  useStyles(styles);
  if (!place.check) return <Start />;
  return place.check === FOR_LENDERS ? <AnalystsPage /> : <NoSuchCheck />;
}
