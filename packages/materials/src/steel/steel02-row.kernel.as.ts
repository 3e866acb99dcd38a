import { RowPoint } from '@ductile/core/src/contracts/point-row.as';
import { Curves } from './menegotto-pinto.as';
import { Steel02 } from './steel02-row.as';

export function respondInRow(points: RowPoint, count: i32, curves: Curves): void {
  for (let k = 0, point = points; k < count; k++, point = point.plus(1))
    changetype<Steel02>(point.constants).lay(curves.at(k), point.history, point.strain);
  curves.trace(count, changetype<Steel02>(points.constants));
  for (let k = 0, point = points; k < count; k++, point = point.plus(1)) {
    point.stress = curves.at(k).stress;
    point.tangent = curves.at(k).tangent;
  }
}

export function commitInRow(points: RowPoint, count: i32, _scratch: usize): void {
  for (let point = points; point != points.plus(count); point = point.plus(1))
    changetype<Steel02>(point.constants).commit(point.history, changetype<usize>(point));
}
