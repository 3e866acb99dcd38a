// The twin of small-displacement.ts.
import { Doubles } from '@ductile/core/src/memory/doubles.as';
import { Methods } from '../kinematics-twin.as';
import { Lanes } from './columns.as';

/** After the three axes. */
const PER_LENGTH = 9;

@unmanaged
class Kinematics extends Methods {
  linear: i32;
  axes: Doubles;
  deformation: Doubles;
  drift: Doubles;
}

export function update(kinematics: Kinematics, u: Doubles): void {
  const axes = kinematics.axes;
  const deformation = kinematics.deformation;
  const dx = u[6] - u[0];
  const dy = u[7] - u[1];
  const dz = u[8] - u[2];
  const driftY = (axes[3] * dx + axes[4] * dy + axes[5] * dz) * axes[PER_LENGTH];
  const driftZ = (axes[6] * dx + axes[7] * dy + axes[8] * dz) * axes[PER_LENGTH];
  deformation[0] = axes[0] * dx + axes[1] * dy + axes[2] * dz;
  deformation[1] = axes[6] * u[3] + axes[7] * u[4] + axes[8] * u[5] - driftY;
  deformation[2] = axes[6] * u[9] + axes[7] * u[10] + axes[8] * u[11] - driftY;
  deformation[3] = axes[3] * u[3] + axes[4] * u[4] + axes[5] * u[5] + driftZ;
  deformation[4] = axes[3] * u[9] + axes[4] * u[10] + axes[5] * u[11] + driftZ;
  deformation[5] = axes[0] * (u[9] - u[3]) + axes[1] * (u[10] - u[4]) + axes[2] * (u[11] - u[5]);
  if (kinematics.linear) return;
  kinematics.drift[0] = driftY;
  kinematics.drift[1] = driftZ;
}

export function endForces(
  kinematics: Kinematics,
  q: Doubles,
  reactions: Doubles,
  out: Doubles,
): void {
  const axes = kinematics.axes;
  const shearY = q[0] * kinematics.drift[0] - (q[1] + q[2]) * axes[PER_LENGTH];
  const shearZ = q[0] * kinematics.drift[1] + (q[3] + q[4]) * axes[PER_LENGTH];
  for (let i = 0; i < 3; i++) {
    const x = axes[i];
    const y = axes[3 + i];
    const z = axes[6 + i];
    out[i] = x * (reactions[0] - q[0]) + y * (reactions[1] - shearY) + z * (reactions[3] - shearZ);
    out[6 + i] = x * q[0] + y * (reactions[2] + shearY) + z * (reactions[4] + shearZ);
    out[3 + i] = y * q[3] + z * q[1] - x * q[5];
    out[9 + i] = y * q[4] + z * q[2] + x * q[5];
  }
}

/**
 * Takes two columns at a time from six rows of basic forces, `stride` apart, to twelve rows of end
 * forces. It may work in place.
 */
function spread(axes: Doubles, basic: Doubles, stride: i32, columns: i32, out: Doubles): void {
  for (let column = 0; column < columns; column += 2) {
    const axial = basic.pair(column);
    const momentZI = basic.pair(column + stride);
    const momentZJ = basic.pair(column + 2 * stride);
    const momentYI = basic.pair(column + 3 * stride);
    const momentYJ = basic.pair(column + 4 * stride);
    const torque = basic.pair(column + 5 * stride);
    const shearY = Lanes.scaled(f64x2.add(momentZI, momentZJ), -axes[PER_LENGTH]);
    const shearZ = Lanes.scaled(f64x2.add(momentYI, momentYJ), axes[PER_LENGTH]);
    for (let i = 0; i < 3; i++) {
      const x = axes[i];
      const y = axes[3 + i];
      const z = axes[6 + i];
      const row = out.from(12 * i + column);
      const pull = f64x2.add(
        Lanes.scaled(axial, x),
        f64x2.add(Lanes.scaled(shearY, y), Lanes.scaled(shearZ, z)),
      );
      const twist = Lanes.scaled(torque, x);
      row.setPair(0, f64x2.neg(pull));
      row.setPair(
        36,
        f64x2.sub(f64x2.add(Lanes.scaled(momentYI, y), Lanes.scaled(momentZI, z)), twist),
      );
      row.setPair(72, pull);
      row.setPair(
        108,
        f64x2.add(f64x2.add(Lanes.scaled(momentYJ, y), Lanes.scaled(momentZJ, z)), twist),
      );
    }
  }
}

/** Turns the twelve rows of six at the left of a matrix into six rows of twelve at its top. */
function transposeLeft(matrix: Doubles): void {
  for (let row = 0; row < 6; row += 2) {
    for (let column = row; column < 12; column += 2) {
      const upper = matrix.from(12 * row + column);
      const lower = matrix.from(12 * column + row);
      const a = lower.pair(0);
      const b = lower.pair(12);
      if (column < 6) {
        const c = upper.pair(0);
        const d = upper.pair(12);
        lower.setPair(0, v128.shuffle<f64>(c, d, 0, 2));
        lower.setPair(12, v128.shuffle<f64>(c, d, 1, 3));
      }
      upper.setPair(0, v128.shuffle<f64>(a, b, 0, 2));
      upper.setPair(12, v128.shuffle<f64>(a, b, 1, 3));
    }
  }
}

export function stiffness(
  kinematics: Kinematics,
  basic: Doubles,
  force: Doubles,
  out: Doubles,
): void {
  const axes = kinematics.axes;
  spread(axes, basic, 6, 6, out);
  transposeLeft(out);
  spread(axes, out, 12, 12, out);
  if (kinematics.linear) return;
  const string = force[0] * axes[PER_LENGTH];
  for (let i = 0; i < 3; i++) {
    for (let j = 0; j < 3; j++) {
      const term = string * (axes[3 + i] * axes[3 + j] + axes[6 + i] * axes[6 + j]);
      const entry = out.from(12 * i + j);
      entry[0] += term;
      entry[6] -= term;
      entry[72] -= term;
      entry[78] += term;
    }
  }
}
