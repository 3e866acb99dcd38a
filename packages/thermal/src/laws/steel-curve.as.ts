import { Pair, Trial } from '@ductile/core/src/contracts/heated-bank.as';
import {
  choose,
  inBoth,
  least,
  minus,
  most,
  over,
  plus,
  times,
} from '@ductile/materials/src/kernel/lanes.as';

/** The twin of steel-curve.ts, whose `properties` fill these fields. */
@unmanaged
export class SteelCurve extends Pair {
  modulus: v128;
  levelModulus: v128;
  yieldStress: v128;
  yieldStrain: v128;
  proportionalStress: v128;
  proportionalStrain: v128;
  centreStress: v128;
  aspect: v128;
  axisSquared: v128;

  /** For strains that are not negative. */
  @inline onCurve(strain: v128): v128 {
    const linear = f64x2.le(strain, this.proportionalStrain);
    const elastic = times(this.modulus, strain);
    Trial.stress = elastic;
    if (inBoth(linear)) return this.modulus;
    const zero = f64x2.splat(0);
    const left = minus(this.yieldStrain, strain);
    const curved = v128.and(f64x2.gt(left, zero), f64x2.gt(this.aspect, zero));
    const root = f64x2.sqrt(most(minus(this.axisSquared, times(left, left)), zero));
    const stress = choose(
      curved,
      plus(this.centreStress, times(this.aspect, root)),
      this.yieldStress,
    );
    const slope = least(over(times(this.aspect, left), root), this.modulus);
    Trial.stress = choose(linear, elastic, stress);
    return choose(linear, this.modulus, choose(curved, slope, this.levelModulus));
  }

  @inline strainAtPlastic(plastic: v128): v128 {
    const zero = f64x2.splat(0);
    const onTop = plus(plastic, over(this.yieldStress, this.modulus));
    const level = v128.or(f64x2.ge(onTop, this.yieldStrain), f64x2.eq(this.aspect, zero));
    const offset = minus(minus(this.yieldStrain, plastic), over(this.centreStress, this.modulus));
    const ratio = over(this.aspect, this.modulus);
    const scale = plus(f64x2.splat(1), times(ratio, ratio));
    const root = f64x2.sqrt(
      most(minus(times(scale, this.axisSquared), times(offset, offset)), zero),
    );
    return choose(
      level,
      onTop,
      minus(this.yieldStrain, over(minus(offset, times(ratio, root)), scale)),
    );
  }
}

/** The values with their signs changed where the mask is set. */
export function flipped(mask: v128, values: v128): v128 {
  return v128.xor(values, i64x2.shl(mask, 63));
}
