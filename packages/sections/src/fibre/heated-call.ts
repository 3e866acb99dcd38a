import type { HeatedTwin, Routines, SectionSite } from '@ductile/core';
import type { BankHeat } from './bank-heat.js';
import type { BankCall } from './bank.js';
import type { Group } from './layout.js';

// The records of heated-bank.as.ts in core, in doubles.
const TABLE_HEAD = 4;
const KEY_SIZE = 3;
const PAIR_HEAD = 8;
const PAIR_SLOTS = 6;

/** A bank that needs another table tries so many of those that were filled last. */
const MOST_RECENT = 8;

/** Each gives 0, or 1 if the bank's table is not for its present temperatures. */
type HeatedRoutine = (bank: number) => number;

/** What the banks of one group share. */
interface Shared {
  readonly constants: Float64Array;
  /** The addresses of tables, the latest first. */
  readonly recent: number[];
  fillings: number;
}

export interface HeatedState {
  readonly heat: BankHeat;
  readonly history: Float64Array;
  readonly trial: Float64Array;
}

/**
 * Runs a bank of heated fibres in its law's kernel. The hot properties lie in a table, which the
 * kernel checks against the temperatures at each call. So a table is not state, and a bank may use
 * any other's: all the elements under one thermal action read the same.
 */
export class HeatedCall implements BankCall {
  private readonly group: Group;
  private readonly law: HeatedTwin;
  private readonly state: HeatedState;
  private readonly routines: Routines;
  private readonly shared: Shared;
  private readonly record: number;
  /** The field of the record that holds the address of its table. */
  private readonly table: Uint32Array;
  private readonly respondAll: HeatedRoutine;
  private readonly commitAll: HeatedRoutine;
  private ownTable: Float64Array | undefined = undefined;

  /** Undefined unless the law has a twin that can run there. */
  static of(group: Group, site: SectionSite, state: HeatedState): HeatedCall | undefined {
    const { heatedTwin: twin, rateDependent } = group.law;
    const { routines } = site.memory;
    const served =
      twin && !rateDependent && site.dimensions > 1 && routines?.exportsOf(twin.kernel);
    return served && routines ? new HeatedCall(group, twin, site, state, routines) : undefined;
  }

  private constructor(
    group: Group,
    twin: HeatedTwin,
    site: SectionSite,
    state: HeatedState,
    routines: Routines,
  ) {
    const { memory, points, stride, deformation, force, tangent } = site;
    const { heat, history, trial } = state;
    const slots = group.area.length;
    const bytes = history.BYTES_PER_ELEMENT;
    this.group = group;
    this.law = twin;
    this.state = state;
    this.routines = routines;
    this.shared = memory.once(group.area, () => ({
      constants: routines.constants(twin.constants?.() ?? []),
      recent: [],
      fillings: 0,
    }));
    const fibres = memory.once(heat.fibres, () => {
      const copy = memory.allocateIntegers(slots);
      copy.set(heat.fibres);
      return copy;
    });
    const scratch = memory.allocate(twin.scratchSize * (slots + 1) * points.length);
    const peaks = twin.peakAt === undefined ? 0 : history.byteOffset + bytes * twin.peakAt;
    this.record = routines.record(
      ...[0, 0, 0, slots, points.length, routines.record(...points), stride],
      ...[deformation, force, tangent, heat.temperatures, fibres, heat.alike],
      ...[history, bytes * group.law.historySize, peaks, trial],
      ...[scratch, 2 * bytes * twin.scratchSize, this.shared.constants],
    );
    this.table = new Uint32Array(routines.memory.buffer, this.record + bytes, 1);
    const exports = routines.exportsOf(twin.kernel) as Record<string, HeatedRoutine>;
    const space = site.dimensions === 3 ? 'Space' : 'Plane';
    this.respondAll = exports[`respond${space}`];
    this.commitAll = exports[`commit${space}`];
  }

  respond(): void {
    if (this.respondAll(this.record) !== 0) this.runOnAnotherTable(this.respondAll);
  }

  commit(): void {
    if (this.commitAll(this.record) !== 0) this.runOnAnotherTable(this.commitAll);
  }

  private runOnAnotherTable(routine: HeatedRoutine): void {
    const { recent } = this.shared;
    for (const address of recent) {
      this.table[0] = address;
      if (routine(this.record) === 0) return;
    }
    const { byteOffset } = this.fillOwnTable();
    this.table[0] = byteOffset;
    const listedAt = recent.indexOf(byteOffset);
    recent.splice(listedAt < 0 ? MOST_RECENT - 1 : listedAt, 1);
    recent.unshift(byteOffset);
    routine(this.record);
  }

  private fillOwnTable(): Float64Array {
    const { group, law: twin } = this;
    const { heat, history } = this.state;
    const slots = group.area.length;
    const pairSize = PAIR_HEAD + 2 * twin.propertyCount;
    const firstPair = TABLE_HEAD + KEY_SIZE * (slots + (slots & 1));
    this.ownTable ??= this.routines.constants(
      new Float64Array(firstPair + pairSize * Math.ceil(slots / 2)),
    );
    const table = this.ownTable;
    const words = new Uint32Array(table.buffer, table.byteOffset, 2 * table.length);
    let lanes = 0;
    let lane = 0;
    for (let slot = 0; slot < slots; slot++) {
      const key = TABLE_HEAD + KEY_SIZE * slot;
      const temperature = heat.temperatures[heat.fibres[slot]];
      const peak =
        twin.peakAt === undefined ? 0 : history[slot * group.law.historySize + twin.peakAt];
      const repeats = heat.repeats(slot);
      table[key] = temperature;
      table[key + 1] = peak;
      table[key + 2] = Number(repeats);
      if (repeats) {
        table[lane + 4] += group.area[slot];
        continue;
      }
      const pair = firstPair + pairSize * (lanes >> 1);
      const properties = twin.propertiesAt(temperature, peak);
      lane = pair + (lanes++ & 1);
      // A first fibre fills both lanes, so that it has its copy if no second comes.
      for (let at = lane; at < pair + 2; at++) {
        table[at] = group.a[slot];
        table[at + 2] = group.b[slot];
        table[at + 4] = at === lane ? group.area[slot] : 0;
        words[2 * (pair + PAIR_SLOTS) + at - pair] = slot;
        for (let k = 0; k < properties.length; k++) table[at + PAIR_HEAD + 2 * k] = properties[k];
      }
    }
    const addressOf = (index: number): number => table.byteOffset + table.BYTES_PER_ELEMENT * index;
    table[0] = ++this.shared.fillings;
    words.set([addressOf(TABLE_HEAD), addressOf(firstPair), Math.ceil(lanes / 2)], 2);
    return table;
  }
}
