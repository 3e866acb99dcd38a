// Starts the engine's bundle from the bytecode that the build saved, which spares every run the
// parsing. V8 compiles the source as usual if the bytecode is from another version of Node.
import { Script } from 'node:vm';
import { workerData } from 'node:worker_threads';
import type { EngineCode, ThreadData } from '../protocol.js';
import type * as Engine from './thread.js';

(workerData as ThreadData).port.once('message', ({ filename, text, bytecode }: EngineCode) => {
  // The bundle is one function, in ASCII, which takes `require` and gives its exports.
  const source = Buffer.from(text.buffer, text.byteOffset, text.length).toString('latin1');
  const script = new Script(source, { filename, cachedData: bytecode });
  const engine: typeof Engine = script.runInThisContext()(require);
  engine.awaitJob();
});
