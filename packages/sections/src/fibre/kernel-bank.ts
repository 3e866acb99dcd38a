import type { LawPoint, LawTwin, Memory, Routines, SectionSite } from '@ductile/core';
import { virginHistory, type Bank } from './bank.js';
import type { Group } from './layout.js';

export const LANES = 2;
const MOST_PAIRS_IN_A_JOB = 64;
const BYTES = Float64Array.BYTES_PER_ELEMENT;

/** As `FibreKernel` lists them. */
export type JobFields = readonly number[];

/** What all the elements of a model share for one group. */
interface Packed {
  readonly constants: Float64Array;
  readonly geometry: Float64Array;
  /** The state of a pair of virgin fibres. */
  readonly virgin: Float64Array;
  /** The greatest size of a, and of b. */
  readonly levers: readonly number[];
}

export function inBothLanes(values: ArrayLike<number>): number[] {
  const lanes: number[] = [];
  for (let i = 0; i < values.length; i++) lanes.push(values[i], values[i]);
  return lanes;
}

function pack(
  group: Group,
  twin: LawTwin,
  memory: Memory,
  spatial: boolean,
  skipped: number,
): Packed {
  const { law, a, b, area } = group;
  const constants = memory.allocate(LANES * twin.constants.length);
  constants.set(inBothLanes(twin.constants));

  const columns = spatial ? [a, b, area] : [a, area];
  const geometry = memory.allocate(Math.ceil(area.length / LANES) * LANES * columns.length);
  let at = 0;
  for (let slot = 0; slot < area.length; slot += LANES) {
    for (const column of columns) {
      geometry[at++] = column[slot];
      if (slot + 1 < area.length) geometry[at++] = column[slot + 1];
      else geometry[at++] = column === area ? 0 : column[slot];
    }
  }

  const virgin = new Float64Array(LANES * (law.historySize - skipped + twin.scratchSize));
  virgin.set(inBothLanes(virginHistory(law).subarray(skipped)));
  const levers = [a, b].map((arms) => arms.reduce((most, arm) => Math.max(most, Math.abs(arm)), 0));
  return { constants, geometry, virgin, levers };
}

/** Fibres whose law runs as a SIMD kernel, in the layout that `FibreKernel` describes. */
export class KernelBank implements Bank {
  protected readonly pairsInAJob: number;
  private readonly group: Group;
  private readonly skipped: number;
  private readonly packed: Packed;
  private readonly pairs: number;
  /** Point by point, then pair by pair. */
  private readonly state: Float64Array;

  /** The first `skipped` values of the law's history are a wrapper's, and not the twin's. */
  constructor(group: Group, twin: LawTwin, site: SectionSite, skipped = 0) {
    const { memory, dimensions, points } = site;
    this.skipped = skipped;
    this.group = group;
    this.packed = memory.once(group, () => pack(group, twin, memory, dimensions === 3, skipped));
    this.pairs = Math.ceil(group.area.length / LANES);
    this.pairsInAJob = Math.ceil(this.pairs / Math.ceil(this.pairs / MOST_PAIRS_IN_A_JOB));
    const { virgin } = this.packed;
    this.state = memory.allocateHistory(points.length * this.pairs * virgin.length);
    this.state.set(virgin);
    for (let filled = virgin.length; filled < this.state.length; filled *= 2) {
      this.state.copyWithin(filled, 0, filled);
    }
  }

  get levers(): readonly number[] {
    return this.packed.levers;
  }

  protected get pairBytes(): number {
    return this.packed.virgin.byteLength;
  }

  /** The fields of a wrapper's job about the job of this index, which lies at address `inner`. */
  wrapperJob?(index: number, fields: JobFields, inner: number, routines: Routines): number[];

  /** The jobs at all the points, of about equal size. */
  jobs({ points, stride, deformation, force, tangent }: SectionSite): JobFields[] {
    const { pairs, pairsInAJob: each } = this;
    const { constants, geometry } = this.packed;
    const jobs: JobFields[] = [];
    points.forEach((point, place) => {
      const at = point * stride;
      for (let first = 0; first < pairs; first += each) {
        jobs.push([
          constants.byteOffset,
          geometry.byteOffset + (first * geometry.byteLength) / pairs,
          this.state.byteOffset + BYTES * this.startOf(place, first),
          Math.min(each, pairs - first),
          deformation.byteOffset + BYTES * at,
          force.byteOffset + BYTES * at,
          tangent.byteOffset + BYTES * at * stride,
          BYTES * stride,
        ]);
      }
    });
    return jobs;
  }

  inspect(place: number, slot: number, history: Float64Array, point: LawPoint): void {
    const start = this.startOf(place, Math.floor(slot / LANES)) + (slot % LANES);
    const { skipped } = this;
    for (let k = skipped; k < history.length; k++)
      history[k] = this.state[start + LANES * (k - skipped)];
    this.group.law.respond(history, 0, point);
  }

  private startOf(place: number, pair: number): number {
    return (place * this.pairs + pair) * this.packed.virgin.length;
  }
}
