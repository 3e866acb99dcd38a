// The twin of concrete02.ts for a row of points.
import { RowPoint } from '@ductile/core/src/contracts/point-row.as';
import { KentParkAtPoint } from './kent-park-point.as';

@unmanaged
class Constants extends KentParkAtPoint {
  half: f64;
  tensileStrength: f64;
  tensionSlope: f64;
  crackOpening: f64;
  fullOpening: f64;
  focusStrain: f64;
  focusStress: f64;
  noise: f64;
  widestOpening: f64;
  flat: f64;
}

@unmanaged
class History {
  minStrain: f64;
  plasticStrain: f64;
  reloadingSlope: f64;
  elasticOffset: f64;
  maxOpening: f64;
  crackSecant: f64;

  @inline respond(point: RowPoint, law: Constants): void {
    const opening = point.strain - this.plasticStrain;
    if (point.strain <= this.minStrain) law.respond(point);
    else if (opening >= this.maxOpening) {
      const holds = opening < law.fullOpening;
      point.tangent = holds ? law.tensionSlope : law.flat;
      point.stress = holds
        ? law.tensileStrength + law.tensionSlope * (opening - law.crackOpening)
        : 0;
      return;
    } else {
      const elastic = this.elasticOffset + law.modulus * opening;
      let slope = this.reloadingSlope;
      if (opening > 0) slope = this.crackSecant;
      else if (elastic >= law.half * slope * opening) slope *= law.half;
      else if (!(elastic <= slope * opening)) {
        point.tangent = law.modulus;
        point.stress = elastic;
        return;
      }
      point.tangent = slope;
      point.stress = slope * opening;
    }
    if (point.tangent == 0) point.tangent = law.flat;
  }

  @inline commit(strain: f64, stress: f64, law: Constants): void {
    if (strain < this.minStrain) {
      const slope = (stress - law.focusStress) / (strain - law.focusStrain);
      this.minStrain = strain;
      this.reloadingSlope = isFinite(slope) && slope != 0 ? slope : law.modulus;
      this.plasticStrain = strain - stress / this.reloadingSlope;
    }
    const opening = strain - this.plasticStrain;
    if (strain > this.minStrain && opening >= this.maxOpening) {
      this.maxOpening = opening < law.fullOpening ? opening : law.widestOpening;
      this.crackSecant = stress / opening;
    }
    const lower = this.reloadingSlope * opening;
    const nudges = <i32>(stress >= law.half * lower) - <i32>(stress <= lower);
    this.elasticOffset = stress - law.modulus * opening + <f64>nudges * law.noise;
  }
}

export function respondInRow(points: RowPoint, count: i32, _scratch: usize): void {
  for (let point = points; point != points.plus(count); point = point.plus(1))
    changetype<History>(point.history).respond(point, changetype<Constants>(point.constants));
}

export function commitInRow(points: RowPoint, count: i32, _scratch: usize): void {
  for (let point = points; point != points.plus(count); point = point.plus(1)) {
    const law = changetype<Constants>(point.constants);
    changetype<History>(point.history).commit(point.strain, point.stress, law);
  }
}
