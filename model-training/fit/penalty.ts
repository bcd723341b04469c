import type { Term } from './terms';

/** The strengths that the grid search tries, strongest first. */
export const PENALTIES = [300, 30, 3, 0.3, 0.03];

/** How much more a bend costs than a rise. */
const SMOOTHING = 3;

/**
 * The matrix of the penalty `w·P·w / 2`. It shrinks every weight but the intercept, and pulls a curve's
 * neighbouring pieces towards the same rise, so that thin data gives a smooth curve.
 */
export function penaltyMatrix(terms: Term[], strength: number): Float64Array {
  const size = terms.reduce((count, { coefficients }) => count + coefficients.length, 0);
  const matrix = new Float64Array(size * size);
  let k = 0;
  for (const { axes, coefficients } of terms) {
    coefficients.forEach((_, piece) => {
      const at = k * size + k++;
      matrix[at] += axes.length === 0 ? 1e-9 : strength;
      if (axes.length !== 1 || axes[0].unordered || piece === 0) return;
      matrix[at] += SMOOTHING * strength;
      matrix[at - size - 1] += SMOOTHING * strength;
      matrix[at - 1] -= SMOOTHING * strength;
      matrix[at - size] -= SMOOTHING * strength;
    });
  }
  return matrix;
}
