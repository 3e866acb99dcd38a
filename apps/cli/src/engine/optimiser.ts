import { subscribe } from 'node:diagnostics_channel';

/** V8's name for the bytecode that a function runs between looks at whether to optimise it. */
const FLAG = '--interrupt-budget';
const USUAL_BUDGET = 67_584;
const PATIENT_BUDGET = 200_000;
/** Milliseconds, well beyond what a thread takes to start. */
const THREAD_START = 250;

/**
 * Makes the optimiser of Node 20 wait longer. It would otherwise compile most of the code that builds
 * a model, too late to be of use, on four threads that take the cores from the engine.
 * Call the result now and then. Later versions of V8 have no such flag, and are left as they are.
 */
export function restrainOptimiser(): () => void {
  if (!process.versions.v8.startsWith('11.3.')) return () => undefined;
  const setBudget = (budget: number): void =>
    process.getBuiltinModule('node:v8').setFlagsFromString(`${FLAG}=${budget}`);
  let dueAt: number | undefined = 0;
  // Node's own bytecode holds only under the usual flags, and a thread takes thrice as long without it.
  subscribe('worker_threads', () => {
    setBudget(USUAL_BUDGET);
    dueAt = Date.now() + THREAD_START;
  });
  return () => {
    if (dueAt === undefined || Date.now() < dueAt) return;
    dueAt = undefined;
    setBudget(PATIENT_BUDGET);
  };
}
