import { mkdtempSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir, totalmem } from 'node:os';
import { join } from 'node:path';
import { InputError } from '@ductile/core';
import { Piscina } from 'piscina';
import type { Limits } from './job.js';
import type { Reply, Task } from './runner.js';
import { stopped } from './stopped.js';

export interface PoolOptions {
  /** The runs that go on at once; by default one for each core. */
  readonly workers?: number;
  /** The script of the threads, whose default export `studyThread` makes. */
  readonly thread?: URL;
}

const MEBIBYTE = 2 ** 20;
const WATCH_MILLISECONDS = 100;
/** Beyond its limit, a thread has the engine itself and what it has yet to collect. */
const ALLOWANCE = 192;

export function checkWorkers({ workers = 1 }: PoolOptions): void {
  if (Number.isInteger(workers) && workers >= 1 && workers <= 1024) return;
  throw new InputError(`the number of workers must be from 1 to 1024, not ${workers}`);
}

type Halt = 'time' | 'memory';

/** A pool of one for each thread, so that a run can be ended without harm to the others. */
interface Slot {
  threads?: Piscina;
  megabytes?: number;
  /** Its thread has answered. */
  isReady?: boolean;
  running?: AbortController;
}

/** The threads of one machine. A run that hangs or fills its memory costs only itself. */
export class Pool {
  readonly size: number;
  /** For passing files; it goes with the pool. */
  readonly scratch = mkdtempSync(join(tmpdir(), 'ductile-study-'));
  private readonly filename: string;
  private readonly slots: Slot[];
  private readonly free: Slot[];
  private readonly waiting: { count: number; grant: (slots: Slot[]) => void }[] = [];
  private readonly watch = setInterval(() => this.checkMemory(), WATCH_MILLISECONDS).unref();
  private baseline = process.memoryUsage.rss();
  /** A run has the pool to itself, so that all the memory taken is its own. */
  private alone = false;
  private closed = false;

  constructor({ workers = availableParallelism(), thread }: PoolOptions) {
    this.size = workers;
    this.filename = (thread ?? new URL('thread.js', import.meta.url)).href;
    this.slots = Array.from({ length: workers }, () => ({}));
    this.free = [...this.slots];
  }

  /** Starts threads ahead of their runs, while the caller has other work. */
  warm(count: number, { megabytes }: Limits): void {
    for (const slot of this.free.slice(-count)) {
      if (slot.threads !== undefined) continue;
      slot.megabytes = megabytes;
      slot.threads = this.start(megabytes);
      // A thread that cannot start fails again for the first run, which reports it.
      slot.threads.run(undefined).catch(() => undefined);
    }
  }

  /** Never settles once the pool is closed. */
  async run(task: Omit<Task, 'scratch'>, limits: Limits): Promise<Reply> {
    let reply = await this.runOn(1, task, limits);
    if (reply === 'memory' && this.size > 1) reply = await this.runOn(this.size, task, limits);
    if (this.closed) return new Promise(() => undefined);
    if (reply === 'time') return stopped('timedOut', `it passed the limit of ${limits.seconds} s`);
    return reply === 'memory' ? outOfMemory(limits) : reply;
  }

  async close(): Promise<void> {
    this.closed = true;
    clearInterval(this.watch);
    await Promise.all(this.slots.map((slot) => this.retire(slot)));
    rmSync(this.scratch, { recursive: true, force: true, maxRetries: 3 });
  }

  private async runOn(
    count: number,
    task: Omit<Task, 'scratch'>,
    limits: Limits,
  ): Promise<Reply | Halt> {
    const slots = await new Promise<Slot[]>((grant) => {
      this.waiting.push({ count, grant });
      this.grant();
    });
    try {
      if (count > 1) {
        await Promise.all(slots.map((slot) => this.retire(slot)));
        this.baseline = process.memoryUsage.rss();
        this.alone = true;
      }
      return await this.attempt(slots[0], { ...task, scratch: this.scratch }, limits);
    } finally {
      this.alone = false;
      this.free.push(...slots);
      this.grant();
    }
  }

  /** The slot that was used last goes first, since it has the model and its compiled code. */
  private grant(): void {
    while (!this.closed && this.waiting.length > 0 && this.waiting[0].count <= this.free.length) {
      const [{ count, grant }] = this.waiting.splice(0, 1);
      grant(this.free.splice(-count));
    }
  }

  private async attempt(slot: Slot, task: Task, limits: Limits): Promise<Reply | Halt> {
    if (slot.megabytes !== limits.megabytes && slot.threads) await this.retire(slot);
    if (this.closed) return 'time';
    slot.megabytes = limits.megabytes;
    const running = (slot.running = new AbortController());
    const { signal } = running;
    let timer: NodeJS.Timeout | undefined;
    try {
      const threads = (slot.threads ??= this.start(limits.megabytes));
      // The time that a thread takes to start is not the run's.
      if (!slot.isReady) await threads.run(undefined, { signal });
      slot.isReady = true;
      timer = setTimeout(() => running.abort('time'), 1000 * limits.seconds);
      return await threads.run(task, { signal });
    } catch (error) {
      await this.retire(slot);
      if (running.signal.aborted) return running.signal.reason as Halt;
      const { code, message } = error as NodeJS.ErrnoException;
      return code === 'ERR_WORKER_OUT_OF_MEMORY'
        ? outOfMemory(limits)
        : stopped('failed', String(message));
    } finally {
      clearTimeout(timer);
      slot.running = undefined;
    }
  }

  private start(megabytes: number): Piscina {
    const threads = new Piscina({
      filename: this.filename,
      minThreads: 0,
      maxThreads: 1,
      idleTimeout: Infinity,
      recordTiming: false,
      atomics: 'disabled',
      // No secret of this process reaches a model, and no setting changes a result.
      env: {},
      // Tcl allows 1000 nested calls, each of many JavaScript frames.
      resourceLimits: {
        maxOldGenerationSizeMb: megabytes,
        maxYoungGenerationSizeMb: 12,
        stackSizeMb: 16,
      },
    });
    // A thread that dies between runs is replaced for the next.
    return threads.on('error', () => undefined);
  }

  private async retire(slot: Slot): Promise<void> {
    const { threads } = slot;
    slot.threads = undefined;
    slot.isReady = false;
    await threads?.destroy();
  }

  /** V8 limits only its own heap. Arrays lie outside it, and show only in the size of the process. */
  private checkMemory(): void {
    const used = this.slots.filter(({ threads }) => threads !== undefined);
    const allowed = used.reduce(
      (sum, { megabytes = 0 }) => sum + (megabytes + ALLOWANCE) * MEBIBYTE,
      0,
    );
    const machine = Math.min(totalmem(), process.constrainedMemory() || Infinity);
    const size = process.memoryUsage.rss();
    if (size - this.baseline <= allowed && (this.alone || size <= 0.9 * machine)) return;
    for (const { running } of used) running?.abort('memory');
  }
}

const outOfMemory = ({ megabytes }: Limits): Reply =>
  stopped('outOfMemory', `it passed the limit of ${megabytes} MB`);
