// The twin of steel01-thermal.ts, where the yield lines of the cold law do not grow.
import { Bank, Trial } from '@ductile/core/src/contracts/heated-bank.as';
import {
  choose,
  distance,
  inBoth,
  inEither,
  least,
  minus,
  most,
  over,
  plus,
  times,
} from '@ductile/materials/src/kernel/lanes.as';
import { gather, scatter } from './histories.as';
import { flipped, SteelCurve } from './steel-curve.as';

const PLASTIC_STRAIN = 0;
const STRAIN = 1;
const STRESS = 2;
const UPPER_INTERCEPT = 3;
const LOWER_INTERCEPT = 4;

/** What follows from the plastic strain and the temperature, on the side of that strain. */
@unmanaged
class Loop {
  plasticStrain: v128;
  top: v128;
  slope: v128;
}

@unmanaged
class Steel extends SteelCurve {
  /** 1 up to 100 C, and 0 above. */
  coldness: v128;
  coldModulus: v128;
  hardening: v128;
  noise: v128;

  @inline isPrepared(one: usize, two: usize, scratch: usize): bool {
    return (
      inBoth(f64x2.eq(gather(one, two, PLASTIC_STRAIN), changetype<Loop>(scratch).plasticStrain)) ||
      inBoth(this.cold)
    );
  }

  @inline prepare(one: usize, two: usize, scratch: usize): void {
    const loop = changetype<Loop>(scratch);
    loop.plasticStrain = gather(one, two, PLASTIC_STRAIN);
    const plastic = f64x2.abs(loop.plasticStrain);
    const top = this.strainAtPlastic(plastic);
    const rise = minus(times(this.modulus, minus(top, plastic)), this.proportionalStress);
    loop.top = top;
    loop.slope = over(rise, minus(top, this.proportionalStrain));
  }

  @inline respond(strain: v128, one: usize, two: usize, scratch: usize): v128 {
    const cold = this.cold;
    let stress = strain;
    let tangent = strain;
    if (!inBoth(cold)) {
      tangent = this.respondHot(strain, changetype<Loop>(scratch));
      stress = Trial.stress;
      if (!inEither(cold)) return tangent;
    }
    const step = minus(strain, gather(one, two, STRAIN));
    const elastic = plus(gather(one, two, STRESS), times(this.coldModulus, step));
    const upper = plus(times(this.hardening, strain), gather(one, two, UPPER_INTERCEPT));
    const lower = plus(times(this.hardening, strain), gather(one, two, LOWER_INTERCEPT));
    const inside = v128.and(f64x2.lt(elastic, upper), f64x2.gt(elastic, lower));
    Trial.stress = choose(cold, most(least(elastic, upper), lower), stress);
    return choose(cold, choose(inside, this.coldModulus, this.hardening), tangent);
  }

  @inline commit(
    strain: v128,
    stress: v128,
    one: usize,
    two: usize,
    _scratch: usize,
    _constants: usize,
  ): void {
    const lastStrain = gather(one, two, STRAIN);
    const moves = f64x2.gt(distance(strain, lastStrain), this.noise);
    scatter(one, two, PLASTIC_STRAIN, minus(strain, over(stress, this.modulus)));
    scatter(one, two, STRAIN, choose(moves, strain, lastStrain));
    scatter(one, two, STRESS, choose(moves, stress, gather(one, two, STRESS)));
  }

  @inline private get cold(): v128 {
    return f64x2.gt(this.coldness, f64x2.splat(0));
  }

  @inline private respondHot(total: v128, loop: Loop): v128 {
    const zero = f64x2.splat(0);
    const mirrored = f64x2.lt(loop.plasticStrain, zero);
    const strain = flipped(mirrored, total);
    const plastic = f64x2.abs(loop.plasticStrain);
    const top = loop.top;
    const knee = minus(top, plus(this.proportionalStrain, this.proportionalStrain));
    const inside = v128.and(f64x2.ge(strain, knee), f64x2.le(strain, top));
    let stress = times(this.modulus, minus(strain, plastic));
    let tangent = this.modulus;
    if (!inBoth(inside)) {
      const size = f64x2.abs(strain);
      const outside = f64x2.ge(size, top);
      const slope = choose(outside, this.onCurve(size), loop.slope);
      const line = minus(
        times(loop.slope, plus(strain, top)),
        times(this.modulus, minus(top, plastic)),
      );
      stress = choose(
        inside,
        stress,
        choose(outside, flipped(f64x2.lt(strain, zero), Trial.stress), line),
      );
      tangent = choose(inside, tangent, slope);
    }
    Trial.stress = flipped(mirrored, stress);
    return tangent;
  }
}

export function respondPlane(bank: Bank): i32 {
  return bank.respond<Steel>(false);
}

export function respondSpace(bank: Bank): i32 {
  return bank.respond<Steel>(true);
}

export function commitPlane(bank: Bank): i32 {
  return bank.commit<Steel>(false);
}

export function commitSpace(bank: Bank): i32 {
  return bank.commit<Steel>(true);
}
