import { subtractCombination } from '../dense/basis.js';
import { addScaled, scale } from '../dense/vector.js';
import { DefiniteMass } from './definite-mass.js';
import { dominantVectors } from './lanczos.js';
import type { MassSpace } from './mass-space.js';
import type { Pencil } from './pencil.js';
import { softParts } from './soft-parts.js';

/** Eigenvalues closer than this share count as one repeated value in the check by inertia. */
const REPEATED = 1e-10;
const MODULUS = 2 ** 31 - 1;

interface Mode {
  value: number;
  /** Of unit modal mass. */
  shape: Float64Array;
}

/** G y */
function loadOf(space: MassSpace, y: Float64Array): Float64Array {
  const load = space.algebra.vector(space.rank);
  space.weigh(y, load);
  return load;
}

function forcesOf(space: MassSpace, load: Float64Array, size: number): Float64Array {
  const forces = new Float64Array(size);
  space.expand(load, forces);
  return forces;
}

/** Gathers modes from runs of Lanczos on (K - σ M)⁻¹ M, each deflated of those already found. */
export class ModeSearch {
  /** Ascending. */
  readonly modes: Mode[] = [];
  private readonly pencil: Pencil;
  private readonly whole: MassSpace;
  private seed = 1;

  constructor(pencil: Pencil, whole: MassSpace) {
    this.pencil = pencil;
    this.whole = whole;
  }

  findLowest(count: number, shift: number): boolean {
    const { pencil, modes, whole } = this;
    const negatives = pencil.negativesAt(shift);
    const likely =
      negatives === 0 && whole instanceof DefiniteMass
        ? softParts(pencil, whole, count, () => this.randomVector(whole))
        : whole;
    const massless = negatives > 0 ? Math.min(negatives, pencil.masslessNegatives()) : 0;
    const buckled = negatives - massless;

    // Each buckled mode takes a shift of its own, for they may lie orders of magnitude apart.
    while (modes.length < Math.min(buckled, count)) {
      const below = pencil.shiftBelow(shift, massless + modes.length);
      if (this.run(whole, below, 1) === undefined) return false;
    }
    if (count <= buckled) return true;

    while (modes.length < count) {
      if (this.run(likely, shift, count - modes.length) === undefined) return false;
    }
    while (modes.length < whole.rank) {
      const { value: highest, shape } = modes[count - 1];
      const limit =
        highest - Math.max(REPEATED * Math.abs(highest - shift), pencil.roundOffOf(shape));
      const found = modes.filter(({ value }) => value < limit).length;
      const missed = pencil.negativesAt(limit) - massless - found;
      if (missed === 0) break;
      const lowest = this.run(whole, shift, Math.max(1, Math.min(missed, count)));
      if (lowest === undefined) return false;
      // Round-off can spoil the inertia this near an eigenvalue; a fresh start settles the matter.
      if (lowest >= limit) break;
    }
    return true;
  }

  /** Adds up to `wanted` modes from just above `shift`. Returns the lowest of them, if any. */
  private run(space: MassSpace, shift: number, wanted: number): number | undefined {
    if (!this.pencil.factoriseAt(shift)) return undefined;
    return space.algebra.briefly(() => this.addModes(space, shift, wanted));
  }

  private addModes(space: MassSpace, shift: number, wanted: number): number | undefined {
    const { pencil, modes } = this;
    const work = pencil.solver.vector ?? new Float64Array(pencil.solver.size);
    const known = modes.map(({ shape }) => space.reduce(shape));
    const vectors = dominantVectors(
      space,
      (weighted) => space.reduce(this.deflect(space, weighted, work)),
      this.randomVector(space),
      known,
      wanted,
    );
    // One more inverse iteration gives the massless equations their share of each mode.
    const loads = vectors.map((y) => loadOf(space, y));
    const shapes = loads.map((load) => forcesOf(space, load, pencil.solver.size));
    pencil.solveAll(shapes);
    const values = vectors.map((y, k) => this.accept(space, y, loads[k], shapes[k], shift, known));
    modes.sort((a, b) => a.value - b.value);
    return values.every(Number.isFinite) ? values[0] : undefined;
  }

  /**
   * Makes a mode of the deflection `shape` under G y, which is `loaded`. `known` has the coordinates
   * of each mode so far, and gains those of this one.
   */
  private accept(
    space: MassSpace,
    y: Float64Array,
    loaded: Float64Array,
    shape: Float64Array,
    shift: number,
    known: Float64Array[],
  ): number {
    const { modes } = this;
    const { algebra } = space;
    const weighted = algebra.vector(space.rank);
    const reduced = space.reduce(shape);
    const overlaps = new Float64Array(known.length);
    for (let pass = 0; pass < 2; pass++) {
      space.weigh(reduced, weighted);
      const shares = algebra.projections(weighted, known);
      algebra.subtractCombination(reduced, known, shares);
      addScaled(overlaps, 1, shares);
    }
    const earlier = modes.map((mode) => mode.shape);
    subtractCombination(shape, earlier, overlaps);
    const value = shift + algebra.dot(loaded, y) / algebra.dot(loaded, reduced);
    space.weigh(reduced, weighted);
    const length = Math.sqrt(algebra.dot(reduced, weighted));
    scale(shape, 1 / length);
    algebra.scale(reduced, 1 / length);
    modes.push({ value, shape });
    known.push(reduced);
    return value;
  }

  /** (K - σ M)⁻¹ M x, from G y. */
  private deflect(space: MassSpace, weighted: Float64Array, out: Float64Array): Float64Array {
    space.expand(weighted, out);
    this.pencil.solver.solve(out, out);
    return out;
  }

  /** By the minimal standard generator, so that every search gives the same vectors. */
  private randomVector({ algebra, rank }: MassSpace): Float64Array {
    const vector = algebra.vector(rank);
    let { seed } = this;
    for (let i = 0; i < rank; i++) {
      seed *= 48271;
      seed -= MODULUS * Math.floor(seed / MODULUS);
      vector[i] = seed / MODULUS - 0.5;
    }
    this.seed = seed;
    return vector;
  }
}
