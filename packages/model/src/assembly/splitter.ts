import type { PlacedElement } from '../structure/parts.js';

/** Forms the stiffness of one element at a time, and finds the groups of dofs that nothing couples. */
export class Splitter {
  /** For each dof, the least dof of its group. */
  readonly labels: Int32Array;
  /** The dofs by ascending slot. */
  readonly ascending: Int32Array;
  private readonly stiffness: Float64Array;
  private mass: Float64Array | undefined = undefined;
  private size = 0;
  /** The likeness of the element whose stiffness this is. */
  private formed: object | undefined = undefined;

  constructor(largest: number) {
    this.labels = new Int32Array(largest);
    this.ascending = new Int32Array(largest);
    this.stiffness = new Float64Array(largest * largest);
  }

  formWhole(placed: PlacedElement): void {
    this.form(placed);
    for (let i = 0; i < this.size; i++) this.labels[i] = 0;
  }

  /** Forms the stiffness of a shell or solid, and labels its dofs. */
  fallsApart(placed: PlacedElement): boolean {
    if (placed.nodes.length <= 2) return false;
    this.form(placed);
    const { labels, size } = this;
    for (let i = 0; i < size; i++) labels[i] = i;
    if (!this.join(this.stiffness)) return false;
    const mass = (this.mass ??= new Float64Array(this.stiffness.length));
    return !placed.element.mass?.(mass) || this.join(mass);
  }

  sort(slots: Int32Array): void {
    const { ascending } = this;
    for (let i = 0; i < slots.length; i++) {
      let k = i;
      for (; k > 0 && slots[ascending[k - 1]] > slots[i]; k--) ascending[k] = ascending[k - 1];
      ascending[k] = i;
    }
  }

  /** Writes the lower triangle of the stiffness over some of `dofs`, row by row. */
  writeTriangle(dofs: Int32Array, from: number, to: number, out: Float64Array, at: number): void {
    const { stiffness, size } = this;
    for (let i = from, next = at; i < to; i++) {
      const row = dofs[i] * size;
      for (let j = from; j <= i; j++) out[next++] = stiffness[row + dofs[j]];
    }
  }

  private form({ element, slots }: PlacedElement): void {
    const { likeness } = element;
    if (likeness === undefined || likeness !== this.formed) element.initialTangent(this.stiffness);
    this.formed = likeness;
    this.size = slots.length;
  }

  /** Gives dofs that a matrix couples the least of their labels. False if all have one label. */
  private join(matrix: Float64Array): boolean {
    const { labels, size } = this;
    let apart = false;
    for (let i = 1; i < size; i++) {
      for (let j = 0, row = i * size, own = labels[i]; j < i; j++) {
        if (labels[j] === own || (matrix[row + j] === 0 && matrix[j * size + i] === 0)) continue;
        own = this.merge(own, labels[j]);
      }
    }
    for (let i = 1; i < size; i++) apart ||= labels[i] !== 0;
    return apart;
  }

  private merge(first: number, second: number): number {
    const { labels, size } = this;
    const kept = Math.min(first, second);
    const dropped = Math.max(first, second);
    for (let k = dropped; k < size; k++) if (labels[k] === dropped) labels[k] = kept;
    return kept;
  }
}
