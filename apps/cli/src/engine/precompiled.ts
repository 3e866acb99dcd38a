// A bundle that starts from the bytecode that the build saved, which spares every run the parsing.
import { readFileSync } from 'node:fs';
import { Script } from 'node:vm';

export interface Precompiled {
  readonly filename: string;
  /** One function, in ASCII, which takes `require` and gives its exports. */
  readonly text: Uint8Array<ArrayBuffer>;
  readonly bytecode: Uint8Array<ArrayBuffer>;
}

export function readPrecompiled(filename: string): Precompiled {
  return { filename, text: readFileSync(filename), bytecode: readFileSync(`${filename}.bytecode`) };
}

/** Gives its exports. V8 compiles the text as usual if the bytecode is from another version of Node. */
export function runPrecompiled<Exports>({ filename, text, bytecode }: Precompiled): Exports {
  const source = Buffer.from(text.buffer, text.byteOffset, text.length).toString('latin1');
  return new Script(source, { filename, cachedData: bytecode }).runInThisContext()(require);
}
