import { entryOf, type SparsePattern } from './pattern.js';

/** A square matrix that stores both triangles: `values` runs parallel to `pattern.columns`. */
export class SparseMatrix {
  readonly pattern: SparsePattern;
  readonly values: Float64Array;

  /** It starts at zero, or else takes `values` as its own. */
  constructor(pattern: SparsePattern, values?: Float64Array) {
    const { length } = pattern.columns;
    if (values !== undefined && values.length !== length) {
      throw new RangeError(
        `The pattern has ${length} entries, but ${values.length} values are given`,
      );
    }
    this.pattern = pattern;
    this.values = values ?? new Float64Array(length);
  }

  /** Where an entry stands in `values`. Throws if the pattern does not hold it. */
  offset(row: number, column: number): number {
    return entryOf(this.pattern, row, column);
  }

  /** y += factor A x, where x and y are different arrays. */
  multiplyAdd(x: Float64Array, y: Float64Array, factor: number): void {
    const { size, rowStart, columns } = this.pattern;
    const values = this.values;
    for (let row = 0; row < size; row++) {
      const end = rowStart[row + 1];
      let sum = 0;
      for (let k = rowStart[row]; k < end; k++) sum += values[k] * x[columns[k]];
      y[row] += factor * sum;
    }
  }
}

/** The pairs of equations that symmetric matrices couple by an entry other than zero. */
export function* couplings(...matrices: SparseMatrix[]): Generator<[number, number]> {
  for (const { pattern, values } of matrices) {
    const { size, rowStart, columns } = pattern;
    for (let row = 0; row < size; row++) {
      for (let k = rowStart[row]; columns[k] < row; k++)
        if (values[k] !== 0) yield [row, columns[k]];
    }
  }
}
