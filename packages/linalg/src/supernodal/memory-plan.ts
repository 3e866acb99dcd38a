import { Report } from '../factorisation/pivot-report.js';
import { copyTables } from '../kernel-instance.js';
import type { SparsePattern } from '../sparse/pattern.js';
import { BLOCK_BYTES, Descriptor, Header } from './layout.js';
import { PanelTables } from './panel-tables.js';
import type { Panels } from './panels.js';
import type { PanelRoutines } from './plain.js';

const MOST_BYTES = 2 ** 32 - 2 ** 16;

/** Looking for changes pays with this many equations, and block products for each entry. */
const TRACKED_EQUATIONS = 500;
const TRACKED_PRODUCTS = 10;

/** Gives each thing its address, and then writes the tables. */
export class MemoryPlan {
  bytes = 0;
  private readonly panels: Panels;
  private readonly stored: SparsePattern;
  private readonly header = new Array<number>(Header.LENGTH).fill(0);
  private readonly parts: number[] = [];
  /** Of each panel, from the first. */
  private readonly offsets: Float64Array;
  private largest = 0;
  private products = 0;
  private tableWords = 0;
  /** The pair after the last row of any panel so far. */
  private reach = 0;

  constructor(panels: Panels, stored: SparsePattern, symmetric: boolean) {
    this.panels = panels;
    this.stored = stored;
    this.offsets = new Float64Array(panels.count + 1);
    for (let k = 0; k < panels.count; k++) this.measure(k);
    const entries = stored.columns.length + panels.slots.length - stored.size;
    this.placeAll(entries, symmetric);
    if (this.bytes > MOST_BYTES) {
      throw new RangeError(
        `The factors of ${stored.size} equations need ${(this.bytes / 2 ** 30).toFixed(1)} GiB, ` +
          'and the limit is 4 GiB: use a coarser mesh',
      );
    }
    if (this.bytes > MOST_BYTES / 2) return;
    this.place(Header.FOUR_VECTORS, 32 * panels.slots.length);
    if (stored.size < TRACKED_EQUATIONS || this.products < TRACKED_PRODUCTS * entries) return;
    this.place(Header.FORMER_VALUES, 8 * entries);
    this.place(Header.OWNERS, 4 * entries);
  }

  /** Fills a zeroed memory with the tables, given the offset of each slot's diagonal entry. */
  write({ buffer, writeTables }: PanelRoutines, diagonals: Int32Array): void {
    const { header, panels, stored } = this;
    const words = new Uint32Array(buffer);
    words.set(header);
    words.set(this.parts, header[Header.PARTS] / 4);
    const { firsts, rows, panelOf, slotOf, slots } = panels;
    const structure = [firsts, rows.starts, rows.entries, panelOf, slotOf, slots];
    const inputs = [...structure, stored.rowStart, stored.columns, diagonals];
    // The kernel reads them from the room of the factors, which is cleared before it is used.
    const fit = inputs.reduce((sum, one) => sum + one.byteLength, 0) <= this.offsets[panels.count];
    if (writeTables !== undefined && fit) {
      writeTables(stored.size, ...copyTables(buffer, header[Header.FACTORS], inputs));
    } else new PanelTables(words, panels, this.offsets).writeAll(stored, diagonals);
    // Idle slots have a unit diagonal, which follows the caller's values.
    const values = new Float64Array(buffer, header[Header.VALUES], header[Header.ENTRY_COUNT]);
    values.fill(1, stored.columns.length);
  }

  private measure(k: number): void {
    const { firsts, rows, panelOf } = this.panels;
    const { starts, entries } = rows;
    const width = firsts[k + 1] - firsts[k];
    const end = starts[k + 1];
    const height = end - starts[k];
    this.offsets[k + 1] = this.offsets[k] + BLOCK_BYTES * width * height;
    this.largest = Math.max(this.largest, BLOCK_BYTES * width * height);
    this.products += width * ((height * (height - width + 1)) >>> 1);
    this.tableWords += Descriptor.LENGTH + 3 * height;
    // Columns that belong to one panel share a table of offsets.
    for (let j = starts[k], owner = -1; j < end; owner = panelOf[entries[j++]]) {
      if (panelOf[entries[j]] !== owner) this.tableWords += end - j;
    }
    this.reach = Math.max(this.reach, entries[end - 1] + 1);
    if (this.reach === firsts[k + 1]) this.parts.push(k + 1, 2 * this.reach);
  }

  private placeAll(entries: number, symmetric: boolean): void {
    const { header, largest } = this;
    const { count, slots } = this.panels;
    this.bytes = 4 * Header.LENGTH;
    header[Header.PANEL_COUNT] = count;
    header[Header.ENTRY_COUNT] = entries;
    header[Header.SLOT_COUNT] = slots.length;
    this.place(Header.VALUES, 8 * entries);
    this.place(Header.DESTINATIONS, 4 * entries);
    for (const vector of [Header.PIVOTS, Header.WORK, Header.RECIPROCALS]) {
      this.place(vector, 8 * slots.length);
    }
    this.place(Header.VECTOR, 8 * this.stored.size);
    this.place(Header.SPARE, 16);
    this.place(Header.PLACES, 4 * slots.length);
    this.place(Header.DIAGONALS, 4 * slots.length);
    this.place(Header.REPORT, 8 * Report.LENGTH);
    this.place(Header.PARTS, 4 * this.parts.length);
    this.place(Header.KEPT, slots.length / 2);
    this.place(Header.LOWER_SCRATCH, largest);
    if (symmetric) header[Header.UPPER_SCRATCH] = header[Header.LOWER_SCRATCH];
    else this.place(Header.UPPER_SCRATCH, largest);
    this.place(Header.FACTORS, this.offsets[count]);
    if (!symmetric) {
      this.place(Header.UPPER, this.offsets[count]);
      header[Header.UPPER] -= header[Header.FACTORS];
    }
    // This vector is cleared with the factors.
    this.place(Header.SUBTRACTED, 8 * slots.length);
    this.place(Header.FACTORS_END, 0);
    this.place(Header.PANELS, 4 * this.tableWords);
  }

  /** Starts it on a cache line. */
  private place(word: number, length: number): void {
    this.header[word] = 64 * Math.ceil(this.bytes / 64);
    this.bytes = this.header[word] + length;
  }
}
