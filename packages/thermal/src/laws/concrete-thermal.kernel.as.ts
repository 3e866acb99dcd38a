// The twin of concrete-thermal.ts and hot-concrete.ts.
import { Bank, Pair, Trial } from '@ductile/core/src/contracts/heated-bank.as';
import {
  choose,
  inBoth,
  inEither,
  least,
  minus,
  most,
  only,
  over,
  plus,
  times,
} from '@ductile/materials/src/kernel/lanes.as';
import { gather, scatter } from './histories.as';

const STRAIN = 0;
const STRESS = 1;
const MIN_STRAIN = 2;
const MAX_OPENING = 3;
const PEAK_TEMPERATURE = 4;

/** The reloading line from the least strain so far, at the present temperature. */
@unmanaged
class Reloading {
  minStrain: v128;
  slope: v128;
  plasticStrain: v128;
}

/** `HotConcrete.properties` fills these fields, but for the last. */
@unmanaged
class Concrete extends Pair {
  modulus: v128;
  flat: v128;
  focusStrain: v128;
  /** 1 for the parabola, and 0 for the Eurocode's curve. */
  parabolic: v128;
  strength: v128;
  peakStrain: v128;
  residualStrength: v128;
  residualStrain: v128;
  softening: v128;
  tensileStrength: v128;
  crackingStrain: v128;
  tensionSoftening: v128;
  temperature: v128;

  @inline get commitsFromScratch(): bool {
    return true;
  }

  @inline isPrepared(one: usize, two: usize, scratch: usize): bool {
    return inBoth(f64x2.eq(gather(one, two, MIN_STRAIN), changetype<Reloading>(scratch).minStrain));
  }

  @inline prepare(one: usize, two: usize, scratch: usize): void {
    const line = changetype<Reloading>(scratch);
    const minStrain = gather(one, two, MIN_STRAIN);
    this.compress(minStrain);
    const stress = Trial.stress;
    const rise = minus(stress, times(this.modulus, this.focusStrain));
    const slope = over(rise, minus(minStrain, this.focusStrain));
    const size = f64x2.abs(slope);
    const sound = v128.and(f64x2.gt(size, f64x2.splat(0)), f64x2.lt(size, f64x2.splat(Infinity)));
    line.minStrain = minStrain;
    line.slope = choose(sound, slope, this.modulus);
    line.plasticStrain = minus(minStrain, over(stress, line.slope));
  }

  @inline respond(strain: v128, one: usize, two: usize, scratch: usize): v128 {
    const line = changetype<Reloading>(scratch);
    const opening = minus(strain, line.plasticStrain);
    const loading = f64x2.le(strain, line.minStrain);
    const open = v128.andnot(f64x2.gt(opening, f64x2.splat(0)), loading);
    let stress = strain;
    let tangent = strain;
    if (!inBoth(v128.or(loading, open))) {
      const step = minus(strain, gather(one, two, STRAIN));
      const elastic = plus(gather(one, two, STRESS), times(this.modulus, step));
      const half = times(f64x2.splat(0.5), line.slope);
      const lower = times(line.slope, opening);
      const upper = times(half, opening);
      stress = least(most(elastic, lower), upper);
      tangent = choose(
        f64x2.eq(stress, upper),
        half,
        choose(f64x2.eq(stress, lower), line.slope, this.modulus),
      );
    }
    if (inEither(open)) {
      const widest = gather(one, two, MAX_OPENING);
      const reach = most(opening, widest);
      const slope = this.open(reach);
      const secant = over(Trial.stress, reach);
      const unloads = v128.and(f64x2.lt(opening, widest), f64x2.ne(secant, f64x2.splat(0)));
      stress = choose(open, times(secant, opening), stress);
      tangent = choose(open, choose(unloads, secant, slope), tangent);
    }
    if (inEither(loading)) {
      tangent = choose(loading, this.compress(strain), tangent);
      stress = choose(loading, Trial.stress, stress);
    }
    Trial.stress = stress;
    return tangent;
  }

  @inline commit(
    strain: v128,
    stress: v128,
    one: usize,
    two: usize,
    scratch: usize,
    _constants: usize,
  ): void {
    const line = changetype<Reloading>(scratch);
    const widest = gather(one, two, MAX_OPENING);
    const loading = f64x2.le(strain, line.minStrain);
    const opening = minus(strain, line.plasticStrain);
    scatter(one, two, STRAIN, strain);
    scatter(one, two, STRESS, stress);
    scatter(one, two, MIN_STRAIN, choose(loading, strain, line.minStrain));
    scatter(one, two, MAX_OPENING, choose(loading, widest, most(widest, opening)));
    scatter(one, two, PEAK_TEMPERATURE, most(gather(one, two, PEAK_TEMPERATURE), this.temperature));
  }

  @inline private compress(strain: v128): v128 {
    const one = f64x2.splat(1);
    const two = plus(one, one);
    const ratio = over(strain, this.peakStrain);
    let stress = times(times(this.strength, ratio), minus(two, ratio));
    let tangent = times(this.modulus, minus(one, ratio));
    if (f64x2.extract_lane(this.parabolic, 0) == 0) {
      const cube = times(times(ratio, ratio), ratio);
      const inverse = over(one, plus(two, cube));
      const doubled = plus(inverse, inverse);
      stress = times(times(times(plus(two, one), this.strength), ratio), inverse);
      tangent = times(times(this.modulus, minus(one, cube)), times(doubled, doubled));
    }
    const crushed = f64x2.le(strain, this.residualStrain);
    const falls = f64x2.gt(ratio, one);
    if (inEither(v128.or(falls, crushed))) {
      const line = plus(this.strength, times(this.softening, minus(strain, this.peakStrain)));
      stress = choose(crushed, this.residualStrength, choose(falls, line, stress));
      tangent = v128.andnot(choose(falls, this.softening, tangent), crushed);
    }
    Trial.stress = stress;
    return this.neverFlat(tangent);
  }

  @inline private open(opening: v128): v128 {
    const elastic = times(this.modulus, opening);
    const whole = f64x2.le(elastic, this.tensileStrength);
    const cracked = minus(
      this.tensileStrength,
      times(this.tensionSoftening, minus(opening, this.crackingStrain)),
    );
    const holds = f64x2.gt(cracked, f64x2.splat(0));
    Trial.stress = choose(whole, elastic, only(holds, cracked));
    return choose(
      whole,
      this.modulus,
      this.neverFlat(only(holds, f64x2.neg(this.tensionSoftening))),
    );
  }

  @inline private neverFlat(tangent: v128): v128 {
    return choose(f64x2.eq(tangent, f64x2.splat(0)), this.flat, tangent);
  }
}

export function respondPlane(bank: Bank): i32 {
  return bank.respond<Concrete>(false);
}

export function respondSpace(bank: Bank): i32 {
  return bank.respond<Concrete>(true);
}

export function commitPlane(bank: Bank): i32 {
  return bank.commit<Concrete>(false);
}

export function commitSpace(bank: Bank): i32 {
  return bank.commit<Concrete>(true);
}
