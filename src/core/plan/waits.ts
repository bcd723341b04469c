/** What time does to a person's answers. */
import type { Check, Limit, Values } from '../declare/check';
import { inHundred } from '../explain/display';
import { limitsOn } from '../score/policy';
import type { Assessment, Scorer } from '../score/scorer';
import { applyChanges, WAIT, type Change } from './changes';
import { REAL_GAIN } from './search';

/** An assumption: a wait of this many months is as hard as the largest change to an amount. */
const HARD_WAIT = 24;

const afterWaiting = (check: Check, values: Values, months: number): Values =>
  applyChanges(check, values, [{ question: WAIT, to: months }]);

/** The waits that change an answer, shortest first: one that leaves them as a shorter wait did is no use. */
export function usefulWaits(check: Check, values: Values): Change[] {
  const longest = check.longestWait?.(values) ?? Infinity;
  const months = (check.declaration.waiting?.months ?? [])
    .filter((to) => to <= longest)
    .sort((a, b) => a - b);
  const outcomes = [0, ...months].map((to) => String(afterWaiting(check, values, to)));
  return months
    .filter((_, i) => outcomes[i + 1] !== outcomes[i])
    .map((to) => ({ question: WAIT, from: 0, to, effort: to / HARD_WAIT }));
}

/** What clears at one moment: the rules that are then met, and the answers that change other than by the passing months. */
interface Clearing {
  rules: Limit[];
  questions: number[];
}

function clearing(check: Check, before: Values, after: Values): Clearing | undefined {
  const unmet = limitsOn(check, after).failedRules;
  const rules = limitsOn(check, before).failedRules.filter((rule) => !unmet.includes(rule));
  const questions = check.waiting.flatMap(({ question }) => {
    const asked = check.questions[question];
    const countsTime = asked.type === 'number' && (asked.unit === 'months' || asked.unit === 'years');
    return countsTime || Object.is(before[question], after[question]) ? [] : question;
  });
  return rules.length + questions.length > 0 ? { rules, questions } : undefined;
}

/** Of these waits, those at which something clears, and each half year. */
export function notableWaits(check: Check, values: Values, waits: Change[]): Change[] {
  const states = [0, ...waits.map(({ to }) => to)].map((months) => afterWaiting(check, values, months));
  return waits.filter(({ to }, i) => to % 6 === 0 || clearing(check, states[i], states[i + 1]));
}

export interface Month extends Pick<Assessment, 'values' | 'approval'> {
  months: number;
  cleared?: Clearing;
  /** Whether it is the first month with the best chance. */
  isPeak: boolean;
}

/** How many months the timeline runs on after its last gain. */
const RUNS_ON = 3;

/** The chance in each coming month, from now until it stops rising. Empty for someone whom waiting does not help. */
export async function timeline(scorer: Scorer, start: Assessment): Promise<Month[]> {
  const { check } = scorer;
  const longest = usefulWaits(check, start.values).at(-1)?.to ?? 0;
  const rows = Array.from({ length: longest + RUNS_ON + 1 }, (_, months) =>
    afterWaiting(check, start.values, months),
  );
  const results = await scorer.assess(rows);
  const chances = results.map(({ approval }) => inHundred(approval));
  const best = Math.max(...chances.slice(0, longest + 1));
  if (best - chances[0] < REAL_GAIN) return [];
  const peak = chances.indexOf(best);
  return results.slice(0, peak + RUNS_ON + 1).map(({ values, approval }, months) => {
    const cleared = months > 0 && months <= peak ? clearing(check, rows[months - 1], values) : undefined;
    const matters = cleared?.rules.length || chances[months] > chances[months - 1];
    return { months, values, approval, cleared: matters ? cleared : undefined, isPeak: months === peak };
  });
}
