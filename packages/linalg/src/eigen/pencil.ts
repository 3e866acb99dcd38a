import { largestOf } from '../dense/vector.js';
import { componentsOf } from '../sparse/components.js';
import { couplings, SparseMatrix } from '../sparse/matrix.js';
import { forEachEntry, patternOf, type SparsePattern } from '../sparse/pattern.js';
import { createSolver, DirectSolver, type LinearSolver } from '../sparse/solver.js';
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

/** A weakest pivot above this share is sound. */
const SOUND = 1e-11;
/** A weakest pivot below this share is round-off. */
const ROUND_OFF = 1e-14;
/** A shift this many times the ratio of stiffness to mass holds the masses still. */
const HOLDING = 1e8;

/** K - σ M, factorised at one shift σ at a time. */
export class Pencil {
  readonly solver: LinearSolver;
  /** On the solver's pattern, which holds every mass. */
  readonly stiffness: SparseMatrix;
  readonly mass: SparseMatrix;
  private readonly diagonal: Float64Array;
  /** Stiffness over mass on the diagonal; 0 where either is missing. */
  private readonly ratios: Float64Array;
  private readonly leastRatio: number;
  private readonly greatestRatio: number;
  private shift = NaN;
  private regular = false;

  constructor(stiffness: SparseMatrix, mass: SparseMatrix, { solver, team }: EigenOptions) {
    const alike = covers(stiffness.pattern, mass);
    this.stiffness = alike ? stiffness : widened(stiffness, mass);
    this.mass = mass;
    const { pattern } = this.stiffness;
    const borrowed = alike && solver?.symmetric;
    if (borrowed && 2 * solver.values.length !== pattern.columns.length + pattern.size) {
      throw new RangeError('lowestModes: the solver is for another pattern than that of K');
    }
    this.solver = borrowed ? solver : createSolver(pattern, { symmetric: true, team });
    if (this.solver.weakestEquation >= 0 && this.holdsStiffness()) {
      this.shift = 0;
      this.regular = this.solver.weakestRatio > 0;
    }
    this.diagonal = new Float64Array(pattern.size);
    this.ratios = new Float64Array(pattern.size);
    for (let i = 0; i < pattern.size; i++) this.takeDiagonal(i);
    this.greatestRatio = largestOf(this.ratios) || 1;
    this.leastRatio = leastPositive(this.ratios, this.greatestRatio);
  }

  private takeDiagonal(i: number): void {
    const { mass, stiffness } = this;
    const inertia = mass.values[mass.offset(i, i)];
    this.diagonal[i] = Math.abs(stiffness.values[stiffness.offset(i, i)]);
    if (inertia > 0) this.ratios[i] = this.diagonal[i] / inertia;
  }

  factoriseAt(shift: number): boolean {
    if (shift !== this.shift) this.regular = this.factorise(() => shift);
    this.shift = shift;
    return this.regular;
  }

  /** For each equation, a small number that it shares with all that K couples it to. */
  parts(): Int32Array {
    const { solver } = this;
    const known = solver instanceof DirectSolver ? solver.parts() : undefined;
    return known ?? componentsOf(this.stiffness.pattern);
  }

  /** Each in place. */
  solveAll(vectors: readonly Float64Array[]): void {
    const { solver } = this;
    if (solver instanceof DirectSolver) solver.solveAll(vectors);
    else for (const vector of vectors) solver.solve(vector, vector);
  }

  private factorise(shiftOf: (row: number) => number): boolean {
    this.shift = NaN;
    const { size, rowStart, columns } = this.stiffness.pattern;
    const stiffness = this.stiffness.values;
    const { pattern, values: masses } = this.mass;
    const { values } = this.solver;
    for (let row = 0, next = 0; row < size; row++) {
      const shift = shiftOf(row);
      const start = rowStart[row];
      const toSolver = next - start;
      for (let k = start, end = rowStart[row + 1]; k < end && columns[k] <= row; k++) {
        values[next++] = stiffness[k];
      }
      for (let m = pattern.rowStart[row], k = start; m < pattern.rowStart[row + 1]; m++) {
        if (pattern.columns[m] > row || masses[m] === 0) continue;
        while (columns[k] < pattern.columns[m]) k++;
        values[toSolver + k] -= shift * masses[m];
      }
    }
    return this.solver.factorise();
  }

  private holdsStiffness(): boolean {
    const { pattern, values } = this.stiffness;
    const { size, rowStart, columns } = pattern;
    const held = this.solver.values;
    for (let row = 0, next = 0; row < size; row++) {
      for (let k = rowStart[row], end = rowStart[row + 1]; k < end && columns[k] <= row; k++) {
        if (held[next++] !== values[k]) return false;
      }
    }
    return true;
  }

  /** How far the round-off of a factorisation can move the eigenvalue of a shape of unit mass. */
  roundOffOf(shape: Float64Array): number {
    let terms = 0;
    for (let i = 0; i < shape.length; i++) terms += this.diagonal[i] * shape[i] * shape[i];
    return 2 * Number.EPSILON * terms;
  }

  /**
   * Zero, or the least negative shift that makes rigid-body modes regular. Undefined if there is
   * none, because some motion has neither stiffness nor mass.
   */
  regularShift(): number | undefined {
    let passable: number | undefined;
    let shift = 0;
    while (-shift <= 100 * this.greatestRatio && Number.isFinite(shift)) {
      // A shift as large as the eigenvalues would cost more accuracy than a weak pivot does.
      if (passable !== undefined && -shift > 0.01 * this.leastRatio) break;
      this.factoriseAt(shift);
      if (this.solver.weakestRatio > SOUND) return shift;
      if (this.solver.weakestRatio > ROUND_OFF) passable ??= shift;
      shift = shift === 0 ? -1.37e-9 * this.leastRatio - Number.MIN_VALUE : 100 * shift;
    }
    return passable;
  }

  /** The negative pivots at a shift; infinite if the shift is an eigenvalue. */
  negativesAt(shift: number): number {
    return this.factoriseAt(shift) ? this.solver.negativePivots : Infinity;
  }

  /**
   * The negative pivots that remain with every mass held still, and so belong to no finite
   * eigenvalue. Each group of masses has its own shift, lest that of a tiny mass swamp K elsewhere.
   */
  masslessNegatives(): number {
    const groups = componentsOf(this.mass.pattern, this.mass.values);
    const ratios = new Float64Array(groups.length);
    groups.forEach((group, i) => (ratios[group] = Math.max(ratios[group], this.ratios[i])));
    this.factorise((row) => -HOLDING * (ratios[groups[row]] || this.greatestRatio));
    return this.solver.negativePivots;
  }

  /** A shift under `ceiling` with at most `negatives`, a few times the eigenvalue next above it. */
  shiftBelow(ceiling: number, negatives: number): number {
    let near = Math.max(-ceiling, 1e-20 * this.leastRatio);
    let far = HOLDING * this.greatestRatio;
    while (far > 2 * near) {
      const middle = Math.sqrt(near) * Math.sqrt(far);
      if (this.negativesAt(-middle) > negatives) near = middle;
      else far = middle;
    }
    return -1.1 * far;
  }
}

function leastPositive(values: Float64Array, bound: number): number {
  let least = bound;
  for (let i = 0; i < values.length; i++) if (values[i] > 0 && values[i] < least) least = values[i];
  return least;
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
