import { assignBins } from '../../learn/clean/single-column';
import { pick } from '../../learn/dataset/dataset';
import type { Candidate } from '../2-find-types/find-type';
import { findRatios } from '../2-find-types/ratios';
import type { Judged } from './judged';
import { binCount, binned, chancesFrom, columnMerit, SHORT, type Binned } from './shortlist';

/** With fewer recognized columns than this, or a smaller share, most of what a file knows lies elsewhere. Assumptions. */
const FEWEST_RECOGNIZED = 3;
const LEAST_SHARE = 1 / 3;

/**
 * The unrecognized columns that tell more than all the recognized ones together, alone or on top of them.
 * There are none if the recognized are too few to measure by, or tell nothing.
 */
export function findOutweighing(
  scored: Judged<Candidate>[],
  allGood: Float64Array,
  among: Int32Array,
): Judged<Candidate>[] {
  const unknown = scored.filter(({ finding }) => !finding.meaning);
  const recognized = scored.filter(({ finding, doubt }) => finding.meaning && !doubt);
  const enough = Math.max(FEWEST_RECOGNIZED, LEAST_SHARE * scored.length);
  if (unknown.length === 0 || recognized.length < enough) return [];

  const good = pick(allGood, among);
  const pieces = binCount(good);
  const flat = chancesFrom([], good);
  const merit = (column: Pick<Binned, 'bins' | 'ordered'>, chances: Float64Array): number =>
    columnMerit(column, chances, good, scored.length);
  // A fit of many columns that tell nothing would be slow, and would flatter them.
  const telling = recognized
    .map(({ profile }) => binned(profile, among, pieces))
    .map((column) => ({ ...column, alone: merit(column, flat) }))
    .filter(({ alone }) => alone > 0)
    .sort((a, b) => b.alone - a.alone)
    .slice(0, SHORT);
  if (telling.length === 0) return [];

  const chances = chancesFrom(telling, good);
  const together = merit({ bins: assignBins(chances, false, pieces), ordered: true }, flat);
  const bar = Math.max(together, telling[0].alone);
  return unknown.filter(({ profile }) => {
    const column = binned(profile, among, pieces);
    if (!(Math.max(merit(column, flat), merit(column, chances)) > bar)) return false;
    // One recognized amount over another needs nobody's word.
    return !findRatios([profile, ...recognized.map((one) => one.profile)]).has(profile);
  });
}
