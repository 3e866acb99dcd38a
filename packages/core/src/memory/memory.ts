import { InputError } from '../errors.js';
import { AddressSpace, type MemoryPool } from './address-space.js';
import { Area } from './area.js';
import { emptyFootprint, sameState, type Footprint, type Lifetime } from './footprint.js';
import type { Kernel } from './kernel.js';
import { Mirror, mirrorKernel } from './mirror.js';
import type { Routines } from './routines.js';
import type { SharedWork, Team } from './team.js';

export interface MemoryOptions {
  /** False runs the TypeScript twin of every kernel instead. */
  readonly kernels?: boolean;
  readonly pool?: MemoryPool;
  /** Threads for the kernels. The results are the same, bit for bit, without them. */
  readonly team?: Team;
}

/**
 * The flat memory of one model. Its arrays start at zero and stay valid for good, since a shared
 * WebAssembly memory grows without detaching its views. An array's `byteOffset` is its address
 * in a kernel.
 */
export class Memory {
  /** Undefined where no kernel runs. */
  readonly routines: Routines | undefined;
  readonly team: Team | undefined;
  private readonly space: AddressSpace;
  private readonly historyArea = new Area((length) => this.space.reserve(length));
  private readonly trialArea = new Area(
    (length) => this.space.reserve(length),
    () => this.mirror(),
  );
  private readonly made = new WeakMap<object, unknown>();
  /** The length of each history array, and minus that of each trial array, in order. */
  private readonly lengths: number[] = [];
  /** Where allocations are noted, and the arrays that they take again if they fit. */
  private tracking: { readonly taken: Footprint; readonly old?: Footprint } | undefined;

  constructor({ kernels = true, pool, team }: MemoryOptions = {}) {
    this.space = kernels && pool ? pool.take() : new AddressSpace(kernels);
    this.routines = this.space.routines;
    this.team = team;
  }

  /** For constants, and for working values that are written before they are read. */
  allocate(length: number): Float64Array {
    return this.take('scratch', this.space.scratch, length);
  }

  /** Like `allocate`, for tables of offsets. */
  allocateIntegers(length: number): Int32Array {
    const { buffer, byteOffset } = this.allocate(Math.ceil(length / 2));
    return new Int32Array(buffer, byteOffset, length);
  }

  /** For what only a commit writes. */
  allocateHistory(length: number): Float64Array {
    return this.take('history', this.historyArea, length);
  }

  /** For what iterations write. A failed step puts back the values of the last commit. */
  allocateTrial(length: number): Float64Array {
    return this.take('trial', this.trialArea, length);
  }

  /** Makes a thing once for this memory, such as the fibre positions that many elements share. */
  once<T>(key: object, make: () => T): T {
    if (!this.made.has(key)) this.made.set(key, this.tracked(undefined, make));
    return this.made.get(key) as T;
  }

  /** Makes a thing, and notes the arrays that are its own, for `remake`. */
  track<T>(make: () => T): [made: T, footprint: Footprint] {
    const taken = emptyFootprint();
    return [this.tracked({ taken }, make), taken];
  }

  /**
   * Makes a thing again over the arrays of an earlier one, and then lets `resume` work on it.
   * A value of the state that has moved from its start is kept; any other follows the new start, so
   * that what derives from parameters alone is renewed. If it throws, the earlier thing is intact.
   */
  remake<T>(
    old: Footprint,
    make: () => T,
    resume: (made: T) => void,
  ): [made: T, footprint: Footprint] {
    this.keepStart();
    const state = [...old.history, ...old.trial];
    const starts = [
      ...old.history.map((array) => this.historyArea.startOf(array)),
      ...old.trial.map((array) => this.trialArea.startOf(array)),
    ];
    const arrays = [...state, ...old.scratch];
    const saved = arrays.map((array) => array.slice());
    const moved = (k: number, i: number): boolean =>
      saved[k][i] !== starts[k][i] && !Object.is(saved[k][i], starts[k][i]);
    try {
      const taken = emptyFootprint();
      const made = this.tracked({ taken, old }, make);
      const virgin = state.map((array) => array.slice());
      if (sameState(old, taken)) {
        state.forEach((array, k) => {
          for (let i = 0; i < array.length; i++) if (moved(k, i)) array[i] = saved[k][i];
        });
      } else if (state.some((array, k) => array.some((_, i) => moved(k, i)))) {
        throw new InputError(
          'the change needs another layout of its state, so its history cannot be kept: make it, or name the parameter, before the analysis',
        );
      }
      this.keepStart();
      resume(made);
      starts.forEach((start, k) => start.set(virgin[k]));
      return [made, taken];
    } catch (error) {
      arrays.forEach((array, k) => array.set(saved[k]));
      throw error;
    }
  }

