// The record of a corotational member in space.
import { Doubles } from '@ductile/core/src/memory/doubles.as';
import { Methods } from '../kinematics-twin.as';
import { Changes } from './columns.as';
import { TurningEnd } from './turning-end.as';

/** After the nine entries of the frame. */
export const PER_LENGTH = 9;

@unmanaged
export class Corotational extends Methods {
  unsymmetric: i32;
  axes: Doubles;
  deformation: Doubles;
  frame: Doubles;
  i: TurningEnd;
  j: TurningEnd;
  // Working values, nine of each.
  matrix: Doubles;
  forces: Doubles;
  motion: Doubles;
  /** Of the frame, and of one end force. */
  spin: Changes;
  change: Changes;

  resolve(q: Doubles): void {
    const i = this.i;
    const j = this.j;
    const forces = this.forces;
    i.resolve(-q[5], q[3], q[1]);
    j.resolve(q[5], q[4], q[2]);
    const perLength = this.frame[PER_LENGTH];
    const twist = (i.moment[0] + j.moment[0]) / (i.triad[4] + j.triad[4]);
    forces[0] = q[0];
    forces[1] = -(i.moment[2] + j.moment[2]) * perLength;
    forces[2] = (i.moment[1] + j.moment[1] + twist * (i.triad[3] + j.triad[3])) * perLength;
    for (let at = 3; at < 9; at += 3) {
      const end = at == 3 ? i : j;
      forces[at] = end.moment[0] - twist * end.triad[4];
      forces[at + 1] = end.moment[1] + twist * end.triad[3];
      forces[at + 2] = end.moment[2];
    }
  }
}
