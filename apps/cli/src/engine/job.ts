import { decodeText, type LoadStep, type Registry } from '@ductile/core';
import { threadTeam } from '@ductile/core/node';
import { TclEngine } from '@ductile/opensees';
import { RunCapture, type RunEnding } from '@ductile/runs';
import { descriptorOutput } from '@ductile/runs/node';
import { formatError, isComplete, isTclError, isTclExit, isTclStop, LIMITS } from '@ductile/tcl';
import { toText, type Host, type TclStop } from '@ductile/tcl';
import { nodeHost } from '@ductile/tcl/node';
import { describeFailure, isUnforeseen } from '../failure.js';
import { INTERRUPTED_STATUS, type Job } from '../protocol.js';
import type { MainThread } from './main-thread.js';
import type { Progress } from './progress.js';
import { Screen } from './screen.js';

const PROMPT = 'ductile> ';
const CONTINUATION = '     ... ';
const GREETING = 'Type OpenSees Tcl commands. Ctrl-C stops a command; exit or Ctrl-D leaves.';

const ENDINGS: Partial<Record<number, RunEnding>> = {
  0: 'finished',
  [INTERRUPTED_STATUS]: 'stopped',
};

/** Loads a job's plug-ins. */
export type RegistryFor = (job: Job) => Promise<Registry>;

interface Ending {
  readonly status: number;
  readonly message?: string;
}

function describeError(thrown: unknown): string {
  if (!isTclError(thrown)) return `ductile: ${describeFailure(thrown)}`;
  if (isUnforeseen(thrown.cause)) thrown.message = describeFailure(thrown.cause);
  return formatError(thrown);
}

/** One script, or one sitting at the prompt, from the first command to the closing of its files. */
class Run {
  private readonly engine: TclEngine;
  private lastStep: LoadStep | undefined;
  private steps = 0;

  constructor(
    private readonly job: Job,
    private readonly main: MainThread,
    private readonly screen: Screen,
    private readonly progress: Progress | undefined,
    private readonly capture: RunCapture | undefined,
    host: Host,
    registry: Registry | undefined,
  ) {
    const flush = (): void => capture?.flush();
    this.engine = new TclEngine({
      host,
      registry,
      script: job.source.kind === 'file' ? job.source.path : 'ductile',
      args: job.args,
      recover: job.recover,
      team: job.threads === 1 ? undefined : threadTeam({ threads: job.threads }),
      capture,
      // A plug-in or a capture might still read a model after its `wipe`.
      recyclesMemory: registry === undefined && capture === undefined,
      poll: () => {
        main.poll();
        progress?.expire();
        capture?.flushWhenDue();
      },
      onStep: (step) => {
        this.lastStep = step;
        this.steps++;
        progress?.advance(step);
        if (capture !== undefined) main.keepPace(flush);
      },
    });
  }

  /** Gives the exit status. */
  perform(): number {
    // The files are closed before anything is said, since the terminal may have gone.
    const endings: Ending[] = [];
    const status = (): number => endings.find((ending) => ending.status !== 0)?.status ?? 0;
    const stages = [
      () => this.captured(() => this.evaluateSource()),
      () => this.captured(() => this.engine.close()),
      () => this.capture?.end(ENDINGS[status()] ?? 'failed'),
    ];
    for (const stage of stages) {
      try {
        stage();
      } catch (thrown) {
        endings.push(this.endingOf(thrown));
      }
    }
    // A spool that cannot be written fails in the same words at every stage.
    for (const message of new Set(endings.map((ending) => ending.message)))
      this.report({ message });
    this.screen.clearStatus();
    return status();
  }

  private captured<T>(action: () => T): T {
    try {
      return action();
    } catch (thrown) {
      if (!isTclStop(thrown)) this.engine.captureFailure(thrown);
      throw thrown;
    }
  }

  private evaluateSource(): void {
    const { source } = this.job;
    const { interpreter } = this.engine;
    if (source.kind === 'file') interpreter.evaluateFile(source.path);
    else if (source.kind === 'pipe') interpreter.evaluate(this.readPipe(), 'stdin');
    else this.converse();
  }

