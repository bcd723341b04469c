import type { Saved } from '../../offline/protocol';
import { LISTINGS } from '../checks';
import type { Place } from '../navigation';
import type { OfflineWords } from '../words/catalog';

export interface Progress {
  done: boolean;
  /** What the page may promise at that place. */
  stage(place: Place, words: OfflineWords): string;
}

export const savingProgress = ({ checks, everything, saving }: Saved): Progress => ({
  done: everything,
  stage({ check, page }, words) {
    if (everything) return words.ready;
    // The model's page and file scoring come last, so on those pages nothing is promised yet.
    if (!page && checks.length === LISTINGS.length && checks.length > 1) return words.everyCheck;
    if (!page && check && checks.includes(check)) return words.thisCheck;
    return saving ? words.underWay : words.notSaved;
  },
});
