import { workerData } from 'node:worker_threads';
import type { Job, ThreadData } from '../protocol.js';
import { runJob, type RegistryFor } from './job.js';
import { MainThread } from './main-thread.js';
import { restrainOptimiser } from './optimiser.js';

/** In the engine's thread: runs the one job that the main thread sends. */
export function awaitJob(registryFor?: RegistryFor): void {
  const data = workerData as ThreadData;
  const main = new MainThread(data, restrainOptimiser());
  data.port.once('message', async (job: Job) => main.end(await runJob(job, main, registryFor)));
}
