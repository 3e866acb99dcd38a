// The twin of steel-ec-thermal.ts.
import { Bank, Trial } from '@ductile/core/src/contracts/heated-bank.as';
import {
  choose,
  inEither,
  least,
  minus,
  most,
  only,
  over,
  plus,
  times,
} from '@ductile/materials/src/kernel/lanes.as';
import { flipped, SteelCurve } from './steel-curve.as';

@unmanaged
class Steel extends SteelCurve {
  hardening: v128;
  limitingStrain: v128;
  ultimateStrain: v128;

  @inline respond(strain: v128, _one: usize, _two: usize, _scratch: usize): v128 {
    const zero = f64x2.splat(0);
    const size = f64x2.abs(strain);
    let tangent = this.onCurve(size);
    let stress = Trial.stress;
    const hardens = f64x2.gt(size, this.yieldStrain);
    if (inEither(hardens)) {
      const hardening = only(hardens, this.hardening);
      stress = plus(
        stress,
        times(hardening, minus(least(size, this.limitingStrain), this.yieldStrain)),
      );
      const falls = f64x2.gt(size, this.limitingStrain);
      const fall = over(stress, minus(this.ultimateStrain, this.limitingStrain));
      const slope = choose(f64x2.lt(size, this.ultimateStrain), f64x2.neg(fall), this.levelModulus);
      stress = choose(falls, times(fall, most(minus(this.ultimateStrain, size), zero)), stress);
      tangent = choose(falls, slope, plus(tangent, hardening));
    }
    Trial.stress = flipped(f64x2.lt(strain, zero), stress);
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
