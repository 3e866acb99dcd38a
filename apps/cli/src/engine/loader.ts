// The script of the engine's thread. The main thread reads the bundle while this one starts.
import { workerData } from 'node:worker_threads';
import type { ThreadData } from '../protocol.js';
import { runPrecompiled, type Precompiled } from './precompiled.js';
import type * as Engine from './thread.js';

(workerData as ThreadData).port.once('message', (bundle: Precompiled) => {
  const engine = runPrecompiled<typeof Engine>(bundle);
  engine.awaitJob();
});
