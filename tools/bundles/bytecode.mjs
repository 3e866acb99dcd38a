import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { Script } from 'node:vm';
import { root } from '../workspace.mjs';

const WARM_UP = path.join(root, 'apps/cli/src/engine/warm-up.tcl');

/** Runs the warm-up script on the engine's bundle, and gives the bytecode of all that this used. */
export async function bytecodeOf(source) {
  const script = new Script(source);
  const { runJob } = script.runInThisContext()(createRequire(import.meta.url));
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'ductile-'));
  try {
    const job = { source: { kind: 'file', path: WARM_UP }, args: [folder], threads: 1 };
    const mainThread = { poll: () => undefined, terminals: {} };
    if ((await runJob(job, mainThread)) !== 0) throw new Error(`${WARM_UP} has failed.`);
  } finally {
    fs.rmSync(folder, { recursive: true, force: true });
  }
  return script.createCachedData();
}
