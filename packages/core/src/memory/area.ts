import type { Mirror } from './mirror.js';

const FIRST_BLOCK = 128;
const LARGEST_BLOCK = 1 << 17;
/** Fewer values do not repay setting a mirror up. */
const FEWEST_MIRRORED = 1024;

interface Block {
  readonly values: Float64Array;
  used: number;
  /** The part in use, made again when it has grown. */
  live: Float64Array;
  saved: Float64Array;
  /** The values of each stretch when it was new. */
  readonly starts: Float64Array[];
  started: number;
}

/** Arrays of one lifetime, packed into a few blocks so that they are copied in a few calls. */
export class Area {
  private readonly blocks: Block[] = [];
  private readonly reserve: (length: number) => Float64Array;
  private readonly makeMirror: (() => Mirror | undefined) | undefined;
  private mirror: Mirror | undefined;
  private used = 0;
  private usedAtSave = 0;

  constructor(reserve: (length: number) => Float64Array, makeMirror?: () => Mirror | undefined) {
    this.reserve = reserve;
    this.makeMirror = makeMirror;
  }

  allocate(length: number): Float64Array {
    // An even length keeps every array on a 16-byte boundary, for two-lane loads.
    const padded = length + (length & 1);
    let block = this.blocks.at(-1);
    if (block === undefined || block.used + padded > block.values.length) {
      const next = block ? Math.min(2 * block.values.length, LARGEST_BLOCK) : FIRST_BLOCK;
      const values = this.reserve(Math.max(padded, next));
      const empty = values.subarray(0, 0);
      block = { values, used: 0, live: empty, saved: empty, starts: [], started: 0 };
      this.blocks.push(block);
    }
    block.used += padded;
    this.used += padded;
    return block.values.subarray(block.used - padded, block.used - padded + length);
  }

  save(): void {
    if (this.usedAtSave !== this.used) this.fitCopies();
    if (this.mirror !== undefined) this.mirror.copy();
    else for (const block of this.blocks) block.saved.set(block.live);
  }

  restore(): void {
    for (const block of this.blocks) block.values.set(block.saved);
  }

  /** The parts in use, in the order of their allocation. */
  stretches(): Float64Array[] {
    return this.blocks.map(({ values, used }) => values.subarray(0, used));
  }

  /** Notes the present values of whatever was allocated since the last call. */
  keepStart(): void {
    for (const block of this.blocks) {
      if (block.started < block.used)
        block.starts.push(block.values.slice(block.started, block.used));
      block.started = block.used;
    }
  }

  /** The values that `restoreStart` gives to one array. They can be written. */
  startOf({ buffer, byteOffset, length }: Float64Array): Float64Array {
    for (const { values, starts } of this.blocks) {
      let at = (byteOffset - values.byteOffset) / Float64Array.BYTES_PER_ELEMENT;
      if (values.buffer !== buffer || at < 0) continue;
      for (const start of starts) {
        if (at < start.length) return start.subarray(at, at + length);
        at -= start.length;
      }
    }
    return new Float64Array(0);
  }

  restoreStart(): void {
    for (const { values, starts } of this.blocks) {
      let at = 0;
      for (const start of starts) {
        values.set(start, at);
        at += start.length;
      }
    }
  }

  private fitCopies(): void {
    this.usedAtSave = this.used;
    if (this.used >= FEWEST_MIRRORED) this.mirror ??= this.makeMirror?.();
    this.blocks.forEach((block, index) => {
      const { values, used } = block;
      if (this.mirror !== undefined) block.saved = this.mirror.cover(index, values, used);
      else if (block.live.length !== used) {
        block.live = values.subarray(0, used);
        block.saved = new Float64Array(used);
      }
    });
  }
}
