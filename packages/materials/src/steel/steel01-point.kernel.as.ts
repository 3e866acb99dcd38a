// The twin of steel01.ts at a single point and in a row, where the yield lines do not grow.
import { RowPoint } from '@ductile/core/src/contracts/point-row.as';
import { DONE } from '@ductile/core/src/memory/doubles.as';
import { Point } from '../kernel/point.as';

@unmanaged
class History {
  strain: f64;
  stress: f64;
  upperIntercept: f64;
  lowerIntercept: f64;
}

@unmanaged
class Constants {
  modulus: f64;
  hardening: f64;
  noise: f64;
}

export function respondAtPoint(past: History, point: Point, law: Constants): i32 {
  const elastic = past.stress + law.modulus * (point.strain - past.strain);
  const upper = law.hardening * point.strain + past.upperIntercept;
  const lower = law.hardening * point.strain + past.lowerIntercept;
  point.stress = max(lower, min(upper, elastic));
  point.tangent = elastic < upper && elastic > lower ? law.modulus : law.hardening;
  return DONE;
}

export function commitAtPoint(history: History, point: Point, law: Constants): i32 {
  if (abs(point.strain - history.strain) <= law.noise) return DONE;
  history.strain = point.strain;
  history.stress = point.stress;
  return DONE;
}

export function respondInRow(points: RowPoint, count: i32, _scratch: usize): void {
  for (let point = points; point != points.plus(count); point = point.plus(1)) {
    const law = changetype<Constants>(point.constants);
    respondAtPoint(changetype<History>(point.history), changetype<Point>(point), law);
  }
}

export function commitInRow(points: RowPoint, count: i32, _scratch: usize): void {
  for (let point = points; point != points.plus(count); point = point.plus(1)) {
    const law = changetype<Constants>(point.constants);
    commitAtPoint(changetype<History>(point.history), changetype<Point>(point), law);
  }
}
