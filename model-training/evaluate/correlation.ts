import { binOf } from '../dataset';

/** Each value's rank, ties sharing their mean. NaN stays NaN. */
export function ranksOf(values: Float64Array): Float64Array {
  const sorted = values.filter((value) => !Number.isNaN(value)).sort();
  const distinct: number[] = [];
  const firsts: number[] = [];
  sorted.forEach((value, i) => {
    if (i > 0 && value === sorted[i - 1]) return;
    distinct.push(value);
    firsts.push(i);
  });
  firsts.push(sorted.length);
  return values.map((value) => {
    const above = binOf(distinct, value);
    return Number.isNaN(value) ? NaN : (firsts[above - 1] + firsts[above] + 1) / 2;
  });
}

/** Pearson's correlation over the rows where both are known. NaN if either is constant. */
export function correlation(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let count = 0;
  let meanA = 0;
  let meanB = 0;
  let aa = 0;
  let bb = 0;
  let ab = 0;
  for (let i = 0; i < a.length; i++) {
    if (Number.isNaN(a[i] + b[i])) continue;
    const fromA = a[i] - meanA;
    const fromB = b[i] - meanB;
    meanA += fromA / ++count;
    meanB += fromB / count;
    aa += fromA * (a[i] - meanA);
    bb += fromB * (b[i] - meanB);
    ab += fromA * (b[i] - meanB);
  }
  return ab / Math.sqrt(aa * bb);
}
