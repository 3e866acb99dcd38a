import { plainAlgebra } from '../dense/algebra.js';
import { fillReducingOrder } from '../factorisation/choose.js';
import { positionsIn } from '../ordering/graph.js';
import { couplings, type SparseMatrix } from '../sparse/matrix.js';
import { patternOf } from '../sparse/pattern.js';
import type { MassSpace } from './mass-space.js';

/** A pivot is round-off below this share of the masses that cancelled to leave it. */
const DEPENDENT = 1e-13;
/** A pivot this far below zero, on the same scale, is a negative mass. */
const NEGATIVE = -1e-8;
/** A pivot below this share would magnify round-off, so its equation is better taken last. */
const WEAK = 1e-2;
/** Equations taken last fill their rows of R, so only so many are moved, so many times. */
const MOST_POSTPONED = 200;
const MOST_REORDERINGS = 4;

/** Factorises M, and again with the weak pivots last if M is singular and has some. */
export function massRootOf(mass: SparseMatrix): MassRoot {
  let order = eliminationOrder(mass);
  for (let pass = 0; ; pass++) {
    const root = new MassRoot(mass, order);
    const { weak } = root;
    const curable = root.dependent && weak.size > 0 && weak.size <= MOST_POSTPONED;
    if (!curable || pass === MOST_REORDERINGS) return root;
    // Reversed, so that a weak pivot also falls behind those that it spoilt.
    const last = [...weak].reverse();
    order = new Int32Array([...order.filter((equation) => !weak.has(equation)), ...last]);
  }
}

/**
 * The sparse factor R of M = R Rᵀ, with as many columns as M has rank. The M inner product of
 * displacements x is the plain one of y = Rᵀ x, and massless motions have no place in y.
 */
class MassRoot implements MassSpace {
  readonly rank: number;
  readonly algebra = plainAlgebra;
  /** False if M has a negative eigenvalue, in which case R is not its factor. */
  readonly semiDefinite: boolean;
  /** Whether some equation has mass, but none beyond what earlier ones account for. */
  readonly dependent: boolean = false;
  /** The equations whose pivots were weak, yet not wholly negligible. */
  readonly weak = new Set<number>();
  private readonly starts: Int32Array;
  private readonly equations: Int32Array;
  private readonly entries: Float64Array;

  /** Left-looking Cholesky elimination that drops the dependent columns. */
  constructor(mass: SparseMatrix, order: Int32Array) {
    const { size, rowStart, columns } = mass.pattern;
    const position = positionsIn(order);
    const starts = [0];
    const steps: number[] = [];
    const entries: number[] = [];
    // Each finished column waits, in a linked list, at the step of its next unused entry.
    const waiting = new Int32Array(size).fill(-1);
    const link = new Int32Array(size);
    const unused = new Int32Array(size);
    const wait = (column: number, entry: number): void => {
      if (entry === starts[column + 1]) return;
      unused[column] = entry;
      link[column] = waiting[steps[entry]];
      waiting[steps[entry]] = column;
    };
    const sums = new Float64Array(size);
    const seenAt = new Int32Array(size).fill(-1);
    // Weak pivots magnify the round-off in later ones. Carrying two irregular vectors, each on the
    // scale of the masses, through the elimination measures by how much.
    const probes = [new Float64Array(size), new Float64Array(size)];
    this.semiDefinite = true;

    for (let step = 0; step < size; step++) {
      const reached: number[] = [];
      const add = (later: number, value: number): void => {
        if (seenAt[later] !== step) {
          seenAt[later] = step;
          sums[later] = 0;
          reached.push(later);
        }
        sums[later] += value;
      };
      add(step, 0);
      for (let k = rowStart[order[step]]; k < rowStart[order[step] + 1]; k++) {
        const other = position[columns[k]];
        if (other >= step && mass.values[k] !== 0) add(other, mass.values[k]);
      }
      const diagonal = sums[step];
      while (waiting[step] >= 0) {
        const column = waiting[step];
        const entry = unused[column];
        waiting[step] = link[column];
        for (let k = entry; k < starts[column + 1]; k++)
          add(steps[k], -entries[entry] * entries[k]);
        wait(column, entry + 1);
      }
      probes[0][step] += Math.sqrt(diagonal) * Math.cos(step * step);
      probes[1][step] += Math.sqrt(diagonal) * Math.sin(step * step);
      const cancelled = diagonal + probes[0][step] ** 2 + probes[1][step] ** 2;
      if (diagonal < 0 || sums[step] < NEGATIVE * cancelled) this.semiDefinite = false;
      if (!(sums[step] > DEPENDENT * cancelled)) {
        this.dependent ||= diagonal > 0;
        // Couplings shrink only as the root of their pivot, so they may outlast it.
        for (const later of reached) {
          const bound = Math.sqrt(cancelled * mass.values[mass.offset(order[later], order[later])]);
          if (Math.abs(sums[later]) > 10 * DEPENDENT * bound) this.weak.add(order[step]);
          if (Math.abs(sums[later]) > Math.sqrt(-NEGATIVE) * bound) this.semiDefinite = false;
        }
        continue;
      }
      if (sums[step] < WEAK * cancelled) this.weak.add(order[step]);
      const root = Math.sqrt(sums[step]);
      for (const later of reached.sort((a, b) => a - b)) {
        steps.push(later);
        entries.push(sums[later] / root);
        if (later === step) continue;
        for (const probe of probes) probe[later] -= (sums[later] / sums[step]) * probe[step];
      }
      const column = starts.push(steps.length) - 2;
      wait(column, starts[column] + 1);
    }

    this.rank = starts.length - 1;
    this.starts = new Int32Array(starts);
    this.equations = new Int32Array(steps).map((step) => order[step]);
    this.entries = new Float64Array(entries);
  }

  weigh(y: Float64Array, weighted: Float64Array): void {
    weighted.set(y);
  }

  /** forces = R y */
  expand(y: Float64Array, forces: Float64Array): void {
    const { starts, equations, entries } = this;
    forces.fill(0);
    for (let j = 0; j < this.rank; j++) {
      for (let k = starts[j]; k < starts[j + 1]; k++) forces[equations[k]] += entries[k] * y[j];
    }
  }

  /** Rᵀ x */
  reduce(x: Float64Array): Float64Array {
    const { starts, equations, entries } = this;
    const y = new Float64Array(this.rank);
    for (let j = 0; j < this.rank; j++) {
      let sum = 0;
      for (let k = starts[j]; k < starts[j + 1]; k++) sum += entries[k] * x[equations[k]];
      y[j] = sum;
    }
    return y;
  }
}

function eliminationOrder(mass: SparseMatrix): Int32Array {
  const { size } = mass.pattern;
  const lumped = couplings(mass).next().done;
  if (lumped) return new Int32Array(size).map((_, i) => i);
  return fillReducingOrder(patternOf(size, couplings(mass)));
}
