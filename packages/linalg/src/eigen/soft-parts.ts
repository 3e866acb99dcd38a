import { largestOf } from '../dense/vector.js';
import { DefiniteMass } from './definite-mass.js';
import type { Pencil } from './pencil.js';

/** Fewer masses do not repay the two solutions that this takes. */
const LEAST_RANK = 500;

/**
 * The masses of those uncoupled parts of a structure that are likely to hold its lowest modes, such
 * as the bending of a flat slab without its stretching. Two inverse iterations from `start` give
 * each part's Rayleigh quotient. It is only a guess, which the check by inertia puts right.
 */
export function softParts(
  pencil: Pencil,
  whole: DefiniteMass,
  count: number,
  start: () => Float64Array,
): DefiniteMass {
  const { equations, rank, algebra } = whole;
  if (rank < LEAST_RANK) return whole;
  const parts = pencil.parts();
  const partOf = new Int32Array(rank);
  let last = 0;
  for (let i = 0; i < rank; i++) last = Math.max(last, (partOf[i] = parts[equations[i]]));
  if (partOf.every((part) => part === last)) return whole;

  const flexibilities = algebra.briefly(() =>
    flexibilitiesOf(pencil, whole, partOf, last + 1, start()),
  );
  const soft = atLeast(largestOf(flexibilities) / (2 + count), flexibilities, partOf, equations);
  const pays = soft.length > 4 * count && soft.length < rank;
  return pays ? new DefiniteMass(pencil.mass, soft, algebra) : whole;
}

function flexibilitiesOf(
  { solver }: Pencil,
  whole: DefiniteMass,
  partOf: Int32Array,
  parts: number,
  start: Float64Array,
): Float64Array {
  const { algebra } = whole;
  const motion = solver.vector ?? new Float64Array(solver.size);
  const weighted = algebra.vector(whole.rank);
  const iterate = (y: Float64Array): Float64Array => {
    const length = Math.sqrt(algebra.dot(y, y));
    if (length > 0) algebra.scale(y, 1 / length);
    whole.weigh(y, weighted);
    whole.expand(weighted, motion);
    solver.solve(motion, motion);
    return whole.reduce(motion);
  };
  const first = iterate(start);
  const second = iterate(first);
  const masses = dotsByPart(weighted, first, partOf, parts);
  const works = dotsByPart(weighted, second, partOf, parts);
  return works.map((work, part) => (work > 0 ? work / masses[part] : 0));
}

function dotsByPart(
  x: Float64Array,
  y: Float64Array,
  partOf: Int32Array,
  parts: number,
): Float64Array {
  const sums = new Float64Array(parts);
  for (let i = 0; i < partOf.length; i++) sums[partOf[i]] += x[i] * y[i];
  return sums;
}

/** The equations of the parts that are at least so flexible. */
function atLeast(
  least: number,
  flexibilities: Float64Array,
  partOf: Int32Array,
  equations: Int32Array,
): Int32Array {
  const chosen = new Int32Array(equations.length);
  let count = 0;
  for (let i = 0; i < equations.length; i++) {
    if (flexibilities[partOf[i]] >= least) chosen[count++] = equations[i];
  }
  return chosen.subarray(0, count);
}
