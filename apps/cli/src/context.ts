import type { EngineThread } from './run/engine-thread.js';

/** What every subcommand is given. */
export interface Context {
  /** It runs one job, and may be loading already. */
  readonly engine: EngineThread;
  /** The words after `--`, which the parser of options never sees. */
  readonly scriptWords: readonly string[];
  /** The exit status, for the subcommand to set. */
  status: number;
}
