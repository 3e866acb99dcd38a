import { plainAlgebra, type Algebra, type Couplings } from '../dense/algebra.js';
import type { SparseMatrix } from '../sparse/matrix.js';
import type { MassSpace } from './mass-space.js';

/** A sound mass needs a few dozen iterations to reach this residual, from entries of about one. */
const MOST_ITERATIONS = 200;
const RESIDUAL = 1e-7;
/** An inverse that magnifies more than this shows masses that are nearly dependent. */
const MOST_MAGNIFICATION = 200;

/**
 * The space of M over the equations that have mass, if it is safely definite there. So it is for
 * lumped masses and for the consistent masses of a mesh, which then need no factorisation.
 */
export function definiteMassOf(
  mass: SparseMatrix,
  algebra = plainAlgebra,
): DefiniteMass | undefined {
  const { size } = mass.pattern;
  const massed = new Int32Array(size);
  let rank = 0;
  for (let row = 0; row < size; row++) {
    if (mass.values[mass.offset(row, row)] > 0) massed[rank++] = row;
    else if (!isEmpty(mass, row)) return undefined;
  }
  const space = new DefiniteMass(mass, massed.subarray(0, rank), algebra);
  return algebra.briefly(() => isDefinite(space)) ? space : undefined;
}

function isEmpty({ pattern, values }: SparseMatrix, row: number): boolean {
  for (let k = pattern.rowStart[row]; k < pattern.rowStart[row + 1]; k++) {
    if (values[k] !== 0) return false;
  }
  return true;
}

/**
 * Conjugate gradients from an irregular vector. While every curvature is positive, the residual
 * cannot shrink along an eigenvector whose eigenvalue is zero or negative; so if it vanishes, there
 * is none.
 */
function isDefinite(space: MassSpace): boolean {
  const { algebra, rank } = space;
  const [residual, direction, solution, product] = [0, 1, 2, 3].map(() => algebra.vector(rank));
  for (let i = 0; i < rank; i++) residual[i] = Math.cos(i * i);
  algebra.addScaled(direction, 1, residual);
  const start = algebra.dot(residual, residual);
  for (let iteration = 0, squared = start; squared > RESIDUAL ** 2; iteration++) {
    space.weigh(direction, product);
    const step = squared / algebra.dot(direction, product);
    if (!(step > 0 && step < Infinity) || iteration === MOST_ITERATIONS) return false;
    algebra.addScaled(solution, step, direction);
    algebra.addScaled(residual, -step, product);
    const before = squared;
    squared = algebra.dot(residual, residual);
    algebra.scale(direction, squared / before);
    algebra.addScaled(direction, 1, residual);
  }
  return algebra.dot(solution, solution) <= MOST_MAGNIFICATION ** 2 * start;
}

/** y is x times the root of M's diagonal, and G is M scaled to a unit diagonal. */
export class DefiniteMass implements MassSpace {
  readonly rank: number;
  readonly algebra: Algebra;
  /** The equation of each coordinate. M couples them to no others. */
  readonly equations: Int32Array;
  private readonly roots: Float64Array;
  /** The entries of G that are not zero. */
  private readonly couplings: Couplings;

  constructor(mass: SparseMatrix, equations: Int32Array, algebra: Algebra) {
    const { size, columns } = mass.pattern;
    const most = Math.max(0, columns.length - size);
    this.rank = equations.length;
    this.algebra = algebra;
    this.equations = equations;
    this.roots = new Float64Array(this.rank);
    // What is not written costs no memory.
    this.couplings = {
      starts: algebra.integers(this.rank + 1),
      columns: algebra.integers(most),
      values: algebra.vector(most),
    };
    const coordinateOf = new Int32Array(size);
    for (let i = 0; i < equations.length; i++) this.takeRow(mass, i, coordinateOf);
  }

  private takeRow(mass: SparseMatrix, i: number, coordinateOf: Int32Array): void {
    const { rowStart, columns } = mass.pattern;
    const { roots, couplings } = this;
    const row = this.equations[i];
    const diagonal = mass.offset(row, row);
    let count = couplings.starts[i];
    coordinateOf[row] = i;
    roots[i] = Math.sqrt(mass.values[diagonal]);
    for (let k = rowStart[row]; k < diagonal; k++) {
      if (mass.values[k] === 0) continue;
      const j = coordinateOf[columns[k]];
      couplings.columns[count] = j;
      couplings.values[count++] = mass.values[k] / roots[i] / roots[j];
    }
    couplings.starts[i + 1] = count;
  }

  reduce(x: Float64Array): Float64Array {
    const { equations, roots } = this;
    const y = this.algebra.vector(this.rank);
    for (let i = 0; i < y.length; i++) y[i] = roots[i] * x[equations[i]];
    return y;
  }

  weigh(y: Float64Array, weighted: Float64Array): void {
    this.algebra.multiply(this.couplings, y, weighted);
  }

  expand(weighted: Float64Array, forces: Float64Array): void {
    const { equations, roots } = this;
    forces.fill(0);
    for (let i = 0; i < roots.length; i++) forces[equations[i]] = roots[i] * weighted[i];
  }
}
