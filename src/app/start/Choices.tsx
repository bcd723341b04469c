import type { ReactElement } from 'react';
import { isStudy, type Listing } from '../../core/score/listing';
import { Link } from '../components/Link';
import { useListings } from '../language/use-listings';
import { useSettings } from '../settings';
import type { ShownListing } from '../words';
import { useStartWords } from '../words/start';
import { CheckPicture } from './CheckPicture';

const otherCheck = ({ entry }: Listing, listings: Listing[]): Listing | undefined =>
  listings.find(({ id }) => id === entry?.otherwise?.check);

/** Study models are offered only by a site that has nothing else. A check that another leads to is under that one. */
function offered(listings: ShownListing[]): ShownListing[] {
  const real = listings.filter((listing) => !isStudy(listing));
  const wants = real.filter((listing) => !real.some((other) => otherCheck(other, listings) === listing));
  return wants.length > 0 ? wants : listings;
}

function Choice({ listing, alone }: { listing: ShownListing; alone: boolean }): ReactElement {
  const start = useStartWords();
  const { id, title, summary, entry, evidence, ratesOnly, lang } = listing;
  const other = otherCheck(listing, useListings());
  return (
    <li>
      <Link to={{ check: id }} className="choice">
        <CheckPicture listing={listing} />
        <span className="choice-words" lang={lang}>
          <strong>{entry?.want ?? title}</strong> <span className="choice-summary">{summary}</span>{' '}
          {evidence && <span className="small">{evidence.phrase}</span>}
        </span>
        <span className={alone ? 'button primary' : 'visually-hidden'}>
          {ratesOnly ? start.rates.check : start.check}
        </span>
      </Link>
      {other && (
        <p className="otherwise small" lang={lang}>
          <Link to={{ check: other.id }}>{entry?.otherwise?.label}</Link> {other.evidence?.phrase}
        </p>
      )}
    </li>
  );
}

function Examples({ listings }: { listings: ShownListing[] }): ReactElement {
  const start = useStartWords();
  const alone = listings.length === 1;
  return (
    <div className="examples" role="group" aria-label={start.example}>
      {!alone && <span aria-hidden="true">{start.example}:</span>}
      {listings.map(({ id, title, lang }) => (
        <Link key={id} to={{ check: id, step: 'result', example: true }}>
          {alone ? start.example : <span lang={lang}>{title}</span>}
        </Link>
      ))}
    </div>
  );
}

/** A phone's first screen has room for this many checks with their summaries. */
const MOST_IN_FULL = 3;

export function Choices(): ReactElement {
  const start = useStartWords();
  const listings = offered(useListings());
  // A lender's summary names its products, so it always shows.
  const lenderName = useSettings((settings) => settings.lenderName);
  const brief = listings.length > MOST_IN_FULL && !lenderName;
  return (
    <div className="choices">
      <ul className={brief ? 'checks brief' : 'checks'} aria-label={start.ask}>
        {listings.map((listing) => (
          <Choice key={listing.id} listing={listing} alone={listings.length === 1} />
        ))}
      </ul>
      <Examples listings={listings} />
    </div>
  );
}
