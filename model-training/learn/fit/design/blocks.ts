import { sum } from '../../../../src/core/math';
import { pick, type Examples } from '../../dataset/dataset';
import { INTERCEPT, weightCount, type Term } from '../terms';
import { buildDesign, cellHeights, rowOutcomes, type Design } from './design';
import { rowLogOdds } from './entries';

/** Solving for all the weights at once takes the cube of their number. With more in its curves, a model is split. */
const SOLVED_AT_ONCE = 300;
/** Five curves and the intercept fill three groups of a row's entries. */
const BLOCK = { terms: 5, weights: 80 };

/** A model's design. Every block opens with the intercept, and goes on with the next few of the other terms. */
export type Blocks = Design[];

function splitTerms(terms: Term[]): Term[][] {
  if (weightCount(terms.filter(({ axes }) => axes.length === 1)) <= SOLVED_AT_ONCE) return [terms];
  const blocks: Term[][] = [];
  for (const term of terms.slice(1)) {
    const last = blocks.at(-1);
    if (last && last.length < BLOCK.terms && weightCount([...last, term]) <= BLOCK.weights) last.push(term);
    else blocks.push([term]);
  }
  return blocks.map((block) => [INTERCEPT, ...block]);
}

/** `built` may be the design of the first few terms on the same rows. Its blocks are kept where they gain no term. */
export function buildBlocks(terms: Term[], examples: Examples, rows: Int32Array, built: Blocks = []): Blocks {
  const outcomes = rowOutcomes(examples, rows);
  return splitTerms(terms).map((own, b) =>
    built[b]?.terms.at(-1) === own.at(-1) ? built[b] : buildDesign(own, examples, rows, outcomes),
  );
}

export const blockTerms = (blocks: Blocks): Term[] => [
  INTERCEPT,
  ...blocks.flatMap(({ terms }) => terms.slice(1)),
];

/** The model's weights by block. The first block gets the intercept's. */
export function splitWeights(blocks: Blocks, weights: Float64Array): Float64Array[] {
  let next = 1;
  return blocks.map(({ columns }, i) => {
    const own = weights.subarray(next, next + columns.length - 1);
    next += own.length;
    return Float64Array.of(i === 0 ? weights[0] : 0, ...own);
  });
}

export const joinWeights = (byBlock: Float64Array[]): Float64Array =>
  Float64Array.from([sum(byBlock.map((own) => own[0])), ...byBlock.flatMap(([, ...own]) => own)]);

export const blockLogOdds = (block: Design, weights: Float64Array, positions: Int32Array): Float64Array =>
  rowLogOdds(block, cellHeights(block, weights), positions);

function addTo(total: Float64Array, values: Float64Array): void {
  for (let i = 0; i < total.length; i++) total[i] += values[i];
}

/** The whole model's log-odds for the rows at `positions`. */
export function totalLogOdds(blocks: Blocks, weights: Float64Array, positions: Int32Array): Float64Array {
  const [{ held }] = blocks;
  const total = held ? pick(held, positions) : new Float64Array(positions.length);
  splitWeights(blocks, weights).forEach((own, i) => addTo(total, blockLogOdds(blocks[i], own, positions)));
  return total;
}
