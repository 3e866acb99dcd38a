import type { PointTwin } from '../contracts/twin.js';
import type { Kernel } from './kernel.js';

/** An export of a kernel. */
export interface RoutineSource {
  readonly module: WebAssembly.Module;
  readonly name: string;
}

/** A whole number, the address of an array in the model's memory, or zero for undefined. */
export type RecordField = number | ArrayBufferView | undefined;

/**
 * Lets kernels call one another. Each routine has a number, which is its place in the table that
 * they all import as `env.table`; it works on a record of 32-bit fields that says where its data lie.
 */
export class Routines {
  readonly memory: WebAssembly.Memory;
  /** Routine k is `sources[k - 1]`. From these, another thread makes the same table. */
  readonly sources: RoutineSource[] = [];
  private readonly table = new WebAssembly.Table({ element: 'anyfunc', initial: 1 });
  private readonly instances = new Map<Kernel, WebAssembly.Exports | undefined>();
  private readonly numbers = new Map<Kernel, Map<string, number>>();
  /** For routine k, the number of its form for a batch. */
  private readonly batches = [0];
  private points = new WeakMap<PointTwin, readonly RecordField[]>();
  private readonly allocate: (length: number) => Float64Array;

  constructor(memory: WebAssembly.Memory, allocate: (length: number) => Float64Array) {
    this.memory = memory;
    this.allocate = allocate;
  }

  /** Undefined where the kernel cannot run. */
  exportsOf(kernel: Kernel): WebAssembly.Exports | undefined {
    const { instances, memory, table } = this;
    if (!instances.has(kernel)) {
      const module = kernel.module();
      instances.set(
        kernel,
        module && new WebAssembly.Instance(module, { env: { memory, table } }).exports,
      );
    }
    return instances.get(kernel);
  }

  /** The number of a kernel's export. Ask `exportsOf` first whether kernels run here. */
  numberOf(kernel: Kernel, name: string): number {
    const known = this.numbers.get(kernel)?.get(name);
    if (known !== undefined) return known;
    const exports = this.exportsOf(kernel);
    const module = kernel.module();
    if (exports?.[name] === undefined || module === undefined)
      throw new Error(`no routine ${name}`);
    const number = this.table.grow(1);
    this.table.set(number, exports[name]);
    this.numbers.set(kernel, (this.numbers.get(kernel) ?? new Map()).set(name, number));
    this.sources.push({ module, name });
    const inBatch = `${name}InBatch`;
    this.batches[number] = inBatch in exports ? this.numberOf(kernel, inBatch) : 0;
    return number;
  }

  /** The number of the routine that does the work of this one for a batch of elements, or zero. */
  inBatch(routine: number): number {
    return this.batches[routine];
  }

  /** The numbers of a law's `respondAtPoint` and `commitAtPoint`, and its constants; or zeros. */
  pointFields(twin: PointTwin | undefined): readonly RecordField[] {
    if (twin === undefined) return [0, 0, 0];
    const fields = this.points.get(twin) ?? [
      this.numberOf(twin.kernel, 'respondAtPoint'),
      this.numberOf(twin.kernel, 'commitAtPoint'),
      this.constants(twin.constants),
    ];
    this.points.set(twin, fields);
    return fields;
  }

  /** For a memory that has been cleared. The routines keep their numbers. */
  forgetRecords(): void {
    this.points = new WeakMap();
  }

  /** Lays the fields out for good, and gives their address. */
  record(...fields: readonly RecordField[]): number {
    const { buffer, byteOffset } = this.allocate(Math.ceil(fields.length / 2));
    new Uint32Array(buffer, byteOffset, fields.length).set(fields.map(addressOf));
    return byteOffset;
  }

  /** Lays constants out for good. */
  constants(values: ArrayLike<number>): Float64Array {
    const array = this.allocate(values.length);
    array.set(values);
    return array;
  }
}

const addressOf = (field: RecordField = 0): number =>
  typeof field === 'number' ? field : field.byteOffset;
