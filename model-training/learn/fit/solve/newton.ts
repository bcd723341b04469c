import type { Design } from '../design/design';
import { lossAndGradient, meanHessians } from '../likelihood';
import { penaltyMatrix } from '../penalty';
import { solveBounded } from './quadratic';
import { boundedWeights } from '../terms';
import { inner, minus, plus, times } from './vectors';

export const MAX_STEPS = 100;
/** A step is halved until it lowers the loss, but to no less than this share of itself. */
const SHORTEST_STEP = 1e-6;
/** An exact Hessian costs as much as ten gradients, so steps in between only update it. */
export const STEPS_PER_HESSIAN = 8;
/** A fit ends with the step that promises less log-likelihood than this. A difference of 1 is barely evidence. */
export const TOLERANCE = { final: 0.01, trial: 1 };

/** The BFGS update: corrects `hessian` so that it explains the last step's change in gradient. */
function learnFromStep(hessian: Float64Array, step: Float64Array, change: Float64Array): void {
  const expected = times(hessian, step);
  const seen = inner(change, step);
  const assumed = inner(expected, step);
  if (!(seen > 1e-12 && assumed > 1e-12)) return;
  const size = step.length;
  for (let i = 0; i < size; i++) {
    const add = change[i] / seen;
    const remove = expected[i] / assumed;
    for (let j = 0; j < size; j++) hessian[i * size + j] += add * change[j] - remove * expected[j];
  }
}

/** Where a fit begins. It only affects how soon the fit arrives. */
export interface Start {
  weights: Float64Array;
  /** Each block's mean Hessian near `weights`, on any similar rows. */
  hessians: Float64Array[];
}

/** Some weights, with the penalised loss and its gradient there. */
interface Point {
  weights: Float64Array;
  loss: number;
  gradient: Float64Array;
}

/** The first point along `move` that is no worse than `from`, halving the move until there is one. */
export function downhill<At extends Pick<Point, 'weights' | 'loss'>>(
  evaluate: (weights: Float64Array) => At,
  from: At,
  move: Float64Array,
): At | undefined {
  for (let length = 1; length > SHORTEST_STEP; length /= 2) {
    const point = evaluate(plus(from.weights, move, length));
    if (point.loss <= from.loss) return point;
  }
  return undefined;
}

/** Penalised, sign-constrained logistic regression on the design's rows at `positions`. */
export function fitWeights(
  design: Design,
  positions: Int32Array,
  strength: number,
  start: Start,
  tolerance: number,
): Float64Array {
  const bounded = boundedWeights(design.terms);
  const penalty = penaltyMatrix(design.terms, strength);

  function evaluate(weights: Float64Array): Point {
    const [loss, gradient] = lossAndGradient(design, weights, positions);
    const pull = times(penalty, weights);
    return {
      weights,
      loss: loss + inner(weights, pull) / 2,
      gradient: plus(gradient, pull),
    };
  }

  let current = evaluate(start.weights);
  let hessian = plus(penalty, start.hessians[0], positions.length);
  for (let step = 1; step <= MAX_STEPS; step++) {
    const { weights, gradient } = current;
    if (step % STEPS_PER_HESSIAN === 0)
      hessian = plus(penalty, meanHessians([design], weights, positions)[0], positions.length);
    const best = solveBounded(hessian, minus(times(hessian, weights), gradient), bounded, weights);
    const move = minus(best, weights);
    const promised = -inner(gradient, move) / 2;
    if (promised < tolerance) return best;

    const next = downhill(evaluate, current, move);
    if (!next) return weights;
    learnFromStep(hessian, minus(next.weights, weights), minus(next.gradient, gradient));
    current = next;
  }
  return current.weights;
}
