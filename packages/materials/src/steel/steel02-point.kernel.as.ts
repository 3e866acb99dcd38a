// The twin of steel02.ts at a single point.
import { DONE } from '@ductile/core/src/memory/doubles.as';
import { Point } from '../kernel/point.as';
import { Powers } from '../kernel/powers.as';

@unmanaged
export class History {
  strain: f64;
  stress: f64;
  direction: f64;
  originStrain: f64;
  originStress: f64;
  inverseSpan: f64;
  sharpness: f64;
  turnInverseSpan: f64;
  turnSharpness: f64;
  minStrain: f64;
  maxStrain: f64;
  growth: f64;
}

@unmanaged
export class Constants {
  hardening: f64;
  softening: f64;
  yieldStrain: f64;
  initialStrain: f64;
  sharpness: f64;
  sharpnessLoss: f64;
  halfLossStrain: f64;
  leastStep: f64;
  leastSpan: f64;
  tensionRate: f64;
  compressionRate: f64;
  growthExponent: f64;

  @inline get powers(): Powers {
    return changetype<Powers>(changetype<usize>(this) + offsetof<Constants>());
  }
}

export function respondAtPoint(past: History, point: Point, law: Constants): i32 {
  const strain = point.strain + law.initialStrain;
  const step = strain - past.strain;
  if (law.initialStrain != 0 && past.direction == 0 && abs(step) <= law.leastStep) {
    point.stress = past.stress;
    point.tangent = law.hardening + law.softening;
    return DONE;
  }
  const turns = step * past.direction < -law.leastStep;
  const travel = strain - (turns ? past.strain : past.originStrain);
  const ratio = abs(travel) * (turns ? past.turnInverseSpan : past.inverseSpan);
  const exponent = turns ? past.turnSharpness : past.sharpness;
  const power = ratio == 0 ? 0 : law.powers.raise(ratio, ratio > 1 ? -exponent : exponent);
  const share = (1 + power == 1 ? 1 : law.powers.raise(1 + power, -1 / exponent)) / max(ratio, 1);
  const slopeShare = (share * (ratio > 1 ? power : 1)) / (1 + power);
  const origin = turns ? past.stress : past.originStress;
  point.stress = origin + travel * (law.hardening + law.softening * share);
  point.tangent = law.hardening + law.softening * slopeShare;
  return DONE;
}

export function commitAtPoint(history: History, point: Point, law: Constants): i32 {
  const strain = point.strain + law.initialStrain;
  const step = strain - history.strain;
  if (abs(step) <= law.leastStep) return DONE;
  if (step * history.direction < 0) {
    history.originStrain = history.strain;
    history.originStress = history.stress;
    history.inverseSpan = history.turnInverseSpan;
    history.sharpness = history.turnSharpness;
  }
  const rises = step > 0;
  history.direction = rises ? 1 : -1;
  history.strain = strain;
  history.stress = point.stress;
  if (rises ? strain > history.maxStrain : strain < history.minStrain) {
    if (rises) history.maxStrain = strain;
    else history.minStrain = strain;
    if (law.tensionRate != 0 || law.compressionRate != 0)
      history.growth = law.powers.raise(history.maxStrain - history.minStrain, law.growthExponent);
  }
  const rate = rises ? law.compressionRate : law.tensionRate;
  const reach = history.direction * law.yieldStrain * (1 + rate * history.growth);
  const span = (law.hardening * strain - point.stress) / law.softening - reach;
  const excursion = abs((rises ? history.minStrain : history.maxStrain) - (strain + span));
  history.turnInverseSpan = 1 / max(abs(span), law.leastSpan);
  history.turnSharpness =
    law.sharpness * (1 - (law.sharpnessLoss * excursion) / (law.halfLossStrain + excursion));
  return DONE;
}