  private readPipe(): string {
    const pieces: Uint8Array[] = [];
    for (let length = 0; length <= LIMITS.stringLength;) {
      const piece = this.main.ask('input');
      if (piece.length === 0) return decodeText(Buffer.concat(pieces));
      pieces.push(piece);
      length += piece.length;
    }
    throw new Error(`the piped script is longer than the limit of ${LIMITS.stringLength} bytes`);
  }

  private converse(): void {
    const { interpreter } = this.engine;
    this.screen.report(GREETING);
    for (let command; (command = this.readCommand()) !== undefined;) {
      this.steps = 0;
      try {
        const result = toText(this.captured(() => interpreter.evaluate(command)));
        this.screen.startLine();
        if (result !== '') this.screen.print('stdout', `${result}\n`);
      } catch (thrown) {
        if (isTclExit(thrown) || !this.main.resume()) throw thrown;
        this.report(this.endingOf(thrown));
      }
      this.progress?.reset();
    }
  }

  /** Reads lines until they make a whole command. Ctrl-C drops them, and Ctrl-D gives undefined. */
  private readCommand(): string | undefined {
    let command = '';
    this.capture?.flush();
    while (command === '' || !isComplete(command)) {
      try {
        const line = this.main.ask('line', command === '' ? PROMPT : CONTINUATION);
        if (line === undefined) {
          this.screen.print('stderr', '\n');
          // An unfinished command is run, so that its error says what is missing.
          return command || undefined;
        }
        command += `${line}\n`;
      } catch (thrown) {
        if (!isTclStop(thrown) || !this.main.resume()) throw thrown;
        this.screen.print('stderr', '\n');
        command = '';
      }
    }
    return command;
  }

  private endingOf(thrown: unknown): Ending {
    if (isTclExit(thrown)) return { status: thrown.status };
    if (!isTclStop(thrown)) return { status: 1, message: describeError(thrown) };
    this.screen.noteInterrupt();
    return { status: INTERRUPTED_STATUS, message: this.describeStop(thrown) };
  }

  private report({ message }: Partial<Ending>): void {
    if (message !== undefined) this.screen.report(message);
  }

  private describeStop({ file, line }: TclStop): string {
    const where = file === undefined ? 'ductile' : `${file}:${line}`;
    if (this.lastStep === undefined || this.steps === 0) return `${where}: interrupted`;
    const { index, count = 0 } = this.lastStep;
    const step = index < count ? `step ${index} of ${count}` : `${this.steps} steps`;
    const time = Number(this.lastStep.time.toPrecision(10));
    return `${where}: interrupted after ${step}, at model time ${time}`;
  }
}

/** The real host, but all that may block without limit goes through the main thread. */
function interruptible(host: Host, main: MainThread, screen: Screen, capture?: RunCapture): Host {
  return {
    ...host,
    print: (stream, text) => screen.print(stream, text),
    readInput() {
      screen.clearStatus();
      capture?.flush();
      return main.ask('input');
    },
    run(request) {
      screen.clearStatus();
      capture?.flush();
      if (request.background) return host.run(request);
      return main.ask('program', request, LIMITS.stringLength);
    },
  };
}

export async function runJob(
  job: Job,
  main: MainThread,
  registryFor?: RegistryFor,
): Promise<number> {
  const host = nodeHost();
  const screen = new Screen(host.print, main.terminals);
  let progress: Progress | undefined;
  if (job.showsProgress) {
    const { Progress } = await import('./progress.js');
    progress = new Progress({ line: screen, columns: () => main.columns, now: host.now });
  }
  const { spool } = job;
  let capture: RunCapture | undefined;
  let registry: Registry | undefined;
  try {
    if (registryFor) registry = await registryFor(job);
    capture = spool && new RunCapture(descriptorOutput(spool.descriptor, spool.name), spool);
  } catch (thrown) {
    screen.report(describeError(thrown));
    return 1;
  }
  const ownHost = interruptible(host, main, screen, capture);
  return new Run(job, main, screen, progress, capture, ownHost, registry).perform();
}
