// The twin of concrete01.ts and karsan-jirsa.ts for a row of points.
import { RowPoint } from '@ductile/core/src/contracts/point-row.as';
import { KentParkAtPoint } from './kent-park-point.as';

@unmanaged
class Constants extends KentParkAtPoint {
  /** The least compression that is not round-off. */
  leastStrain: f64;
}

@unmanaged
class Line {
  minStrain: f64;
  plasticStrain: f64;
  unloadingSlope: f64;
}

export function respondInRow(points: RowPoint, count: i32, _scratch: usize): void {
  for (let point = points; point != points.plus(count); point = point.plus(1)) {
    const line = changetype<Line>(point.history);
    const closure = point.strain - line.plasticStrain;
    if (point.strain <= line.minStrain) changetype<Constants>(point.constants).respond(point);
    else {
      point.tangent = closure < 0 ? line.unloadingSlope : 0;
      point.stress = closure < 0 ? line.unloadingSlope * closure : 0;
    }
  }
}

export function commitInRow(points: RowPoint, count: i32, _scratch: usize): void {
  for (let point = points; point != points.plus(count); point = point.plus(1)) {
    const line = changetype<Line>(point.history);
    const law = changetype<Constants>(point.constants);
    if (point.strain >= min(line.minStrain, law.leastStrain)) continue;
    const x = max(point.strain, law.residualStrain) / law.peakStrain;
    const plasticRatio = x < 2 ? x * (0.145 * x + 0.13) : 0.707 * (x - 2) + 0.834;
    const recovery = point.strain - plasticRatio * law.peakStrain;
    const elasticRecovery = point.stress / law.modulus;
    line.minStrain = point.strain;
    line.plasticStrain = point.strain - min(recovery, elasticRecovery);
    line.unloadingSlope = recovery < elasticRecovery ? point.stress / recovery : law.modulus;
  }
}
