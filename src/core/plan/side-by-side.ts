/** A person's application beside its alternatives, each scored as if they had asked for it. */
import { findContradictions, type Percents } from '../answer/answers';
import type { Alternative, Comparison } from '../declare/alternatives';
import type { Check, Values } from '../declare/check';
import { isAmount } from '../declare/special';
import { inHundred, isGood } from '../explain/display';
import { explain, type Effect } from '../explain/why';
import type { Assessment, Scorer } from '../score/scorer';
import { applyChanges } from './changes';

/** In 100. Under this a no is likelier than a yes. */
const POOR_BET = 50;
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

const matches = ({ edits }: Offered, values: Values): boolean =>
  edits.every(({ question, to }) => values[question] === to);

/** The alternatives, with the person's own answers in their place among them if none has those. */
function withOwn(offered: Offered[], values: Values): Offered[] {
  const edits = offered[0].edits.map(({ question }) => ({ question, to: values[question] }));
  if (offered.some((each) => matches(each, values)) || !edits.every(({ to }) => isAmount(to))) return offered;
  const before = offered.filter((each) => each.edits[0].to < edits[0].to);
  return [...before, { edits }, ...offered.filter((each) => !before.includes(each))];
}

function findObstacle(check: Check, { edits }: Offered, assessment: Assessment): Effect | undefined {
  if (isGood(assessment.approval)) return undefined;
  const effects = explain(check, assessment);
  if (assessment.failedRules.length > 0) return effects[0];
  // That an option is the option it is tells nobody anything.
  const options = edits
    .map(({ question }) => check.questions[question])
    .filter(({ type }) => type !== 'number');
  return effects.find(({ about, points }) => points <= -OBSTACLE && !options.some(({ id }) => id === about));
}

async function compare(
  scorer: Scorer,
  values: Values,
  percents: Percents,
  offered: Offered[],
): Promise<Row[]> {
  const { check } = scorer;
  const all = withOwn(offered, values);
  const results = await scorer.assess(all.map(({ edits }) => applyChanges(check, values, edits, percents)));
  return all
    .map((each, i) => ({
      ...each,
      assessment: results[i],
      isOwn: matches(each, values),
      obstacle: findObstacle(check, each, results[i]),
    }))
    .filter(({ assessment }) => findContradictions(check, assessment.values).length === 0);
}

/** The check's comparisons that apply to this person, and hold more than one row. */
export async function sideBySide(
  scorer: Scorer,
  values: Values,
  percents: Percents = [],
): Promise<Compared[]> {
  const found: Compared[] = [];
  for (const { alternatives, ...comparison } of scorer.check.comparisons) {
    const offered = alternatives.filter(({ applies }) => applies(values) === 1);
    if (comparison.applies(values) !== 1 || offered.length === 0) continue;
    found.push({ ...comparison, rows: await compare(scorer, values, percents, offered) });
  }
  return found.filter(({ rows }) => rows.length > 1);
}

/** Where the person's own row is a poor bet: the nearest one that is a good bet and suits most people. */
function betterRow(rows: Row[]): Row | undefined {
  const own = rows.findIndex(({ isOwn }) => isOwn);
  if (own < 0 || inHundred(rows[own].assessment.approval) >= POOR_BET) return undefined;
  const distance = (row: Row): number => Math.abs(rows.indexOf(row) - own);
  const good = rows.filter(({ assessment, forSome }) => isGood(assessment.approval) && !forSome);
  return good.sort((a, b) => distance(a) - distance(b)).at(0);
}

/** The first such row, with the sentence that its comparison has for it. */
export function betterBet(comparisons: Compared[]): { row: Row; sentence: string } | undefined {
  for (const { rows, better } of comparisons) {
    const row = betterRow(rows);
    if (row && better) return { row, sentence: better };
  }
  return undefined;
}
