// The entry point of the bundle that `ductile study` and `ductile worker` load.
import { isDuctileError } from '@ductile/core';
import { studySchema, type StudyResults } from '@ductile/studies';
import { runStudy, startWorker, studyStoreOf, type StudyOptions } from '@ductile/studies/node';
import { lastValueFrom, Observable, takeUntil, tap } from 'rxjs';
import { restrainOptimiser } from '../engine/optimiser.js';
import { INTERRUPTED_STATUS } from '../protocol.js';
import { printable, statisticsLines, tally, troubleLines } from './summary.js';

export { readStudyResults, studyStoreOf } from '@ductile/studies/node';

export interface StudyRequest extends Pick<
  StudyOptions,
  'store' | 'workers' | 'queue' | 'shard' | 'merge' | 'retry' | 'plugins'
> {
  readonly check?: boolean;
  readonly progress?: boolean;
  readonly onResults?: (results: StudyResults) => void;
}

export interface WorkerRequest {
  readonly queue: string;
  readonly workers?: number;
  readonly lease: number;
}

/** The tables are written, but some runs failed, passed a limit or are missing. */
const INCOMPLETE_STATUS = 3;
const LOG_MILLISECONDS = 30_000;
const PARTING_MILLISECONDS = 3000;
const OPTIMISER_MILLISECONDS = 100;
const BAR_WIDTH = 20;

const thread = new URL('thread.cjs', import.meta.url);
const onTerminal = process.stderr.isTTY && process.env.TERM !== 'dumb';
const CLEAR_LINE = onTerminal ? '\r\x1b[K' : '';

const warn = (text: string): void => void process.stderr.write(`${CLEAR_LINE}${printable(text)}\n`);
const print = (lines: string[]): void =>
  void process.stdout.write(`${printable(lines.join('\n'))}\n`);

const interruptions = new Observable<void>((subscriber) => {
  const next = (): void => subscriber.next();
  process.on('SIGINT', next).on('SIGTERM', next);
  return () => process.off('SIGINT', next).off('SIGTERM', next);
});

/** A bar on a terminal, and a line now and then in a log. */
function progressShower(): (results: StudyResults) => void {
  let start: number | undefined;
  let logAt = performance.now() + LOG_MILLISECONDS;
  return (results) => {
    const { planned, finished, reused, ended } = results.progress;
    const now = performance.now();
    start ??= now;
    if (ended || (!onTerminal && now < logAt)) return;
    const seconds = ((now - start) / 1000 / (finished - reused)) * (planned - finished);
    const left = seconds < 120 ? `${Math.ceil(seconds)} s` : `${Math.round(seconds / 60)} min`;
    const parts = [
      `${finished} of ${planned} runs`,
      Number.isFinite(seconds) && `about ${left} left`,
      tally(results),
    ];
    const text = parts.filter(Boolean).join('; ');
    logAt = now + LOG_MILLISECONDS;
    if (!onTerminal) return warn(text);
    const bar = '█'
      .repeat(Math.round((BAR_WIDTH * finished) / (planned || 1)))
      .padEnd(BAR_WIDTH, '░');
    process.stderr.write(
      CLEAR_LINE + `${bar} ${text}`.slice(0, (process.stderr.columns || 80) - 1),
    );
  };
}

function report(results: StudyResults, store: string, { shard }: StudyRequest): number {
  const { planned, finished, reused } = results.progress;
  const counts = `${finished} runs${reused > 0 ? `, ${reused} of them from the store` : ''}: ${tally(results) || 'none'}`;
  troubleLines(results).forEach(warn);
  if (finished < planned)
    warn(
      `warning: ${planned - finished} of ${planned} runs are in no store: run the shards that are missing, and merge again`,
    );
  if (shard)
    print([
      counts,
      `Shard ${shard.index} of ${shard.count} is in ${store}; ductile study merge writes the tables`,
    ]);
  else print([counts, ...statisticsLines(results), `The tables are in ${store}`]);
  const lost = results.runs.some(({ status }) =>
    ['failed', 'timedOut', 'outOfMemory'].includes(status),
  );
  return lost || finished < planned ? INCOMPLETE_STATUS : 0;
}

/** Gives the exit status. */
export async function performStudy(file: string, request: StudyRequest): Promise<number> {
  if (/^rediss?:/i.test(file))
    throw new Error('give the study file, and the address after --queue');
  const { store = studyStoreOf(file), check, progress } = request;
  const onNotice = (message: string): void =>
    warn(/: (warning|note): /.test(message) ? message : `note: ${message}`);
  setInterval(restrainOptimiser(), OPTIMISER_MILLISECONDS).unref();
  const growing = runStudy(file, { ...request, store, checkOnly: check, thread, onNotice });
  let results: StudyResults | undefined;
  let interrupted = false;
  try {
    const stop = interruptions.pipe(tap(() => (interrupted = true)));
    const shown = growing.pipe(
      tap(request.onResults),
      tap(progress ? progressShower() : undefined),
      takeUntil(stop),
    );
    results = await lastValueFrom(shown, { defaultValue: undefined });
  } catch (error) {
    if (!isDuctileError(error)) throw error;
    warn(error.message.startsWith(`${file}:`) ? error.message : `ductile: ${error.message}`);
    return 1;
  }
  if (interrupted || results === undefined) {
    warn('ductile: interrupted; the finished runs are stored, and the same command resumes');
    // A queue that is out of reach would be waited for without end.
    setTimeout(() => process.exit(INTERRUPTED_STATUS), PARTING_MILLISECONDS).unref();
    return INTERRUPTED_STATUS;
  }
  process.stderr.write(CLEAR_LINE);
  if (!check) return report(results, store, request);
  const measure = results.intensityMeasure === null ? '' : `, by ${results.intensityMeasure}`;
  print([`${file} has no problems, and plans ${results.progress.planned} runs${measure}`]);
  return 0;
}

export function printSchema(): void {
  print([JSON.stringify(studySchema(), undefined, 2)]);
}

/** The first signal lets the runs in hand finish, and the second abandons them to other workers. */
export async function serve({ queue, workers, lease }: WorkerRequest): Promise<number> {
  let runs = 0;
  const worker = await startWorker(queue, {
    workers,
    lease,
    thread,
    onNotice: warn,
    onRun: () => runs++,
  });
  await new Promise<void>((resolve, reject) => {
    let signals = 0;
    interruptions.subscribe(() => {
      if (++signals === 1) warn('Finishing the runs in hand; a second signal abandons them');
      worker.close(signals > 1).then(resolve, reject);
    });
    print([`Taking runs from ${worker.place}, ${worker.workers} at a time`]);
  });
  print([`${runs} runs done`]);
  // An abandoned run would keep BullMQ's timers alive.
  return process.exit(0);
}
