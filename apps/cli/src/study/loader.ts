// The script of each thread of a study.
import { join } from 'node:path';
import { readPrecompiled, runPrecompiled } from '../engine/precompiled.js';
import type * as Thread from './thread.js';

/** Set by the build. */
declare const THREAD_BUNDLE: string;

export default runPrecompiled<typeof Thread>(readPrecompiled(join(__dirname, THREAD_BUNDLE)))
  .perform;
