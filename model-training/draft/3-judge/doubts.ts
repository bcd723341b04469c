import { isAmount } from '../../../src/core/declare/special';
import { counted, type Progress } from '../../learn/dataset/progress';
import { factsNamed } from '../../declare/vocabulary/fact-names';
import {
  namesAftermath,
  namesCriterion,
  namesPaidSoFar,
  namesVerdict,
} from '../../declare/vocabulary/lending-sense';
import { saysNothing } from '../../declare/vocabulary/name-hints';
import { findLeak, type Leak } from '../../learn/clean/leaks';
import { pick, quantile, sortedFinite, upTo, where } from '../../learn/dataset/dataset';
import { correlation, weightedRanks } from '../../learn/evaluate/correlation';
import type { Candidate } from '../2-find-types/find-type';
import type { OutcomeKind } from '../choices';
import { couldBeAges } from './audit-groups';
import { heldFact } from './find-facts';
import { hasScoredRole, leaveOut, type Judged } from './judged';

export const LIKELY_LEAK = 'It is a likely leak';
const VERDICT = 'It looks like the lender’s own verdict, which an applicant cannot know.';

/** A part of a loan is no more than the loan in this share of rows, and follows its size this closely. Assumptions. */
const WITHIN = 0.98;
const FOLLOWS = 0.7;
/** A column whose usual share of the loan is under this is a count or a ratio, and no amount. */
const LEAST_PART = 0.01;
/** In standard errors. */
const CLEAR = 4;

/** Whether a column is a part of each loan, and the size of that part tells how the loan ended. */
function isTellingPart({ values, types }: Candidate, loan: Candidate, good: Float64Array): boolean {
  if (types[0] !== 'number') return false;
  const rows = where(
    upTo(good.length),
    (row) => isAmount(values[row]) && isAmount(loan.values[row]) && loan.values[row] > 0,
  );
  const [parts, loans] = [pick(values, rows), pick(loan.values, rows)];
  const shares = parts.map((part, i) => part / loans[i]);
  if (shares.filter((share) => share >= 0 && share <= 1).length < WITHIN * rows.length) return false;
  if (!(quantile(sortedFinite(shares), 0.5) >= LEAST_PART)) return false;
  const inStep = (a: Float64Array, b: Float64Array): number =>
    correlation(weightedRanks(a), weightedRanks(b));
  return (
    inStep(parts, loans) >= FOLLOWS &&
    Math.abs(inStep(shares, pick(good, rows))) * Math.sqrt(rows.length) > CLEAR
  );
}

/** What suggests that a column tracks the loan after it was made, as what was paid or is still owed does. */
function laterSign(
  { profile, finding }: Judged<Candidate>,
  loan: Candidate | undefined,
  good: Float64Array,
): Leak | undefined {
  const { name } = profile;
  if (namesPaidSoFar(name))
    return { sign: 'its name suggests what has been paid on the loan so far', strength: 'copy' };
  if (!loan || factsNamed(name).length > 0 || namesVerdict(name) || !isTellingPart(profile, loan, good))
    return undefined;
  return {
    sign: `it is a part of ${loan.name} whose size tells the outcome, like what has been paid so far`,
    strength: finding.meaning && !namesAftermath(name) ? 'blatant' : 'copy',
  };
}

function noteLeak(judged: Judged<Candidate>, { sign, strength }: Leak): void {
  const { finding, profile } = judged;
  finding.leak = `${LIKELY_LEAK}: ${sign}.`;
  finding.warnings.unshift(`${finding.leak} If it is recorded after the decision, leave it out.`);
  if (strength === 'copy' || (strength === 'blatant' && !namesCriterion(profile.name)))
    judged.doubt = finding.leak;
  if (strength === 'copy' && hasScoredRole(judged)) leaveOut(judged, finding.leak);
}

/** A name may mislead, so a verdict is left out only if its values give the outcome away too. */
function noteVerdict(judged: Judged<Candidate>): void {
  const { finding } = judged;
  if (finding.leak && hasScoredRole(judged)) leaveOut(judged, VERDICT);
  finding.warnings.push(`${VERDICT} If so, leave it out.`);
  judged.doubt ??= VERDICT;
}

/** Notes what suggests that an applicant could not, or should not, be asked a column. `facts` are those that a person named. */
export function raiseDoubts(
  columns: Judged<Candidate>[],
  good: Float64Array,
  kind: OutcomeKind,
  facts: Map<number, string>,
  progress: Progress,
): void {
  const loan = columns.find((column) => heldFact(column, facts) === 'loan_amount')?.profile;
  for (const judged of counted(progress, 'Looking for leaks', columns)) {
    const { finding, profile } = judged;
    const { name, position, values, types } = profile;
    const inValues = findLeak({ name, values, isCategory: types[0] !== 'number' }, good, kind);
    const later = facts.has(position)
      ? undefined
      : laterSign(judged, kind === 'repayment' ? loan : undefined, good);
    const leak = inValues?.strength === 'copy' ? inValues : (later ?? inValues);
    if (leak) noteLeak(judged, leak);
    else if (namesAftermath(name))
      noteLeak(judged, { sign: 'its name suggests what happened to the loan', strength: 'blatant' });
    if (namesVerdict(name)) noteVerdict(judged);
    if (
      saysNothing(name) &&
      !finding.barred &&
      finding.spread &&
      couldBeAges(finding.spread.low, finding.spread.high)
    )
      finding.warnings.push('Its values could be ages. If they are, leave it out.');
  }
}
