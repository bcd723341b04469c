/**
 * Newton's method for a wide model, in time that grows with its columns and not with their cube. Each step stands a
 * quadratic in for the loss, as in newton.ts, but minimizes it one block at a time while the others are held still.
 */
import { sum } from '../../../../src/core/math';
import { upTo } from '../../dataset/dataset';
import { seeded, shuffled } from '../../dataset/random';
import { blockLogOdds, joinWeights, splitWeights, totalLogOdds, type Blocks } from '../design/blocks';
import { errorGradient, intoErrors, meanHessians, rowVariances } from '../likelihood';
import { downhill, MAX_STEPS, STEPS_PER_HESSIAN, type Start } from './newton';
import { penaltyMatrix } from '../penalty';
import { solveBounded } from './quadratic';
import { boundedWeights } from '../terms';
import { inner, minus, plus, times } from './vectors';

const MAX_SWEEPS = 30;
/** A step's sweeps end with one that adds less than this share to what the step promises. */
const SETTLED = 0.1;
/** A fit ends with the step that promises less than this many tolerances, as its last sweep then gained under half of one. */
const LAST_STEP = 5;

/** Some weights, with the penalized loss there, and each row's log-odds and error. */
interface Point {
  weights: Float64Array;
  loss: number;
  logOdds: Float64Array;
  errors: Float64Array;
}

/** How sharply the loss bends along a change in the rows' log-odds. */
function curvatureAlong(change: Float64Array, variances: Float64Array): number {
  let total = 0;
  for (let i = 0; i < change.length; i++) total += variances[i] * change[i] * change[i];
  return total;
}

/** By the quadratic, a row's error grows by its variance times the change in its log-odds. */
function shiftErrors(
  errors: Float64Array,
  variances: Float64Array,
  change: Float64Array,
  length: number,
): void {
  for (let i = 0; i < errors.length; i++) errors[i] += variances[i] * change[i] * length;
}

/** Penalized, sign-constrained logistic regression on the blocks' rows at `positions`. */
export function backfit(
  blocks: Blocks,
  positions: Int32Array,
  strength: number,
  start: Start,
  tolerance: number,
): Float64Array {
  const penalties = blocks.map(({ terms }) => penaltyMatrix(terms, strength));
  const bounded = blocks.map(({ terms }) => boundedWeights(terms));
  const random = seeded(1);

  function evaluate(weights: Float64Array): Point {
    const logOdds = totalLogOdds(blocks, weights, positions);
    const errors = logOdds.slice();
    const costs = splitWeights(blocks, weights).map((own, b) => inner(own, times(penalties[b], own)) / 2);
    return { weights, logOdds, errors, loss: intoErrors(blocks[0], errors, positions) + sum(costs) };
  }

  /** The least of the quadratic at `from`, and how much lower it is there. */
  function newtonStep(from: Point, means: Float64Array[]): { best: Float64Array; promised: number } {
    const variances = rowVariances(blocks[0], from.logOdds, positions);
    const hessians = means.map((mean, b) => plus(penalties[b], mean, positions.length));
    const weights = splitWeights(blocks, from.weights);
    const errors = from.errors.slice();

    /** Moves one block to its best, and returns what that gains. */
    function improve(b: number): number {
      const gradient = plus(errorGradient(blocks[b], errors, positions), times(penalties[b], weights[b]));
      const target = minus(times(hessians[b], weights[b]), gradient);
      const move = minus(solveBounded(hessians[b], target, bounded[b], weights[b]), weights[b]);
      const fall = -inner(gradient, move);
      if (!(fall > 0)) return 0;
      // The Hessian is from other rows or weights, so its move may overshoot.
      const change = blockLogOdds(blocks[b], move, positions);
      const curvature = curvatureAlong(change, variances) + inner(move, times(penalties[b], move));
      const length = Math.min(1, fall / curvature);
      weights[b] = plus(weights[b], move, length);
      shiftErrors(errors, variances, change, length);
      return length * fall - (length * length * curvature) / 2;
    }

    let promised = 0;
    for (let sweep = 0; sweep < MAX_SWEEPS; sweep++) {
      // In a fixed order, columns that go together take many times more sweeps.
      const gain = sum(Array.from(shuffled(upTo(blocks.length), random), improve));
      promised += gain;
      if (gain < SETTLED * Math.max(promised, LAST_STEP * tolerance)) break;
    }
    return { best: joinWeights(weights), promised };
  }

  let current = evaluate(start.weights);
  let means = start.hessians;
  for (let step = 1; step <= MAX_STEPS; step++) {
    if (step % STEPS_PER_HESSIAN === 0) means = meanHessians(blocks, current.weights, positions);
    const { best, promised } = newtonStep(current, means);
    if (promised < LAST_STEP * tolerance) return best;
    const next = downhill(evaluate, current, minus(best, current.weights));
    if (!next) break;
    current = next;
  }
  return current.weights;
}
