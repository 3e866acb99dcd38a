import { InputError } from '@ductile/core';
import type { Structure } from '../structure/structure.js';
import { eliminate, type Combination, type SlotTie } from './elimination.js';

/** Numbers the slots that have an owner and are not marked -1, and gives their count. */
function numberTheRest(owners: Structure['owners'], equations: Int32Array): number {
  let count = 0;
  for (let slot = 0; slot < equations.length; slot++) {
    equations[slot] = owners[slot] === undefined || equations[slot] < 0 ? -1 : count++;
  }
  return count;
}

function slotsOf(size: number, equations: Int32Array): Int32Array {
  const slots = new Int32Array(size);
  for (let slot = 0; slot < equations.length; slot++) {
    if (equations[slot] >= 0) slots[equations[slot]] = slot;
  }
  return slots;
}

/**
 * Which slots are equations, and how the tied slots follow the rest: u = T q. Tied slot k has its
 * sources and factors from `starts[k]` to `starts[k + 1]`. The linear solver chooses its own order.
 */
export class Numbering {
  readonly size: number;
  /** The slot of each equation. */
  readonly slots: Int32Array;
  /** The equation of each slot, or -1. */
  readonly equations: Int32Array;
  readonly supported: ReadonlySet<number>;

  private readonly structure: Structure;
  readonly tiedSlots: Int32Array;
  /** The first so many tied slots simply equal one other, as those of `equalDofs` do. */
  readonly copies: number;
  private readonly tieIndex: Int32Array;
  readonly starts: Int32Array;
  readonly sources: Int32Array;
  readonly factors: Float64Array;
  /** Ends with the last that is not zero. */
  private readonly offsets: Float64Array;
  private readonly conditions: readonly SlotTie[];

  constructor(structure: Structure, prescribed: Iterable<number>) {
    this.structure = structure;
    this.supported = new Set([...structure.fixedSlots, ...prescribed]);
    const ties = [...structure.ties.values()].flat();
    const { tied, conditions, reversed } = eliminate(ties, this.supported);
    this.conditions = conditions;
    if (reversed.length > 0) {
      structure.notify({
        topic: 'constrained-support',
        message: `${structure.locate(reversed[0]).name} is both supported and constrained; both are met, so the support holds the retained node too`,
      });
    }

    this.equations = new Int32Array(structure.owners.length);
    for (const slot of this.supported) this.equations[slot] = -1;
    for (const slot of tied.keys()) this.equations[slot] = -1;
    this.size = numberTheRest(structure.owners, this.equations);
    this.slots = slotsOf(this.size, this.equations);

    const isCopy = ([, { terms }]: [number, Combination]): boolean =>
      terms.size === 1 && terms.values().next().value === 1;
    const copies = [...tied].filter(isCopy);
    const ordered = [...copies, ...[...tied].filter((tie) => !isCopy(tie))];
    const definitions = ordered.map(([, definition]) => definition);
    this.copies = copies.length;
    this.tiedSlots = new Int32Array(ordered.map(([slot]) => slot));
    this.tieIndex = new Int32Array(structure.owners.length).fill(-1);
    this.starts = new Int32Array(definitions.length + 1);
    definitions.forEach(({ terms }, k) => {
      this.tieIndex[this.tiedSlots[k]] = k;
      this.starts[k + 1] = this.starts[k] + terms.size;
    });
    this.sources = new Int32Array(definitions.flatMap(({ terms }) => [...terms.keys()]));
    this.factors = new Float64Array(definitions.flatMap(({ terms }) => [...terms.values()]));
    const offsets = definitions.map(({ offset }) => offset);
    this.offsets = new Float64Array(offsets.slice(0, offsets.findLastIndex(Boolean) + 1));
  }

  /** Calls `visit` with each equation that moves a slot, and the factor by which it does. */
  forEachEquation(slot: number, visit: (equation: number, factor: number) => void): void {
    const k = this.tieIndex[slot];
    if (k < 0) {
      if (this.equations[slot] >= 0) visit(this.equations[slot], 1);
      return;
    }
    for (let i = this.starts[k]; i < this.starts[k + 1]; i++) {
      const equation = this.equations[this.sources[i]];
      if (equation >= 0) visit(equation, this.factors[i]);
    }
  }

  /** The equations that move any of some slots, perhaps with repeats. They replace those of `found`. */
  equationsOf(
    slots: ArrayLike<number>,
    from = 0,
    to = slots.length,
    found: number[] = [],
  ): number[] {
    const { equations, tieIndex, starts, sources } = this;
    let count = 0;
    for (let i = from; i < to; i++) {
      if (equations[slots[i]] >= 0) found[count++] = equations[slots[i]];
      const k = tieIndex[slots[i]];
      if (k < 0) continue;
      for (let at = starts[k]; at < starts[k + 1]; at++) {
        if (equations[sources[at]] >= 0) found[count++] = equations[sources[at]];
      }
    }
    if (found.length > count) found.length = count;
    return found;
  }

  isTied(slot: number): boolean {
    return this.tieIndex[slot] >= 0;
  }

  /** Sets the tied slots of a rate, an increment or a shape from the others. */
  tie(values: Float64Array): void {
    const { tiedSlots, copies, starts, sources, factors } = this;
    for (let k = 0; k < copies; k++) values[tiedSlots[k]] = values[sources[k]];
    for (let k = copies; k < tiedSlots.length; k++) {
      let sum = 0;
      for (let i = starts[k]; i < starts[k + 1]; i++) sum += factors[i] * values[sources[i]];
      values[tiedSlots[k]] = sum;
    }
  }

  /** As `tie`, keeping the gap that each constraint found when it was added. */
  tieDisplacements(values: Float64Array): void {
    this.tie(values);
    this.keepGaps(values);
  }

  keepGaps(values: Float64Array): void {
    const { tiedSlots, offsets } = this;
    for (let k = 0; k < offsets.length; k++) values[tiedSlots[k]] += offsets[k];
  }

  /** Adds the forces on tied slots to the slots that they follow. */
  transfer(forces: Float64Array): void {
    const { tiedSlots, copies, starts, sources, factors } = this;
    for (let k = 0; k < copies; k++) forces[sources[k]] += forces[tiedSlots[k]];
    for (let k = copies; k < tiedSlots.length; k++) {
      const force = forces[tiedSlots[k]];
      for (let i = starts[k]; i < starts[k + 1]; i++) forces[sources[i]] += factors[i] * force;
    }
  }

  /** Forces by slot to forces by equation. It spoils `forces`. */
  reduce(forces: Float64Array, out: Float64Array): void {
    const { slots } = this;
    this.transfer(forces);
    for (let i = 0; i < slots.length; i++) out[i] = forces[slots[i]];
  }

  /** A shape by equation to a new one by slot. */
  expand(shape: Float64Array): Float64Array {
    const values = new Float64Array(this.equations.length);
    const { slots } = this;
    for (let i = 0; i < slots.length; i++) values[slots[i]] = shape[i];
    this.tie(values);
    return values;
  }

  /** Refuses imposed displacements that break a constraint between supports. */
  checkSupports(displacement: Float64Array): void {
    for (const { slot, terms, offset } of this.conditions) {
      let gap = offset;
      let size = Math.abs(offset);
      for (const [source, factor] of terms) {
        gap += factor * displacement[source];
        size += Math.abs(factor * displacement[source]);
      }
      if (Math.abs(gap) <= 1e-9 * size) continue;
      throw new InputError(
        `${this.structure.locate(slot).name} is constrained to a support that moves differently: impose the motion on the retained node alone, and leave this dof free`,
      );
    }
  }
}
