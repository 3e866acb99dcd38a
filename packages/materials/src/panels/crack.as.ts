// The twin of crack.ts and strut.ts. The two struts of a crack share a vector: normal, then parallel.
import { RowPoint } from '@ductile/core/src/contracts/point-row.as';
import { choose, minus, only, over, plus, times } from '../kernel/lanes.as';

/** `Crack.constants` fills these fields. */
@unmanaged
export class CrackConstants {
  one: v128;
  perPeakStrain: v128;
  firstOpening: v128;
  softeningRate: v128;
  damageRate: v128;
  leastDamage: v128;
  frictionCoefficient: f64;
  sticking: f64;
}

/** The histories of the two laws follow. */
@unmanaged
export class CrackHistory {
  slip: f64;
  friction: f64;
  normalSqueeze: f64;
  parallelSqueeze: f64;

  @inline get squeezes(): v128 {
    return v128.load(changetype<usize>(this), offsetof<CrackHistory>('normalSqueeze'));
  }

  @inline set squeezes(values: v128) {
    v128.store(changetype<usize>(this), values, offsetof<CrackHistory>('normalSqueeze'));
  }
}

export function swapped(values: v128): v128 {
  return v128.shuffle<f64>(values, values, 1, 0);
}

/** What a trial works out. */
@unmanaged
export class Crack {
  stress: v128;
  byAlong: v128;
  byAcross: v128;
  squeezes: v128;
  slip: f64;
  friction: f64;
  bySlip: f64;
  byNormalStress: f64;

  @inline get normalStress(): f64 {
    return load<f64>(changetype<usize>(this), offsetof<Crack>('stress'));
  }

  /** The derivatives of `friction` by the strains along and across the normal strut. */
  @inline get frictionSlopes(): v128 {
    const slopes = v128.shuffle<f64>(this.byAlong, this.byAcross, 0, 2);
    return times(f64x2.splat(this.byNormalStress), slopes);
  }

  /** The point of the parallel strut follows that of the normal one. */
  @inline reduce(normal: RowPoint, past: CrackHistory, law: CrackConstants): void {
    const parallel = normal.plus(1);
    const across = f64x2(parallel.strain, normal.strain);
    const stress = f64x2(normal.stress, parallel.stress);
    const zero = f64x2.splat(0);
    const opening = minus(times(across, law.perPeakStrain), law.firstOpening);
    const softens = v128.and(f64x2.gt(opening, zero), f64x2.le(stress, zero));
    const softening = over(
      law.one,
      plus(law.one, only(softens, times(law.softeningRate, opening))),
    );
    const softeningRate = only(softens, times(law.softeningRate, law.perPeakStrain));
    const softeningFall = times(times(softeningRate, softening), softening);
    const deepens = v128.and(f64x2.le(across, past.squeezes), f64x2.lt(across, zero));
    const squeezes = choose(deepens, across, past.squeezes);
    const crushing = times(f64x2.neg(squeezes), law.perPeakStrain);
    const whole = f64x2.lt(crushing, law.one);
    const damage = choose(whole, minus(law.one, times(law.damageRate, crushing)), law.leastDamage);
    const damageSlope = only(v128.and(deepens, whole), times(law.damageRate, law.perPeakStrain));
    const factor = times(softening, damage);
    this.squeezes = squeezes;
    this.stress = times(factor, stress);
    this.byAlong = times(factor, f64x2(normal.tangent, parallel.tangent));
    this.byAcross = times(
      minus(times(softening, damageSlope), times(softeningFall, damage)),
      stress,
    );
  }

  @inline rub(slip: f64, past: CrackHistory, law: CrackConstants): void {
    this.slip = slip;
    this.friction = this.bySlip = this.byNormalStress = 0;
    if (this.normalStress >= 0) return;
    const step = slip - past.slip;
    const stuck = past.friction + law.sticking * step;
    const limit = -law.frictionCoefficient * this.normalStress;
    const way = stuck < 0 ? -1.0 : 1.0;
    if (abs(stuck) > limit && way * step >= 0) {
      this.friction = way * limit;
      this.byNormalStress = -way * law.frictionCoefficient;
    } else {
      this.friction = stuck;
      this.bySlip = law.sticking;
    }
  }

  /** All but the histories of the two laws. */
  @inline commit(history: CrackHistory): void {
    history.slip = this.slip;
    history.friction = this.friction;
    history.squeezes = this.squeezes;
  }

  @inline stickingModulus(law: CrackConstants): f64 {
    return this.normalStress < 0 ? law.sticking : 0;
  }
}
