export function dot(x: Float64Array, y: Float64Array): number {
  let even = 0;
  let odd = 0;
  const last = x.length - 1;
  for (let i = 0; i < last; i += 2) {
    even += x[i] * y[i];
    odd += x[i + 1] * y[i + 1];
  }
  return last % 2 === 0 ? even + odd + x[last] * y[last] : even + odd;
}

/** y += factor x, over the length of x. */
export function addScaled(y: Float64Array, factor: number, x: Float64Array): void {
  for (let i = 0; i < x.length; i++) y[i] += factor * x[i];
}

export function scale(x: Float64Array, factor: number): void {
  for (let i = 0; i < x.length; i++) x[i] *= factor;
}

/** The largest magnitude. */
export function largestOf(x: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < x.length; i++) largest = Math.max(largest, Math.abs(x[i]));
  return largest;
}

/** Scales to unit length, and returns the former length. */
export function normalise(x: Float64Array): number {
  const length = Math.sqrt(dot(x, x));
  if (length > 0) scale(x, 1 / length);
  return length;
}

export function unitVectors(n: number): Float64Array[] {
  return Array.from({ length: n }, (_, i) => new Float64Array(n).fill(1, i, i + 1));
}
