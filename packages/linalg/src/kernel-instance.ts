export const PAGE_BYTES = 65536;

/**
 * Makes instances of a kernel, which is compiled on first use and the same ever after. Each has a
 * shared memory of its own, which throws where there is no WebAssembly, SIMD or address space.
 */
export function instancesOf<Exports>(
  base64: string,
): (bytes: number, mostBytes?: number) => KernelInstance<Exports> {
  let module: WebAssembly.Module | undefined;
  return (bytes, mostBytes = bytes) => {
    module ??= new WebAssembly.Module(Uint8Array.from(atob(base64), (c) => c.charCodeAt(0)));
    const [initial, maximum] = [bytes, mostBytes].map((length) => Math.ceil(length / PAGE_BYTES));
    const memory = new WebAssembly.Memory({ initial, maximum, shared: true });
    const { exports } = new WebAssembly.Instance(module, { env: { memory } });
    return { module, memory, kernel: exports as Exports };
  };
}

export interface KernelInstance<Exports> {
  readonly module: WebAssembly.Module;
  readonly memory: WebAssembly.Memory;
  readonly kernel: Exports;
}

/** Copies tables end to end into a memory, from an address on, and gives the address of each. */
export function copyTables(
  buffer: ArrayBufferLike,
  start: number,
  tables: readonly ArrayLike<number>[],
): number[] {
  let next = start;
  return tables.map((table) => {
    const copy = new Int32Array(buffer, next, table.length);
    copy.set(table);
    next += copy.byteLength;
    return copy.byteOffset;
  });
}
