// The twin of elastic-thermal.ts.
import { Bank, Pair, Trial } from '@ductile/core/src/contracts/heated-bank.as';

@unmanaged
class Elastic extends Pair {
  modulus: v128;

  @inline respond(strain: v128, _one: usize, _two: usize, _scratch: usize): v128 {
    Trial.stress = f64x2.mul(this.modulus, strain);
    return this.modulus;
  }
}

export function respondPlane(bank: Bank): i32 {
  return bank.respond<Elastic>(false);
}

export function respondSpace(bank: Bank): i32 {
  return bank.respond<Elastic>(true);
}

export function commitPlane(bank: Bank): i32 {
  return bank.commit<Elastic>(false);
}

export function commitSpace(bank: Bank): i32 {
  return bank.commit<Elastic>(true);
}
