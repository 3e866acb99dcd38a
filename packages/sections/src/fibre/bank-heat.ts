import type { Memory } from '@ductile/core';
import type { Group } from './layout.js';

/**
 * The temperatures of a group of fibres. Those at one depth of a plane model share a strain, but
 * perhaps not a temperature: a slot repeats the one before it only while it has always had the same.
 */
export class BankHeat {
  /** For every fibre of the section. */
  readonly temperatures: Float64Array;
  /** The fibre in each slot. */
  readonly fibres: Int32Array;
  /** One for a slot whose past is that of the slot before it. */
  readonly alike: Float64Array;

  constructor({ a, b }: Group, fibres: Int32Array, temperatures: Float64Array, memory: Memory) {
    this.temperatures = temperatures;
    this.fibres = fibres;
    this.alike = memory.allocateHistory(fibres.length);
    for (let slot = 1; slot < fibres.length; slot++) {
      this.alike[slot] = Number(a[slot] === a[slot - 1] && b[slot] === b[slot - 1]);
    }
  }

  repeats(slot: number): boolean {
    const { temperatures, fibres } = this;
    return (
      this.alike[slot] === 1 &&
      Object.is(temperatures[fibres[slot]], temperatures[fibres[slot - 1]])
    );
  }

  commit(): void {
    const { alike } = this;
    for (let slot = 1; slot < alike.length; slot++) if (!this.repeats(slot)) alike[slot] = 0;
  }
}
