import { receiveMessageOnPort } from 'node:worker_threads';
import { TclStop } from '@ductile/tcl';
import { ANSWERED, CANCELLED, COLUMNS, HELD, INTERRUPTED, PAUSED } from '../protocol.js';
import { SHOWS_STDERR, SHOWS_STDOUT } from '../protocol.js';
import type { Answer, EngineMessage, Services, ThreadData } from '../protocol.js';

/** The main thread, seen from the engine's. */
export class MainThread {
  constructor(
    private readonly data: ThreadData,
    private readonly onPoll: () => void,
  ) {}

  /** The width of the terminal, in characters. */
  get columns(): number {
    return Atomics.load(this.data.flags, COLUMNS);
  }

  /** Which streams are terminals. */
  get terminals(): Record<'stdout' | 'stderr', boolean> {
    const { flags } = this.data;
    return { stdout: flags[SHOWS_STDOUT] === 1, stderr: flags[SHOWS_STDERR] === 1 };
  }

  /** Stops the script if a signal has come. */
  poll(): void {
    this.onPoll();
    if (Atomics.load(this.data.flags, INTERRUPTED) !== 0) throw new TclStop('interrupted');
  }

  /** After a step: waits while the run is paused. A signal ends the wait. */
  keepPace(beforeWaiting: () => void): void {
    const { flags } = this.data;
    while (Atomics.load(flags, INTERRUPTED) === 0) {
      const pause = Atomics.load(flags, PAUSED);
      if (pause === 0) return;
      if (pause > 1 && Atomics.compareExchange(flags, PAUSED, pause, pause - 1) === pause) return;
      beforeWaiting();
      Atomics.store(flags, HELD, 1);
      Atomics.wait(flags, PAUSED, 1);
    }
  }

  /** Forgets a Ctrl-C. False if the signal was one that ends the process. */
  resume(): boolean {
    return Atomics.compareExchange(this.data.flags, INTERRUPTED, CANCELLED, 0) <= CANCELLED;
  }

  /** Waits for a service. A signal ends the wait, and stops the script. */
  ask<Name extends keyof Services>(
    service: Name,
    ...args: Parameters<Services[Name]>
  ): Awaited<ReturnType<Services[Name]>> {
    const { flags, port } = this.data;
    Atomics.store(flags, ANSWERED, 0);
    this.send({ kind: 'request', service, args });
    while (Atomics.load(flags, ANSWERED) === 0) Atomics.wait(flags, ANSWERED, 0);
    const answer = receiveMessageOnPort(port)?.message as Answer;
    if (answer.kind === 'interrupted') throw new TclStop('interrupted');
    if (answer.kind === 'failure') {
      throw Object.assign(new Error(answer.message), { code: answer.code });
    }
    return answer.value as Awaited<ReturnType<Services[Name]>>;
  }

  end(status: number): void {
    this.send({ kind: 'end', status });
  }

  private send(message: EngineMessage): void {
    this.data.port.postMessage(message);
  }
}
