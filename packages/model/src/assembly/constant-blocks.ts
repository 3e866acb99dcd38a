import type { PlacedElement } from '../structure/parts.js';
import { Splitter } from './splitter.js';

/** So many elements are tried, to see whether any falls apart. */
const SAMPLES = 100;
/** Triangles are stored in arrays that grow up to this length. */
const LARGEST_STORE = 1 << 18;

/** The ascending slots from `from` to `to`, with a lower triangle by rows from `values[first]`. */
export interface Block {
  slots: Int32Array;
  from: number;
  to: number;
  values: Float64Array;
  first: number;
}

/**
 * The constant, symmetric stiffnesses of some elements. That of a shell or solid is cut into the
 * blocks that neither its stiffness nor its mass couples, such as the membrane and the bending of a
 * flat shell, which cuts the work of a factorisation to a quarter. A beam is left whole, since a frame
 * joins its blocks again. Elements that are alike, and numbered alike, share their triangles.
 */
export class ConstantBlocks {
  /** If no sample falls apart, all are left whole, and each is formed only as it is visited. */
  readonly whole: readonly PlacedElement[] = [];
  /** The slots of the other blocks, end to end. */
  readonly starts = [0];
  readonly slots: Int32Array;
  /** Beside each slot, its place among the dofs of its element. */
  private readonly dofs: Int32Array;
  /** For each block, the array that has its triangle, and where. */
  private readonly stores: Float64Array[] = [];
  private readonly firsts: number[] = [];
  private store: Float64Array;
  private stored = 0;
  /** For each likeness, the first block of the last element that was formed. */
  private readonly examples = new Map<object, number>();
  private readonly splitter: Splitter;

  constructor(elements: readonly PlacedElement[]) {
    let dofs = 0;
    let largest = 0;
    for (let e = 0; e < elements.length; e++) {
      dofs += elements[e].slots.length;
      largest = Math.max(largest, elements[e].slots.length);
    }
    const splitter = new Splitter(largest);
    const spacing = Math.ceil(elements.length / SAMPLES);
    const cuts = elements.some((placed, e) => e % spacing === 0 && splitter.fallsApart(placed));
    this.splitter = splitter;
    this.slots = new Int32Array(cuts ? dofs : largest);
    this.dofs = new Int32Array(this.slots.length);
    this.store = new Float64Array((largest * (largest + 1)) / 2);
    if (!cuts) this.whole = elements;
    else for (let e = 0; e < elements.length; e++) this.take(elements[e]);
  }

  get isEmpty(): boolean {
    return this.stores.length + this.whole.length === 0;
  }

  /** The block is the same object at each visit. */
  forEach(visit: (block: Readonly<Block>) => void): void {
    const { starts, slots, stores, firsts, splitter, whole } = this;
    const block = { slots, from: 0, to: 0, values: this.store, first: 0 };
    for (let b = 0; b < stores.length; b++) {
      block.from = starts[b];
      block.to = starts[b + 1];
      block.values = stores[b];
      block.first = firsts[b];
      visit(block);
    }
    for (let e = 0; e < whole.length; e++) {
      splitter.formWhole(whole[e]);
      splitter.sort(whole[e].slots);
      block.to = this.list(whole[e].slots, 0, 0);
      splitter.writeTriangle(this.dofs, 0, block.to, block.values, 0);
      visit(block);
    }
  }

  private take(placed: PlacedElement): void {
    const { splitter, examples } = this;
    const { element, slots } = placed;
    const { likeness } = element;
    const example = likeness && examples.get(likeness);
    if (example !== undefined && this.follow(example, slots)) return;
    if (likeness !== undefined) examples.set(likeness, this.stores.length);
    if (placed.nodes.length > 2) splitter.fallsApart(placed);
    else splitter.formWhole(placed);
    splitter.sort(slots);
    for (let i = 0; i < slots.length; i++) if (splitter.labels[i] === i) this.addBlock(slots, i);
  }

  /** Takes the blocks of a like element, unless the slots of one would not ascend. */
  private follow(example: number, own: Int32Array): boolean {
    const { starts, slots, dofs, stores, firsts } = this;
    const shift = starts[stores.length] - starts[example];
    let end = example;
    for (; starts[end] < starts[example] + own.length; end++) {
      for (let k = starts[end], before = -1; k < starts[end + 1]; k++) {
        const slot = own[dofs[k]];
        if (slot < before) return false;
        slots[k + shift] = before = slot;
      }
    }
    for (let b = example; b < end; b++) {
      starts.push(starts[b + 1] + shift);
      stores.push(stores[b]);
      firsts.push(firsts[b]);
    }
    return true;
  }

  private addBlock(slots: Int32Array, label: number): void {
    const from = this.starts[this.stores.length];
    const to = this.list(slots, label, from);
    const length = ((to - from) * (to - from + 1)) / 2;
    if (this.stored + length > this.store.length) {
      const grown = Math.min(4 * this.store.length, LARGEST_STORE);
      this.store = new Float64Array(Math.max(length, grown));
      this.stored = 0;
    }
    this.splitter.writeTriangle(this.dofs, from, to, this.store, this.stored);
    this.starts.push(to);
    this.stores.push(this.store);
    this.firsts.push(this.stored);
    this.stored += length;
  }

  /** Lists the slots and dofs that have a label, and gives their end. */
  private list(own: Int32Array, label: number, start: number): number {
    const { slots, dofs } = this;
    const { ascending, labels } = this.splitter;
    let end = start;
    for (let k = 0; k < own.length; k++) {
      const dof = ascending[k];
      if (labels[dof] !== label) continue;
      slots[end] = own[dof];
      dofs[end++] = dof;
    }
    return end;
  }
}
