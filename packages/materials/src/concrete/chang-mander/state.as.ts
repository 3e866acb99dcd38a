// The twin of state.ts, with the constants of the law.
import { least, most, times } from '../../kernel/lanes.as';
import { Powers } from '../../kernel/powers.as';
import { Envelope } from './envelope.as';

export const ENVELOPE = 0.0;
export const UNLOADING = 1.0;
export const CROSSING = 2.0;
export const REJOINING = 3.0;
export const RELOADING = 4.0;
export const TURNING = 5.0;
export const OPEN = 6.0;
export const CLOSING = 7.0;

export const FULL_CYCLE = 0.0;
export const PARTIAL_CYCLE = 1.0;
export const CRACKED = 2.0;

@unmanaged
export class Side {
  unloadStrain: f64;
  unloadStress: f64;
  secant: f64;
  plasticStrain: f64;
  plasticSlope: f64;
  stressLoss: f64;
  reloadSlope: f64;
  overshoot: f64;
  partialStrain: f64;
  partialStress: f64;
  route: f64;
  joinStrain: f64;
}

/** The sides follow: compression, then tension. */
@unmanaged
export class State {
  strain: f64;
  stress: f64;
  heading: f64;
  branch: f64;
  endStrain: f64;
  startStrain: f64;
  startStress: f64;
  startSlope: f64;
  chordSlope: f64;
  exponent: f64;
  inverseSpan: f64;
  leastTravel: f64;
  tensionOrigin: f64;
  contactStrain: f64;

  @inline static get bytes(): usize {
    return offsetof<State>() + 2 * offsetof<Side>();
  }

  /** The bits of whole numbers compare with one branch, where doubles take two. */
  @inline isOn(branch: f64): bool {
    return reinterpret<i64>(this.branch) == reinterpret<i64>(branch);
  }

  @inline side(inTension: bool): Side {
    const compression = changetype<usize>(this) + offsetof<State>();
    return changetype<Side>(compression + offsetof<Side>() * <usize>inTension);
  }

  @inline get compression(): Side {
    return this.side(false);
  }

  @inline get tension(): Side {
    return this.side(true);
  }

  @inline get ahead(): Side {
    return this.side(this.heading > 0);
  }

  @inline get behind(): Side {
    return this.side(this.heading < 0);
  }
}

/** The envelopes follow: compression, then tension. */
@unmanaged
export class Constants extends Powers {
  leastPowerLog: v128;
  mostPowerLog: v128;
  modulus: f64;
  peakStrain: f64;
  tensilePeakStrain: f64;
  gradualClosure: f64;
  monotonic: f64;
  noise: f64;
  leastLogAtEnd: f64;
  leastLog: f64;
  mildExponent: f64;

  @inline envelope(inTension: bool): Envelope {
    const compression = changetype<usize>(this) + offsetof<Constants>();
    return changetype<Envelope>(compression + offsetof<Envelope>() * <usize>inTension);
  }

  /** Held within the range of `exp`. */
  @inline logOfPower(base: v128, exponent: v128): v128 {
    return least(most(times(exponent, this.log(base)), this.leastPowerLog), this.mostPowerLog);
  }
}
