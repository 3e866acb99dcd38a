// The twin of steel-mpf-law.ts for a row of points. Each stage lists the curves that its points
// need, and traces them together. The scratch holds those lists, then the copies of histories.
import { RowPoint } from '@ductile/core/src/contracts/point-row.as';
import { Curve, CurveConstants, Curves } from './menegotto-pinto.as';

@unmanaged
class Side {
  hardening: f64;
  softening: f64;
  yieldStrain: f64;
  growth: f64;
  growthThreshold: f64;
}

/** The sides follow: tension, then compression. */
@unmanaged
class Constants extends CurveConstants {
  sharpness: f64;
  sharpnessLoss: f64;
  halfLossExcursion: f64;
  leastStep: f64;
  tie: f64;
  chordSteps: f64;
  chordMargin: f64;

  @inline static of(point: RowPoint): Constants {
    return changetype<Constants>(point.constants);
  }

  @inline towards(heading: f64): Side {
    const tension = changetype<usize>(this) + offsetof<Constants>();
    return changetype<Side>(tension + offsetof<Side>() * <usize>(heading < 0));
  }
}

@unmanaged
class Branch {
  originStrain: f64;
  originStress: f64;
  inverseSpan: f64;
  sharpness: f64;

  @inline copy(other: Branch): void {
    v128.store(changetype<usize>(this), v128.load(changetype<usize>(other)));
    v128.store(changetype<usize>(this), v128.load(changetype<usize>(other), 16), 16);
  }
}

@unmanaged
class State {
  strain: f64;
  stress: f64;
  heading: f64;
  enclosed: f64;
  // Three branches, each as long as two vectors.
  private presentOrigin: v128;
  private presentShape: v128;
  private earlierOrigin: v128;
  private earlierShape: v128;
  private oppositeOrigin: v128;
  private oppositeShape: v128;
  hasReversed: f64;
  mostStretched: f64;
  mostSqueezed: f64;
  chordStrain: f64;
  chordStress: f64;
  chordSlope: f64;

  @inline get present(): Branch {
    return changetype<Branch>(changetype<usize>(this) + offsetof<State>('presentOrigin'));
  }

  @inline get earlier(): Branch {
    return changetype<Branch>(changetype<usize>(this) + offsetof<State>('earlierOrigin'));
  }

  @inline get opposite(): Branch {
    return changetype<Branch>(changetype<usize>(this) + offsetof<State>('oppositeOrigin'));
  }

  @inline lay(curve: Curve, branch: Branch, strain: f64, point: RowPoint): void {
    const slopes = changetype<usize>(Constants.of(point).towards(this.heading));
    const travel = strain - branch.originStrain;
    curve.lay(travel, branch.originStress, branch.inverseSpan, branch.sharpness, slopes);
    curve.setOwner(point, changetype<usize>(this));
  }

  @inline mayMeet(strain: f64, stress: f64): bool {
    const past = strain - this.chordStrain;
    const chord = this.chordStress + past * this.chordSlope;
    // One branch on all three tests is foreseen more often than a branch on each.
    const near = (<i32>(this.heading * past >= 0)) | (<i32>(this.heading * (stress - chord) >= 0));
    return ((<i32>(this.enclosed != 0)) & near) != 0;
  }

  /** `bound` is the earlier curve at this strain. */
  @inline meets(strain: f64, stress: f64, bound: Curve): bool {
    const origins = abs(stress) + abs(this.present.originStress) + abs(this.earlier.originStress);
    const tie = Constants.of(bound.point).tie * origins;
    const hasYielded = abs(strain - this.present.originStrain) * this.present.inverseSpan > 1;
    return this.heading * (stress - bound.stress) > (hasYielded ? -tie : tie);
  }

  /** True if the new curve may be inside the earlier one, which `enclose` then decides. */
  turn(towards: f64, law: Constants): bool {
    const strain = this.strain;
    const heading = towards < strain ? -1.0 : 1.0;
    const ahead = law.towards(heading);
    const behind = law.towards(-heading);
    const present = this.present;
    const virgin = this.heading == 0;
    this.heading = heading;
    if (virgin) {
      present.inverseSpan = 1 / ahead.yieldStrain;
      this.opposite.inverseSpan = 1 / behind.yieldStrain;
      present.sharpness = this.opposite.sharpness = law.sharpness;
      return false;
    }
    this.earlier.copy(this.opposite);
    this.opposite.copy(present);

    const extreme = max(heading > 0 ? this.mostSqueezed : this.mostStretched, -heading * strain);
    if (heading > 0) this.mostSqueezed = extreme;
    else this.mostStretched = extreme;
    const ductility = extreme / behind.yieldStrain;
    const growth = ductility < 1 ? 0 : ahead.growth * (ductility - ahead.growthThreshold);
    const reach = heading * ahead.yieldStrain * (1 + max(0, growth));
    const span = reach + (ahead.hardening * strain - this.stress) / ahead.softening;
    const lastReversal =
      this.hasReversed == 1 ? this.opposite.originStrain : heading * ahead.yieldStrain;
    const excursion = abs(lastReversal - (strain + span)) / ahead.yieldStrain;
    const loss = (law.sharpnessLoss * excursion) / (law.halfLossExcursion + excursion);
    this.hasReversed = 1;
    present.originStrain = strain;
    present.originStress = this.stress;
    present.inverseSpan = 1 / max(abs(span), f64.EPSILON);
    present.sharpness = min(law.sharpness * (1 - loss), this.earlier.sharpness);

    this.enclosed = 0;
    if (heading * (strain - this.earlier.originStrain) <= 0) return false;
    this.chordStrain = strain;
    return true;
  }
}

