import { InputError } from '../../../src/core/errors';
import type { Progress } from '../../learn/dataset/progress';
import { SMALLEST_GROUP } from '../../../src/core/report/report';
import { INCOMES, SCORES } from '../../declare/catalog/fact';
import { AGE } from '../../declare/vocabulary/barred/age';
import type { Trait } from '../2-find-types/placeholders';
import { recognizeColumn } from '../../declare/vocabulary/recognize';
import { findRepeats } from './asked-twice';
import type { Direction, OutcomeKind, Survey } from '../choices';
import type { Column } from '../1-survey/tally-column';
import { describeValues } from '../2-find-types/edges';
import { findFacts, heldFact, nameFact } from './find-facts';
import { direct, overrideDirection } from './hold-to-sense';
import { auditGroups, holdsAges } from './audit-groups';
import { namesWeight } from '../../declare/vocabulary/name-hints';
import { oneRowEach, type Profile } from './repeated-people';
import { measureLoanRatios, noteRatios } from './note-ratios';
import { raiseDoubts } from './doubts';
import { findOutweighing } from './outweighing';
import type { Candidate } from '../2-find-types/find-type';
import { hasScoredRole, leaveOut, type Judged } from './judged';
import { shortlist, WIDE } from './shortlist';
import { findStandIns } from './stand-ins';
import { readableLabel } from '../../declare/vocabulary/split-names';

/** What the request says of the columns, by their positions in the header. */
export interface Asks {
  exclude: number[];
  include: number[];
  allColumns: boolean;
  facts: Map<number, string>;
  directions: Map<number, Direction>;
}

/** What the survey knows of the file as a whole. */
interface Context {
  barred: Map<Column, string>;
  /** The barred columns that others may stand in for, excluded or not. */
  protectedTraits: (Candidate & Trait)[];
  good: Float64Array;
  kind: OutcomeKind;
  person: string[] | undefined;
  progress: Progress;
}

export const NOT_SHORTLISTED = 'It adds too little to earn a place on a short form.';
const OUTWEIGHS =
  'Its name is not recognized, and it tells more than all the recognized columns together, as a verdict or a later event would. If applicants know it when they apply, score it (--include).';
const ESSENTIAL_FACTS = [INCOMES, ['loan_amount'], SCORES];

const isCandidate = (judged: Judged): judged is Judged<Candidate> => 'types' in judged.profile;
const judgedProfiles = (judged: Judged<Candidate>[]): Candidate[] => judged.map(({ profile }) => profile);

function bar(judged: Judged, topic: string): void {
  const { profile, finding, choice } = judged;
  leaveOut(judged, `It looks like ${topic}, which fair-lending law bars or restricts.`);
  finding.barred = topic;
  finding.groups = auditGroups(profile, topic);
  if (finding.groups) choice.role = 'audit';
}

function atFirstSight(profile: Profile): Judged {
  const shape = 'types' in profile ? profile : undefined;
  const name = readableLabel(profile.name);
  const meaning = recognizeColumn(profile.name);
  const asked = meaning ? `Its name is recognized as ${meaning}.` : 'It can be asked.';
  const usual = profile.levels.reduce((a, b) => (b.rows > a.rows ? b : a), { text: '', rows: 0 });
  return {
    profile,
    finding: {
      column: profile.name,
      reason: 'why' in profile ? profile.why : asked,
      meaning,
      warnings: [...(shape?.warnings ?? [])],
      types: shape?.types ?? [],
      groups: auditGroups(profile, undefined),
      spread: shape?.numbers?.spread,
      values: 'types' in profile ? describeValues(profile) : undefined,
      reading: shape?.reading ?? {},
      usual: shape && usual.rows >= SMALLEST_GROUP ? usual.text : undefined,
    },
    choice: {
      id: '',
      role: shape ? 'scored' : 'left-out',
      confirmed: false,
      type: shape?.types[0] ?? 'choice',
      unit: shape?.unit ?? 'plain',
      direction: 'none',
      special: shape?.special ?? [],
      options: shape?.options ?? [],
      label: name,
      name,
      hint: '',
    },
  };
}

function barStandIns(scored: Judged<Candidate>[], traits: Context['protectedTraits']): void {
  const originals = findStandIns(judgedProfiles(scored), traits);
  for (const judged of scored) {
    const original = originals.get(judged.profile);
    if (!original) continue;
    leaveOut(judged, `It gives away ${original.name}, which looks like ${original.topic}.`);
    judged.finding.barred = original.topic;
  }
}

