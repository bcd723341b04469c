/** A person's application beside its alternatives, each scored as if they had asked for it. */
import { findContradictions, type Percents } from '../answer/answers';
import type { Alternative, Comparison } from '../declare/alternatives';
import type { Values } from '../declare/check';
import type { TrainedCheck } from '../score/check-file';
import { isAmount } from '../declare/special';
import { inHundred, isGood } from '../explain/display';
import { explain, type Effect } from '../explain/why';
import type { Assessment, Scorer } from '../score/scorer';
import { applyChanges } from './changes';
import { REAL_GAIN } from './search';

/** In 100. Under this a no is likelier than a yes. */
const POOR_BET = 50;
/** In points. A smaller lead may show only who chooses each option, as FHA's lower rate of approval does. */
const CLEAR_LEAD = 25;
/** In points. A smaller effect is not what stands in the way. */
const OBSTACLE = 5;

type Offered = Omit<Alternative, 'applies'>;

export interface Row extends Offered {
  assessment: Assessment;
  /** Whether it is what the person asked for. */
  isOwn: boolean;
  /** What counts most against it, if its chance is not good. */
  obstacle?: Effect;
}

export interface Compared extends Omit<Comparison, 'alternatives'> {
  rows: Row[];
}

const matches = ({ edits, instead }: Offered, values: Values): boolean =>
  !instead && edits.every(({ question, to }) => values[question] === to);

/** The alternatives, with the person's own answers in their place among them if none has those. */
function withOwn(offered: Offered[], values: Values): Offered[] {
  const edits = offered[0].edits.map(({ question }) => ({ question, to: values[question] }));
  if (offered.some((each) => matches(each, values)) || !edits.every(({ to }) => isAmount(to))) return offered;
  const before = offered.filter((each) => each.edits[0].to < edits[0].to);
  return [...before, { edits }, ...offered.filter((each) => !before.includes(each))];
}

function findObstacle(
  check: TrainedCheck,
  { edits, instead }: Offered,
  assessment: Assessment,
): Effect | undefined {
  if (instead || isGood(assessment.approval)) return undefined;
  const effects = explain(check, assessment);
  if (assessment.failedRules.length > 0) return effects[0];
  // That an option is the option it is tells nobody anything.
  const options = edits
    .map(({ question }) => check.questions[question])
    .filter(({ type }) => type !== 'number');
  return effects.find(({ about, points }) => points <= -OBSTACLE && !options.some(({ id }) => id === about));
}

/** `asked` holds the answers of each alternative, and `values` the person's own. */
async function compare(scorer: Scorer, values: Values, offered: Offered[], asked: Values[]): Promise<Row[]> {
  const { check } = scorer;
  const results = await scorer.assess(asked);
  return offered
    .map((each, i) => ({
      ...each,
      assessment: results[i],
      isOwn: matches(each, values),
      obstacle: findObstacle(check, each, results[i]),
    }))
    .filter(({ assessment }) => findContradictions(check, assessment.values).length === 0);
}

const offeredTo = (values: Values, { applies, alternatives }: Comparison): Offered[] =>
  applies(values) === 1 ? alternatives.filter((each) => each.applies(values) === 1) : [];

const rowChance = ({ assessment }: Row): number => inHundred(assessment.approval);

/** Whether the person was not sure of the very answer that these alternatives differ in. */
export const isUndecided = (rows: Offered[], given: Values): boolean =>
  rows.every(({ edits }) => Number.isNaN(given[edits[0]?.question]));

/**
 * Nobody applies for a loan of no type. So someone who is not sure which to ask for gets the result of the first
 * alternative that suits most people, unless a later one is really better or meets rules that it fails.
 */
export async function withChoicesMade(
  scorer: Scorer,
  given: Values,
  percents: Percents = [],
): Promise<Values> {
  let values = given;
  for (const comparison of scorer.check.comparisons) {
    const offered = offeredTo(values, comparison).filter(({ forSome }) => !forSome);
    if (offered.length === 0 || !isUndecided(offered, values)) continue;
    const asked = offered.map(({ edits }) => applyChanges(scorer.check, values, edits, percents));
    const rows = await compare(scorer, values, offered, asked);
    const best = Math.max(...rows.map(rowChance));
    const nearBest = rows.filter((row) => rowChance(row) > best - REAL_GAIN);
    const chosen = nearBest.find(({ assessment }) => assessment.failedRules.length === 0) ?? nearBest.at(0);
    values = chosen?.assessment.values ?? values;
  }
  return values;
}

/**
 * The check's comparisons that apply to this person, and hold more than one row. `values` is `given` with its choices
 * made. Each row makes them afresh, as the loan that suits two applicants may not suit one.
 */
export async function sideBySide(
  scorer: Scorer,
  given: Values,
  values: Values,
  percents: Percents,
): Promise<Compared[]> {
  const found: Compared[] = [];
  for (const comparison of scorer.check.comparisons) {
    const offered = offeredTo(values, comparison);
    if (offered.length === 0) continue;
    const all = withOwn(offered, values);
    const edited = all.map(({ edits }) => applyChanges(scorer.check, given, edits, percents));
    const asked = await Promise.all(edited.map((each) => withChoicesMade(scorer, each, percents)));
    found.push({ ...comparison, rows: await compare(scorer, values, all, asked) });
  }
  return found.filter(({ rows }) => rows.length > 1);
}

export interface Bet {
  row: Row;
  sentence: string;
}

/** The nearest good bet that suits most people, or else those that suit some and say whom. */
function betsAmong({ rows, better }: Compared): Bet[] {
  const own = rows.findIndex(({ isOwn }) => isOwn);
  if (own < 0 || rowChance(rows[own]) >= POOR_BET) return [];
  const bets = rows.flatMap((row) => {
    const sentence = row.better ?? (row.forSome ? undefined : better);
    const leads = isGood(row.assessment.approval) && rowChance(row) >= rowChance(rows[own]) + CLEAR_LEAD;
    return sentence && leads ? { row, sentence } : [];
  });
  const distance = ({ row }: Bet): number => Math.abs(rows.indexOf(row) - own);
  const [nearest] = bets.filter(({ row }) => !row.forSome).sort((a, b) => distance(a) - distance(b));
  return nearest ? [nearest] : bets;
}

/** Where the person's own application is a poor bet: what to tell them of, from the first comparison that has any. */
export const betterBets = (comparisons: Compared[]): Bet[] =>
  comparisons.map(betsAmong).find((bets) => bets.length > 0) ?? [];
