import type { Examples } from '../dataset';
import type { Random } from '../random';

/** Learns from `rows` and returns a way to get other rows' chances. */
export type Learner = (
  examples: Examples,
  rows: Int32Array,
  random: Random,
) => (rows: Int32Array) => Float64Array;
