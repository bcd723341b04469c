/** Solves `matrix · x = target` for the `free` entries by Cholesky, leaving the others at zero. */
function solveFree(matrix: Float64Array, target: Float64Array, free: number[]): Float64Array {
  const size = target.length;
  const n = free.length;
  const lower = new Float64Array(n * n);
  const y = new Float64Array(n);
  for (let i = 0; i < n; i++) {
    for (let j = 0; j <= i; j++) {
      let value = matrix[free[i] * size + free[j]];
      for (let k = 0; k < j; k++) value -= lower[i * n + k] * lower[j * n + k];
      lower[i * n + j] = i === j ? Math.sqrt(Math.max(value, 1e-12)) : value / lower[j * n + j];
    }
    let value = target[free[i]];
    for (let k = 0; k < i; k++) value -= lower[i * n + k] * y[k];
    y[i] = value / lower[i * n + i];
  }
  const x = new Float64Array(size);
  for (let i = n - 1; i >= 0; i--) {
    const value = y[i] / lower[i * n + i];
    x[free[i]] = value;
    for (let k = 0; k < i; k++) y[k] -= lower[i * n + k] * value;
  }
  return x;
}

/**
 * Minimises `x·matrix·x / 2 - target·x` with the `bounded` entries at least zero, by block principal
 * pivoting: guess which bounds hold, solve, and swap every entry that the solution shows was misplaced.
 */
export function solveBounded(
  matrix: Float64Array,
  target: Float64Array,
  bounded: boolean[],
  guess: Float64Array,
): Float64Array {
  const size = target.length;
  const isFree = bounded.map((bound, i) => !bound || guess[i] > 0);
  let fewest = Infinity;
  let chances = 0;
  for (let round = 0; ; round++) {
    const free = isFree.flatMap((yes, i) => (yes ? [i] : []));
    const x = solveFree(matrix, target, free);
    const misplaced: number[] = [];
    for (let i = 0; i < size; i++) {
      if (!bounded[i]) continue;
      let slope = -target[i];
      if (!isFree[i]) for (const j of free) slope += matrix[i * size + j] * x[j];
      if (isFree[i] ? x[i] < 0 : slope < -1e-7) misplaced.push(i);
    }
    if (misplaced.length === 0 || round > 20 * size)
      return x.map((value, i) => (bounded[i] ? Math.max(0, value) : value));

    chances = misplaced.length < fewest ? 8 : chances - 1;
    fewest = Math.min(fewest, misplaced.length);
    // Swapping them all can cycle; swapping only the last one cannot.
    for (const i of chances > 0 ? misplaced : misplaced.slice(-1)) isFree[i] = !isFree[i];
  }
}
