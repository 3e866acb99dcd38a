import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { threadId } from 'node:worker_threads';
import type { GroundMotion } from '@ductile/motions';
import type { Outcome } from '../../results/study-results.js';
import { Inputs } from '../store/inputs.js';
import { JobFolder } from './job-folder.js';
import { keyOf, type Job, type ModelInputs } from './job.js';
import {
  LoadedModel,
  modulesOf,
  registryOf,
  type Materials,
  type ModuleLoader,
} from './loaded-model.js';
import { rehearseModel, rehearseScript, type Findings } from './rehearsal.js';
import { messageOf } from './script-run.js';
import { runScript, shake } from './shaking.js';
import { Sources } from './sources.js';
import { stopped } from './stopped.js';

export interface Task {
  readonly job: Job;
  /** Three folders: of the inputs by hash, for passing files, and for those that a script leaves. */
  readonly inputs: string;
  readonly scratch: string;
  readonly output?: string;
  /** Builds the model from the study's own folder, to find its files and its faults. */
  readonly rehearsal?: { readonly origin: string; readonly needsPeriod: boolean };
}

export interface Rehearsed extends Findings {
  readonly files: ModelInputs['files'];
}

export type Reply = Outcome | Rehearsed;

const NO_MEMORY = /allocation failed|out of memory|could not allocate|unable to grow/i;

/** The work of one thread, which keeps the last model that it built. */
class Runner {
  private last: { readonly key: string; readonly loaded: LoadedModel } | undefined;
  private readonly loader: ModuleLoader | undefined;

  constructor(loader: ModuleLoader | undefined) {
    this.loader = loader;
  }

  async perform(task: Task): Promise<Reply> {
    const { job, rehearsal } = task;
    const inputs = new Inputs(task.inputs);
    const sources = new Sources(job.model.files, inputs, rehearsal?.origin);
    const folder = join(task.scratch, `thread-${threadId}`);
    const materials = { inputs: job.model, sources, folder, loader: this.loader };
    try {
      const components = job.record?.components.map((hash) => inputs.readMotion(hash)) ?? [];
      if (rehearsal === undefined) return await this.run(task, materials, components);
      const findings =
        job.model.shaking === 'script'
          ? await rehearseScript(job, materials, components, rehearsal.needsPeriod)
          : rehearseModel(job, await this.build(materials), rehearsal.needsPeriod);
      return { ...findings, files: sources.files };
    } catch (thrown) {
      // Whatever threw may have left the model in any state.
      this.last = undefined;
      const message = messageOf(thrown);
      return stopped(NO_MEMORY.test(message) ? 'outOfMemory' : 'failed', message);
    }
  }

  private async run(
    { job, output }: Task,
    materials: Materials,
    components: GroundMotion[],
  ): Promise<Outcome> {
    if (job.model.shaking === 'study') {
      const loaded =
        this.last?.key === keyOf(job.model) ? this.last.loaded : await this.build(materials);
      return shake(job, loaded, components);
    }
    const registry = await registryOf(job.model, modulesOf(materials));
    const folder = new JobFolder(output ?? materials.folder, materials.sources);
    try {
      return runScript(job, folder, registry, components);
    } finally {
      folder.tidy();
    }
  }

  private async build(materials: Materials): Promise<LoadedModel> {
    this.last = undefined;
    try {
      const loaded = await LoadedModel.build(materials);
      this.last = { key: keyOf({ ...materials.inputs, files: materials.sources.files }), loaded };
      return loaded;
    } finally {
      rmSync(materials.folder, { recursive: true, force: true });
    }
  }
}

/**
 * What the script of a study's threads exports by default. Without a loader, it runs Tcl alone.
 *
 * @example
 * export default studyThread({ loader });
 */
export function studyThread({ loader }: { readonly loader?: ModuleLoader } = {}): (
  task: never,
) => Promise<unknown> {
  const runner = new Runner(loader);
  // No task at all asks only whether the thread has started.
  return async (task: Task | undefined) => task && runner.perform(task);
}
