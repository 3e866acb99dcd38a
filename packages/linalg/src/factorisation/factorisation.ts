/** Triangular factors of a matrix whose stored entries are `values`, which they leave unchanged. */
export interface Factorisation {
  readonly values: Float64Array;
  /** The caller's equation at each step of the elimination; -1 for a step that only pads. */
  readonly order: Int32Array;
  /** The pivot of each step. */
  readonly pivots: Float64Array;
  /** For each step, the sum of the magnitudes of the products subtracted to give its pivot. */
  readonly subtracted: Float64Array;
  /** What the last `factorise` found of its pivots, laid out as `Report` says. */
  readonly report: Float64Array;
  /** What follows a pivot that is zero or not finite has no meaning. */
  factorise(): void;
  solve(rhs: Float64Array, solution: Float64Array): void;
  /** As that of a `LinearSolver`. */
  readonly vector?: Float64Array;
  /** Solves for several right-hand sides, each in place, in fewer passes over the factors. */
  solveAll?(vectors: readonly Float64Array[]): void;
  /** For each equation, the number of its part. The pattern couples no part to another. */
  parts?(): Int32Array;
}
