/** A WebAssembly module that imports a model's memory as `env.memory` and has no data of its own. */
export interface Kernel {
  /** Compiles on first use. Undefined where the platform cannot run it. */
  module(): WebAssembly.Module | undefined;
}

export function embeddedKernel(base64: string): Kernel {
  let compiled: WebAssembly.Module | null | undefined;
  const compile = (): WebAssembly.Module | null => {
    const text = atob(base64);
    const bytes = new Uint8Array(text.length);
    for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
    try {
      return new WebAssembly.Module(bytes);
    } catch {
      // No SIMD, or a page that forbids WebAssembly: the TypeScript twin gives the same numbers.
      return null;
    }
  };
  return {
    module() {
      if (compiled === undefined) compiled = compile();
      return compiled ?? undefined;
    },
  };
}
