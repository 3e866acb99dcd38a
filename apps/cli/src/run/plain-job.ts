import { fstatSync } from 'node:fs';
import type { Job } from '../protocol.js';

/** As in core, which the command line does not load. */
export const MOST_THREADS = 64;

/** Output that goes through a pipe may reach the same screen at any moment, and garble a bar. */
export function canShowProgress(): boolean {
  if (!process.stderr.isTTY || process.env.TERM === 'dumb') return false;
  const output = fstatSync(1);
  return !output.isFIFO() && !output.isSocket();
}

/**
 * The job of the commonest command line, `[--threads N] model.tcl [args]` with no other option,
 * which so runs without loading the parser. Undefined for any other, sound or not.
 */
export function plainJob(words: readonly string[]): Job | undefined {
  const at = words.indexOf('--threads');
  const rest = at < 0 ? words : words.toSpliced(at, 2);
  const [path = '', ...args] = rest;
  // No subcommand has a dot in its name.
  if (!path.includes('.') || rest.some((word) => word.startsWith('-'))) return undefined;
  const threads = at < 0 ? undefined : Number(words[at + 1]);
  if (threads !== undefined && !(/^[1-9]\d*$/.test(words[at + 1]) && threads <= MOST_THREADS))
    return undefined;
  const showsProgress = canShowProgress();
  return {
    source: { kind: 'file', path },
    args,
    recover: false,
    threads,
    plugins: [],
    showsProgress,
  };
}
