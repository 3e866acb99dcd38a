import type { Algebra } from '../dense/algebra.js';

/**
 * Coordinates y for the motions that have mass. The M inner product of two motions is yᵀ G y, where
 * G is near enough to the identity to cost no digits.
 */
export interface MassSpace {
  readonly rank: number;
  /** Owns every vector of coordinates. */
  readonly algebra: Algebra;
  /** The coordinates of a motion. */
  reduce(x: Float64Array): Float64Array;
  /** weighted = G y */
  weigh(y: Float64Array, weighted: Float64Array): void;
  /** The forces M x, from G y. */
  expand(weighted: Float64Array, forces: Float64Array): void;
}
