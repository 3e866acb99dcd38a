import { projections, subtractCombination } from './basis.js';
import { addScaled, dot, scale } from './vector.js';

/** The entries below the diagonal of a symmetric matrix whose diagonal is 1, in compressed rows. */
export interface Couplings {
  readonly starts: Int32Array;
  readonly columns: Int32Array;
  readonly values: Float64Array;
}

/** Arithmetic on long vectors and tables, which must all be its own. */
export interface Algebra {
  /** Both start at zero. */
  vector(length: number): Float64Array;
  integers(length: number): Int32Array;
  /** Runs something, and then takes back all the arrays that it asked for. */
  briefly<T>(work: () => T): T;
  dot(x: Float64Array, y: Float64Array): number;
  /** y += factor x */
  addScaled(y: Float64Array, factor: number, x: Float64Array): void;
  scale(x: Float64Array, factor: number): void;
  /** The dot product of x with each vector, in a plain array. */
  projections(x: Float64Array, basis: readonly Float64Array[]): Float64Array;
  /** x -= the sum of the vectors, each times its weight. The weights may be a plain array. */
  subtractCombination(x: Float64Array, basis: readonly Float64Array[], weights: Float64Array): void;
  multiply(matrix: Couplings, x: Float64Array, out: Float64Array): void;
}

function multiply(
  { starts, columns, values }: Couplings,
  x: Float64Array,
  out: Float64Array,
): void {
  for (let i = 0, k = 0; i < x.length; i++) {
    const own = x[i];
    let sum = own;
    for (const end = starts[i + 1]; k < end; k++) {
      const j = columns[k];
      const coupling = values[k];
      sum += coupling * x[j];
      out[j] += coupling * own;
    }
    out[i] = sum;
  }
}

/** On any arrays. */
export const plainAlgebra: Algebra = {
  vector: (length) => new Float64Array(length),
  integers: (length) => new Int32Array(length),
  briefly: (work) => work(),
  dot,
  addScaled,
  scale,
  projections,
  subtractCombination,
  multiply,
};
