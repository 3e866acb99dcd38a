// Menegotto and Pinto's curve for the row twins of steel. A law lists the curves that it needs,
// and `trace` then takes them two at a time. The list is an array of pairs, each field of which
// holds a value for two curves.
import { RowPoint } from '@ductile/core/src/contracts/point-row.as';
import { choose, inEither, minus, most, only, over, plus, times } from '../kernel/lanes.as';
import { Powers } from '../kernel/powers.as';

/** `curveConstants` fills these fields. */
@unmanaged
export class CurveConstants extends Powers {
  half: v128;
  third: v128;
  quarter: v128;
  fifth: v128;
  sixth: v128;
  smallPower: v128;
  leastLog: v128;

  /** (1 + p)^a by six terms of the binomial series. Term k over the one before is q / k - p. */
  @inline binomial(p: v128, a: v128): v128 {
    const one = this.one;
    const first = times(a, p);
    const q = plus(first, p);
    const second = times(first, minus(times(q, this.half), p));
    const third = times(second, minus(times(q, this.third), p));
    const last = plus(one, minus(times(q, this.sixth), p));
    const fifth = plus(one, times(minus(times(q, this.fifth), p), last));
    const tail = plus(one, times(minus(times(q, this.quarter), p), fifth));
    return plus(plus(plus(one, first), second), times(third, tail));
  }
}

@unmanaged
class Pair {
  /** From the curve's origin, in strain and then in spans. */
  travel: v128;
  ratio: v128;
  sharpness: v128;
  hardening: v128;
  /** The elastic modulus less the hardening. */
  softening: v128;
  /** That of the origin, until the pair is traced. */
  stress: v128;
  /** Until then, whichever of ratio^R and ratio^-R is the smaller waits here, after its logarithm. */
  tangent: v128;
  /** For each curve, the addresses of its point and of that point's state. */
  owners: v128;

  @inline takeLog(law: CurveConstants): void {
    const log = times(this.sharpness, f64x2.neg(f64x2.abs(law.log(this.ratio))));
    this.tangent = most(log, law.leastLog);
  }

  @inline takePower(law: CurveConstants): void {
    this.tangent = only(f64x2.gt(this.ratio, f64x2.splat(0)), law.exp(this.tangent));
  }

  @inline finish(law: CurveConstants): void {
    const one = law.one;
    const power = this.tangent;
    const sum = plus(one, power);
    const a = f64x2.neg(over(one, this.sharpness));
    let root = law.binomial(power, a);
    const large = f64x2.ge(power, law.smallPower);
    if (inEither(large))
      root = choose(large, law.exp(most(times(a, law.log(sum)), law.leastLog)), root);
    const bend = times(over(this.softening, most(this.ratio, one)), root);
    const slopeShare = over(choose(f64x2.gt(this.ratio, one), power, one), sum);
    this.stress = plus(this.stress, times(this.travel, plus(this.hardening, bend)));
    this.tangent = plus(this.hardening, times(bend, slopeShare));
  }
}

/** One lane of a pair. */
@unmanaged
export class Curve {
  /** `slopes` is the address of the hardening, which the softening follows. */
  @inline lay(
    travel: f64,
    originStress: f64,
    inverseSpan: f64,
    sharpness: f64,
    slopes: usize,
  ): void {
    const lane = changetype<usize>(this);
    store<f64>(lane, travel, offsetof<Pair>('travel'));
    store<f64>(lane, abs(travel) * inverseSpan, offsetof<Pair>('ratio'));
    store<f64>(lane, sharpness, offsetof<Pair>('sharpness'));
    store<f64>(lane, load<f64>(slopes), offsetof<Pair>('hardening'));
    store<f64>(lane, load<f64>(slopes, 8), offsetof<Pair>('softening'));
    store<f64>(lane, originStress, offsetof<Pair>('stress'));
  }

  @inline get stress(): f64 {
    return load<f64>(changetype<usize>(this), offsetof<Pair>('stress'));
  }

  @inline get tangent(): f64 {
    return load<f64>(changetype<usize>(this), offsetof<Pair>('tangent'));
  }

  @inline setOwner(point: RowPoint, state: usize): void {
    store<RowPoint>(changetype<usize>(this), point, offsetof<Pair>('owners'));
    store<usize>(changetype<usize>(this), state, offsetof<Pair>('owners') + 4);
  }

  @inline get point(): RowPoint {
    return load<RowPoint>(changetype<usize>(this), offsetof<Pair>('owners'));
  }

  @inline get state(): usize {
    return load<usize>(changetype<usize>(this), offsetof<Pair>('owners') + 4);
  }
}

@unmanaged
export class Curves {
  @inline at(index: i32): Curve {
    const pair = changetype<usize>(this) + offsetof<Pair>() * <usize>(index >> 1);
    return changetype<Curve>(pair + 8 * <usize>(index & 1));
  }

  /** Those of curves 0 and 1. */
  @inline get firstStresses(): v128 {
    return changetype<Pair>(this).stress;
  }

  @inline get firstTangents(): v128 {
    return changetype<Pair>(this).tangent;
  }

  /** Another list, which starts after so many curves of this one. */
  @inline after(count: i32): Curves {
    return changetype<Curves>(
      changetype<usize>(this) + offsetof<Pair>() * <usize>((count + 1) >> 1),
    );
  }

  /**
   * Gives the first curves their stresses and tangents. It goes in short passes, in which the
   * processor can overlap one pair with the next. The constants are the same for every steel.
   */
  trace(count: i32, law: CurveConstants): void {
    // The spare lane of an odd count gets a curve that has no travel, and so costs the least.
    if (count & 1) this.at(count).lay(0, 0, 0, 1, changetype<usize>(law));
    const first = changetype<usize>(this);
    const end = changetype<usize>(this.after(count));
    for (let at = first; at < end; at += offsetof<Pair>()) changetype<Pair>(at).takeLog(law);
    for (let at = first; at < end; at += offsetof<Pair>()) changetype<Pair>(at).takePower(law);
    for (let at = first; at < end; at += offsetof<Pair>()) changetype<Pair>(at).finish(law);
  }
}
