// The twin of `Routes.trace` and of `traceTransition`. Most branches need a power, whose chain of
// operations is long. So a point only asks for its power, and is finished when it has come.
import { RowPoint } from '@ductile/core/src/contracts/point-row.as';
import { Envelope } from './envelope.as';
import { CLOSING, Constants, CROSSING, ENVELOPE, OPEN, State } from './state.as';

/** A power that a point waits for. A list of them is an array. */
@unmanaged
export class Wait {
  base: f64;
  /** The exponent, then the logarithm of the power, and then the power. */
  power: f64;
  point: RowPoint;
  state: State;
  /** The address of an envelope, or zero on a transition. */
  envelope: usize;
  padding: usize;

  @inline get next(): Wait {
    return changetype<Wait>(changetype<usize>(this) + offsetof<Wait>());
  }

  /** Its own `power`, and that of the next. */
  @inline get powers(): v128 {
    return f64x2(this.power, this.next.power);
  }

  @inline set powers(values: v128) {
    this.power = f64x2.extract_lane(values, 0);
    this.next.power = f64x2.extract_lane(values, 1);
  }

  /**
   * Gives a point its stress and tangent on the present branch, or else waits for that. It is the
   * end of a list, and gives the new end.
   */
  @inline start(point: RowPoint, state: State, law: Constants): Wait {
    if (state.isOn(ENVELOPE)) {
      const inTension = state.heading == 0 ? !(point.strain < 0) : state.heading > 0;
      return this.startEnvelope(point, state, inTension, law);
    }
    if (state.isOn(OPEN)) {
      point.stress = point.tangent = 0;
      return this;
    }
    const travel = point.strain - state.startStrain;
    if (abs(travel) <= state.leastTravel) {
      Wait.traceChord(point, state, travel);
      return this;
    }
    this.state = state;
    this.envelope = 0;
    return this.ask(abs(travel) * state.inverseSpan, state.exponent, point);
  }

  @inline startEnvelope(point: RowPoint, state: State, inTension: bool, law: Constants): Wait {
    const envelope = law.envelope(inTension);
    const origin = state.tensionOrigin;
    const x = abs((point.strain - (inTension ? origin : 0)) * envelope.perPeakStrain);
    if (!(x < envelope.critical)) {
      envelope.traceLine(point, x);
      return this;
    }
    this.envelope = changetype<usize>(envelope);
    return this.ask(x, envelope.r, point);
  }

  @inline finish(law: Constants): void {
    const point = this.point;
    if (this.envelope != 0) {
      changetype<Envelope>(this.envelope).traceCurve(
        point,
        this.base,
        this.base > 0 ? this.power : 0,
        law,
      );
      return;
    }
    const state = this.state;
    const slope = state.startSlope;
    const bend = (state.chordSlope - slope) * this.power;
    point.stress = state.startStress + (point.strain - state.startStrain) * (slope + bend);
    point.tangent = slope + (state.exponent + 1) * bend;
  }

  @inline private static traceChord(point: RowPoint, state: State, travel: f64): void {
    const closes = state.isOn(CROSSING) || state.isOn(CLOSING);
    if (closes && state.heading < 0) {
      const squeeze = point.strain - state.compression.plasticStrain;
      point.tangent = squeeze < 0 ? state.compression.reloadSlope : 0;
      point.stress = squeeze < 0 ? point.tangent * squeeze : 0;
    } else {
      point.stress = state.startStress + travel * state.chordSlope;
      point.tangent = state.chordSlope;
    }
  }

  @inline private ask(base: f64, exponent: f64, point: RowPoint): Wait {
    this.base = base;
    this.power = exponent;
    this.point = point;
    return this.next;
  }
}

/**
 * Finishes a list up to just before `end`, which must be free to write. It goes in short passes
 * over pairs of waits, in which the processor can overlap one pair with the next.
 */
export function finishAll(first: Wait, end: Wait, law: Constants): void {
  const last = changetype<usize>(end);
  end.base = end.power = 1;
  for (let one = first; changetype<usize>(one) < last; one = one.next.next)
    one.powers = law.logOfPower(f64x2(one.base, one.next.base), one.powers);
  for (let one = first; changetype<usize>(one) < last; one = one.next.next)
    one.powers = law.exp(one.powers);
  for (let one = first; one != end; one = one.next) one.finish(law);
}

/** A point for the rules to trace at once. Two waits follow it. */
@unmanaged
export class Probe extends RowPoint {
  @inline static get bytes(): usize {
    return offsetof<Probe>() + 2 * offsetof<Wait>();
  }

  @inline get law(): Constants {
    return changetype<Constants>(this.constants);
  }

  traceBranch(state: State, strain: f64): void {
    const wait = changetype<Wait>(this.plus(1));
    this.strain = strain;
    finishAll(wait, wait.start(this, state, this.law), this.law);
  }

  traceEnvelope(state: State, inTension: bool, strain: f64): void {
    const wait = changetype<Wait>(this.plus(1));
    this.strain = strain;
    finishAll(wait, wait.startEnvelope(this, state, inTension, this.law), this.law);
  }
}
