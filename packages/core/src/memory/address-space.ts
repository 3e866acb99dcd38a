import { InputError } from '../errors.js';
import { Area } from './area.js';
import { Routines } from './routines.js';

const PAGE_BYTES = 65536;
const MOST_PAGES = 65536;
const MEBIBYTE = 2 ** 20;
/** A model that runs away is refused before its process holds a gigabyte. */
const MOST_BYTES = 768 * MEBIBYTE;
/** A larger memory is given back, since the next model may need little of it. */
const MOST_RECYCLED = 64 * MEBIBYTE;

function sharedMemory(): WebAssembly.Memory | undefined {
  try {
    return new WebAssembly.Memory({ initial: 1, maximum: MOST_PAGES, shared: true });
  } catch {
    // The platform has no WebAssembly, or no address space for it: plain arrays serve.
    return undefined;
  }
}

/** Gives out each address once, and runs the kernels that work on them. */
export class AddressSpace {
  used = 0;
  private uncounted = 0;
  /**
   * V8 does not count a shared memory towards its next full collection, so spent ones would pile
   * up. It counts this buffer in their stead, which is never written.
   */
  ballast: ArrayBuffer | undefined;
  /** It is never saved or restored, so the models of a pool can pack theirs into the same pages. */
  scratch = new Area((length) => this.reserve(length));
  /** Undefined where no kernel runs. */
  readonly routines: Routines | undefined;
  private readonly wasm: WebAssembly.Memory | undefined;
  /** Each growth gives the memory a new buffer object. */
  private readonly buffers = new Set<ArrayBufferLike>();

  constructor(kernels: boolean) {
    this.wasm = kernels ? sharedMemory() : undefined;
    this.routines = this.wasm && new Routines(this.wasm, (length) => this.scratch.allocate(length));
  }

  /** Starts again from zeros. Whatever was laid out here must never be used again. */
  clear(): void {
    if (this.wasm !== undefined) new Float64Array(this.wasm.buffer, 0, this.used / 8).fill(0);
    this.used = this.uncounted = 0;
    this.scratch = new Area((length) => this.reserve(length));
    this.routines?.forgetRecords();
  }

  holds({ buffer }: ArrayBufferView): boolean {
    return this.buffers.has(buffer);
  }

  /** For a copy of part of the state, which the limit leaves out. */
  reserveCopy(length: number): Float64Array {
    this.uncounted += 8 * length;
    return this.reserve(length);
  }

  reserve(length: number): Float64Array {
    const start = this.used;
    const end = start + 8 * length;
    if (end - this.uncounted > MOST_BYTES) {
      const limit = `${MOST_BYTES / MEBIBYTE} MiB`;
      throw new InputError(`the state of the model passes the limit of ${limit}: use fewer fibres`);
    }
    this.used = end;
    if (this.wasm === undefined) return new Float64Array(length);
    const pages = this.wasm.buffer.byteLength / PAGE_BYTES;
    const needed = Math.ceil(end / PAGE_BYTES);
    // Untouched pages cost nothing, so doubling only saves calls.
    if (needed > pages) this.wasm.grow(Math.max(needed, 2 * pages) - pages);
    this.buffers.add(this.wasm.buffer);
    return new Float64Array(this.wasm.buffer, start, length);
  }
}

/**
 * Lets small models that are built one after another lie side by side in one WebAssembly memory,
 * which costs more to set up than they do to analyse. It is freed with the last of them.
 */
export class MemoryPool {
  private space: AddressSpace | undefined;
  private isSpent = false;

  /**
   * Lets the next model take the room of all the earlier ones, which saves the first touch of new
   * pages. None of them may be read or analysed again.
   */
  recycle(): void {
    this.isSpent = true;
  }

  take(): AddressSpace {
    if (this.isSpent && this.space !== undefined && this.space.used <= MOST_RECYCLED) {
      this.space.clear();
    }
    this.isSpent = false;
    if (this.space === undefined || this.space.used > MEBIBYTE) {
      if (this.space !== undefined) this.space.ballast = new ArrayBuffer(2 * MEBIBYTE);
      this.space = new AddressSpace(true);
    }
    return this.space;
  }
}
