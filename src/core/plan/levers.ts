/** The things that a person could do, each in all its sizes. */
import {
  isAsked,
  numberProblem,
  percentOf,
  wholeQuestion,
  withAnswer,
  type Percents,
} from '../answer/answers';
import { questionIndex, type Check, type Move, type Values } from '../declare/check';
import { isAmount } from '../declare/special';
import type { Change } from './changes';
import { notableWaits, usefulWaits } from './waits';

/** How many sizes of one change are tried: alone, and together with another. */
const SIZES = 120;
const SIZES_COMBINED = 12;
/** The step of an answer that was typed as a percentage. */
export const PERCENT_STEP = 0.5;

/** Each way is one change, or another option with its wait. The smallest comes first. */
export interface Lever {
  ways: Change[][];
  /** The few of them that are tried together with another lever. */
  coarse: Change[][];
  forSome?: boolean;
}

/** Each way of one lever with each of another. */
export const combined = (first: Change[][], second: Change[][]): Change[][] =>
  first
    .flatMap((one) => second.map((other) => [...one, ...other]))
    .filter((changes) => new Set(changes.map(({ question }) => question)).size === changes.length);

/** The changes of option that are open to this applicant. */
export const openMoves = (check: Check, values: Values): Move[] =>
  check.moves.filter(
    ({ question, from, open }) =>
      values[question] === from && isAsked(check, values, question) && open(values) === 1,
  );

/** The furthest that a plan may move an amount up or down. */
export function furthestChange(check: Check, values: Values, question: number): number {
  const { change } = check.questions[question];
  if (!change || !('atMost' in change)) return 0;
  const measure = values[change.of ? questionIndex(check.questions, change.of) : question];
  return isAmount(measure) ? Math.abs(measure) * change.atMost : 0;
}

/** Round targets read better: 9,000 rather than 9,137. */
function roundTargets(from: number, reach: number, least: number, way: 1 | -1): number[] {
  const step = least * Math.max(1, Math.ceil(reach / least / SIZES));
  const first = way * (Math.floor((way * from) / step) + 1) * step;
  const targets: number[] = [];
  for (let to = first; Math.abs(to - from) <= reach; to += way * step) targets.push(to || 0);
  return targets;
}

/** `typed` is the percentage that the answer was given as. Its changes are then percentages too. */
function amountChanges(check: Check, values: Values, question: number, typed?: number): Change[] {
  const asked = check.questions[question];
  if (asked.type !== 'number' || !asked.change) return [];
  if (!isAmount(values[question]) || !isAsked(check, values, question)) return [];
  const { change } = asked;
  const sized = (from: number, reach: number, targets: number[]): Change[] =>
    targets
      .map((to) => ({ question, from, to, effort: Math.abs(to - from) / reach }))
      .filter(({ effort }) => effort > 0)
      .sort((a, b) => a.effort - b.effort);
  const isAnswer = (amount: number): boolean => !numberProblem(asked, amount);

  const from = values[question];
  if (change.way === 'any') {
    const span = Math.max(...change.values, from) - Math.min(...change.values, from);
    return sized(from, span, change.values.filter(isAnswer));
  }
  const way = change.way === 'up' ? 1 : -1;
  const reach = furthestChange(check, values, question);
  if (typed === undefined)
    return sized(from, reach, roundTargets(from, reach, change.step, way).filter(isAnswer));
  const whole = values[wholeQuestion(check, asked)];
  const points = (100 * reach) / whole;
  const targets = roundTargets(typed, points, PERCENT_STEP, way).filter((to) =>
    isAnswer(percentOf(to, whole)),
  );
  return sized(typed, points, targets).map((each) => ({ ...each, percent: true }));
}

function amountLever(changes: Change[]): Lever {
  const ways = changes.map((change) => [change]);
  const every = Math.ceil(ways.length / SIZES_COMBINED);
  // The smallest is kept, as it may be just what meets a rule.
  return { ways, coarse: ways.filter((_, i) => i === 0 || (ways.length - 1 - i) % every === 0) };
}

/** The waits that are of use after the changes in `first`, which lead to `values`. */
function waitLever(check: Check, values: Values, first: Change[] = []): Lever {
  const waits = usefulWaits(check, values);
  const [ways, coarse] = [waits, notableWaits(check, values, waits)].map((some) =>
    [first, ...some.map((wait) => [...first, wait])].filter((way) => way.length > 0),
  );
  return { ways, coarse };
}

/** `most` is the highest that the check's main amount may be. */
export function findLevers(check: Check, values: Values, percents: Percents, most = Infinity): Lever[] {
  const moves = openMoves(check, values).map((move) => {
    const { question, from, to, forSome } = move;
    return {
      ...waitLever(check, withAnswer(values, question, to), [{ question, from, to, effort: 0, move }]),
      forSome,
    };
  });
  const amounts = check.questions.map((_, question) => {
    const changes = amountChanges(check, values, question, percents[question]);
    return amountLever(changes.filter(({ to }) => question !== check.highest?.question || to <= most));
  });
  return [...moves, ...amounts, waitLever(check, values)].filter(({ ways }) => ways.length > 0);
}
