export { invertDense } from './dense/invert.js';
export { solveDense } from './dense/solve.js';
export { symmetricEigen } from './dense/symmetric-eigen.js';
export { dot } from './dense/vector.js';
export {
  lowestModes,
  type EigenFailure,
  type EigenOptions,
  type HeldStiffness,
  type Modes,
} from './eigen/lowest-modes.js';
export { SparseMatrix } from './sparse/matrix.js';
export { patternOf, type SparsePattern } from './sparse/pattern.js';
export { createSolver, type LinearSolver } from './sparse/solver.js';
export type { SolverTeam } from './supernodal/team.js';
