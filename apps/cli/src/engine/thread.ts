// The entry point of the engine's bundle, which `loader.ts` runs in the engine's thread.
export { awaitJob } from './await-job.js';
// The build runs `warm-up.tcl` with this.
export { runJob } from './job.js';
