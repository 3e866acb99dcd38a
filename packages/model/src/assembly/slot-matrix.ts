import { SparseMatrix } from '@ductile/linalg';
import type { Numbering } from '../constraints/numbering.js';

/** The entries of a matrix over slots, without its zeros, each entry once. Rows and columns ascend. */
export class SlotMatrix {
  /** The rows that have entries. The r-th has those from `starts[r]` to `starts[r + 1]`. */
  private readonly rows: Int32Array;
  private readonly starts: Int32Array;
  private readonly columns: Int32Array;
  private readonly values: Float64Array;

  constructor(rows: Int32Array, starts: Int32Array, columns: Int32Array, values: Float64Array) {
    this.rows = rows;
    this.starts = starts;
    this.columns = columns;
    this.values = values;
  }

  /** y += sign A x */
  multiplyAdd(x: Float64Array, y: Float64Array, sign: 1 | -1): void {
    const { rows, starts, columns, values } = this;
    for (let r = 0; r < rows.length; r++) {
      let sum = 0;
      for (let i = starts[r], end = starts[r + 1]; i < end; i++) sum += values[i] * x[columns[i]];
      y[rows[r]] += sign * sum;
    }
  }

  forEach(visit: (row: number, column: number, value: number) => void): void {
    const { rows, starts, columns, values } = this;
    for (let r = 0; r < rows.length; r++) {
      for (let i = starts[r]; i < starts[r + 1]; i++) visit(rows[r], columns[i], values[i]);
    }
  }

  hasRow(test: (row: number) => boolean): boolean {
    return this.rows.some(test);
  }

  /** The part of a symmetric matrix that lies on the slots of equations, with its whole diagonal. */
  restrictedTo({ size, slots, equations }: Numbering): SparseMatrix {
    const { rows, starts } = this;
    const rowStart = new Int32Array(size + 1);
    const columns = new Int32Array(this.columns.length + size);
    const values = new Float64Array(columns.length);
    let end = 0;
    for (let row = 0, r = 0; row < size; row++) {
      while (r < rows.length && rows[r] < slots[row]) r++;
      const last = r < rows.length && rows[r] === slots[row] ? starts[r + 1] : starts[r];
      let hasDiagonal = false;
      for (let i = starts[r]; i < last; i++) {
        const column = equations[this.columns[i]];
        if (column < 0) continue;
        if (column > row && !hasDiagonal) columns[end++] = row;
        hasDiagonal ||= column >= row;
        columns[end] = column;
        values[end++] = this.values[i];
      }
      if (!hasDiagonal) columns[end++] = row;
      rowStart[row + 1] = end;
    }
    const pattern = { size, rowStart, columns: columns.subarray(0, end) };
    return new SparseMatrix(pattern, values.subarray(0, end));
  }
}

/** The first place with a value other than zero, or else `to`. */
function firstEntry(values: Float64Array, from: number, to: number): number {
  let at = from;
  while (at < to && values[at] === 0) at++;
  return at;
}

function placesOfEntries(values: Int32Array): Int32Array {
  let count = 0;
  for (let k = 0; k < values.length; k++) if (values[k] !== 0) count++;
  const places = new Int32Array(count);
  for (let k = 0, next = 0; next < count; k++) if (values[k] !== 0) places[next++] = k;
  return places;
}

/** From this many slots on, the entries that a shell's consistent mass has for each. */
const MESH_SLOTS = 10_000;
const MESH_ENTRIES = 5;

/** Sums entries in any order. Those of a row are chained from the last column, near which most come. */
export class SlotMatrixBuilder {
  /** The first entry of each slot's row. */
  private readonly firsts: Int32Array;
  /** The column and the next entry, for each entry. Entry 0 stands for none. */
  private links = new Int32Array(16);
  private values = new Float64Array(8);
  private count = 0;

  constructor(slots: number) {
    this.firsts = new Int32Array(slots);
  }

  add(row: number, column: number, value: number): void {
    if (value === 0) return;
    const entry = this.entryAt(row, column);
    this.values[entry] += value;
  }

  addBlock(slots: Int32Array, block: Float64Array, factor: number): void {
    const n = slots.length;
    for (let at = firstEntry(block, 0, n * n); at < n * n; at = firstEntry(block, at + 1, n * n)) {
      const i = Math.floor(at / n);
      this.add(slots[i], slots[at - i * n], factor * block[at]);
    }
  }

  build(): SlotMatrix {
    const rows = this.count === 0 ? new Int32Array(0) : placesOfEntries(this.firsts);
    const starts = new Int32Array(rows.length + 1);
    const columns = new Int32Array(this.count);
    const values = new Float64Array(this.count);
    starts[rows.length] = this.count;
    for (let r = rows.length - 1; r >= 0; r--)
      starts[r] = this.copyRow(rows[r], columns, values, starts[r + 1]);
    return new SlotMatrix(rows, starts, columns, values);
  }

  /** Fills the places before `end`, and gives the first. */
  private copyRow(row: number, columns: Int32Array, values: Float64Array, end: number): number {
    const { links } = this;
    let next = end;
    for (let entry = this.firsts[row]; entry !== 0; entry = links[2 * entry + 1]) {
      columns[--next] = links[2 * entry];
      values[next] = this.values[entry];
    }
    return next;
  }

  private entryAt(row: number, column: number): number {
    const { links, firsts } = this;
    let before = 0;
    let after = firsts[row];
    for (; after !== 0 && links[2 * after] > column; after = links[2 * after + 1]) before = after;
    if (after !== 0 && links[2 * after] === column) return after;
    const entry = ++this.count;
    if (entry === this.values.length) this.grow();
    this.links[2 * entry] = column;
    this.links[2 * entry + 1] = after;
    if (before === 0) firsts[row] = entry;
    else this.links[2 * before + 1] = entry;
    return entry;
  }

  private grow(): void {
    const { links, values } = this;
    // A large model takes room for a mesh at once. What is not written costs no memory.
    const isMesh = this.firsts.length > MESH_SLOTS;
    const room = Math.max(4 * values.length, isMesh ? MESH_ENTRIES * this.firsts.length : 0);
    this.links = new Int32Array(2 * room);
    this.links.set(links);
    this.values = new Float64Array(room);
    this.values.set(values);
  }
}
