import {
  MessageChannel,
  receiveMessageOnPort,
  Worker,
  type MessagePort,
} from 'node:worker_threads';
import type { RunCommand } from '@ductile/runs';
import { readPrecompiled } from '../engine/precompiled.js';
import {
  ANSWERED,
  CANCELLED,
  COLUMNS,
  FLAG_COUNT,
  HELD,
  INTERRUPTED,
  PAUSED,
  SHOWS_STDERR,
  SHOWS_STDOUT,
  TERMINATED,
} from '../protocol.js';
import type { Answer, EngineMessage, Job, Services, ThreadData } from '../protocol.js';
import { Interrupts } from './interrupts.js';
import type { Terminal } from './terminal.js';

const USUAL_COLUMNS = 80;

const RESOURCE_LIMITS = {
  // Tcl allows 1000 nested calls, each of many JavaScript frames.
  stackSizeMb: 16,
  // A step allocates little, so a larger nursery would only raise the peak memory of long runs.
  maxYoungGenerationSizeMb: 12,
};

/** The paths of what the build made. */
export interface EngineFiles {
  /** The script of the usual engine's thread, and the bundle that it is sent. */
  readonly loader: string;
  readonly bundle: string;
  /** The script of a thread that shares whole packages with plug-ins. */
  readonly withPlugins: string;
}

interface Started {
  readonly port: MessagePort;
  readonly worker: Worker;
  /** Settles, with what was thrown, only if the thread dies. */
  readonly death: Promise<unknown>;
}

/** The thread that runs scripts, seen from the main thread. */
export class EngineThread {
  private readonly flags = new Int32Array(new SharedArrayBuffer(4 * FLAG_COUNT));
  /** A job with plug-ins replaces the usual one. */
  private thread: Started | undefined;
  private terminal: Terminal | undefined;
  private waiting: AbortController | undefined;
  /** A signal has come during the job. */
  wasSignalled = false;

  constructor(private readonly files: EngineFiles) {}

  /** Starts the usual engine ahead of its job. */
  load(): Started {
    const thread = (this.thread = this.start(this.files.loader));
    const bundle = readPrecompiled(this.files.bundle);
    thread.port.postMessage(bundle, [bundle.text.buffer, bundle.bytecode.buffer]);
    return thread;
  }

  private start(script: string): Started {
    const { port1, port2 } = new MessageChannel();
    const workerData: ThreadData = { flags: this.flags, port: port2 };
    const worker = new Worker(script, {
      workerData,
      transferList: [port2],
      resourceLimits: RESOURCE_LIMITS,
    });
    const death = new Promise((resolve) => worker.once('error', resolve));
    worker.unref();
    return { port: port1, worker, death };
  }

  /** Gives the exit status. */
  async run(job: Job): Promise<number> {
    if (job.plugins?.length) {
      void this.thread?.worker.terminate();
      this.thread = this.start(this.files.withPlugins);
    }
    const { port, worker, death } = this.thread ?? this.load();
    const interrupts = new Interrupts({
      stop: (isFinal) => {
        this.wasSignalled = true;
        this.interrupt(isFinal);
      },
      isStopping: () => Atomics.load(this.flags, INTERRUPTED) !== 0,
    });
    worker.ref();
    this.flags[SHOWS_STDOUT] = process.stdout.isTTY ? 1 : 0;
    this.flags[SHOWS_STDERR] = process.stderr.isTTY ? 1 : 0;
    if (job.showsProgress) this.followTerminalWidth();
    try {
      return await new Promise<number>((resolve, reject) => {
        void death.then(reject);
        const receive = (message: EngineMessage): void => {
          if (message.kind === 'end') resolve(message.status);
          else void this.serve(message.service, message.args);
        };
        port.on('message', receive);
        worker.once('exit', () => {
          // The thread's exit may overtake its last message.
          const last = receiveMessageOnPort(port);
          if (last !== undefined) receive(last.message);
          // With no message and no error, a plug-in has called `process.exit`, or waits in vain.
          const abandoned = new Error('a plug-in ended the run before its script did');
          void Promise.race([death, abandoned]).then(reject);
        });
        port.postMessage(job);
      });
    } finally {
      interrupts.close();
      worker.unref();
      port.close();
      this.terminal?.close();
    }
  }

  /** A pause has been asked for, and the engine has come to it. */
  get isPaused(): boolean {
    return Atomics.load(this.flags, PAUSED) !== 0 && Atomics.load(this.flags, HELD) !== 0;
  }

  /** Each takes effect between steps. */
  steer(command: RunCommand): void {
    const { flags } = this;
    if (command === 'stop') return this.interrupt(true);
    if (command === 'step' && this.isPaused) Atomics.add(flags, PAUSED, 1);
    else {
      Atomics.store(flags, HELD, 0);
      Atomics.store(flags, PAUSED, command === 'resume' ? 0 : 1);
    }
    Atomics.notify(flags, PAUSED);
  }

  private followTerminalWidth(): void {
    const measure = (): void => {
      Atomics.store(this.flags, COLUMNS, process.stderr.columns || USUAL_COLUMNS);
    };
    measure();
    process.stderr.on('resize', measure);
  }

  private interrupt(isFinal: boolean): void {
    Atomics.store(this.flags, INTERRUPTED, isFinal ? TERMINATED : CANCELLED);
    this.steer('resume');
    this.waiting?.abort();
  }

  private async serve(service: keyof Services, args: unknown[]): Promise<void> {
    const waiting = (this.waiting = new AbortController());
    if (Atomics.load(this.flags, INTERRUPTED) !== 0) waiting.abort();
    let answer: Answer;
    try {
      this.terminal ??= new (await import('./terminal.js')).Terminal();
      const services = this.terminal.services(waiting.signal);
      waiting.signal.throwIfAborted();
      answer = { kind: 'value', value: await Reflect.apply(services[service], services, args) };
    } catch (thrown) {
      const { name, message, code } = thrown as NodeJS.ErrnoException;
      answer = name === 'AbortError' ? { kind: 'interrupted' } : { kind: 'failure', message, code };
    }
    this.waiting = undefined;
    this.thread?.port.postMessage(answer);
    Atomics.store(this.flags, ANSWERED, 1);
    Atomics.notify(this.flags, ANSWERED);
  }
}