  /** The array lies where this memory's kernels can reach it. */
  holds(array: ArrayBufferView): boolean {
    return this.space.holds(array);
  }

  /** The exports of a kernel that works on this memory, or undefined where none can run. */
  instantiate<Exports>(kernel: Kernel): Exports | undefined {
    return this.routines?.exportsOf(kernel) as Exports | undefined;
  }

  /** A function that runs a kernel's routine `(record, part, parts)` whole, on the model's threads. */
  share(kernel: Kernel, name: string, record: number): () => void {
    const { routines, team } = this;
    if (routines === undefined) throw new Error('no kernel runs on this memory');
    const routine = routines.numberOf(kernel, name);
    const call = routines.exportsOf(kernel)?.[name] as SharedWork['call'];
    const { memory, sources } = routines;
    return team?.prepare({ memory, sources, routine, call, record }) ?? (() => call(record, 0, 1));
  }

  /** Keeps the trial values as those to which `revert` returns. */
  commit(): void {
    this.trialArea.save();
  }

  revert(): void {
    this.trialArea.restore();
  }

  /** Notes the unstrained state of all that is new since the last call, for `reset`. */
  keepStart(): void {
    this.historyArea.keepStart();
    this.trialArea.keepStart();
  }

  reset(): void {
    this.historyArea.restoreStart();
    this.trialArea.restoreStart();
    this.commit();
  }

  /** Two memories with the same layout can exchange states. Kernels lay histories out otherwise. */
  stateLayout(): { readonly kernels: boolean; readonly lengths: readonly number[] } {
    return { kernels: this.stateStretches().some((one) => this.holds(one)), lengths: this.lengths };
  }

  /** All history and trial values, end to end. */
  copyState(): Float64Array {
    const stretches = this.stateStretches();
    const state = new Float64Array(stretches.reduce((sum, { length }) => sum + length, 0));
    let at = 0;
    for (const stretch of stretches) {
      state.set(stretch, at);
      at += stretch.length;
    }
    return state;
  }

  /** Takes what `copyState` gave for a memory of the same layout, as the committed state. */
  loadState(state: ArrayLike<number>): void {
    let at = 0;
    for (const stretch of this.stateStretches()) {
      for (let i = 0; i < stretch.length; i++) stretch[i] = state[at++];
    }
    this.commit();
  }

  private mirror(): Mirror | undefined {
    if (this.instantiate(mirrorKernel) === undefined) return undefined;
    return new Mirror(
      (length) => this.space.reserveCopy(length),
      (record) => this.share(mirrorKernel, 'copyPart', record),
    );
  }

  private stateStretches(): Float64Array[] {
    return [...this.historyArea.stretches(), ...this.trialArea.stretches()];
  }

  private tracked<T>(tracking: Memory['tracking'], make: () => T): T {
    const outer = this.tracking;
    this.tracking = tracking;
    try {
      return make();
    } finally {
      this.tracking = outer;
    }
  }

  private take(lifetime: Lifetime, area: Area, length: number): Float64Array {
    const taken = this.tracking?.taken[lifetime];
    const old = taken && this.tracking?.old?.[lifetime][taken.length];
    const array = old?.length === length ? old.fill(0) : area.allocate(length);
    if (array !== old && lifetime !== 'scratch') {
      this.lengths.push(lifetime === 'history' ? length : -length);
    }
    taken?.push(array);
    return array;
  }
}
