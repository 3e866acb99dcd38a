import { rmSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '@ductile/core';
import { Queue, QueueEvents } from 'bullmq';
import * as t from 'io-ts';
import { outcome, type Outcome } from '../../results/study-results.js';
import type { Executor } from '../coordinator/run-study.js';
import { inputsOf, isInside, keyOf, type Job, type Limits } from '../jobs/job.js';
import { stopped } from '../jobs/stopped.js';
import { replaceFile } from '../store/inputs.js';
import type { Store } from '../store/store.js';
import {
  connect,
  filesKey,
  inputKey,
  INPUTS_MISSING,
  KEEP_SECONDS,
  QUEUE,
  type Connection,
} from './connection.js';

const AUDIT_MILLISECONDS = 1000;
const MOST_RETURNS = 10;
/** Jobs wait in Redis for twice the workers' threads, and for at least this many. */
const LEAST_CAPACITY = 256;

/** What a worker sends back. Its files, if it has any, wait under `filesKey`. */
const answer = t.type({ outcome, files: t.number });

export type Answer = t.TypeOf<typeof answer>;

interface Pending {
  readonly key: string;
  readonly job: Job;
  readonly keep: (outcome: Outcome) => void;
  readonly resolve: () => void;
  readonly reject: (error: unknown) => void;
  /** It is being sent or collected, so that no audit should touch it. */
  busy: boolean;
  returns: number;
}

/**
 * Runs jobs through BullMQ. Redis is trusted with nothing: a job's id is the hash of its inputs, it
 * stays pending until its outcome is in the store, and an audit sends again whatever Redis has lost.
 */
export class QueueExecutor implements Executor {
  capacity = LEAST_CAPACITY;
  private readonly queue: Queue;
  private readonly events: QueueEvents;
  private readonly pending = new Map<string, Pending>();
  private readonly sent = new Map<string, Promise<unknown>>();
  private readonly removals = new Set<Promise<unknown>>();
  private timer: NodeJS.Timeout | undefined;
  private closing: Promise<void> | undefined;
  private idleAudits = 0;

  private constructor(
    private readonly connection: Connection,
    private readonly store: Store,
    private readonly limits: Limits,
    private readonly onNotice: (message: string) => void,
  ) {
    const ignore = (): void => undefined;
    this.queue = new Queue(QUEUE, { connection: connection.redis }).on('error', ignore);
    this.events = new QueueEvents(QUEUE, { connection: connection.redis }).on('error', ignore);
    this.events.on('completed', ({ jobId, returnvalue }) =>
      this.act(jobId, (one) => this.collect(jobId, one, returnvalue)),
    );
    this.events.on('failed', ({ jobId, failedReason }) =>
      this.act(jobId, (one) => this.takeBack(jobId, one, failedReason)),
    );
    connection.redis.on('ready', () => this.sent.clear());
    this.planAudit();
  }

  static async open(
    address: string,
    store: Store,
    limits: Limits,
    onNotice: (message: string) => void,
  ): Promise<QueueExecutor> {
    return new QueueExecutor(await connect(address, onNotice), store, limits, onNotice);
  }

  run(key: string, job: Job, keep: (outcome: Outcome) => void): Promise<void> {
    const id = `run-${keyOf([key, this.limits])}`;
    return new Promise((resolve, reject) => {
      this.pending.set(id, { key, job, keep, resolve, reject, busy: false, returns: 0 });
      void this.send(id, job);
    });
  }

  close(): Promise<void> {
    return (this.closing ??= this.disconnect());
  }

  private async disconnect(): Promise<void> {
    clearTimeout(this.timer);
    this.pending.clear();
    const patience = new Promise((resolve) => setTimeout(resolve, 2000).unref());
    await Promise.race([Promise.all(this.removals), patience]);
    await Promise.race([Promise.allSettled([this.events.close(), this.queue.close()]), patience]);
    this.connection.redis.disconnect();
  }

  /** Sending a job that Redis already has does nothing. */
  private async send(id: string, job: Job): Promise<void> {
    try {
      await Promise.all(inputsOf(job).map((hash) => this.sendInput(hash)));
      const kept = { age: KEEP_SECONDS };
      await this.queue.add(
        'run',
        { job, limits: this.limits },
        { jobId: id, removeOnComplete: kept, removeOnFail: kept },
      );
    } catch (error) {
      this.sent.clear();
      this.onTrouble(id, error);
    }
  }

  private sendInput(hash: string): Promise<unknown> {
    const { redis } = this.connection;
    const upload = async (): Promise<unknown> =>
      (await redis.expire(inputKey(hash), KEEP_SECONDS)) ||
      redis.set(inputKey(hash), this.store.inputs.read(hash), 'EX', KEEP_SECONDS);
    const sending = this.sent.get(hash) ?? upload();
    this.sent.set(hash, sending);
    return sending;
  }

  /** An audit mends a lost connection. A refusal by Redis, or a failure on this machine, ends the study. */
  private onTrouble(id: string, error: unknown): void {
    const { place, describe } = this.connection;
    const { name, message } = error as Error;
    if (name === 'InputError' || name === 'OutputError') this.pending.get(id)?.reject(error);
    else if (/^(OOM|NOPERM|NOAUTH|WRONG|MISCONF|ENOENT)/.test(message)) {
      this.pending
        .get(id)
        ?.reject(new InputError(`cannot use the queue at ${place}: ${describe(error)}`));
    }
  }

  private act(id: string, action: (one: Pending) => Promise<void>): void {
    const one = this.pending.get(id);
    if (one === undefined || one.busy) return;
    one.busy = true;
    action(one)
      .catch((error: unknown) => this.onTrouble(id, error))
      .finally(() => (one.busy = false));
  }

  private async collect(id: string, one: Pending, value: unknown): Promise<void> {
    const { redis } = this.connection;
    if (!answer.is(value))
      throw new InputError('a worker has sent what is not the outcome of a run');
    if (value.files > 0) {
      const files = Object.entries(await redis.hgetallBuffer(filesKey(id)));
      if (files.length !== value.files) return this.takeBack(id, one, INPUTS_MISSING);
      const folder = this.store.filesOf(one.key);
      if (!files.every(([path]) => isInside(path)))
        throw new InputError("a worker has sent a file outside its run's folder");
      rmSync(folder, { recursive: true, force: true });
      for (const [path, bytes] of files) replaceFile(join(folder, path), [bytes]);
    }
    this.settle(id, one, value.outcome, value.files > 0);
  }

  private settle(id: string, one: Pending, result: Outcome, hasFiles = false): void {
    if (!this.pending.has(id)) return;
    one.keep(result);
    this.pending.delete(id);
    const removal = Promise.allSettled([
      this.queue.remove(id),
      hasFiles && this.connection.redis.del(filesKey(id)),
    ]);
    this.removals.add(removal);
    void removal.then(() => this.removals.delete(removal));
    one.resolve();
  }

  private async takeBack(id: string, one: Pending, reason: string): Promise<void> {
    if (/stalled more than/.test(reason)) {
      return this.settle(id, one, stopped('failed', 'every worker that took it died'));
    }
    await this.queue.remove(id);
    if (++one.returns > MOST_RETURNS)
      throw new InputError(`the workers cannot run this study: ${reason}`);
    this.sent.clear();
    await this.send(id, one.job);
  }

  private planAudit(): void {
    const again = (): void => void (this.closing || this.planAudit());
    this.timer = setTimeout(() => this.audit().then(again, again), AUDIT_MILLISECONDS);
  }

  private async audit(): Promise<void> {
    const ids = [...this.pending.keys()];
    const asking = this.connection.redis.pipeline();
    for (const id of ids)
      asking.hmget(this.queue.toKey(id), 'name', 'finishedOn', 'returnvalue', 'failedReason');
    const replies = (await asking.exec()) ?? [];
    replies.forEach(([error, fields], i) => {
      if (error) return;
      const [id, [name, finished, value, reason]] = [ids[i], fields as (string | null)[]];
      if (name === null) this.act(id, (one) => this.send(id, one.job));
      else if (finished && reason) this.act(id, (one) => this.takeBack(id, one, reason));
      else if (finished)
        this.act(id, async (one) => this.collect(id, one, JSON.parse(value ?? 'null')));
    });
    const active = await this.queue.getActiveCount();
    this.capacity = Math.max(LEAST_CAPACITY, 2 * active);
    this.idleAudits =
      active === 0 && ids.length > 0 && this.pending.has(ids[0]) ? this.idleAudits + 1 : 0;
    if (this.idleAudits === 5) {
      this.onNotice(
        `no worker is taking runs from ${this.connection.place}: start ductile worker --queue with the same address`,
      );
    }
  }
}
