import { embeddedKernel } from '@ductile/core';
import { base64 } from './scatter-sums.kernel.generated.js';
import type { Resident, Workspace } from './workspace.js';

const kernel = /* @__PURE__ */ embeddedKernel(base64);

interface ScatterKernel {
  sum(
    ...fields: [
      out: number,
      base: number,
      bytes: number,
      scale: number,
      origin: number,
      terms: number,
      count: number,
    ]
  ): void;
}

/**
 * The sums of `RowSums` where every weight is 1, term after term on one thread. It reads its sources
 * in their order, which is faster than gathering them once they outgrow the cache. A term is the byte
 * offsets of its row and of its source.
 */
export class ScatterSums {
  private readonly terms: Int32Array;
  private readonly twin: ScatterKernel;
  private count = 0;

  /** Undefined where no kernel runs. */
  static of(workspace: Workspace, mostTerms: number): ScatterSums | undefined {
    const twin = workspace.memory.instantiate<ScatterKernel>(kernel);
    return twin && new ScatterSums(workspace.allocateIntegers(2 * mostTerms), twin);
  }

  private constructor(terms: Int32Array, twin: ScatterKernel) {
    this.terms = terms;
    this.twin = twin;
  }

  add(row: number, source: number): void {
    this.terms[2 * this.count] = Float64Array.BYTES_PER_ELEMENT * row;
    this.terms[2 * this.count++ + 1] = source;
  }

  /** The terms' offsets count from the address `origin`. `out` may be `base`. */
  sum(out: Resident, base: Resident, scale: number, origin: number): void {
    const { terms, count } = this;
    this.twin.sum(
      out.byteOffset,
      base.byteOffset,
      out.byteLength,
      scale,
      origin,
      terms.byteOffset,
      count,
    );
  }
}
