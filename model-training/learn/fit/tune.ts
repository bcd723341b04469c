import { mean, sum } from '../../../src/core/math';
import type { Examples } from '../dataset/dataset';
import { splitByPerson, type Fold } from '../evaluate/folds';
import type { Random } from '../dataset/random';
import type { Axes } from './axis';
import { blockTerms, buildBlocks, totalLogOdds, type Blocks } from './design/blocks';
import { logLoss } from './likelihood';
import { TOLERANCE, type Start } from './solve/newton';
import { possiblePairs, screenPairs } from './pairs';
import { PENALTIES, USUAL_PENALTY } from './penalty';
import { coldStart, solve, startAt } from './solve/solve';
import { INTERCEPT, mainTerm, pairTerm, weightCount } from './terms';

export const INNER_FOLDS = 3;
export const MAX_PAIRS = 8;
/** The search ends after this many pairs in a row fail to earn their place. */
const PATIENCE = 3;
/** A pair must lower held-out loss by this many standard errors. */
const EARNED = 2;

/** The least fall in total held-out loss for which the search moves along the grid of penalties. */
const WORTH_MOVING = 0.5;

/** One setting, tried on the inner folds. */
interface Trial {
  design: Blocks;
  penalty: number;
  /** For each fold: its fitted weights, from which a like trial can start. */
  ends: Start[];
  /** Each row's held-out log-odds, and its loss times its row weight. */
  logOdds: Float64Array;
  losses: Float64Array;
}

export interface Tuned {
  /** The chosen terms, on the rows that chose them. */
  design: Blocks;
  penalty: number;
  /** Near the final weights, so a good place to start. */
  start: Start;
}

function earnsItsPlace(trial: Trial, best: Trial): boolean {
  const gains = best.losses.map((loss, i) => loss - trial.losses[i]);
  const gain = mean(gains);
  return gain > EARNED * Math.sqrt(mean(gains.map((value) => (value - gain) ** 2)) / gains.length);
}

function attempt(design: Blocks, penalty: number, folds: Fold[], starts: Start[]): Trial {
  const [{ good, rowWeight }] = design;
  const logOdds = new Float64Array(good.length);
  const ends = folds.map(({ train, test }, fold) => {
    const weights = solve(design, train, penalty, starts[fold], TOLERANCE.trial);
    const heldOut = totalLogOdds(design, weights, test);
    for (let i = 0; i < test.length; i++) logOdds[test[i]] = heldOut[i];
    return { weights, hessians: starts[fold].hessians };
  });
  const losses = logOdds.map((value, i) => (rowWeight?.[i] ?? 1) * logLoss(value, good[i]));
  return { design, penalty, ends, logOdds, losses };
}

/** Starts for a design with more terms than the trial's, whose new weights begin at zero. */
function widened({ design: narrower, ends }: Trial, design: Blocks): Start[] {
  const length = weightCount(blockTerms(design));
  const padded = ends.map(({ weights }) => Float64Array.from({ length }, (_, k) => weights[k] ?? 0));
  const known = ends[0].hessians.filter((_, b) => design[b] === narrower[b]);
  const { hessians } = startAt(design, padded[0], known);
  return padded.map((weights) => ({ weights, hessians }));
}

/** Walks along the grid from `start`, each way, for as long as held-out loss falls. */
function withBestPenalty(start: Trial, folds: Fold[]): Trial {
  let best = start;
  for (const way of [1, -1]) {
    for (let at = PENALTIES.indexOf(start.penalty) + way; at in PENALTIES; at += way) {
      const trial = attempt(best.design, PENALTIES[at], folds, best.ends);
      if (sum(trial.losses) > sum(best.losses) - WORTH_MOVING) break;
      best = trial;
    }
    if (best !== start) break;
  }
  return best;
}

/** Chooses the penalty and the pair terms by cross-validation within `rows`. */
export function tune(examples: Examples, rows: Int32Array, axes: Axes[], random: Random): Tuned {
  const folds = splitByPerson(examples, rows, INNER_FOLDS, random);

  /** Tries the pairs that the errors point to, one at a time, and keeps those that earn their place. */
  function withPairs(start: Trial): Trial {
    const tried = new Set<string>();
    let best = start;
    const possible = possiblePairs(axes);
    let candidates = screenPairs(examples, rows, axes, best.logOdds, possible);
    // A wide model has too many pairs to screen them all again.
    const watched = start.design.length > 1 ? candidates : possible;
    let failures = 0;
    while (failures < PATIENCE && blockTerms(best.design).length < 1 + axes.length + MAX_PAIRS) {
      const pair = candidates.find((candidate) => !tried.has(String(candidate)));
      if (!pair) break;
      tried.add(String(pair));
      const design = buildBlocks(
        [...blockTerms(best.design), pairTerm(axes[pair[0]], axes[pair[1]])],
        examples,
        rows,
        best.design,
      );
      const trial = attempt(design, best.penalty, folds, widened(best, design));
      if (earnsItsPlace(trial, best)) {
        best = trial;
        failures = 0;
        candidates = screenPairs(examples, rows, axes, best.logOdds, watched);
      } else failures++;
    }
    return best;
  }

  const curves = buildBlocks([INTERCEPT, ...axes.map(({ fine }) => mainTerm(fine))], examples, rows);
  const starts = Array<Start>(INNER_FOLDS).fill(coldStart(curves));
  const additive = withBestPenalty(attempt(curves, USUAL_PENALTY, folds, starts), folds);
  const paired = withPairs(additive);
  const { design, penalty, ends } = paired === additive ? additive : withBestPenalty(paired, folds);

  const weights = ends[0].weights.map((_, k) => mean(ends.map((end) => end.weights[k])));
  return { design, penalty, start: startAt(design, weights) };
}
