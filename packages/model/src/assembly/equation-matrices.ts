import { patternOf, SparseMatrix, type SparsePattern } from '@ductile/linalg';
import type { Numbering } from '../constraints/numbering.js';
import type { PlacedElement } from '../structure/parts.js';
import type { Block, ConstantBlocks } from './constant-blocks.js';
import { SlotMatrixBuilder, type SlotMatrix } from './slot-matrix.js';

/** A matrix, or a built-in solver. Either keeps each row's lower part together, in the pattern's order. */
type Storage = Pick<SparseMatrix, 'values' | 'offset'>;

/** For each row, from an entry's place in the pattern to its place in a storage. */
function shiftsOf({ size, rowStart, columns }: SparsePattern, storage: Storage): Int32Array {
  const shifts = new Int32Array(size);
  if (storage.values.length === columns.length) return shifts;
  for (let row = 1; row < size; row++)
    shifts[row] = storage.offset(row - 1, row - 1) + 1 - rowStart[row];
  return shifts;
}

/** Sums matrices over slots into matrices over equations, T' A T. For work that is done once. */
export class EquationMatrices {
  readonly pattern: SparsePattern;
  private readonly numbering: Numbering;
  private readonly shared = new Map<SlotMatrix, SparseMatrix>();

  /** The pattern couples all the slots of each element, and of each block. */
  constructor(numbering: Numbering, elements: readonly PlacedElement[], blocks?: ConstantBlocks) {
    this.numbering = numbering;
    this.pattern = patternOf(numbering.size, this.cliques(elements, blocks));
  }

  /** Made once for each matrix, so it must not be changed. */
  sharedOf(matrix: SlotMatrix): SparseMatrix {
    const known = this.shared.get(matrix) ?? this.ofSlots(matrix);
    this.shared.set(matrix, known);
    return known;
  }

  ofSlots(matrix: SlotMatrix): SparseMatrix {
    const sum = new SparseMatrix(this.pattern);
    matrix.forEach((row, column, value) => this.add(sum, row, column, value));
    return sum;
  }

  /** The same for a symmetric matrix, on the pattern of its own entries. */
  compactOf(matrix: SlotMatrix): SparseMatrix {
    const { numbering } = this;
    if (!matrix.hasRow((slot) => numbering.isTied(slot))) return matrix.restrictedTo(numbering);
    const { slots, equations } = numbering;
    const sum = new SlotMatrixBuilder(equations.length);
    const add = (row: number, column: number, share: number): void =>
      sum.add(slots[row], slots[column], share);
    matrix.forEach((row, column, value) => this.spread(row, column, value, add));
    return sum.build().restrictedTo(numbering);
  }

  /** Adds to `sum`, if one is given. */
  ofElements(
    elements: readonly PlacedElement[],
    method: 'tangent' | 'initialTangent',
    block: Float64Array,
    sum = new SparseMatrix(this.pattern),
  ): SparseMatrix {
    for (const { element, slots } of elements) {
      element[method](block);
      for (let i = 0; i < slots.length; i++) this.addRow(sum, slots, block, i);
    }
    return sum;
  }

  /** It is symmetric to the last bit. */
  ofBlocks(blocks: ConstantBlocks): SparseMatrix {
    const sum = new SparseMatrix(this.pattern);
    this.addBlocks(blocks, sum);
    if (!blocks.isEmpty) mirrorLowerTriangle(sum);
    return sum;
  }

  /** Adds to the lower triangle alone. */
  addBlocks(blocks: ConstantBlocks, sum: Storage): void {
    if (blocks.isEmpty) return;
    const shifts = shiftsOf(this.pattern, sum);
    blocks.forEach((block) => {
      if (this.areOwnEquations(block)) this.addTriangle(sum.values, shifts, block);
      else this.addTiedTriangle(sum, block);
    });
  }

