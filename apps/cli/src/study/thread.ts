// The entry point of the bundle that `loader.ts` runs in each thread of a study.
import { studyThread } from '@ductile/studies/node';
import { bundledPackage } from '../modules/bundled-packages.js';
import { ModuleSet } from '../modules/module-set.js';

// The build runs `warm-up.tcl` with this.
export { runJob } from '../engine/job.js';

export const perform = studyThread({
  loader: (read) => new ModuleSet({ read, package: bundledPackage }),
});
