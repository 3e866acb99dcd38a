import { instancesOf, PAGE_BYTES } from '../kernel-instance.js';
import { plainAlgebra, type Algebra, type Couplings } from './algebra.js';
import { base64 } from './algebra.kernel.generated.js';

const MOST_PAGES = 65536;
/** Shorter vectors do not repay a WebAssembly memory. */
const SHORTEST = 3000;

type OnFour = (x: number, a: number, b: number, c: number, d: number, bytes: number) => void;

interface AlgebraKernel {
  dot(x: number, y: number, bytes: number): number;
  addScaled(y: number, factor: number, x: number, bytes: number): void;
  scale(x: number, factor: number, bytes: number): void;
  readonly projectOnFour: OnFour;
  readonly subtractFour: OnFour;
  multiply(
    starts: number,
    columns: number,
    values: number,
    x: number,
    out: number,
    size: number,
  ): void;
}

const newInstance = /* @__PURE__ */ instancesOf<AlgebraKernel>(base64);

/** For vectors of about this length, and at most so many numbers in all. */
export function fastestAlgebra(length: number, mostNumbers: number): Algebra {
  if (length < SHORTEST || 8 * mostNumbers > PAGE_BYTES * (MOST_PAGES - 1)) return plainAlgebra;
  try {
    return new SimdAlgebra();
  } catch {
    // There is no WebAssembly, SIMD or shared memory, or no address space.
    return plainAlgebra;
  }
}

/** Its arrays lie end to end in a shared memory, which grows without detaching them. */
export class SimdAlgebra implements Algebra {
  private readonly memory: WebAssembly.Memory;
  private readonly kernel: AlgebraKernel;
  private readonly weights: Float64Array;
  private used: number;
  /** Nothing past this has been given out. */
  private spoilt = 0;

  constructor() {
    const { memory, kernel } = newInstance(PAGE_BYTES, MOST_PAGES * PAGE_BYTES);
    this.memory = memory;
    this.kernel = kernel;
    this.weights = new Float64Array(memory.buffer, 0, 4);
    this.used = this.weights.byteLength;
  }

  vector(length: number): Float64Array {
    const { memory, used } = this;
    const padded = length + (length & 1);
    this.used += 8 * padded;
    const pages = memory.buffer.byteLength / PAGE_BYTES;
    const needed = Math.ceil(this.used / PAGE_BYTES);
    if (needed > pages) memory.grow(Math.min(4 * needed, MOST_PAGES) - pages);
    if (used < this.spoilt) new Float64Array(memory.buffer, used, padded).fill(0);
    return new Float64Array(memory.buffer, used, length);
  }

  integers(length: number): Int32Array {
    const { buffer, byteOffset } = this.vector(Math.ceil(length / 2));
    return new Int32Array(buffer, byteOffset, length);
  }

  briefly<T>(work: () => T): T {
    const { used } = this;
    const result = work();
    this.spoilt = Math.max(this.spoilt, this.used);
    this.used = used;
    return result;
  }

  dot(x: Float64Array, y: Float64Array): number {
    return this.kernel.dot(x.byteOffset, y.byteOffset, x.byteLength);
  }

  addScaled(y: Float64Array, factor: number, x: Float64Array): void {
    this.kernel.addScaled(y.byteOffset, factor, x.byteOffset, x.byteLength);
  }

  scale(x: Float64Array, factor: number): void {
    this.kernel.scale(x.byteOffset, factor, x.byteLength);
  }

  projections(x: Float64Array, basis: readonly Float64Array[]): Float64Array {
    const sums = new Float64Array(basis.length);
    let k = 0;
    for (; k + 3 < basis.length; k += 4) {
      onFour(this.kernel.projectOnFour, x, basis, k);
      for (let i = 0; i < 4; i++) sums[k + i] = this.weights[i];
    }
    for (; k < basis.length; k++) sums[k] = this.dot(basis[k], x);
    return sums;
  }

  subtractCombination(
    x: Float64Array,
    basis: readonly Float64Array[],
    weights: Float64Array,
  ): void {
    let k = 0;
    for (; k + 3 < basis.length; k += 4) {
      for (let i = 0; i < 4; i++) this.weights[i] = weights[k + i];
      onFour(this.kernel.subtractFour, x, basis, k);
    }
    for (; k < basis.length; k++) this.addScaled(x, -weights[k], basis[k]);
  }

  multiply({ starts, columns, values }: Couplings, x: Float64Array, out: Float64Array): void {
    this.kernel.multiply(
      starts.byteOffset,
      columns.byteOffset,
      values.byteOffset,
      x.byteOffset,
      out.byteOffset,
      x.length,
    );
  }
}

function onFour(routine: OnFour, x: Float64Array, basis: readonly Float64Array[], k: number): void {
  const at = (i: number): number => basis[k + i].byteOffset;
  routine(x.byteOffset, at(0), at(1), at(2), at(3), x.byteLength);
}
