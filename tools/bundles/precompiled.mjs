// A bundle that starts from saved bytecode. It is one function, in ASCII, which takes `require` and
// gives its exports; apps/cli/src/engine/precompiled.ts runs it.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import os from 'node:os';
import path from 'node:path';
import { Script } from 'node:vm';
import { root } from '../workspace.mjs';

const WARM_UP = path.join(root, 'apps/cli/src/engine/warm-up.tcl');

/** Its options for esbuild. The entry point must export `runJob`, for the warm-up. */
export const PRECOMPILED = {
  format: 'cjs',
  outExtension: { '.js': '.cjs' },
  minifyWhitespace: true,
  minifySyntax: true,
  banner: { js: "(function (require) { 'use strict'; const module = {};" },
  footer: { js: 'return module.exports; })' },
};

/**
 * With one byte to a character, the text loads sooner. esbuild has escaped all but regular
 * expressions and `String.raw` text, which must therefore be a pattern if it goes beyond ASCII.
 */
function inAscii(text) {
  const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return text.replace(/[\u0080-\uffff]/g, escaped);
}

/** Runs the warm-up script on a bundle, and gives the bytecode of all that this used. */
async function bytecodeOf(source) {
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

/** The two files to write for what esbuild has made: the text, and its bytecode. */
export async function precompiledFiles({ outputFiles: [{ path: file, text }] }) {
  const source = inAscii(text);
  return [
    { path: file, contents: source },
    { path: `${file}.bytecode`, contents: await bytecodeOf(source) },
  ];
}
