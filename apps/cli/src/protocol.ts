// What passes between the main thread, which owns signals, standard input and child programs, and
// the engine's thread, which runs the script without ever returning to its event loop.
import type { MessagePort } from 'node:worker_threads';
import type { ProgramRequest, ProgramResult } from '@ductile/tcl';

export const INTERRUPTED_STATUS = 130;

/** Places in the shared flags. */
export const INTERRUPTED = 0;
export const ANSWERED = 1;
export const COLUMNS = 2;
/** Zero lets the engine run. In a pause, it is one more than the steps that the engine may take. */
export const PAUSED = 3;
/** The engine has heeded a pause, and written all its steps. */
export const HELD = 4;
/** One where the stream is a terminal. */
export const SHOWS_STDOUT = 5;
export const SHOWS_STDERR = 6;
export const FLAG_COUNT = 7;

/** Values of the `INTERRUPTED` flag. A prompt outlives Ctrl-C, but not the other signals. */
export const CANCELLED = 1;
export const TERMINATED = 2;

export interface ThreadData {
  readonly flags: Int32Array;
  /** Carries the code, the job and the answers one way, and the requests and the status the other. */
  readonly port: MessagePort;
}

export interface Job {
  readonly source:
    | { readonly kind: 'file'; readonly path: string }
    | { readonly kind: 'pipe' }
    | { readonly kind: 'prompt' };
  readonly args: readonly string[];
  readonly recover: boolean;
  /** The most threads; undefined leaves it to the machine's cores. */
  readonly threads?: number;
  /** Files or packages, as the command line names them. */
  readonly plugins?: readonly string[];
  readonly showsProgress: boolean;
  /** An open file, to which the run is appended as it goes. */
  readonly spool?: { readonly descriptor: number; readonly name: string; readonly title: string };
}

/** All that the engine may wait for without limit. The main thread does it, so Ctrl-C can end it. */
export interface Services {
  /** More of standard input; no bytes at its end. */
  input(): Promise<Uint8Array>;
  /** A line typed at the prompt; undefined after Ctrl-D. */
  line(prompt: string): Promise<string | undefined>;
  program(request: ProgramRequest, mostBytes: number): Promise<ProgramResult>;
}

export type Answer =
  | { readonly kind: 'value'; readonly value: unknown }
  | { readonly kind: 'failure'; readonly message: string; readonly code?: string }
  | { readonly kind: 'interrupted' };

export type EngineMessage =
  | { readonly kind: 'request'; readonly service: keyof Services; readonly args: unknown[] }
  | { readonly kind: 'end'; readonly status: number };
