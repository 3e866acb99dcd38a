import { existsSync } from 'node:fs';
import { isatty } from 'node:tty';
import type { Command } from 'commander';
import type { Context } from '../context.js';
import { pluginOption, pluginsOf } from '../plugins/option.js';
import { wholeNumber } from '../whole-number.js';
import type { Job } from '../protocol.js';
import type { WatchOptions } from '../view/watched-run.js';
import { canShowProgress, MOST_THREADS } from './plain-job.js';

interface RunOptions extends WatchOptions {
  readonly recover?: true;
  readonly progress: boolean;
}

const MORE_HELP = `
With no script, commands come from a prompt or from a pipe.
Words that are not options of ductile go to the script, as do all words after --.

Examples:
  ductile frame.tcl
  ductile frame.tcl --live --save frame.ductile
  ductile frame.tcl --recover 0.4 -- --help
  ductile --plugin ./mine.ts frame.tcl
  ductile motion record.AT2 --output spectrum.csv`;

function sourceOf(script: string | undefined): Job['source'] {
  if (script === undefined && isatty(0)) return { kind: 'prompt' };
  return script === undefined || script === '-' ? { kind: 'pipe' } : { kind: 'file', path: script };
}

/** The search for a near name is loaded only when some word could be a slip. */
async function pointOutSlips(program: Command, script: string, args: string[]): Promise<void> {
  const couldBeCommand = /^\w+$/.test(script) && !existsSync(script);
  if (!couldBeCommand && !args.some((word) => /^--?[a-z]/i.test(word))) return;
  const { misspeltCommand, misspeltOptions } = await import('./slips.js');
  const lines = couldBeCommand ? misspeltCommand(program, script) : misspeltOptions(program, args);
  for (const line of lines) process.stderr.write(`ductile: ${line}\n`);
}

/** The command with no name: `ductile model.tcl [args]`. */
export function addRunCommand(program: Command, context: Context): void {
  program
    .usage('[options] [script] [args...]\n       ductile command [options] ...')
    .argument('[script]', 'an OpenSees Tcl script, or - for standard input')
    .argument('[args...]', "the script's argv")
    .option('--recover', 'retry a failed step with other algorithms, then smaller steps')
    .option(
      '--threads <count>',
      'the most threads to use (default: one for each core, up to 8)',
      wholeNumber(1, MOST_THREADS),
    )
    .addOption(pluginOption())
    .option('--no-progress', 'show no progress bar')
    .option('--live', 'watch the run in a browser')
    .option('--no-open', 'with --live, print the address and open no browser')
    .option('--save <file>', 'keep the run in a file, for view, report and export')
    .allowUnknownOption()
    .addHelpText('after', MORE_HELP)
    .action(async (script: string | undefined, args: string[]) => {
      if (script !== undefined && /^-./.test(script)) {
        program.error(`error: unknown option '${script}'; ductile --help lists the options`);
      }
      if (script !== undefined) await pointOutSlips(program, script, args);
      const { recover = false, progress, ...watch } = program.opts<RunOptions>();
      const job: Job = {
        source: sourceOf(script),
        args: [...args, ...context.scriptWords],
        recover,
        threads: program.opts<{ threads?: number }>().threads,
        plugins: pluginsOf(program),
        showsProgress: progress && canShowProgress(),
      };
      if (watch.live || watch.save !== undefined) {
        const { runWatched } = await import('../view/watched-run.js');
        context.status = await runWatched(context.engine, job, watch);
      } else {
        context.status = await context.engine.run(job);
      }
    });
}
