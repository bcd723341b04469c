import type { Declaration } from '../declare/declaration';
import type { TrainedCheck } from './check-file';
import { wholeLanguages } from '../declare/translation';

/** A check as the site's page lists it. The fingerprint pins the page to the model it was published with. */
export interface Listing extends Pick<Declaration, 'id' | 'title' | 'summary' | 'entry'> {
  fingerprint: string;
  /** The `hash` of its published `check.json`. A file that matches was validated when the site was made. */
  published?: number;
  evidence?: Pick<NonNullable<Declaration['evidence']>, 'kind' | 'phrase'>;
  /** Those that it has whole, besides English. */
  languages: string[];
  /** Whether its result is a lender's guidelines and prices, with no chance. */
  ratesOnly?: boolean;
}

export const isStudy = ({ evidence }: Listing): boolean => evidence?.kind === 'study';

export type PictureName = NonNullable<NonNullable<Listing['entry']>['picture']> | 'general';

export const listingPicture = ({ entry }: Listing): PictureName => entry?.picture ?? 'general';

/** Whose page it is, as `ownodds site` writes that into the page. */
export interface PageBrand {
  lenderName?: string;
  /** The logo's path in the site. */
  logo?: string;
  applyUrl?: string;
}

export function checkListing({ declaration, fingerprint, lender }: TrainedCheck): Listing {
  const { id, title, summary, entry, evidence } = declaration;
  return {
    id,
    title,
    summary,
    fingerprint,
    entry,
    evidence: evidence && { kind: evidence.kind, phrase: evidence.phrase },
    languages: wholeLanguages(declaration),
    ratesOnly: lender?.chance === 'none' || undefined,
  };
}
