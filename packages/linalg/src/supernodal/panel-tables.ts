import type { SparsePattern } from '../sparse/pattern.js';
import { BLOCK_BYTES, Descriptor, Header, PAIR_BYTES } from './layout.js';
import type { Panels } from './panels.js';

/** Writes the tables that layout.ts describes, into a memory that has its header. */
export class PanelTables {
  private readonly words: Uint32Array;
  private readonly panels: Panels;
  private readonly addresses: Uint32Array;
  /** The next free word among the tables of the panels, and among the destinations. */
  private nextWord: number;
  private nextEntry: number;

  constructor(words: Uint32Array, panels: Panels, offsets: Float64Array) {
    this.words = words;
    this.panels = panels;
    this.addresses = new Uint32Array(panels.count);
    for (let k = 0; k < panels.count; k++) this.addresses[k] = words[Header.FACTORS] + offsets[k];
    this.nextWord = (words[Header.PANELS] >>> 2) + Descriptor.LENGTH * panels.count;
    this.nextEntry = words[Header.DESTINATIONS] >>> 2;
  }

  writeAll(stored: SparsePattern, diagonals: Int32Array): void {
    for (let k = 0; k < this.panels.count; k++) this.writePanel(k);
    for (let row = 0; row < stored.size; row++) this.writeDestinations(stored, row);
    for (let slot = 0; slot < diagonals.length; slot++) this.writeSlot(slot, diagonals[slot]);
  }

  private writePanel(k: number): void {
    const { words, addresses } = this;
    const { firsts, rows, panelOf } = this.panels;
    const { starts, entries } = rows;
    const end = starts[k + 1];
    const height = end - starts[k];
    const descriptor = (words[Header.PANELS] >>> 2) + Descriptor.LENGTH * k;
    let row = this.nextWord;
    let target = row + height;
    this.nextWord += 3 * height;
    words[descriptor + Descriptor.ADDRESS] = addresses[k];
    words[descriptor + Descriptor.WIDTH] = firsts[k + 1] - firsts[k];
    words[descriptor + Descriptor.HEIGHT] = height;
    words[descriptor + Descriptor.ROWS] = 4 * row;
    words[descriptor + Descriptor.TARGETS] = 4 * target;
    for (let j = starts[k], owner = -1; j < end; j++) {
      const pair = entries[j];
      if (panelOf[pair] !== owner) this.writeOffsets((owner = panelOf[pair]), j, end);
      words[row++] = PAIR_BYTES * pair;
      words[target++] = addresses[owner] + BLOCK_BYTES * (pair - firsts[owner]);
      words[target++] = 4 * (this.nextWord - (end - j));
    }
  }

  /** Writes where each stored entry of a row goes among the factors. */
  private writeDestinations({ rowStart, columns }: SparsePattern, equation: number): void {
    const { words } = this;
    const { panelOf, slotOf } = this.panels;
    const upper = words[Header.UPPER];
    const i = slotOf[equation];
    let next = this.nextEntry;
    // Neighbouring entries often lie in one row of a panel, which is then searched for once.
    let owner = -1;
    let pair = -1;
    let origin = 0;
    for (let k = rowStart[equation], end = rowStart[equation + 1]; k < end; k++) {
      const j = slotOf[columns[k]];
      const mirrored = upper === 0 ? i < j : i >> 1 < j >> 1;
      const row = mirrored ? j : i;
      const column = mirrored ? i : j;
      if (panelOf[column >> 1] !== owner || row >> 1 !== pair) {
        origin = this.originOf((owner = panelOf[column >> 1]), (pair = row >> 1));
      }
      words[next++] = (mirrored ? upper : 0) + origin + PAIR_BYTES * column + 8 * (row & 1);
    }
    this.nextEntry = next;
  }

  /** After all the rows, since the diagonal of an idle slot is one more entry. */
  private writeSlot(slot: number, diagonal: number): void {
    const { words } = this;
    const { slots, panelOf } = this.panels;
    const spare = words[Header.SPARE];
    const idle = slots[slot] < 0;
    const place = (words[Header.PLACES] >>> 2) + slot;
    const entry = (words[Header.DIAGONALS] >>> 2) + slot;
    words[place] = idle ? spare : words[Header.VECTOR] + 8 * slots[slot];
    words[entry] = idle ? spare + 8 : words[Header.VALUES] + 8 * diagonal;
    if (!idle) return;
    words[this.nextEntry++] = this.originOf(panelOf[slot >> 1], slot >> 1) + PAIR_BYTES * slot + 8;
  }

  /** Writes how far down a panel some rows lie. Most follow one another there, and need no search. */
  private writeOffsets(panel: number, from: number, to: number): void {
    const { words } = this;
    const { firsts, rows } = this.panels;
    const { starts, entries } = rows;
    const stride = BLOCK_BYTES * (firsts[panel + 1] - firsts[panel]);
    const top = starts[panel];
    let next = this.nextWord;
    for (let i = from, place = top + entries[from] - firsts[panel]; i < to; i++, place++) {
      if (entries[place] !== entries[i])
        place = indexIn(entries, place, starts[panel + 1], entries[i]);
      words[next++] = stride * (place - top);
    }
    this.nextWord = next;
  }

  /** The address that a row of a panel would have in the matrix's first column. */
  private originOf(panel: number, pair: number): number {
    const { firsts, rows } = this.panels;
    const top = rows.starts[panel];
    const row = indexIn(rows.entries, top, rows.starts[panel + 1], pair) - top;
    const width = firsts[panel + 1] - firsts[panel];
    return this.addresses[panel] + BLOCK_BYTES * (row * width - firsts[panel]);
  }
}

function indexIn(ascending: Int32Array, from: number, to: number, value: number): number {
  let low = from;
  let high = to - 1;
  while (low < high) {
    const middle = (low + high) >> 1;
    if (ascending[middle] < value) low = middle + 1;
    else high = middle;
  }
  return low;
}
