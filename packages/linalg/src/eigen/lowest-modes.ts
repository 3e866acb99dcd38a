import { fastestAlgebra } from '../dense/simd-algebra.js';
import { largestOf, scale } from '../dense/vector.js';
import type { SparseMatrix } from '../sparse/matrix.js';
import { definiteMassOf } from './definite-mass.js';
import { firstNotFinite, type EigenOptions, type HeldStiffness } from './held-stiffness.js';
import { mostVectors } from './lanczos.js';
import { massRootOf } from './mass-root.js';
import type { MassSpace } from './mass-space.js';
import { ModeSearch } from './mode-search.js';
import { Pencil } from './pencil.js';

export type { EigenOptions, HeldStiffness };

/** Ascending eigenvalues ω². Each vector has unit modal mass, and its largest entry is positive. */
export interface Modes {
  ok: true;
  values: Float64Array;
  vectors: Float64Array[];
}

export type EigenFailure =
  /** The mass matrix has only rank `available`. */
  | { ok: false; reason: 'too-few-masses'; available: number }
  /** A motion that involves `equation` has neither stiffness nor mass, or its row is not finite. */
  | { ok: false; reason: 'singular'; equation: number }
  | { ok: false; reason: 'not-converged' };

/**
 * The lowest solutions of K x = ω² M x, for symmetric K and positive semi-definite M, by
 * shift-invert Lanczos. Negative and rigid-body modes come first. Throws if M has negative mass.
 */
export function lowestModes(
  stiffness: SparseMatrix | HeldStiffness,
  mass: SparseMatrix,
  count: number,
  options: EigenOptions = {},
): Modes | EigenFailure {
  const { size } = stiffness.pattern;
  if (mass.pattern.size !== size) {
    throw new RangeError(`lowestModes: K has ${size} equations, but M has ${mass.pattern.size}`);
  }
  if (!Number.isInteger(count) || count < 0) {
    throw new RangeError(`lowestModes: the count is ${count}; give a whole number, 0 or more`);
  }
  for (const matrix of [stiffness, mass]) {
    const equation = firstNotFinite(matrix);
    if (equation >= 0) return { ok: false, reason: 'singular', equation };
  }
  const space = massSpaceOf(mass, count);
  if (count > space.rank) return { ok: false, reason: 'too-few-masses', available: space.rank };
  if (count === 0) return { ok: true, values: new Float64Array(0), vectors: [] };

  const pencil = new Pencil(stiffness, mass, options);
  const shift = pencil.regularShift();
  if (shift === undefined) {
    return { ok: false, reason: 'singular', equation: pencil.solver.weakestEquation };
  }
  const search = new ModeSearch(pencil, space);
  if (!search.findLowest(count, shift)) return { ok: false, reason: 'not-converged' };
  const modes = search.modes.slice(0, count);
  return {
    ok: true,
    values: Float64Array.from(modes, ({ value }) => value),
    vectors: modes.map(({ shape }) => withPositivePeak(shape)),
  };
}

function massSpaceOf(mass: SparseMatrix, count: number): MassSpace {
  const { size, columns } = mass.pattern;
  const algebra = fastestAlgebra(size, size * mostVectors(count) + 3 * columns.length);
  const definite = definiteMassOf(mass, algebra);
  if (definite !== undefined) return definite;
  const root = massRootOf(mass);
  if (root.semiDefinite) return root;
  throw new RangeError('lowestModes: M is not positive semi-definite; look for a negative mass');
}

/** Of entries that tie for the largest, as in a symmetric structure, the first decides. */
function withPositivePeak(shape: Float64Array): Float64Array {
  const deciding = firstBeyond(shape, (1 - 1e-6) * largestOf(shape));
  if (deciding < 0) scale(shape, -1);
  return shape;
}

function firstBeyond(values: Float64Array, bound: number): number {
  let i = 0;
  while (i < values.length - 1 && Math.abs(values[i]) <= bound) i++;
  return values[i];
}
