/** V8 keeps an array of up to this many integers in its heap. A longer one needs a buffer. */
const MOST_IN_HEAP = 16;
const LARGEST_BLOCK = 1 << 15;

/** Cuts the elements' lists of slots from a few buffers, since a buffer for each costs microseconds. */
export class SlotLists {
  private block: Int32Array | undefined = undefined;
  private used = 0;

  take(length: number): Int32Array {
    if (length <= MOST_IN_HEAP) return new Int32Array(length);
    if (this.block === undefined || this.used + length > this.block.length) {
      this.block = new Int32Array(Math.max(length, Math.min(4 * this.used, LARGEST_BLOCK)));
      this.used = 0;
    }
    return this.block.subarray(this.used, (this.used += length));
  }
}
