import type { ReactElement } from 'react';
import type { Listing } from '../../core/score/listing';
import { Heading } from '../components/Heading';
import { Link } from '../components/Link';
import { useListings } from '../language/use-listings';
import { standsAlone } from '../navigation';
import { useSettings } from '../settings';
import { useWords, type ShownListing } from '../words';
import './start.css';

const isStudy = ({ evidence }: Listing): boolean => evidence?.kind === 'study';

const otherCheck = ({ entry }: Listing, listings: Listing[]): Listing | undefined =>
  listings.find(({ id }) => id === entry?.otherwise?.check);

const Which = ({ listing }: { listing: ShownListing }): ReactElement => (
  <span className="visually-hidden" lang={listing.lang}>
    : {listing.title}
  </span>
);

const Example = ({ listing }: { listing: Listing }): ReactElement => (
  <Link to={{ check: listing.id, step: 'result', example: true }}>
    {useWords().start.example}
    <Which listing={listing} />
  </Link>
);

function Want({ listing }: { listing: ShownListing }): ReactElement {
  const { start } = useWords();
  const { id, title, summary, entry, evidence, lang } = listing;
  const other = otherCheck(listing, useListings());
  return (
    <li className="card">
      <h3 lang={lang}>{entry?.want ?? title}</h3>
      <p lang={lang}>{summary}</p>
      {evidence && (
        <p className="evidence" lang={lang}>
          {evidence.phrase}
        </p>
      )}
      <div className="actions">
        <Link to={{ check: id }} className="button primary">
          {listing.ratesOnly ? start.rates.check : start.check}
          <Which listing={listing} />
        </Link>
        <Example listing={listing} />
      </div>
      {other && (
        <p className="otherwise" lang={lang}>
          <Link to={{ check: other.id }}>{entry?.otherwise?.label}</Link>
          <span className="small">{other.evidence?.phrase}</span>
        </p>
      )}
    </li>
  );
}

function StudyModels({ listings }: { listings: ShownListing[] }): ReactElement {
  const { start } = useWords();
  return (
    <section className="aside">
      <h2>{start.studies}</h2>
      <p className="small">{start.studiesNote}</p>
      <ul>
        {listings.map((listing) => (
          <li key={listing.id}>
            <strong lang={listing.lang}>{listing.title}</strong>
            <span className="small" lang={listing.lang}>
              {listing.summary}
            </span>
            <Link to={{ check: listing.id }}>
              {start.open}
              <Which listing={listing} />
            </Link>
            <Example listing={listing} />
          </li>
        ))}
      </ul>
    </section>
  );
}

function ForLenders(): ReactElement {
  const { start, form } = useWords();
  const listings = useListings();
  // Only a site that carries the studio says where it is.
  const studio = document.querySelector<HTMLMetaElement>('meta[name="ownodds-studio"]')?.content;
  return (
    <section className="aside">
      {studio && standsAlone() && (
        <p>
          {start.lender} <a href={studio}>{start.studio}</a> {start.fileStays}
        </p>
      )}
      <details className="analysts">
        <summary>{start.analysts}</summary>
        <ul>
          {listings.map((listing) => (
            <li key={listing.id}>
              <strong lang={listing.lang}>{listing.title}</strong>
              <Link to={{ check: listing.id, page: 'about' }}>
                {form.about}
                <Which listing={listing} />
              </Link>
              <Link to={{ check: listing.id, page: 'batch' }}>
                {form.batch}
                <Which listing={listing} />
              </Link>
            </li>
          ))}
        </ul>
      </details>
    </section>
  );
}

export function StartPage(): ReactElement {
  const { start } = useWords();
  const lenderName = useSettings((settings) => settings.lenderName);
  const listings = useListings();
  const studies = listings.filter(isStudy);
  const real = listings.filter((listing) => !isStudy(listing));
  const wants = real.filter((listing) => !real.some((other) => otherCheck(other, listings) === listing));
  return (
    <div className="start">
      <Heading>{listings.some(({ ratesOnly }) => ratesOnly) ? start.rates.heading : start.heading}</Heading>
      <p className="lead">{start.lead}</p>
      {wants.length > 0 && (
        <>
          <h2 className="ask">{start.ask}</h2>
          <ul className="checks">
            {wants.map((listing) => (
              <Want key={listing.id} listing={listing} />
            ))}
          </ul>
        </>
      )}
      <ul className="promises">
        {start.promises.map(({ name, text }) => (
          <li key={name}>
            <strong>{name}</strong> {text}
          </li>
        ))}
      </ul>
      {studies.length > 0 && <StudyModels listings={studies} />}
      {!lenderName && <ForLenders />}
    </div>
  );
}
