// What every thread of a team runs. Workers get these functions as text, so that a bundle needs no
// second file: they may use nothing but their arguments and the platform's globals.
import type { MessagePort } from 'node:worker_threads';
import type { RoutineSource } from '../memory/routines.js';
import type { SharedWork } from '../memory/team.js';

/** Places on the shared board. What different threads write lies a cache line apart. */
export const BOARD = {
  /** Counts the calls. The next four describe the present one. */
  ROUND: 0,
  SPACE: 1,
  SOURCES: 2,
  ROUTINE: 3,
  RECORD: 4,
  SLEEPERS: 16,
  /** The parts that workers have done in this round, and whether one of them failed. */
  HELPED: 32,
  FAILED: 33,
  /** For each part, the last round in which it was taken. */
  CLAIMS: 48,
  LINE: 16,
  PARTS_EACH: 16,
} as const;

export interface Seat {
  readonly places: typeof BOARD;
  readonly board: Int32Array;
  /** From 0, which is the caller's own thread. */
  readonly thread: number;
  readonly threads: number;
}

/** Tells a worker of a memory, or of more routines on it. */
export interface SpaceMessage {
  readonly space: number;
  readonly memory: WebAssembly.Memory;
  readonly sources: readonly RoutineSource[];
  /** The spaces that are still in use. */
  readonly kept: readonly number[];
}

/**
 * Does the thread's own parts, whose data its cache holds, and then those that others have not
 * reached. So a thread that is asleep or busy holds nobody up. Gives the number that it did.
 */
export function takeParts(
  seat: Seat,
  round: number,
  call: SharedWork['call'],
  record: number,
): number {
  const { places, board, thread, threads } = seat;
  const { CLAIMS, LINE, PARTS_EACH, FAILED } = places;
  let done = 0;
  for (let turn = 0; turn < threads; turn++) {
    const first = ((thread + turn) % threads) * PARTS_EACH;
    for (let k = 0; k < PARTS_EACH; k++) {
      const part = first + (turn === 0 ? k : PARTS_EACH - 1 - k);
      const last = (round - 1) | 0;
      if (Atomics.compareExchange(board, CLAIMS + LINE * part, last, round) !== last) break;
      done++;
      try {
        call(record, part, threads * PARTS_EACH);
      } catch {
        Atomics.store(board, FAILED, 1);
      }
    }
  }
  return done;
}

export function serve(
  seat: Seat,
  port: MessagePort,
  receive: (port: MessagePort) => { message: SpaceMessage } | undefined,
  take: typeof takeParts,
): never {
  /** About a millisecond: longer than the serial work between the calls of a frame's iteration. */
  const SPINS = 200_000;
  const { places, board } = seat;
  const tables = new Map<number, WebAssembly.Table>();
  for (let seen = 0; ;) {
    for (let spin = 0; spin < SPINS && Atomics.load(board, places.ROUND) === seen;) spin++;
    if (Atomics.load(board, places.ROUND) === seen) {
      Atomics.add(board, places.SLEEPERS, 1);
      Atomics.wait(board, places.ROUND, seen);
      Atomics.sub(board, places.SLEEPERS, 1);
    }
    // If a later call has overwritten these, every part of this round has been claimed.
    seen = Atomics.load(board, places.ROUND);
    const space = Atomics.load(board, places.SPACE);
    const routine = Atomics.load(board, places.ROUTINE);
    const record = Atomics.load(board, places.RECORD);
    const needed = Atomics.load(board, places.SOURCES);
    for (let next; (tables.get(space)?.length ?? 0) <= needed && (next = receive(port));) {
      const { memory, sources, kept } = next.message;
      const table = new WebAssembly.Table({ element: 'anyfunc', initial: sources.length + 1 });
      const instances = new Map<WebAssembly.Module, WebAssembly.Exports>();
      sources.forEach(({ module, name }, k) => {
        const exports =
          instances.get(module) ??
          new WebAssembly.Instance(module, { env: { memory, table } }).exports;
        instances.set(module, exports);
        table.set(k + 1, exports[name]);
      });
      tables.set(next.message.space, table);
      for (const old of tables.keys()) if (!kept.includes(old)) tables.delete(old);
    }
    const table = tables.get(space);
    if (table === undefined || table.length <= Math.max(needed, routine)) continue;
    Atomics.add(board, places.HELPED, take(seat, seen, table.get(routine), record));
  }
}
