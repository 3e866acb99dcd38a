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
  private freeCopy: usize;
  private padding: u64;

  /** For at most so many points. Gives the end of the list. */
  @inline begin(count: i32): Wait {
    this.freeCopy = changetype<usize>(this.waits) + offsetof<Wait>() * <usize>(count + 1);
    return this.waits;
  }

  /** Takes the end of the list, and gives the new one. */
  @inline add(point: RowPoint, end: Wait): Wait {
    const law = changetype<Constants>(point.constants);
    let state = changetype<State>(point.history);
    if (state.heading != 0 && !ConcreteRow.staysOnBranch(state, point.strain, law))
      state = this.advanced(point);
    return end.start(point, state, law) ? end.next : end;
  }

  /** The constants for powers are the same in every concrete. */
  @inline finish(end: Wait, anyPoint: RowPoint): void {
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
    if (state.heading == 0 || !ConcreteRow.staysOnBranch(state, point.strain, law))
      advance(state, point.strain, this.probeFor(point));
    state.strain = point.strain;
    state.stress = point.stress;
  }

  private advanced(point: RowPoint): State {
    const copy = this.freeCopy;
    this.freeCopy = copy + State.bytes;
    for (let at: usize = 0; at < State.bytes; at += 16)
      v128.store(copy + at, v128.load(point.history + at));
    advance(changetype<State>(copy), point.strain, this.probeFor(point));
    return changetype<State>(copy);
  }

  @inline private get waits(): Wait {
    return changetype<Wait>(changetype<usize>(this) + offsetof<ConcreteRow>() + Probe.bytes);
  }

  @inline private probeFor(point: RowPoint): Probe {
    const probe = changetype<Probe>(changetype<usize>(this) + offsetof<ConcreteRow>());
    probe.constants = point.constants;
    return probe;
  }

  @inline private static staysOnBranch(state: State, strain: f64, law: Constants): bool {
    const step = state.heading * (strain - state.strain);
    if (step <= law.noise) return step >= -law.noise;
    return state.heading * (strain - state.endStrain) <= 0;
  }
}
