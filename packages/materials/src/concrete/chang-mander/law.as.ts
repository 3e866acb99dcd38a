// The twin of law.ts.
import { RowPoint } from '@ductile/core/src/contracts/point-row.as';
import { advance } from './routes.as';
import { Constants, State } from './state.as';
import { finishAll, Probe, Wait } from './trace.as';

/**
 * The scratch of a row: a probe, then a list of waits, then the copies of the histories that leave
 * their branches. A trial is `begin`, then `add` for each point, then `finish`.
 */
@unmanaged
export class ConcreteRow {
  /** Each copy starts as the address of its point. */
  private firstCopy: usize;
  private freeCopy: usize;
  private padding: u64;

  /** For at most so many points. Gives the end of the list. */
  @inline begin(count: i32): Wait {
    this.firstCopy = changetype<usize>(this.waits) + offsetof<Wait>() * <usize>(count + 1);
    this.freeCopy = this.firstCopy;
    return this.waits;
  }

  /**
   * Takes the end of the list, and gives the new one. A point that leaves its branch is put off,
   * since a call would push the values of the caller's loop out of their registers.
   */
  @inline add(point: RowPoint, end: Wait): Wait {
    const law = changetype<Constants>(point.constants);
    const state = changetype<State>(point.history);
    if (!ConcreteRow.leavesBranch(state, point.strain, law)) return end.start(point, state, law);
    store<RowPoint>(this.freeCopy, point);
    this.freeCopy += State.bytes;
    return end;
  }

  /** The constants for powers are the same in every concrete. */
  finish(end: Wait, anyPoint: RowPoint): void {
    for (let copy = this.firstCopy; copy < this.freeCopy; copy += State.bytes) {
      const point = load<RowPoint>(copy);
      const history = point.history;
      for (let at: usize = 0; at < State.bytes; at += 16)
        v128.store(copy + at, v128.load(history + at));
      advance(changetype<State>(copy), point.strain, this.probeFor(point));
      end = end.start(point, changetype<State>(copy), changetype<Constants>(point.constants));
    }
    finishAll(this.waits, end, changetype<Constants>(anyPoint.constants));
  }

  respond(points: RowPoint, count: i32): void {
    let end = this.begin(count);
    for (let k = 0; k < count; k++) end = this.add(points.plus(k), end);
    this.finish(end, points);
  }

  @inline commit(point: RowPoint): void {
    const law = changetype<Constants>(point.constants);
    const state = changetype<State>(point.history);
    if (law.monotonic != 0 || abs(point.strain - state.strain) <= law.noise) return;
    if (state.heading == 0 || ConcreteRow.leavesBranch(state, point.strain, law))
      advance(state, point.strain, this.probeFor(point));
    state.strain = point.strain;
    state.stress = point.stress;
  }

  @inline private get waits(): Wait {
    return changetype<Wait>(changetype<usize>(this) + offsetof<ConcreteRow>() + Probe.bytes);
  }

  @inline private probeFor(point: RowPoint): Probe {
    const probe = changetype<Probe>(changetype<usize>(this) + offsetof<ConcreteRow>());
    probe.constants = point.constants;
    return probe;
  }

  /** A point that has no heading yet makes no step along it, and so stays. */
  @inline private static leavesBranch(state: State, strain: f64, law: Constants): bool {
    const heading = state.heading;
    const step = heading * (strain - state.strain);
    if (step > law.noise) return heading * (strain - state.endStrain) > 0;
    return step < -law.noise;
  }
}
