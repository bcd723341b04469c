import type { ReactElement } from 'react';
import { isStudy, type Listing } from '../../core/score/listing';
import { LISTINGS } from '../checks';
import { Heading } from '../components/Heading';
import { Link } from '../components/Link';
import { InEnglish } from '../language/InEnglish';
import { standsAlone, type Place } from '../navigation';
import { useStyles } from '../use-styles';
import styles from './analysts.css?inline';
import { CheckPicture } from './CheckPicture';

function Model({ listing }: { listing: Listing }): ReactElement {
  const { id: check, title, summary, evidence, ratesOnly } = listing;
  const study = isStudy(listing);
  const link = (label: string, to: Place): ReactElement => (
    <Link to={{ check, ...to }} aria-label={`${label}: ${title}`}>
      {label}
    </Link>
  );
  return (
    <li className="card">
      {!study && <CheckPicture listing={listing} />}
      <div>
        <h3>{title}</h3>
        <p className="small">{study ? summary : evidence?.phrase}</p>
      </div>
      <div className="actions">
        {study && link('Open it', {})}
        {study && link('Try an example', { step: 'result', example: true })}
        {!ratesOnly && link('About this model', { page: 'about' })}
        {link('Score a file', { page: 'batch' })}
      </div>
    </li>
  );
}

function Models({
  title,
  note,
  listings,
}: {
  title: string;
  note: string;
  listings: Listing[];
}): ReactElement | null {
  if (listings.length === 0) return null;
  return (
    <section>
      <h2>{title}</h2>
      <p className="hint">{note}</p>
      <ul>
        {listings.map((listing) => (
          <Model key={listing.id} listing={listing} />
        ))}
      </ul>
    </section>
  );
}

function Studio(): ReactElement | null {
  // Only a site that carries the studio says where it is.
  const address = document.querySelector<HTMLMetaElement>('meta[name="ownodds-studio"]')?.content;
  if (!address || !standsAlone()) return null;
  return (
    <section className="card to-studio">
      <div>
        <h2>Make a check of your own</h2>
        <p>
          Train it on your own file of past loans, add your rates and your brand, and take it away as a site.
          The file stays on your computer.
        </p>
      </div>
      <a href={address} className="button primary">
        Open the studio
      </a>
    </section>
  );
}

/** It is in English, as are all the pages that it leads to. */
export default function AnalystsPage(): ReactElement {
  useStyles(styles);
  return (
    <InEnglish when>
      <div className="analysts">
        <Heading>For lenders and analysts</Heading>
        <Studio />
        <Models
          title="The checks"
          note="See how each was built and tested, or score a whole file on this device."
          listings={LISTINGS.filter((listing) => !isStudy(listing))}
        />
        <Models
          title="Study models"
          note="These show how a model works. They are no guide for a real person."
          listings={LISTINGS.filter(isStudy)}
        />
      </div>
    </InEnglish>
  );
}