/** Each curve is the earlier one of a state that has just turned, at the strain of the turn. */
function enclose(starts: Curves, count: i32, law: Constants): void {
  starts.trace(count, law);
  for (let k = 0; k < count; k++) {
    const start = starts.at(k);
    const state = changetype<State>(start.state);
    state.enclosed = <f64>!state.meets(state.strain, state.stress, start);
  }
}

/** Each curve stands for a point that turns. Its `state` is the lane that waits for its new branch. */
function turnOnCopies(turns: Curves, count: i32, copy: usize): void {
  const anySteel = Constants.of(turns.at(0).point);
  let starts = 0;
  for (let k = 0; k < count; k++, copy += offsetof<State>()) {
    const point = turns.at(k).point;
    const curve = changetype<Curve>(turns.at(k).state);
    const history = point.history;
    for (let at: usize = 0; at < offsetof<State>(); at += 16)
      v128.store(copy + at, v128.load(history + at));
    const state = changetype<State>(copy);
    if (state.turn(point.strain, Constants.of(point)))
      state.lay(turns.at(starts++), state.earlier, state.strain, point);
    state.lay(curve, state.present, point.strain, point);
  }
  enclose(turns, starts, anySteel);
}

export function respondInRow(points: RowPoint, count: i32, curves: Curves): void {
  const anySteel = Constants.of(points);
  const bounds = curves.after(count);
  let turns = 0;
  // Turns are put off, since a call would push the values of this loop out of their registers.
  for (let k = 0, point = points; k < count; k++, point = point.plus(1)) {
    const state = changetype<State>(point.history);
    const heading = state.heading;
    if (heading * (point.strain - state.strain) < -Constants.of(point).leastStep || heading == 0)
      bounds.at(turns++).setOwner(point, changetype<usize>(curves.at(k)));
    else state.lay(curves.at(k), state.present, point.strain, point);
  }
  if (turns > 0) turnOnCopies(bounds, turns, changetype<usize>(bounds.after(count)));
  curves.trace(count, anySteel);

  let near = 0;
  for (let k = 0; k < count; k++) {
    const point = points.plus(k);
    const curve = curves.at(k);
    const state = changetype<State>(curve.state);
    point.stress = curve.stress;
    point.tangent = curve.tangent;
    if (state.mayMeet(point.strain, curve.stress))
      state.lay(bounds.at(near++), state.earlier, point.strain, point);
  }
  if (near > 0) bounds.trace(near, anySteel);
  for (let k = 0; k < near; k++) {
    const bound = bounds.at(k);
    const point = bound.point;
    if (!changetype<State>(bound.state).meets(point.strain, point.stress, bound)) continue;
    point.stress = bound.stress;
    point.tangent = bound.tangent;
  }
}

export function commitInRow(points: RowPoint, count: i32, curves: Curves): void {
  const anySteel = Constants.of(points);
  let turns = 0;
  for (let k = 0; k < count; k++) {
    const point = points.plus(k);
    const law = Constants.of(point);
    const state = changetype<State>(point.history);
    const step = point.strain - state.strain;
    if (state.heading * step <= 0 && abs(step) > law.leastStep && state.turn(point.strain, law))
      state.lay(curves.at(turns++), state.earlier, state.strain, point);
  }
  if (turns > 0) enclose(curves, turns, anySteel);

  // A point that may have met its bound lists both curves, and then the far end of a new chord.
  let listed = 0;
  for (let k = 0; k < count; k++) {
    const point = points.plus(k);
    const law = Constants.of(point);
    const state = changetype<State>(point.history);
    const strain = point.strain;
    const step = strain - state.strain;
    if (abs(step) <= law.leastStep) continue;
    if (state.mayMeet(strain, point.stress)) {
      state.lay(curves.at(listed), state.present, strain, point);
      state.lay(curves.at(listed + 1), state.earlier, strain, point);
      state.chordStrain = strain + law.chordSteps * step;
      state.lay(curves.at(listed + 2), state.earlier, state.chordStrain, point);
      listed += 3;
    }
    state.strain = strain;
    state.stress = point.stress;
  }
  if (listed > 0) curves.trace(listed, anySteel);
  for (let k = 0; k < listed; k += 3) rejoinIfMet(curves.at(k), curves.at(k + 1), curves.at(k + 2));
}

function rejoinIfMet(present: Curve, bound: Curve, far: Curve): void {
  const state = changetype<State>(present.state);
  if (state.meets(state.strain, present.stress, bound)) {
    state.present.copy(state.earlier);
    state.enclosed = 0;
    return;
  }
  const size = abs(far.stress) + abs(state.earlier.originStress);
  state.chordStress = far.stress - state.heading * (Constants.of(far.point).chordMargin * size);
  state.chordSlope = (far.stress - bound.stress) / (state.chordStrain - state.strain);
}
