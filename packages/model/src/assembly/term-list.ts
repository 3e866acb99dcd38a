import { embeddedKernel } from '@ductile/core';
import { base64 } from './term-list.kernel.generated.js';
import type { Resident, Workspace } from './workspace.js';

const kernel = /* @__PURE__ */ embeddedKernel(base64);

const TERM_BYTES = 16;
/** A shorter list does not repay setting the kernel up. */
const SHORTEST_FOR_KERNEL = 100;
/** Fewer terms, such as those of a spring, do not repay a call into it. */
const FEWEST_FOR_CALL = 6;

interface TermKernel {
  add(first: number, count: number, target: number, source: number, scale: number): void;
}

/**
 * A sparse product, `target[i] += scale * weight * source[j]` for each term in turn. A term takes
 * 16 bytes: i and j as 32-bit integers, then the weight. V8 checks every use of a typed array,
 * which makes this loop about four times slower in TypeScript than in its kernel.
 */
export class TermList {
  private readonly indices: Int32Array;
  private readonly weights: Float64Array;
  private readonly address: number;
  private readonly twin: TermKernel['add'] | undefined;

  /** `set` gives the terms. */
  constructor(workspace: Workspace, length: number) {
    const table = workspace.allocate(2 * length);
    this.weights = table;
    this.indices = new Int32Array(table.buffer, table.byteOffset, 4 * length);
    this.address = table.byteOffset;
    const worthIt = length >= SHORTEST_FOR_KERNEL;
    this.twin = worthIt ? workspace.memory.instantiate<TermKernel>(kernel)?.add : undefined;
  }

  set(k: number, target: number, source: number, weight: number): void {
    this.indices[4 * k] = target;
    this.indices[4 * k + 1] = source;
    this.weights[2 * k + 1] = weight;
  }

  /** Runs the terms from `first` up to `end`. The target may be the source. */
  add(target: Resident, source: Resident, scale: number, first: number, end: number): void {
    const { twin } = this;
    if (twin === undefined || end - first < FEWEST_FOR_CALL) {
      return this.addPlainly(target, source, scale, first, end);
    }
    twin(
      this.address + TERM_BYTES * first,
      end - first,
      target.byteOffset,
      source.byteOffset,
      scale,
    );
  }

  addPlainly(
    target: Float64Array,
    source: Float64Array,
    scale: number,
    first: number,
    end: number,
  ): void {
    const { indices, weights } = this;
    for (let k = first; k < end; k++) {
      target[indices[4 * k]] += scale * weights[2 * k + 1] * source[indices[4 * k + 1]];
    }
  }
}
