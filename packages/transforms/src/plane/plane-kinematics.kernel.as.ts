// The routines of plane-kinematics.as.ts, for elements that call them through the table.
import { Doubles } from '@ductile/core/src/memory/doubles.as';
import { PlaneKinematics } from './plane-kinematics.as';

export function update(kinematics: PlaneKinematics, u: Doubles): void {
  kinematics.move(u[3] - u[0], u[4] - u[1], u[2], u[5]);
}

export function endForces(
  kinematics: PlaneKinematics,
  basic: Doubles,
  reactions: Doubles,
  out: Doubles,
): void {
  kinematics.writeForces(basic, reactions, out);
}

export function stiffness(
  kinematics: PlaneKinematics,
  basic: Doubles,
  force: Doubles,
  out: Doubles,
): void {
  kinematics.writeStiffness(basic, force, out);
}
