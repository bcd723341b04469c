import { clamp, mean, sigmoid } from '../../src/core/maths';
import { pick, quantile, sortedFinite, where } from '../dataset';
import type { Learner } from './learner';
import { solveBounded } from '../fit/quadratic';

type Input = (row: number) => number;

/** The column scaled to mean 0 and deviation 1 on `rows`, with outliers pulled in. NaN stays NaN. */
function standardised(column: Float64Array, rows: Int32Array): Input {
  const sorted = sortedFinite(pick(column, rows));
  const [low, high] = [quantile(sorted, 0.005), quantile(sorted, 0.995)];
  const trimmed = sorted.map((value) => clamp(value, low, high));
  const centre = mean(trimmed);
  const deviation = Math.sqrt(mean(trimmed.map((value) => (value - centre) ** 2))) || 1;
  return (row) => (clamp(column[row], low, high) - centre) / deviation;
}

/** Ridge logistic regression by Newton's method. A blank number is the mean; options are one-hot. */
export function logisticRegression(penalty: number): Learner {
  return ({ features, columns, good }, rows) => {
    const inputs = features.flatMap(({ options }, i): Input[] => {
      if (options.length > 0) return options.map((_, option) => (row) => Number(columns[i][row] === option));
      const scaled = standardised(columns[i], rows);
      return [(row) => scaled(row) || 0];
    });
    inputs.unshift(() => 1);
    const size = inputs.length;
    const x = new Float64Array(size);
    let weights: Float64Array = new Float64Array(size);
    function chanceOf(row: number): number {
      let logOdds = 0;
      for (let i = 0; i < size; i++) logOdds += weights[i] * (x[i] = inputs[i](row));
      return sigmoid(logOdds);
    }

    for (let step = 0, moved = Infinity; step < 30 && moved > 1e-4; step++) {
      const descent = weights.map((weight, i) => (i === 0 ? 0 : -penalty * weight));
      const hessian = new Float64Array(size * size).map((_, at) =>
        at > 0 && at % (size + 1) === 0 ? penalty : 0,
      );
      for (const row of rows) {
        const chance = chanceOf(row);
        for (let i = 0; i < size; i++) {
          if (x[i] === 0) continue;
          descent[i] += (good[row] - chance) * x[i];
          // The solver reads the lower triangle only.
          for (let j = 0; j <= i; j++) hessian[i * size + j] += chance * (1 - chance) * x[i] * x[j];
        }
      }
      const move = solveBounded(hessian, descent, Array(size).fill(false), weights);
      weights = weights.map((weight, i) => weight + move[i]);
      moved = Math.max(...move.map(Math.abs));
    }
    return (test) => Float64Array.from(test, chanceOf);
  };
}

/** Gaussian for numbers and categorical for options. A blank is left out of the product. */
export function naiveBayes(smoothing: number): Learner {
  return ({ features, columns, good }, rows) => {
    const [ifBad, ifGood] = [0, 1].map((outcome): Input => {
      const members = where(rows, (row) => good[row] === outcome);
      const likelihoods = features.map(({ options }, i): Input => {
        if (options.length > 0) {
          const known = sortedFinite(pick(columns[i], members));
          const counts = options.map((_, option) => known.filter((value) => value === option).length);
          return (row) =>
            Math.log((counts[columns[i][row]] + smoothing) / (known.length + smoothing * options.length));
        }
        const scaled = standardised(columns[i], rows);
        const known = sortedFinite(Float64Array.from(members, scaled));
        const centre = mean(known);
        const variance = mean(known.map((value) => (value - centre) ** 2)) + smoothing;
        return (row) => -(Math.log(variance) + (scaled(row) - centre) ** 2 / variance) / 2;
      });
      return (row) =>
        likelihoods.reduce((total, likelihood) => total + (likelihood(row) || 0), Math.log(members.length));
    });
    return (test) => Float64Array.from(test, (row) => sigmoid(ifGood(row) - ifBad(row)));
  };
}
