import { findContradictions, withAnswer, withImplied } from '../answer/answers';
import type { Values } from '../declare/check';
import { questionOptions } from '../declare/declaration';
import { isOffered } from '../declare/offered';
import type { Assessment, Scorer } from '../score/scorer';
import { inHundred } from './display';
import { COMMON, findUnknowns, LIKELY, withDrawn, type Unknown } from './unknowns';

/** The people who are drawn for a range form a lattice, so that it is even and the same each time. Both are prime. */
const PEOPLE = 101;
const STRIDE = 19;
/** The ranks of the rare cases, at either end. */
const RARE = [0.02, 0.98];
/** In points: the narrowest range worth showing, and how far under it a rare case must lie to be named. */
const WORTH_SHOWING = 5;
const DECISIVE = 20;

export interface LikelyRange {
  low: number;
  high: number;
}

/** An answer that few would give, and the chance to which it could lead. */
export interface RareCase {
  question: number;
  answer: number;
  approval: number;
}

export interface Uncertainty extends LikelyRange {
  /** The "Not sure" answers that could move the result. The one that would tell the most comes first. */
  questions: number[];
  /** Worst first. */
  decisive: RareCase[];
}

/** Scores the rows whose answers can all be true together, lowest chance first. */
async function worstFirst(scorer: Scorer, rows: Values[]): Promise<Assessment[]> {
  const { check } = scorer;
  const possible = rows.filter((row) => findContradictions(check, withImplied(check, row)).length === 0);
  return (await scorer.assess(possible)).sort((a, b) => a.approval - b.approval);
}

function latticeRank(person: number, question: number): number {
  let place = person;
  for (let i = 0; i < question; i++) place = (place * STRIDE + 1) % PEOPLE;
  return (place + 0.5) / PEOPLE;
}

/** The chances of `PEOPLE` who gave the known answers, and their own in place of the `unknowns`. */
async function drawnChances(scorer: Scorer, values: Values, unknowns: Unknown[]): Promise<number[]> {
  const people = Array.from({ length: unknowns.length > 0 ? PEOPLE : 0 }, (_, person) =>
    withDrawn(values, unknowns, (question) => latticeRank(person, question)),
  );
  return (await worstFirst(scorer, people)).map(({ approval }) => approval);
}

/** The middle 80% of the chances that people with the known answers would get, widened to hold `approval`. */
export async function likelyRange(
  scorer: Scorer,
  { values, approval }: Pick<Assessment, 'values' | 'approval'>,
): Promise<LikelyRange> {
  const chances = await drawnChances(scorer, values, findUnknowns(scorer.check, values));
  const ends = LIKELY.map((rank) => chances.at(rank * chances.length) ?? approval);
  return { low: Math.min(approval, ...ends), high: Math.max(approval, ...ends) };
}

export const isWorthShowing = ({ low, high }: LikelyRange): boolean =>
  inHundred(high) - inHundred(low) >= WORTH_SHOWING;

/** How far an answer alone moves the chance: the gaps between opposite ranks, of which the rare ones count for little. */
async function sway(scorer: Scorer, values: Values, family: Unknown[]): Promise<number> {
  const rows = [...RARE, ...LIKELY, ...COMMON].map((rank) => withDrawn(values, family, () => rank));
  const chances = (await worstFirst(scorer, rows)).map(({ approval }) => approval);
  // Where some ranks contradict other answers, the pairs cross over.
  const [rare = 0, likely = 0, common = 0] = chances.map((chance, i) =>
    Math.max(0, chances[chances.length - 1 - i] - chance),
  );
  return likely + common + rare / 10;
}

/** The worst option, at its follow-ups' worst. An extreme amount is bad for anyone, so it counts only if it fails a rule. */
async function worstCase(
  scorer: Scorer,
  values: Values,
  question: number,
  family: Unknown[],
): Promise<RareCase | undefined> {
  const options = questionOptions(scorer.check.questions[question]);
  const extremes = RARE.map((rank) => withDrawn(values, family, () => rank));
  const withOptions = extremes.flatMap((row) =>
    options.flatMap((option, i) => (isOffered(option) ? [withAnswer(row, question, i)] : [])),
  );
  const [worst] = await worstFirst(scorer, options.length > 0 ? withOptions : extremes);
  if (!worst || (options.length === 0 && worst.failedRules.length === 0)) return undefined;
  return { question, answer: worst.values[question], approval: worst.approval };
}

/** How far the "Not sure" answers could move the result, if there are any. */
export async function findUncertainty(scorer: Scorer, start: Assessment): Promise<Uncertainty | undefined> {
  const { values } = start;
  const unknowns = findUnknowns(scorer.check, values);
  if (unknowns.length === 0) return undefined;
  const range = await likelyRange(scorer, start);
  const sways = new Map<number, number>();
  const decisive: RareCase[] = [];
  // Nobody who is not sure that they paid late can say when, so a follow-up goes with its parent.
  for (const root of new Set(unknowns.map((unknown) => unknown.root))) {
    const family = unknowns.filter((unknown) => unknown.root === root);
    sways.set(root, await sway(scorer, values, family));
    const rare = await worstCase(scorer, values, root, family);
    if (rare && inHundred(range.low) - inHundred(rare.approval) >= DECISIVE) decisive.push(rare);
  }
  const swaying = [...sways].filter(([, size]) => size > 0).sort(([, a], [, b]) => b - a);
  return {
    ...range,
    questions: swaying.map(([question]) => question),
    decisive: decisive.sort((a, b) => a.approval - b.approval),
  };
}
