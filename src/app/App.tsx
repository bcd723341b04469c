import type { ReactElement } from 'react';
import { Remember } from './answers/Remember';
import { BRAND } from './brand';
import { LISTINGS } from './checks';
import { Boundary } from './components/Failure';
import { Link } from './components/Link';
import { onDemand } from './components/on-demand';
import { embedded } from './host';
import { CheckPage } from './form/CheckPage';
import { OFFERED, useChoice } from './language/choice';
import { InEnglish } from './language/InEnglish';
import { LanguageFailure, LanguageSwitch } from './language/LanguageSwitch';
import { speaks } from './language/load';
import { useListings } from './language/use-listings';
import { placeHref, useNavigation, type Place } from './navigation';
import { OfflinePart } from './offline/OfflinePart';
import { whenReachable } from './when-reachable';
import { LanguageContext } from './words';

const StartPage = onDemand(
  'page',
  whenReachable(() => import('./start/StartPage')),
);
const AboutPage = onDemand(
  'page',
  whenReachable(() => import('./about/AboutPage')),
);
const BatchPage = onDemand(
  'page',
  whenReachable(() => import('./batch/BatchPage')),
);

function Page({ place }: { place: Place }): ReactElement {
  const listing = useListings().find(({ id }) => id === place.check);
  if (!listing) return <StartPage place={place} />;
  if (place.page === 'about') return <AboutPage listing={listing} />;
  return place.page === 'batch' ? (
    <BatchPage listing={listing} />
  ) : (
    <CheckPage listing={listing} place={place} />
  );
}

function Header(): ReactElement {
  const { lenderName = 'OwnOdds', logo } = BRAND;
  const mark = (
    <>
      <img src={logo ?? 'icons/icon.svg'} alt="" width={logo ? undefined : 30} height="30" />
      {lenderName}
    </>
  );
  // A host page chose its check, so there the name does not lead to the start page.
  if (embedded) return <header className="masthead brand">{mark}</header>;
  return (
    <header className="masthead">
      <Link to={{}} className="brand">
        {mark}
      </Link>
      <LanguageSwitch offered={OFFERED} />
    </header>
  );
}

export function App(): ReactElement {
  const place = useNavigation((state) => state.place);
  const language = useChoice((choice) => choice.language);
  const listing = LISTINGS.find(({ id }) => id === place.check);
  const spoken = OFFERED.filter((code) => !listing || speaks(listing, code));
  return (
    <LanguageContext value={language}>
      {(!embedded || BRAND.lenderName) && <Header />}
      <main>
        <OfflinePart name="UpdateBanner" />
        <LanguageFailure />
        <InEnglish when={place.page !== undefined || !spoken.includes(language.code)}>
          <Boundary key={placeHref(place)} what="page">
            <Page place={place} />
          </Boundary>
        </InEnglish>
      </main>
      {!(embedded && place.page) && (
        <footer className="footer no-print">
          {!place.page && (
            <>
              <Remember />
              <p className="small">{language.words.page.privacy}</p>
            </>
          )}
          {embedded ? <LanguageSwitch offered={spoken} /> : <OfflinePart name="OfflineStatus" />}
        </footer>
      )}
    </LanguageContext>
  );
}
