// The entry point of start.cjs. It is CommonJS and small, since Node sets up its loader of
// ES modules only on demand, and nothing else should come before the start of the engine's thread.
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as CommandLine from './command-line.js';
import { describeFailure } from './failure.js';
import { EngineThread } from './run/engine-thread.js';
import { plainJob } from './run/plain-job.js';

/** Set by the build: paths from the folder of this file. */
declare const BUNDLES: Readonly<Record<'commandLine' | 'engine' | 'pluginEngine', string>>;

function fail(thrown: unknown): never {
  process.stderr.write(`ductile: ${describeFailure(thrown)}\n`);
  process.exit(1);
}

/** Gives the exit status. */
async function main(words: string[]): Promise<number> {
  const engine = new EngineThread({
    loader: join(__dirname, 'engine.cjs'),
    bundle: join(__dirname, BUNDLES.engine),
    withPlugins: join(__dirname, BUNDLES.pluginEngine),
  });
  // The engine loads while this thread reads the command line, unless that begins with a subcommand.
  if (!/^[a-z]+$/.test(words[0] ?? '')) engine.load();
  // A reader that has gone, as after `| head`, is no failure.
  process.stdout.on(
    'error',
    (error: NodeJS.ErrnoException) => error.code === 'EPIPE' || fail(error),
  );
  const job = plainJob(words);
  if (job !== undefined) return engine.run(job);
  const { href } = pathToFileURL(join(__dirname, BUNDLES.commandLine));
  const { runCommandLine }: typeof CommandLine = await import(href);
  return runCommandLine(words, engine);
}

process.on('uncaughtException', fail);
main(process.argv.slice(2)).then((status) => (process.exitCode = status), fail);
