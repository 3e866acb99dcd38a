import type { Kernel } from '../memory/kernel.js';
import type { Memory } from '../memory/memory.js';

/**
 * A law at many points at once, each with its history laid out as the law has it. Its kernel
 * exports `respondInRow` and `commitInRow`, which take the address of the points, their number,
 * and the address of the scratch. Neither may decline. point-row.as.ts gives the layout of a point.
 */
export interface RowTwin {
  readonly kernel: Kernel;
  /** Working values for each point. A row has room for two points more than it holds. */
  readonly scratchSize: number;
  /** The numbers that the kernel needs, in its own order. */
  constants(): readonly number[];
}

interface RowMember {
  readonly twin: RowTwin;
  /** The point's history is in this array of the memory, from index `at`. */
  readonly history: Float64Array;
  readonly at: number;
}

type RowRoutine = (points: number, count: number, scratch: number) => void;

const POINT_SIZE = 4;
/** Among the eight 32-bit words of a point. */
const HISTORY_WORD = 6;
const CONSTANTS_WORD = 7;
const SPARE_POINTS = 2;
/** In doubles, for all the rows of a model: their scratch must not take it past the limit of its memory. */
const MOST_ROOM = 2 ** 23;

/** Points whose laws have row twins with one kernel, so that one call serves them all. */
export class PointRow {
  /** Point k has its strain at 4 k, and then its stress and tangent. They are scratch, not state. */
  readonly points: Float64Array;
  /** The address of the `Row` of point-row.as.ts, for another kernel. */
  readonly record: number;
  private readonly address: number;
  private readonly count: number;
  private readonly scratch: number;
  private readonly respondInRow: RowRoutine;
  private readonly commitInRow: RowRoutine;

  /** Undefined unless all the members have one kernel, it can run, and the model has room for the row. */
  static of(members: readonly RowMember[], memory: Memory): PointRow | undefined {
    const { kernel, scratchSize } = members[0].twin;
    if (members.some(({ twin }) => twin.kernel !== kernel)) return undefined;
    const rows = memory.once(PointRow, () => ({ room: 0, lastAddress: -1 }));
    if (rows.room > MOST_ROOM || memory.instantiate(kernel) === undefined) return undefined;
    const row = new PointRow(members, memory);
    // An element that is made again takes its old arrays.
    if (row.address > rows.lastAddress) rows.room += (POINT_SIZE + scratchSize) * members.length;
    rows.lastAddress = Math.max(rows.lastAddress, row.address);
    return row;
  }

  private constructor(members: readonly RowMember[], memory: Memory) {
    const { kernel, scratchSize } = members[0].twin;
    const routines = memory.routines as NonNullable<Memory['routines']>;
    this.count = members.length;
    this.points = memory.allocate(POINT_SIZE * this.count);
    this.address = this.points.byteOffset;
    this.scratch = memory.allocate(scratchSize * (this.count + SPARE_POINTS)).byteOffset;
    const words = new Uint32Array(this.points.buffer, this.address, 2 * this.points.length);
    members.forEach(({ twin, history, at }, k) => {
      const constants = memory.once(twin, () => routines.constants(twin.constants()));
      words[2 * POINT_SIZE * k + HISTORY_WORD] =
        history.byteOffset + history.BYTES_PER_ELEMENT * at;
      words[2 * POINT_SIZE * k + CONSTANTS_WORD] = constants.byteOffset;
    });
    const names = ['respondInRow', 'commitInRow'];
    const exports = routines.exportsOf(kernel) as Record<string, RowRoutine>;
    [this.respondInRow, this.commitInRow] = names.map((name) => exports[name]);
    const numbers = names.map((name) => routines.numberOf(kernel, name));
    this.record = routines.record(...numbers, this.address, this.count, this.scratch);
  }

  /** Gives each point the stress and tangent of its strain. */
  respond(): void {
    this.respondInRow(this.address, this.count, this.scratch);
  }

  /** Writes the histories, given the converged strain and stress of each point. */
  commit(): void {
    this.commitInRow(this.address, this.count, this.scratch);
  }
}
