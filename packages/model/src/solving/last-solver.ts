import { createSolver, type LinearSolver, type SparsePattern } from '@ductile/linalg';

type Options = Parameters<typeof createSolver>[1];

const equal = (a: Int32Array, b: Int32Array): boolean =>
  a.length === b.length && a.every((value, k) => value === b[k]);

/**
 * The built-in solver of a model's last equations. New loads or damping give new equations of the
 * same pattern, which so need not be ordered and analysed again.
 */
export class LastSolver {
  private last: { readonly pattern: SparsePattern; readonly solver: LinearSolver } | undefined;

  /** Its values are zero. The equations that had it before are spent. */
  take(pattern: SparsePattern, options: Options): LinearSolver {
    const kept = this.keptFor(pattern, options.symmetric);
    // The old factors can go before the new ones come.
    this.last = undefined;
    kept?.values.fill(0);
    this.last = { pattern, solver: kept ?? createSolver(pattern, options) };
    return this.last.solver;
  }

  private keptFor(
    { rowStart, columns }: SparsePattern,
    symmetric: boolean,
  ): LinearSolver | undefined {
    const { last } = this;
    if (last?.solver.symmetric !== symmetric) return undefined;
    const same = equal(last.pattern.rowStart, rowStart) && equal(last.pattern.columns, columns);
    return same ? last.solver : undefined;
  }
}
