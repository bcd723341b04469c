import { pick, type Examples } from '../dataset';
import { fit, predict } from '../fit/fit';
import { seeded, upTo, type Random } from '../random';
import type { Training } from '../recipe';
import { splitByPerson, type Fold } from './folds';

/** Below this many rows one split is too noisy, so it is repeated and calibration gets fewer bins. */
const SMALL = 2000;

/** Learns from `rows` and returns a way to get other rows' chances. */
export type Learner = (
  examples: Examples,
  rows: Int32Array,
  random: Random,
) => (rows: Int32Array) => Float64Array;

export const additiveLearner: Learner = (examples, rows, random) => {
  const fitted = fit(examples, rows, random);
  return (test) => predict(fitted, examples, test);
};

export interface Protocol {
  seed: number;
  folds: number;
  repeats: number;
  calibrationBins: number;
}

export const protocolFor = ({ seed, folds, repeats }: Training, rows: number): Protocol => ({
  seed,
  folds,
  repeats: repeats ?? (rows < SMALL ? 4 : 1),
  calibrationBins: rows < SMALL ? 5 : 10,
});

/** Every repeat's folds in turn. They depend only on the data and the protocol, so all learners share them. */
export function foldsFor(examples: Examples, { seed, folds, repeats }: Protocol): Fold[] {
  const random = seeded(seed);
  const rows = upTo(examples.good.length);
  return Array.from({ length: repeats }, () => splitByPerson(examples, rows, folds, random)).flat();
}

export interface HeldOut {
  /** For each repeat, every row's chance from a model that never saw its person. */
  chances: Float64Array[];
  folds: { chances: Float64Array; good: Float64Array }[];
}

export function crossValidate(
  examples: Examples,
  protocol: Protocol,
  learn: Learner,
  progress: (fold: number, of: number) => void,
): HeldOut {
  const chances = Array.from({ length: protocol.repeats }, () => new Float64Array(examples.good.length));
  const folds = foldsFor(examples, protocol).map(({ train, test }, index, all) => {
    progress(index + 1, all.length);
    const predicted = learn(examples, train, seeded(protocol.seed + index + 1))(test);
    const repeat = chances[Math.floor(index / protocol.folds)];
    test.forEach((row, i) => (repeat[row] = predicted[i]));
    return { chances: predicted, good: pick(examples.good, test) };
  });
  return { chances, folds };
}
