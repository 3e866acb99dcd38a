import { largestOf } from '../dense/vector.js';
import { componentsOf } from '../sparse/components.js';
import type { SparseMatrix } from '../sparse/matrix.js';
import type { SparsePattern } from '../sparse/pattern.js';
import { DirectSolver, type LinearSolver } from '../sparse/solver.js';
import { heldStiffness, type EigenOptions, type HeldStiffness } from './held-stiffness.js';

/** A weakest pivot above this share is sound. */
const SOUND = 1e-11;
/** A weakest pivot below this share is round-off. */
const ROUND_OFF = 1e-14;
/** A shift this many times the ratio of stiffness to mass holds the masses still. */
const HOLDING = 1e8;

/** K - σ M, factorised at one shift σ at a time. */
export class Pencil {
  readonly solver: LinearSolver;
  readonly mass: SparseMatrix;
  /** The solver's, which holds every mass. */
  private readonly pattern: SparsePattern;
  /** K stays in the solver. Once a shift has come, this has its entries under M's lower triangle. */
  private covered: Float64Array | undefined = undefined;
  private readonly diagonal: Float64Array;
  /** Stiffness over mass on the diagonal; 0 where either is missing. */
  private readonly ratios: Float64Array;
  private readonly leastRatio: number;
  private readonly greatestRatio: number;
  private shift = NaN;
  private regular = false;

  constructor(stiffness: SparseMatrix | HeldStiffness, mass: SparseMatrix, options: EigenOptions) {
    const { pattern, solver, factorised } = heldStiffness(stiffness, mass, options);
    this.mass = mass;
    this.pattern = pattern;
    this.solver = solver;
    if (factorised) {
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
    const { mass, solver } = this;
    const inertia = mass.values[mass.offset(i, i)];
    this.diagonal[i] = Math.abs(solver.values[solver.offset(i, i)]);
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
    return known ?? componentsOf(this.pattern);
  }

  /** Each in place. */
  solveAll(vectors: readonly Float64Array[]): void {
    const { solver } = this;
    if (solver instanceof DirectSolver) solver.solveAll(vectors);
    else for (const vector of vectors) solver.solve(vector, vector);
  }

  private factorise(shiftOf: (row: number) => number): boolean {
    this.shift = NaN;
    const { size, columns } = this.mass.pattern;
    const isFirst = this.covered === undefined;
    const covered = (this.covered ??= new Float64Array(columns.length));
    for (let row = 0, next = 0; row < size; row++) {
      next = this.shiftRow(row, shiftOf(row), covered, next, isFirst);
    }
    return this.solver.factorise();
  }

  /** Uses `covered` from `start`, and gives the end. */
  private shiftRow(
    row: number,
    shift: number,
    covered: Float64Array,
    start: number,
    isFirst: boolean,
  ): number {
    const { rowStart, columns } = this.pattern;
    const { pattern, values: masses } = this.mass;
    const { values } = this.solver;
    const toSolver = (row === 0 ? 0 : this.solver.offset(row - 1, row - 1) + 1) - rowStart[row];
    let next = start;
    for (let m = pattern.rowStart[row], k = rowStart[row]; m < pattern.rowStart[row + 1]; m++) {
      if (pattern.columns[m] > row || masses[m] === 0) continue;
      while (columns[k] < pattern.columns[m]) k++;
      if (isFirst) covered[next] = values[toSolver + k];
      values[toSolver + k] = covered[next++] - shift * masses[m];
    }
    return next;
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
