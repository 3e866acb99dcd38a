import { chooseFactorisation } from '../factorisation/choose.js';
import type { Factorisation } from '../factorisation/factorisation.js';
import { Report } from '../factorisation/pivot-report.js';
import { PivotedFactors } from '../factorisation/pivoted.js';
import { RefinedFactors } from '../factorisation/refined.js';
import { positionsIn } from '../ordering/graph.js';
import type { SolverTeam } from '../supernodal/team.js';
import { entryOf, lowerTriangle, type SparsePattern } from './pattern.js';

/** A direct solver for matrices of one pattern. */
export interface LinearSolver {
  readonly size: number;
  readonly symmetric: boolean;
  /**
   * The caller zeroes this, adds entries at offset(), then calls factorise(), which leaves it as it
   * is. Never replaced or detached. The entries lie in the order of the pattern, without those above
   * the diagonal when symmetric.
   */
  readonly values: Float64Array;
  /**
   * In the caller's numbering. When symmetric, (i, j) and (j, i) share one offset: add only one of
   * them. Throws if the pattern does not hold the entry.
   */
  offset(row: number, column: number): number;
  /** False if a pivot is zero or not finite. */
  factorise(): boolean;
  /**
   * After factorise, successful or not: the caller's equation whose pivot is the smallest share of
   * the terms that it was summed from. -1 if there are no equations.
   */
  readonly weakestEquation: number;
  /** That share, free of units: 0 for a pivot that failed, and near 1e-16 for mere round-off. */
  readonly weakestRatio: number;
  /** The inertia when symmetric; in any case its parity is the sign of the determinant. */
  readonly negativePivots: number;
  /** The two may be the same array. Throws unless the last factorise succeeded. */
  solve(rhs: Float64Array, solution: Float64Array): void;
  /** Room of its own: given as both vectors of `solve`, it need not be copied. Any solution overwrites it. */
  readonly vector?: Float64Array;
}

/**
 * Orders and analyses a pattern once, and picks the method by its size and structure. A `team` shares
 * large factorisations among threads, and changes no bit of any result.
 */
export function createSolver(
  pattern: SparsePattern,
  options: { symmetric: boolean; team?: SolverTeam },
): LinearSolver {
  const { symmetric, team } = options;
  const stored = symmetric ? lowerTriangle(pattern) : pattern;
  return new DirectSolver(stored, symmetric, chooseFactorisation(pattern, stored, symmetric, team));
}

/** Interchanges need dense storage: 128 MB at this size. */
const MOST_PIVOTED = 4000;

/** Eliminates in a fixed order, and turns to interchanges or refinement where that proves unsafe. */
export class DirectSolver implements LinearSolver {
  readonly size: number;
  readonly symmetric: boolean;
  readonly values: Float64Array;
  weakestEquation = -1;
  weakestRatio = 1;
  negativePivots = 0;
  private readonly stored: SparsePattern;
  private readonly fixed: Factorisation;
  private pivoted: PivotedFactors | undefined = undefined;
  private refined: RefinedFactors | undefined = undefined;
  private current: Pick<Factorisation, 'solve'> | undefined = undefined;

  constructor(stored: SparsePattern, symmetric: boolean, fixed: Factorisation) {
    this.size = stored.size;
    this.symmetric = symmetric;
    this.values = fixed.values;
    this.stored = stored;
    this.fixed = fixed;
  }

  offset(row: number, column: number): number {
    const { rowStart, size } = this.stored;
    if (this.symmetric && row === column && row >>> 0 === row && row < size)
      return rowStart[row + 1] - 1;
    const mirrored = this.symmetric && column > row;
    return mirrored ? entryOf(this.stored, column, row) : entryOf(this.stored, row, column);
  }

  factorise(): boolean {
    this.fixed.factorise();
    const { report, order } = this.fixed;
    const step = report[Report.WEAKEST_STEP];
    this.weakestEquation = step < 0 ? -1 : order[step];
    this.weakestRatio = Math.min(report[Report.WEAKEST_RATIO], 1);
    this.negativePivots = report[Report.NEGATIVES];
    const safe = report[Report.SAFE] === 1;
    const complete = this.weakestRatio > 0;
    this.current = complete ? this.fixed : undefined;
    if (safe || !allFinite(this.values)) return complete;
    return this.size <= MOST_PIVOTED ? this.interchange() : complete && this.refine();
  }

  private refine(): boolean {
    this.refined ??= new RefinedFactors(this.stored, this.fixed, this.symmetric);
    const trusted = this.refined.adopt();
    this.current = trusted ? this.refined : undefined;
    if (!trusted) this.weakestRatio = 0;
    return trusted;
  }

  private interchange(): boolean {
    this.pivoted ??= new PivotedFactors(
      this.stored,
      positionsIn(this.fixed.order.filter((equation) => equation >= 0)),
      this.symmetric,
    );
    const regular = this.pivoted.factorise(this.values);
    this.current = regular ? this.pivoted : undefined;
    this.weakestEquation = this.pivoted.weakestEquation;
    this.weakestRatio = this.pivoted.weakestRatio;
    this.negativePivots = this.pivoted.negativePivots;
    return regular;
  }

  solve(rhs: Float64Array, solution: Float64Array): void {
    if (this.size === 0) return;
    if (!this.current)
      throw new Error('solve: there are no factors; factorise() must succeed first');
    if (rhs.length < this.size || solution.length < this.size) {
      throw new RangeError(`solve: both vectors need ${this.size} entries`);
    }
    this.current.solve(rhs, solution);
  }

  /** Refinement solves several times for each solution, so it has no room to lend. */
  get vector(): Float64Array | undefined {
    return this.current === this.fixed ? this.fixed.vector : undefined;
  }

  parts(): Int32Array | undefined {
    return this.fixed.parts?.();
  }

  solveAll(vectors: readonly Float64Array[]): void {
    const { fixed, size } = this;
    const together = this.current === fixed && vectors.every(({ length }) => length >= size);
    if (together && fixed.solveAll !== undefined) fixed.solveAll(vectors);
    else for (const vector of vectors) this.solve(vector, vector);
  }
}

function allFinite(values: Float64Array): boolean {
  for (let k = 0; k < values.length; k++) if (!Number.isFinite(values[k])) return false;
  return true;
}
