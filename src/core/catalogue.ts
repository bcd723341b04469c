import type { TrainedCheck } from './model';

/** A check as the site's page lists it. The fingerprint pins the page to the model it was published with. */
export interface Listing {
  id: string;
  title: string;
  summary: string;
  fingerprint: string;
}

export function listingOf({ declaration: { id, title, summary }, fingerprint }: TrainedCheck): Listing {
  return { id, title, summary, fingerprint };
}
