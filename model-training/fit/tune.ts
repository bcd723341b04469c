import { logit, mean, sum } from '../../src/core/maths';
import type { Examples } from '../dataset';
import { splitByPerson } from '../evaluate/folds';
import { upTo, type Random } from '../random';
import type { Axes } from './axis';
import { designOf, heightsOf, logOddsOf, type Design } from './design';
import { logLoss, meanHessian } from './likelihood';
import { fitWeights, TOLERANCE, type Start } from './newton';
import { screenPairs } from './pairs';
import { PENALTIES } from './penalty';
import { INTERCEPT, mainTerm, pairTerm, type Term } from './terms';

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
  design: Design;
  penalty: number;
  /** For each fold. */
  weights: Float64Array[];
  hessian: Float64Array;
  /** Each row's held-out log-odds and loss. */
  logOdds: Float64Array;
  losses: Float64Array;
}

export interface Tuned {
  terms: Term[];
  penalty: number;
  /** Near the final weights, so a good place to start. */
  start: Start;
}

function earnsItsPlace(trial: Trial, best: Trial): boolean {
  const gains = best.losses.map((loss, i) => loss - trial.losses[i]);
  const gain = mean(gains);
  return gain > EARNED * Math.sqrt(mean(gains.map((value) => (value - gain) ** 2)) / gains.length);
}

/** Chooses the penalty and the pair terms by cross-validation within `rows`. */
export function tune(examples: Examples, rows: Int32Array, axes: Axes[], random: Random): Tuned {
  const folds = splitByPerson(examples, rows, INNER_FOLDS, random);

  function attempt(design: Design, penalty: number, from?: Trial): Trial {
    // Terms that the earlier trial lacked start at zero.
    const starts = folds.map((_, fold) =>
      Float64Array.from(
        design.columns,
        (_, k) => from?.weights[fold][k] ?? (k === 0 ? logit(mean(design.good)) : 0),
      ),
    );
    const hessian =
      from?.design === design
        ? from.hessian
        : meanHessian(design, heightsOf(design, starts[0]), upTo(rows.length));
    const logOdds = new Float64Array(rows.length);
    const weights = folds.map(({ train, test }, fold) => {
      const fitted = fitWeights(design, train, penalty, { weights: starts[fold], hessian }, TOLERANCE.trial);
      logOddsOf(design, heightsOf(design, fitted), test).forEach((value, i) => (logOdds[test[i]] = value));
      return fitted;
    });
    return {
      design,
      penalty,
      weights,
      hessian,
      logOdds,
      losses: logOdds.map((value, i) => logLoss(value, design.good[i])),
    };
  }

  /** Walks along the grid from `start`, each way, for as long as held-out loss falls. */
  function bestPenalty(start: Trial): Trial {
    let best = start;
    for (const way of [1, -1]) {
      for (let at = PENALTIES.indexOf(start.penalty) + way; at in PENALTIES; at += way) {
        const trial = attempt(best.design, PENALTIES[at], best);
        if (sum(trial.losses) > sum(best.losses) - WORTH_MOVING) break;
        best = trial;
      }
      if (best !== start) break;
    }
    return best;
  }

  const mains = [INTERCEPT, ...axes.map(({ fine }) => mainTerm(fine))];
  let best = bestPenalty(attempt(designOf(mains, examples, rows), PENALTIES[2]));

  const tried = new Set<string>();
  let candidates = screenPairs(examples, rows, axes, best.logOdds);
  for (let failures = 0; failures < PATIENCE && best.design.terms.length < mains.length + MAX_PAIRS;) {
    const pair = candidates.find((candidate) => !tried.has(String(candidate)));
    if (!pair) break;
    tried.add(String(pair));
    const terms = [...best.design.terms, pairTerm(axes[pair[0]], axes[pair[1]])];
    const trial = attempt(designOf(terms, examples, rows), best.penalty, best);
    if (earnsItsPlace(trial, best)) {
      [best, failures] = [trial, 0];
      candidates = screenPairs(examples, rows, axes, best.logOdds);
    } else failures++;
  }
  if (best.design.terms.length > mains.length) best = bestPenalty(best);

  const weights = best.weights[0].map((_, k) => mean(best.weights.map((fold) => fold[k])));
  const hessian = meanHessian(best.design, heightsOf(best.design, weights), upTo(rows.length));
  return { terms: best.design.terms, penalty: best.penalty, start: { weights, hessian } };
}
