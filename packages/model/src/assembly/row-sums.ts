import { embeddedKernel } from '@ductile/core';
import { base64 } from './row-sums.kernel.generated.js';
import type { Resident, Workspace } from './workspace.js';

const kernel = /* @__PURE__ */ embeddedKernel(base64);

const LANES = 4;
/** In 32-bit words: a slice's rows, depth and padding; and one term of each of those rows. */
const HEAD_WORDS = 8;
const LEVEL_WORDS = 12;
/** Rows are sorted by length only among so many neighbours, whose sources lie close together. */
const WINDOW = 256;

/** The terms of some sums, in any order. Each is a weight times the double at a byte offset. */
export class RowTerms {
  length = 0;
  rows: Int32Array;
  sources: Uint32Array;
  weights: Float64Array;

  constructor(expected = 64) {
    this.rows = new Int32Array(expected + 1);
    this.sources = new Uint32Array(expected + 1);
    this.weights = new Float64Array(expected + 1);
  }

  add(row: number, source: number, weight: number): void {
    if (this.length === this.rows.length) this.grow();
    this.rows[this.length] = row;
    this.sources[this.length] = source;
    this.weights[this.length++] = weight;
  }

  private grow(): void {
    const { rows, sources, weights } = this;
    (this.rows = new Int32Array(2 * rows.length)).set(rows);
    (this.sources = new Uint32Array(2 * rows.length)).set(sources);
    (this.weights = new Float64Array(2 * rows.length)).set(weights);
  }
}

/** The rows that have terms, as they are first met, and the number of terms in every row. */
function countRows({ rows, length }: RowTerms, size: number): [met: Int32Array, Int32Array] {
  const counts = new Int32Array(size);
  const met = new Int32Array(size);
  let next = 0;
  for (let k = 0; k < length; k++) if (counts[rows[k]]++ === 0) met[next++] = rows[k];
  return [met.subarray(0, next), counts];
}

/** Puts the longest rows of each window first. */
function sortWindows(order: Int32Array, counts: Int32Array): void {
  const keys = new Float64Array(order.length);
  for (let k = 0; k < keys.length; k++) keys[k] = k - keys.length * counts[order[k]];
  for (let first = 0; first < keys.length; first += WINDOW) {
    keys.subarray(first, first + WINDOW).sort();
  }
  const met = order.slice();
  for (let k = 0; k < keys.length; k++) {
    order[k] = met[keys[k] - keys.length * Math.floor(keys[k] / keys.length)];
  }
}

/**
 * `out[row] = base[row] + scale * sum of weight * source`, in a kernel, on the model's threads. Rows
 * without terms are left alone, and each of the others takes its terms in the order of their adding.
 *
 * Four rows of about one length form a slice (Kreutzer et al. 2014), so that their sums stay in
 * registers. A slice holds the four rows' byte offsets, its depth, and for each level of that depth
 * four sources and four weights. A shorter row is padded with weights of zero.
 */
export class RowSums {
  /** The scale, and then the kernel's `Product` as 32-bit fields. */
  private readonly scale: Float64Array;
  private readonly fields: Uint32Array;
  private readonly run: () => void;

  static runsIn({ memory }: Workspace): boolean {
    return memory.instantiate(kernel) !== undefined;
  }

  /** `size` is the length of the arrays that it writes. */
  constructor(workspace: Workspace, terms: RowTerms, size: number) {
    const [order, counts] = countRows(terms, size);
    sortWindows(order, counts);
    let length = 0;
    for (let k = 0; k < order.length; k += LANES) {
      length += HEAD_WORDS + LEVEL_WORDS * counts[order[k]];
    }
    const slices = workspace.allocate(length / 2);
    const windows = layOut(slices, terms, order, counts);
    this.scale = workspace.allocate(4);
    this.fields = new Uint32Array(this.scale.buffer, this.scale.byteOffset + 8, 5);
    this.fields.set([0, 0, 0, windows.length - 1, workspace.integersOf(windows).byteOffset]);
    this.run = workspace.memory.share(kernel, 'sumPart', this.scale.byteOffset);
  }

  /** The terms' offsets count from the address `origin`. `out` may be `base`. */
  sum(out: Resident, base: Resident, scale: number, origin: number): void {
    const { fields } = this;
    this.scale[0] = scale;
    fields[0] = out.byteOffset;
    fields[1] = base.byteOffset;
    fields[2] = origin;
    this.run();
  }
}

/** Fills the slices, and gives the address at which each window starts, and the end. */
function layOut(
  slices: Float64Array,
  { rows, sources, weights, length }: RowTerms,
  order: Int32Array,
  counts: Int32Array,
): number[] {
  const words = new Uint32Array(slices.buffer, slices.byteOffset, 2 * slices.length);
  /** For each row, the word that takes the source of its next term. */
  const next = new Int32Array(counts.length);
  const windows: number[] = [];
  for (let k = 0, head = 0; k < order.length; k += LANES) {
    if (k % WINDOW === 0) windows.push(slices.byteOffset + 4 * head);
    // An idle lane names the first row, which is written last.
    for (let lane = 0; lane < LANES; lane++) {
      const isIdle = k + lane >= order.length;
      words[head + lane] = 8 * order[isIdle ? k : k + lane];
      if (!isIdle) next[order[k + lane]] = head + HEAD_WORDS + lane;
    }
    words[head + LANES] = counts[order[k]];
    head += HEAD_WORDS + LEVEL_WORDS * counts[order[k]];
  }
  for (let k = 0; k < length; k++) {
    const at = next[rows[k]];
    const lane = at % LANES;
    next[rows[k]] += LEVEL_WORDS;
    words[at] = sources[k];
    slices[(at - lane + LANES) / 2 + lane] = weights[k];
  }
  padSources(words, order, counts);
  return [...windows, slices.byteOffset + slices.byteLength];
}

/** Zero times a stray NaN would not be zero, so a pad repeats the first source of its row. */
function padSources(words: Uint32Array, order: Int32Array, counts: Int32Array): void {
  for (let k = 0, head = 0; k < order.length; k += LANES) {
    const depth = counts[order[k]];
    const first = head + HEAD_WORDS;
    for (let lane = 1; lane < LANES && k + lane < order.length; lane++) {
      for (let level = counts[order[k + lane]]; level < depth; level++) {
        words[first + LEVEL_WORDS * level + lane] = words[first + lane];
      }
    }
    head = first + LEVEL_WORDS * depth;
  }
}
