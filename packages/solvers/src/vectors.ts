/** Over the first `size` entries, which leaves out the load factor at the end of a solver's vector. */
export function dot(a: Float64Array, b: Float64Array, size: number): number {
  // Two sums, so that each addition need not wait for the last.
  let even = 0;
  let odd = 0;
  let i = 0;
  for (; i + 1 < size; i += 2) {
    even += a[i] * b[i];
    odd += a[i + 1] * b[i + 1];
  }
  return even + odd + (i < size ? a[i] * b[i] : 0);
}

/** `dot` of a vector with itself, which every iteration takes three times. */
export function squares(values: Float64Array, size: number): number {
  let even = 0;
  let odd = 0;
  let i = 0;
  for (; i + 3 < size; i += 4) {
    const a = values[i];
    const b = values[i + 1];
    const c = values[i + 2];
    const d = values[i + 3];
    even += a * a + c * c;
    odd += b * b + d * d;
  }
  for (; i < size; i++) even += values[i] * values[i];
  return even + odd;
}

/** target += factor source, over the whole of both. */
export function addScaled(target: Float64Array, factor: number, source: Float64Array): void {
  for (let i = 0; i < target.length; i++) target[i] += factor * source[i];
}

/** target = factor source, over the whole of both. */
export function setScaled(target: Float64Array, factor: number, source: Float64Array): void {
  for (let i = 0; i < target.length; i++) target[i] = factor * source[i];
}

/** The p-norm; order 0 means the largest entry. */
export function norm(values: Float64Array, size: number, order: number): number {
  if (order === 2) return Math.sqrt(squares(values, size));
  let total = 0;
  for (let i = 0; i < size; i++) {
    const magnitude = Math.abs(values[i]);
    total = order === 0 ? Math.max(total, magnitude) : total + magnitude ** order;
  }
  return order === 0 ? total : total ** (1 / order);
}