  private *cliques(
    elements: readonly PlacedElement[],
    blocks: ConstantBlocks | undefined,
  ): Generator<number[]> {
    const { numbering } = this;
    const clique: number[] = [];
    for (const { slots } of [...elements, ...(blocks?.whole ?? [])]) {
      yield numbering.equationsOf(slots, 0, slots.length, clique);
    }
    for (let b = 1; blocks !== undefined && b < blocks.starts.length; b++) {
      yield numbering.equationsOf(blocks.slots, blocks.starts[b - 1], blocks.starts[b], clique);
    }
    // The mass of a tied slot couples the equations that it follows.
    const { tiedSlots } = numbering;
    for (let k = 0; k < tiedSlots.length; k++)
      yield numbering.equationsOf(tiedSlots, k, k + 1, clique);
  }

  /** None of its slots is tied or comes twice. */
  private areOwnEquations({ slots, from, to }: Block): boolean {
    for (let i = from; i < to; i++) {
      if (this.numbering.isTied(slots[i]) || (i > from && slots[i] === slots[i - 1])) return false;
    }
    return true;
  }

  /** Ascending slots have ascending equations, so one walk along a row finds all their columns. */
  private addTriangle(sum: Float64Array, shifts: Int32Array, block: Block): void {
    const { slots, from, to, values, first } = block;
    const { equations } = this.numbering;
    const { rowStart, columns } = this.pattern;
    for (let i = from, at = first - from; i < to; at += ++i - from) {
      const row = equations[slots[i]];
      if (row < 0) continue;
      const shift = shifts[row];
      for (let j = from, entry = rowStart[row]; j <= i; j++) {
        const column = equations[slots[j]];
        if (column < 0) continue;
        while (columns[entry] < column) entry++;
        sum[shift + entry++] += values[at + j];
      }
    }
  }

  private addTiedTriangle(sum: Storage, { slots, from, to, values, first }: Block): void {
    const add = (row: number, column: number, share: number): void => {
      if (column <= row) sum.values[sum.offset(row, column)] += share;
    };
    for (let i = from, at = first; i < to; i++) {
      for (let j = from; j <= i; j++, at++) {
        if (values[at] === 0) continue;
        this.spread(slots[i], slots[j], values[at], add);
        if (j < i) this.spread(slots[j], slots[i], values[at], add);
      }
    }
  }

  /** The dofs of a node lie side by side in a row, so most need no search. */
  private addRow(sum: SparseMatrix, slots: Int32Array, block: Float64Array, i: number): void {
    const { equations } = this.numbering;
    const { rowStart, columns } = this.pattern;
    const n = slots.length;
    const row = equations[slots[i]];
    for (let j = 0, entry = rowStart[Math.max(row, 0)]; j < n; j++) {
      const column = equations[slots[j]];
      if (row < 0 || column < 0) {
        this.add(sum, slots[i], slots[j], block[i * n + j]);
        continue;
      }
      if (entry === rowStart[row + 1] || columns[entry] !== column) entry = sum.offset(row, column);
      sum.values[entry++] += block[i * n + j];
    }
  }

  private add(sum: SparseMatrix, rowSlot: number, columnSlot: number, value: number): void {
    if (value === 0) return;
    const { equations } = this.numbering;
    const row = equations[rowSlot];
    const column = equations[columnSlot];
    if (row >= 0 && column >= 0) sum.values[sum.offset(row, column)] += value;
    else this.addTied(sum, rowSlot, columnSlot, value);
  }

  private addTied(sum: SparseMatrix, rowSlot: number, columnSlot: number, value: number): void {
    this.spread(rowSlot, columnSlot, value, (row, column, share) => {
      sum.values[sum.offset(row, column)] += share;
    });
  }

  private spread(
    rowSlot: number,
    columnSlot: number,
    value: number,
    add: (row: number, column: number, share: number) => void,
  ): void {
    this.numbering.forEachEquation(rowSlot, (row, rowFactor) =>
      this.numbering.forEachEquation(columnSlot, (column, columnFactor) =>
        add(row, column, rowFactor * columnFactor * value),
      ),
    );
  }
}

/** Going up through the rows meets the mirror images in each row from its end backwards. */
function mirrorLowerTriangle({ pattern, values }: SparseMatrix): void {
  const { size, rowStart, columns } = pattern;
  const mirrors = rowStart.slice(1);
  for (let row = size - 1; row >= 0; row--) {
    for (let k = rowStart[row]; columns[k] < row; k++) values[--mirrors[columns[k]]] = values[k];
  }
}
