import { Option, type Command } from 'commander';
import type { Context } from '../context.js';
import { pluginFiles, pluginOption, pluginsOf } from '../plugins/option.js';
import type { Job } from '../protocol.js';
import { canShowProgress } from '../run/plain-job.js';
import { isStudy } from '../study/is-study.js';
import { wholeNumber } from '../whole-number.js';

export function addViewCommands(program: Command, context: Context): void {
  program
    .command('view')
    .description('replay a saved run, or show the results of a study, in a browser')
    .argument('<run>', "a file that --save wrote, or a study's file or store")
    .option('--no-open', 'print the address and open no browser')
    .addOption(pluginOption())
    .action(async (file: string, { open }: { open: boolean }, command: Command) => {
      if (isStudy(file)) return (await import('../study/study-page.js')).viewStudy(file, open);
      const { viewRun } = await import('./saved-run.js');
      await viewRun(file, open, pluginsOf(command));
    });

  program
    .command('export')
    .description('write a saved run as CSV, as Parquet, or as VTK for ParaView')
    .argument('<run>', 'a file that --save wrote')
    .option('--output <file>', 'its ending, .csv, .parquet or .pvd, chooses the format')
    .addOption(new Option('--format <name>', 'by default csv').choices(['csv', 'parquet', 'vtk']))
    .addOption(
      new Option(
        '--parts <names...>',
        'the columns of a table; by default the first three',
      ).choices(['channels', 'recorders', 'nodes', 'elements', 'sections']),
    )
    .option('--every <count>', 'for VTK, write one step in so many', wholeNumber(1))
    .action(async (file: string, options) => {
      const { exportRun } = await import('./export-run.js');
      await exportRun(file, options);
    });

  program
    .command('report')
    .description('write a run or a study as one HTML file that works offline')
    .argument('<file>', "a run file or a study's store, or a script or study to run first")
    .argument('[args...]', "the script's argv")
    .option('--output <file>', 'by default the same name, ending in .html')
    .option(
      '--digits <count>',
      'round the values of nodes and elements, for a smaller file',
      wholeNumber(4, 15),
    )
    .option(
      '--recover',
      'retry a failed step of the script with other algorithms, then smaller steps',
    )
    .addOption(pluginOption())
    .action(async (file: string, args: string[], options, command: Command) => {
      if (isStudy(file)) {
        const { reportOnStudy } = await import('../study/study-page.js');
        const request = { ...options, plugins: await pluginFiles(command) };
        context.status = await reportOnStudy(file, [...args, ...context.scriptWords], request);
        return;
      }
      const { reportOn } = await import('./saved-run.js');
      const job: Job = {
        source: { kind: 'file', path: file },
        args: [...args, ...context.scriptWords],
        recover: options.recover ?? false,
        plugins: pluginsOf(command),
        showsProgress: canShowProgress(),
      };
      context.status = await reportOn(file, context.engine, job, options);
    });
}
