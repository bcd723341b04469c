import { logit } from '../../../../src/core/math';
import { upTo, weightedMean } from '../../dataset/dataset';
import { backfit } from './backfit';
import { joinWeights, type Blocks } from '../design/blocks';
import { meanHessians } from '../likelihood';
import { fitWeights, TOLERANCE, type Start } from './newton';

export const startAt = (blocks: Blocks, weights: Float64Array, known?: Float64Array[]): Start => ({
  weights,
  hessians: meanHessians(blocks, weights, upTo(blocks[0].good.length), known),
});

/** Starts from telling everyone the average. */
export function coldStart(blocks: Blocks): Start {
  const weights = joinWeights(blocks.map(({ columns }) => new Float64Array(columns.length)));
  weights[0] = logit(weightedMean(blocks[0].good, blocks[0].rowWeight));
  return startAt(blocks, weights);
}

/** The weights that minimize the penalized loss of the rows at `positions`. */
export const solve = (
  blocks: Blocks,
  positions: Int32Array,
  strength: number,
  start: Start,
  tolerance: number = TOLERANCE.final,
): Float64Array =>
  blocks.length === 1
    ? fitWeights(blocks[0], positions, strength, start, tolerance)
    : backfit(blocks, positions, strength, start, tolerance);
