import { couplings, SparseMatrix } from '../sparse/matrix.js';
import { forEachEntry, patternOf, type SparsePattern } from '../sparse/pattern.js';
import { createSolver, type LinearSolver } from '../sparse/solver.js';
import type { SolverTeam } from '../supernodal/team.js';

export interface EigenOptions {
  /** Threads for the factorisations. */
  readonly team?: SolverTeam;
  /**
   * A solver for the pattern of K, to be used in place of a new one if it is symmetric and M couples
   * nothing else. Its values and factors are overwritten. If it has been factorised, its values must
   * not have changed since: factors of K are then used as they are.
   */
  readonly solver?: LinearSolver;
}

/** K as the values of a symmetric solver from `createSolver`. Its values and factors are overwritten. */
export interface HeldStiffness {
  /** The solver's pattern. It must hold every entry of M that is not zero. */
  readonly pattern: SparsePattern;
  readonly solver: LinearSolver;
  /** The solver's factors are those of its values. */
  readonly factorised: boolean;
}

export function heldStiffness(
  stiffness: SparseMatrix | HeldStiffness,
  mass: SparseMatrix,
  { solver, team }: EigenOptions,
): HeldStiffness {
  const alike = covers(stiffness.pattern, mass);
  if ('solver' in stiffness) {
    if (!alike) throw new RangeError('lowestModes: M couples what the pattern of K does not');
    checkPattern(stiffness.solver, stiffness.pattern);
    return stiffness;
  }
  const matrix = alike ? stiffness : widened(stiffness, mass);
  const { pattern } = matrix;
  const holder =
    alike && solver?.symmetric ? solver : createSolver(pattern, { symmetric: true, team });
  checkPattern(holder, pattern);
  const changed = writeTriangle(matrix, holder.values);
  return { pattern, solver: holder, factorised: holder.weakestEquation >= 0 && !changed };
}

/** An equation with an entry that is not finite, or else -1. */
export function firstNotFinite(matrix: SparseMatrix | HeldStiffness): number {
  const isHeld = 'solver' in matrix;
  if (isHeld && matrix.factorised && matrix.solver.weakestRatio > 0) return -1;
  const { values } = isHeld ? matrix.solver : matrix;
  let entry = 0;
  while (entry < values.length && Number.isFinite(values[entry])) entry++;
  if (entry === values.length) return -1;
  if (!isHeld) return matrix.pattern.columns[entry];
  let row = 0;
  while (matrix.solver.offset(row, row) < entry) row++;
  return row;
}

function checkPattern({ values }: LinearSolver, { size, columns }: SparsePattern): void {
  if (2 * values.length === columns.length + size) return;
  throw new RangeError('lowestModes: the solver is for another pattern than that of K');
}

/** False if `out` had the lower triangle already. */
function writeTriangle({ pattern, values }: SparseMatrix, out: Float64Array): boolean {
  const { size, rowStart, columns } = pattern;
  let changed = false;
  for (let row = 0, next = 0; row < size; row++) {
    for (let k = rowStart[row], end = rowStart[row + 1]; k < end && columns[k] <= row; k++) {
      changed ||= out[next] !== values[k];
      out[next++] = values[k];
    }
  }
  return changed;
}

/** The pattern holds every entry of the matrix's lower triangle that is not zero. */
function covers(
  { size, rowStart, columns }: SparsePattern,
  { pattern, values }: SparseMatrix,
): boolean {
  for (let row = 0; row < size; row++) {
    for (let m = pattern.rowStart[row], k = rowStart[row]; pattern.columns[m] < row; m++) {
      while (columns[k] < pattern.columns[m]) k++;
      if (columns[k] !== pattern.columns[m] && values[m] !== 0) return false;
    }
  }
  return true;
}

/** A copy of K, on a pattern that holds M too. */
function widened(stiffness: SparseMatrix, mass: SparseMatrix): SparseMatrix {
  const { pattern, values } = stiffness;
  const copy = new SparseMatrix(patternOf(pattern.size, couplings(stiffness, mass)));
  forEachEntry(pattern, (row, column, entry) => {
    if (values[entry] === 0 || column > row) return;
    copy.values[copy.offset(row, column)] = copy.values[copy.offset(column, row)] = values[entry];
  });
  return copy;
}