/** Bars the columns of unknown name that hold what look like adults' ages, and gives them as traits. */
function barAges(scored: Judged<Candidate>[]): (Candidate & Trait)[] {
  const ages = scored.filter(({ profile, finding }) => !finding.meaning && holdsAges(profile));
  for (const judged of ages) {
    bar(judged, AGE.what);
    judged.finding.reason = 'Its values look like adults’ ages, which fair-lending law bars or restricts.';
  }
  return ages.map(({ profile }) => ({ ...profile, topic: AGE.what }));
}

/** The first income, amount and score, without which no check makes sense, and any column whose fact was named. */
function essentials(scored: Judged<Candidate>[], { facts }: Asks): Judged<Candidate>[] {
  const held = scored.map((judged) => heldFact(judged, facts) ?? '');
  const firsts = ESSENTIAL_FACTS.map((ids) => held.findIndex((id) => ids.includes(id)));
  return scored.filter(({ profile }, i) => firsts.includes(i) || facts.has(profile.position));
}

function shorten(
  scored: Judged<Candidate>[],
  good: Float64Array,
  people: Int32Array,
  asks: Asks,
  progress: Progress,
): void {
  const needed = judgedProfiles(essentials(scored, asks));
  const others = judgedProfiles(scored.filter(({ doubt, profile }) => !doubt && !needed.includes(profile)));
  const kept = shortlist(needed, others, good, people, progress);
  for (const judged of scored.filter(({ profile }) => !needed.includes(profile))) {
    if (kept.has(judged.profile)) judged.finding.reason = 'It is among the columns that tell the most.';
    else leaveOut(judged, judged.doubt ?? NOT_SHORTLISTED);
  }
}

function askOnce(scored: Judged<Candidate>[]): void {
  const repeats = findRepeats(judgedProfiles(scored));
  for (const judged of scored) {
    const original = repeats.get(judged.profile);
    if (original) leaveOut(judged, `It says the same as ${original.name}, which is asked.`);
  }
}

function include(judged: Judged): void {
  const { profile, finding, choice } = judged;
  if ('why' in profile) throw new InputError(`--include: ${profile.name} cannot be scored. ${profile.why}`);
  finding.reason = 'It was included.';
  choice.role = 'scored';
  choice.confirmed = true;
  choice.checked = true;
}

/** Gives every column a role, a reason and its warnings. */
export function judgeColumns(
  profiles: Profile[],
  context: Context,
  asks: Asks,
): { judged: Judged[] } & Pick<Survey, 'shortened' | 'loanRatios'> {
  const { barred, protectedTraits, good, kind, person, progress } = context;
  const judged = profiles.map(atFirstSight);
  for (const one of judged) {
    const { name, position, levels } = one.profile;
    const topic = levels.length > 1 && barred.get(one.profile);
    if (topic && asks.exclude.includes(position))
      leaveOut(one, `It was excluded. It looks like ${topic}, so the fairness audit goes without it.`);
    else if (topic) bar(one, topic);
    else if (hasScoredRole(one) && namesWeight(name))
      leaveOut(
        one,
        'It looks like a sample weight. To use it as one, name it as the weight column (--weight).',
      );
  }
  const candidates = judged.filter(isCandidate);
  const unnamed = ({ profile }: Judged): boolean => !asks.facts.has(profile.position);
  const ages = barAges(candidates.filter(hasScoredRole).filter(unnamed));
  barStandIns(candidates.filter(hasScoredRole), [...protectedTraits, ...ages]);
  raiseDoubts(candidates, good, kind, asks.facts, progress);
  const people = oneRowEach(profiles, person);
  for (const one of findOutweighing(candidates.filter(hasScoredRole), good, people).filter(unnamed))
    leaveOut(one, one.finding.leak ?? OUTWEIGHS);

  const shortened = !asks.allColumns && candidates.filter(hasScoredRole).length > WIDE;
  if (shortened) shorten(candidates.filter(hasScoredRole), good, people, asks, progress);
  if (!asks.allColumns) askOnce(candidates.filter(hasScoredRole));
  judged.filter(({ profile }) => asks.include.includes(profile.position)).forEach(include);
  for (const one of judged) {
    const fact = asks.facts.get(one.profile.position);
    if (fact !== undefined) nameFact(one, fact);
  }
  const scored = candidates.filter(hasScoredRole);
  findFacts(scored);
  noteRatios(scored, judged, asks.include);
  direct(scored, judged, good, progress);
  for (const one of judged) {
    const direction = asks.directions.get(one.profile.position);
    if (direction) overrideDirection(one, direction);
  }
  return { judged, shortened, loanRatios: measureLoanRatios(scored, judged) };
}
