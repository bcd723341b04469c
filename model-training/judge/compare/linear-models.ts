import { clamp, sigmoid, sum } from '../../../src/core/math';
import { isAmount } from '../../../src/core/declare/special';
import { pick, weightedMean, where, type Examples } from '../../learn/dataset/dataset';
import { solveBounded } from '../../learn/fit/solve/quadratic';
import { tallyQuantile, tallyValues } from '../../learn/dataset/tally';
import { weightsAt } from '../../learn/dataset/weights';
import type { Learner } from './learner';

type Input = (row: number) => number;

function inputMoments(
  input: Input,
  examples: Examples,
  rows: Int32Array,
): { centre: number; variance: number } {
  const values = Float64Array.from(rows, input);
  const weight = weightsAt(examples, rows);
  const centre = weightedMean(values, weight);
  return {
    centre,
    variance: weightedMean(
      values.map((value) => (value - centre) ** 2),
      weight,
    ),
  };
}

/** The column scaled to mean 0 and deviation 1 on `rows`, with outliers pulled in. NaN stays NaN. */
function standardised(column: Float64Array, examples: Examples, rows: Int32Array): Input {
  const tally = tallyValues(pick(column, rows), weightsAt(examples, rows));
  const [low, high] = [tallyQuantile(tally, 0.005), tallyQuantile(tally, 0.995)];
  const trimmed: Input = (row) => clamp(column[row], low, high);
  const { centre, variance } = inputMoments(
    trimmed,
    examples,
    where(rows, (row) => isAmount(column[row])),
  );
  const deviation = Math.sqrt(variance) || 1;
  return (row) => (trimmed(row) - centre) / deviation;
}

/** Ridge logistic regression by Newton's method. A blank number is the mean; options are one-hot. */
export function logisticRegression(penalty: number): Learner {
  return (examples, rows) => {
    const { features, columns, good } = examples;
    const inputs = features.flatMap(({ options }, i): Input[] => {
      if (options.length > 0) return options.map((_, option) => (row) => Number(columns[i][row] === option));
      const scaled = standardised(columns[i], examples, rows);
      return [(row) => scaled(row) || 0];
    });
    inputs.unshift(() => 1);
    const size = inputs.length;
    const x = new Float64Array(size);
    let weights: Float64Array = new Float64Array(size);
    /** Leaves the row's inputs in `x`. */
    function rowChance(row: number): number {
      let logOdds = 0;
      for (let i = 0; i < size; i++) {
        x[i] = inputs[i](row);
        logOdds += weights[i] * x[i];
      }
      return sigmoid(logOdds);
    }

    for (let step = 0, moved = Infinity; step < 30 && moved > 1e-4; step++) {
      const descent = weights.map((weight, i) => (i === 0 ? 0 : -penalty * weight));
      const hessian = new Float64Array(size * size).map((_, at) =>
        at > 0 && at % (size + 1) === 0 ? penalty : 0,
      );
      for (const row of rows) {
        const chance = rowChance(row);
        const rowWeight = examples.weight?.[row] ?? 1;
        const variance = rowWeight * chance * (1 - chance);
        for (let i = 0; i < size; i++) {
          if (x[i] === 0) continue;
          descent[i] += rowWeight * (good[row] - chance) * x[i];
          // The solver reads the lower triangle only.
          for (let j = 0; j <= i; j++) hessian[i * size + j] += variance * x[i] * x[j];
        }
      }
      const move = solveBounded(hessian, descent, Array(size).fill(false), weights);
      weights = weights.map((weight, i) => weight + move[i]);
      moved = Math.max(...move.map(Math.abs));
    }
    return (test) => Float64Array.from(test, rowChance);
  };
}

/** Gaussian for numbers and categorical for options. A blank is left out of the product. */
export function naiveBayes(smoothing: number): Learner {
  return (examples, rows) => {
    const { features, columns, good } = examples;
    const combinedWeight = (some: Int32Array): number => sum(weightsAt(examples, some) ?? [some.length]);
    const [ifBad, ifGood] = [0, 1].map((outcome): Input => {
      const members = where(rows, (row) => good[row] === outcome);
      const likelihoods = features.map(({ options }, i): Input => {
        const column = columns[i];
        const known = where(members, (row) => !Number.isNaN(column[row]));
        if (options.length > 0) {
          const counts = options.map((_, option) =>
            combinedWeight(where(known, (row) => column[row] === option)),
          );
          const all = sum(counts) + smoothing * options.length;
          return (row) => Math.log((counts[column[row]] + smoothing) / all);
        }
        const scaled = standardised(column, examples, rows);
        const { centre, variance } = inputMoments(scaled, examples, known);
        const smoothed = variance + smoothing;
        return (row) => -(Math.log(smoothed) + (scaled(row) - centre) ** 2 / smoothed) / 2;
      });
      const prior = Math.log(combinedWeight(members));
      return (row) => likelihoods.reduce((total, likelihood) => total + (likelihood(row) || 0), prior);
    });
    return (test) => Float64Array.from(test, (row) => sigmoid(ifGood(row) - ifBad(row)));
  };
}
