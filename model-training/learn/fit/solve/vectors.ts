export function times(matrix: Float64Array, vector: Float64Array): Float64Array {
  const size = vector.length;
  const product = new Float64Array(size);
  for (let j = 0; j < size; j++) {
    const weight = vector[j];
    if (weight !== 0) for (let i = 0; i < size; i++) product[i] += matrix[j * size + i] * weight;
  }
  return product;
}

export function inner(a: Float64Array, b: Float64Array): number {
  let total = 0;
  for (let i = 0; i < a.length; i++) total += a[i] * b[i];
  return total;
}

/** `a + scale · b`. */
export function plus(a: Float64Array, b: Float64Array, scale = 1): Float64Array {
  const total = a.slice();
  for (let i = 0; i < total.length; i++) total[i] += scale * b[i];
  return total;
}

export const minus = (a: Float64Array, b: Float64Array): Float64Array => plus(a, b, -1);
