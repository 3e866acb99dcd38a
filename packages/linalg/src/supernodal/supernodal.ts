import type { Factorisation } from '../factorisation/factorisation.js';
import { inspectPivots, Report } from '../factorisation/pivot-report.js';
import { entryOf, type SparsePattern } from '../sparse/pattern.js';
import { Header } from './layout.js';
import { MemoryPlan } from './memory-plan.js';
import type { Panels } from './panels.js';
import { PlainRoutines, type PanelRoutines } from './plain.js';
import { SimdRoutines } from './simd.js';
import type { SolverTeam } from './team.js';

/** Makes routines over a new memory of so many bytes. */
export type Engine = (bytes: number) => PanelRoutines;

export const plainEngine: Engine = (bytes) =>
  new PlainRoutines(new ArrayBuffer(8 * Math.ceil(bytes / 8)));

export function fastestEngine(team?: SolverTeam): Engine {
  return (bytes) => {
    try {
      return new SimdRoutines(bytes, team);
    } catch {
      return plainEngine(bytes);
    }
  };
}

/** Supernodal L D Lᵀ or L D U, in a memory of its own. */
export class Supernodal implements Factorisation {
  readonly values: Float64Array;
  readonly order: Int32Array;
  readonly pivots: Float64Array;
  readonly subtracted: Float64Array;
  readonly report: Float64Array;
  readonly vector: Float64Array;
  private readonly routines: PanelRoutines;
  private readonly diagonals: Int32Array;
  private readonly fourVectors: Float64Array | undefined;

  /** `stored` is the lower triangle alone when the matrix is symmetric. */
  constructor(stored: SparsePattern, panels: Panels, symmetric: boolean, engine: Engine) {
    this.order = panels.slots;
    this.diagonals = diagonalsOf(stored, panels.slots, symmetric);
    const layout = new MemoryPlan(panels, stored, symmetric);
    this.routines = engine(layout.bytes);
    const { buffer } = this.routines;
    layout.write(this.routines, this.diagonals);
    const header = new Uint32Array(buffer, 0, Header.LENGTH);
    this.values = new Float64Array(buffer, header[Header.VALUES], stored.columns.length);
    this.pivots = new Float64Array(buffer, header[Header.PIVOTS], this.order.length);
    this.subtracted = new Float64Array(buffer, header[Header.SUBTRACTED], this.order.length);
    this.report = new Float64Array(buffer, header[Header.REPORT], Report.LENGTH);
    this.vector = new Float64Array(buffer, header[Header.VECTOR], stored.size);
    const four = header[Header.FOUR_VECTORS];
    this.fourVectors = four > 0 ? new Float64Array(buffer, four, 4 * this.order.length) : undefined;
  }

  factorise(): void {
    const { routines } = this;
    routines.factorise();
    if (routines.inspect === undefined) inspectPivots(this, this.diagonals);
    else routines.inspect();
  }

  solve(rhs: Float64Array, solution: Float64Array): void {
    const { vector } = this;
    if (rhs.length !== vector.length) for (let i = 0; i < vector.length; i++) vector[i] = rhs[i];
    else if (rhs !== vector) vector.set(rhs);
    this.routines.solve();
    if (solution !== vector) solution.set(vector);
  }

  parts(): Int32Array {
    const { order } = this;
    const words = new Uint32Array(this.routines.buffer);
    const ends = words.subarray(words[Header.PARTS] / 4);
    const parts = new Int32Array(this.vector.length);
    for (let slot = 0, part = 0; slot < order.length; slot++) {
      if (slot === ends[2 * part + 1]) part++;
      if (order[slot] >= 0) parts[order[slot]] = part;
    }
    return parts;
  }

  solveAll(vectors: readonly Float64Array[]): void {
    const { fourVectors, order } = this;
    const { solveFour } = this.routines;
    let next = 0;
    for (; fourVectors && solveFour && next + 1 < vectors.length; next += 4) {
      // Where fewer than four are left, the first stands in for the rest.
      const [a, b, c = a, d = a] = vectors.slice(next, next + 4);
      interleave(order, [a, b, c, d], fourVectors);
      solveFour();
      separate(order, fourVectors, [a, b, c, d]);
    }
    for (; next < vectors.length; next++) this.solve(vectors[next], vectors[next]);
  }
}

function diagonalsOf(stored: SparsePattern, slots: Int32Array, symmetric: boolean): Int32Array {
  const diagonals = new Int32Array(slots.length);
  for (let slot = 0; slot < slots.length; slot++) {
    const i = slots[slot];
    if (i < 0) diagonals[slot] = -1;
    else diagonals[slot] = symmetric ? stored.rowStart[i + 1] - 1 : entryOf(stored, i, i);
  }
  return diagonals;
}

function interleave(order: Int32Array, [a, b, c, d]: Float64Array[], four: Float64Array): void {
  for (let slot = 0, at = 0; slot < order.length; slot++, at += 4) {
    const i = order[slot];
    four[at] = i < 0 ? 0 : a[i];
    four[at + 1] = i < 0 ? 0 : b[i];
    four[at + 2] = i < 0 ? 0 : c[i];
    four[at + 3] = i < 0 ? 0 : d[i];
  }
}

function separate(order: Int32Array, four: Float64Array, [a, b, c, d]: Float64Array[]): void {
  for (let slot = 0, at = 0; slot < order.length; slot++, at += 4) {
    const i = order[slot];
    if (i < 0) continue;
    a[i] = four[at];
    b[i] = four[at + 1];
    c[i] = four[at + 2];
    d[i] = four[at + 3];
  }
}
