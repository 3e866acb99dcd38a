// The twin of the scaled Steel02 of scaled-laws.ts. The scratch of a place is its list of curves.
import { Bank, Pair, Trial } from '@ductile/core/src/contracts/heated-bank.as';
import { over, times } from '@ductile/materials/src/kernel/lanes.as';
import { Curves } from '@ductile/materials/src/steel/menegotto-pinto.as';
import { Steel02 } from '@ductile/materials/src/steel/steel02-row.as';

@unmanaged
class Steel extends Pair {
  strainScale: v128;
  stressScale: v128;

  @inline prepare(strain: v128, one: usize, two: usize, scratch: usize, constants: usize): void {
    const scaled = times(this.strainScale, strain);
    const curves = changetype<Curves>(scratch);
    changetype<Steel02>(constants).lay(curves.at(0), one, f64x2.extract_lane(scaled, 0));
    changetype<Steel02>(constants).lay(curves.at(1), two, f64x2.extract_lane(scaled, 1));
  }

  @inline prepared(scratch: usize, pairs: i32, constants: usize): void {
    changetype<Curves>(scratch).trace(2 * pairs, changetype<Steel02>(constants));
  }

  @inline respond(_strain: v128, _one: usize, _two: usize, scratch: usize): v128 {
    const curves = changetype<Curves>(scratch);
    Trial.stress = times(this.stressScale, curves.firstStresses);
    return times(times(this.stressScale, this.strainScale), curves.firstTangents);
  }

  @inline commit(
    strain: v128,
    stress: v128,
    one: usize,
    two: usize,
    scratch: usize,
    constants: usize,
  ): void {
    const coldStrain = times(this.strainScale, strain);
    const coldStress = over(stress, this.stressScale);
    v128.store(scratch, v128.shuffle<f64>(coldStrain, coldStress, 0, 2));
    v128.store(scratch, v128.shuffle<f64>(coldStrain, coldStress, 1, 3), 16);
    changetype<Steel02>(constants).commit(one, scratch);
    changetype<Steel02>(constants).commit(two, scratch + 16);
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
