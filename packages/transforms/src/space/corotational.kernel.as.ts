// The twin of corotational.ts.
import { Doubles } from '@ductile/core/src/memory/doubles.as';
import { Corotational, PER_LENGTH } from './corotational.as';
import { Matrix } from './rotation.as';

export { stiffness } from './corotational-tangent.as';

/** After the nine entries of the unstrained axes. */
const LENGTH = 9;

export function update(member: Corotational, displacement: Doubles): void {
  const axes = member.axes;
  const frame = member.frame;
  const i = member.i;
  const j = member.j;
  const length = axes[LENGTH];
  const deformation = member.deformation;
  const d = member.motion;
  for (let k = 0; k < 3; k++) d[k] = displacement[6 + k] - displacement[k];
  Matrix.times(axes, d, d);
  const growth = d[0] * (2 * length + d[0]) + d[1] * d[1] + d[2] * d[2];
  const chord = sqrt(length * length + growth);
  deformation[0] = growth / (chord + length);
  frame[PER_LENGTH] = 1 / chord;
  frame[0] = (length + d[0]) / chord;
  frame[1] = d[1] / chord;
  frame[2] = d[2] / chord;

  i.turn(displacement.from(3), axes);
  j.turn(displacement.from(9), axes);
  for (let k = 0; k < 3; k++) d[k] = i.triad[3 + k] + j.triad[3 + k];
  const zx = frame[1] * d[2] - frame[2] * d[1];
  const zy = frame[2] * d[0] - frame[0] * d[2];
  const zz = frame[0] * d[1] - frame[1] * d[0];
  const scale = 1 / sqrt(zx * zx + zy * zy + zz * zz);
  frame[6] = scale * zx;
  frame[7] = scale * zy;
  frame[8] = scale * zz;
  frame[3] = frame[7] * frame[2] - frame[8] * frame[1];
  frame[4] = frame[8] * frame[0] - frame[6] * frame[2];
  frame[5] = frame[6] * frame[1] - frame[7] * frame[0];

  i.measure(frame);
  j.measure(frame);
  deformation[1] = i.rotation[2];
  deformation[2] = j.rotation[2];
  deformation[3] = i.rotation[1];
  deformation[4] = j.rotation[1];
  deformation[5] = j.rotation[0] - i.rotation[0];
  for (let row = 0; row < 9; row += 3)
    Matrix.transposeTimes(axes, frame.from(row), frame.from(row));
}

export function commit(member: Corotational): void {
  member.i.commit();
  member.j.commit();
}

export function endForces(
  member: Corotational,
  q: Doubles,
  reactions: Doubles,
  out: Doubles,
): void {
  const axes = member.axes;
  member.resolve(q);
  Matrix.transposeTimes(member.frame, member.forces, out.from(6));
  Matrix.transposeTimes(member.frame, member.forces.from(3), out.from(3));
  Matrix.transposeTimes(member.frame, member.forces.from(6), out.from(9));
  for (let k = 0; k < 3; k++) {
    const atI = axes[k] * reactions[0] + axes[3 + k] * reactions[1] + axes[6 + k] * reactions[3];
    out[k] = atI - out[6 + k];
    out[6 + k] += axes[3 + k] * reactions[2] + axes[6 + k] * reactions[4];
  }
}
