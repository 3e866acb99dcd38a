import { RowPoint } from '@ductile/core/src/contracts/point-row.as';
import { ConcreteRow } from './law.as';

export function respondInRow(points: RowPoint, count: i32, row: ConcreteRow): void {
  row.respond(points, count);
}

export function commitInRow(points: RowPoint, count: i32, row: ConcreteRow): void {
  for (let k = 0; k < count; k++) row.commit(points.plus(k));
}
