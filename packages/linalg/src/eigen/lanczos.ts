import type { Algebra } from '../dense/algebra.js';
import { tridiagonalEigen } from '../dense/symmetric-eigen.js';
import { largestOf, scale, unitVectors } from '../dense/vector.js';
import type { MassSpace } from './mass-space.js';

/** The residual of a converged pair, as a share of its eigenvalue. */
const TOLERANCE = 1e-11;
/**
 * Round-off is a share of the largest eigenvalue, so those below this share of it are left to a
 * later run, from which the large ones are deflated.
 */
const RANGE = 1e-4;
const SPARE_STEPS = 1000;

/** The most vectors of coordinates that a search for so many modes has at one time. */
export const mostVectors = (count: number): number => SPARE_STEPS + 12 * (count + 2);

/**
 * Removes from x its components along orthonormal vectors, again if most of it cancelled, and scales
 * it to unit length. Leaves G x in `weighted`, and gives the length before scaling.
 */
function orthonormalise(
  space: MassSpace,
  x: Float64Array,
  basis: readonly Float64Array[],
  weighted: Float64Array,
): number {
  const { algebra } = space;
  space.weigh(x, weighted);
  let squared = algebra.dot(x, weighted);
  for (let pass = 0; pass < 4; pass++) {
    const before = squared;
    algebra.subtractCombination(x, basis, algebra.projections(weighted, basis));
    space.weigh(x, weighted);
    squared = algebra.dot(x, weighted);
    if (squared >= 0.5 * before) break;
  }
  const length = Math.sqrt(squared);
  if (length > 0) for (const vector of [x, weighted]) algebra.scale(vector, 1 / length);
  return length;
}

/**
 * Eigenvectors for the largest eigenvalues of an operator that is symmetric in the space's inner
 * product, largest first and orthogonal to `deflated`, by Lanczos with full reorthogonalisation.
 * `apply` is given G y. One run may return fewer than `wanted`, and may miss copies of a repeated
 * eigenvalue. It returns none if it does not converge.
 */
export function dominantVectors(
  space: MassSpace,
  apply: (weighted: Float64Array) => Float64Array,
  start: Float64Array,
  deflated: readonly Float64Array[],
  wanted: number,
): Float64Array[] {
  const { algebra } = space;
  const room = start.length - deflated.length;
  const mostSteps = Math.min(room, SPARE_STEPS + 3 * wanted);
  const basis = [...deflated];
  const diagonal: number[] = [];
  const coupling: number[] = [];
  let next = start;
  let unit = 0;
  let nextCheck = 1;
  const weighted = algebra.vector(start.length);
  orthonormalise(space, next, basis, weighted);

  for (let steps = 1; ; steps++) {
    const current = next;
    basis.push(current);
    next = apply(weighted);
    // Working near one keeps squares in range, whatever the units.
    unit ||= largestOf(next);
    algebra.scale(next, 1 / unit);
    if (steps > 1) algebra.addScaled(next, -coupling[steps - 2], basis[basis.length - 2]);
    diagonal.push(algebra.dot(weighted, next));
    algebra.addScaled(next, -diagonal[steps - 1], current);
    const residual = steps === room ? 0 : orthonormalise(space, next, basis, weighted);
    coupling.push(residual);
    if (!Number.isFinite(residual + diagonal[steps - 1])) return [];

    const exhausted = steps === mostSteps || residual <= 1e-15 * Math.abs(diagonal[0]);
    if (steps < nextCheck && !exhausted) continue;
    // A check takes time in the square of the steps, which is nothing beside a step of a large model.
    nextCheck = steps + 1 + (steps * steps < start.length ? 0 : steps >> 3);
    const { converged, finished } = progress(diagonal, coupling, wanted);
    if (finished || exhausted) {
      return ritzVectors(algebra, diagonal, coupling, basis.slice(deflated.length), converged);
    }
  }
}

function progress(
  diagonal: number[],
  coupling: number[],
  wanted: number,
): { converged: number; finished: boolean } {
  const last = diagonal.length - 1;
  const lastAxis = diagonal.map((_, i) => Float64Array.of(i === last ? 1 : 0));
  const { values, vectors } = tridiagonalEigen(
    new Float64Array(diagonal),
    new Float64Array(coupling),
    lastAxis,
  );
  let converged = 0;
  for (let k = last; k >= 0 && converged < wanted; k--, converged++) {
    if (converged > 0 && values[k] < RANGE * values[last]) return { converged, finished: true };
    if (!(Math.abs(coupling[last] * vectors[k][0]) <= TOLERANCE * values[k])) break;
  }
  return { converged, finished: converged === wanted };
}

function ritzVectors(
  algebra: Algebra,
  diagonal: number[],
  coupling: number[],
  basis: Float64Array[],
  count: number,
): Float64Array[] {
  const axes = unitVectors(basis.length);
  const { vectors } = tridiagonalEigen(
    new Float64Array(diagonal),
    new Float64Array(coupling),
    axes,
  );
  const dominant = vectors.reverse().slice(0, count);
  return dominant.map((weights) => {
    const vector = algebra.vector(basis[0].length);
    scale(weights, -1);
    algebra.subtractCombination(vector, basis, weights);
    return vector;
  });
}
