// The twin of `stiffness` in corotational.ts. The matrix first holds the unit motions in the frame,
// each in its column: the rotations of I and J in their rows, and the translation in that of J.
// Two columns at a time, the changes of the end forces then take their place.
import { Doubles } from '@ductile/core/src/memory/doubles.as';
import { Changes, Lanes } from './columns.as';
import { Corotational, PER_LENGTH } from './corotational.as';
import { spinPerRotation } from './rotation.as';

const ROW = 12;
const ROTATION_I = 3;
const TRANSLATION = 6;
const ROTATION_J = 9;

export function stiffness(member: Corotational, basic: Doubles, q: Doubles, out: Doubles): void {
  member.resolve(q);
  for (let at = ROW * ROTATION_I; at < ROW * ROW; at += 2) out.setPair(at, f64x2.splat(0));
  writeMotions(member, TRANSLATION, changetype<Doubles>(0), out);
  writeMotions(member, ROTATION_I, member.i.increment, out);
  writeMotions(member, ROTATION_J, member.j.increment, out);
  for (let column = 2; column < ROW; column += 2) vary(member, basic, out.from(column));
  // The translation of I is that of J, reversed.
  for (let at = 0; at < ROW * ROW; at += ROW) {
    out.setPair(at, f64x2.neg(out.pair(at + TRANSLATION)));
    out[at + 2] = -out[at + TRANSLATION + 2];
  }
  if (member.unsymmetric) return;
  for (let row = 1; row < ROW; row++) {
    for (let k = 0; k < row; k++) {
      const mean = (out[ROW * row + k] + out[ROW * k + row]) / 2;
      out[ROW * row + k] = mean;
      out[ROW * k + row] = mean;
    }
  }
}

/** Those of three dofs. A node's rotations have an `increment` since the last commit. */
function writeMotions(member: Corotational, dof: i32, increment: Doubles, out: Doubles): void {
  const spins = member.matrix;
  const spun = increment.exists && member.unsymmetric;
  if (spun) spinPerRotation(increment, spins);
  for (let k = 0; k < 3; k++) {
    const axis = member.frame.from(3 * k);
    const row = out.from(ROW * (dof + k) + dof);
    for (let j = 0; j < 3; j++) {
      row[j] = spun
        ? axis[0] * spins[j] + axis[1] * spins[3 + j] + axis[2] * spins[6 + j]
        : axis[j];
    }
  }
}

function vary(member: Corotational, basic: Doubles, columns: Doubles): void {
  const i = member.i;
  const j = member.j;
  const forces = member.forces;
  const axisI = i.triad.from(3);
  const axisJ = j.triad.from(3);
  const atI = columns.from(ROW * ROTATION_I);
  const atJ = columns.from(ROW * ROTATION_J);
  const moved = columns.from(ROW * TRANSLATION);
  const perLength = member.frame[PER_LENGTH];
  const meanX = axisI[0] + axisJ[0];
  const perMeanY = 1 / (axisI[1] + axisJ[1]);

  const stretch = moved.pair(0);
  const spinZ = Lanes.scaled(moved.pair(ROW), perLength);
  const spinY = Lanes.scaled(moved.pair(2 * ROW), -perLength);
  const liftI = Lanes.difference(atI.pair(0), axisI[1], atI.pair(ROW), axisI[0]);
  const liftJ = Lanes.difference(atJ.pair(0), axisJ[1], atJ.pair(ROW), axisJ[0]);
  const spinX = Lanes.scaled(
    f64x2.add(f64x2.add(liftI, liftJ), Lanes.scaled(spinY, meanX)),
    perMeanY,
  );
  const spin = member.spin;
  spin.set(spinX, spinY, spinZ);
  i.varyRotation(atI, ROW, spin);
  j.varyRotation(atJ, ROW, spin);

  const torque = basicChange(member, basic, 5, stretch);
  const axial = basicChange(member, basic, 0, stretch);
  i.varyMoment(
    f64x2.neg(torque),
    basicChange(member, basic, 3, stretch),
    basicChange(member, basic, 1, stretch),
  );
  j.varyMoment(
    torque,
    basicChange(member, basic, 4, stretch),
    basicChange(member, basic, 2, stretch),
  );

  const changeI = i.momentChange;
  const changeJ = j.momentChange;
  const xI = Lanes.difference(i.spinChange.y, axisI[2], i.spinChange.z, axisI[1]);
  const yI = Lanes.difference(i.spinChange.z, axisI[0], i.spinChange.x, axisI[2]);
  const xJ = Lanes.difference(j.spinChange.y, axisJ[2], j.spinChange.z, axisJ[1]);
  const yJ = Lanes.difference(j.spinChange.z, axisJ[0], j.spinChange.x, axisJ[2]);
  const twist = (i.moment[0] + j.moment[0]) * perMeanY;
  const aboutX = f64x2.add(changeI.x, changeJ.x);
  const twistChange = Lanes.difference(aboutX, perMeanY, f64x2.add(yI, yJ), twist * perMeanY);
  const ofTwist = Lanes.sum(twistChange, meanX, f64x2.add(xI, xJ), twist);
  const aboutY = f64x2.add(f64x2.add(changeI.y, changeJ.y), ofTwist);
  const aboutZ = f64x2.add(changeI.z, changeJ.z);
  const shearY = Lanes.sum(aboutZ, -perLength, stretch, -forces[1] * perLength);
  const shearZ = Lanes.sum(aboutY, perLength, stretch, -forces[2] * perLength);
  writeGlobal(member, forces, axial, shearY, shearZ, moved);
  for (let at = 0; at < 3 * ROW; at += ROW) columns.setPair(at, f64x2.neg(moved.pair(at)));

  const twistI = f64x2.sub(changeI.x, Lanes.sum(twistChange, axisI[1], yI, twist));
  const bendingI = f64x2.add(changeI.y, Lanes.sum(twistChange, axisI[0], xI, twist));
  writeGlobal(member, forces.from(3), twistI, bendingI, changeI.z, atI);
  const twistJ = f64x2.sub(changeJ.x, Lanes.sum(twistChange, axisJ[1], yJ, twist));
  const bendingJ = f64x2.add(changeJ.y, Lanes.sum(twistChange, axisJ[0], xJ, twist));
  writeGlobal(member, forces.from(6), twistJ, bendingJ, changeJ.z, atJ);
}

/** The change of one basic force, from the stretch and the changes of the ends' rotations. */
function basicChange(member: Corotational, basic: Doubles, row: i32, stretch: v128): v128 {
  const k = basic.from(6 * row);
  const i = member.i.rotationChange;
  const j = member.j.rotationChange;
  const bending = f64x2.add(Lanes.sum(i.z, k[1], j.z, k[2]), Lanes.sum(i.y, k[3], j.y, k[4]));
  return f64x2.add(bending, Lanes.sum(stretch, k[0], f64x2.sub(j.x, i.x), k[5]));
}

/** Adds what the frame's spin does to a force in it, and writes the change in three global rows. */
function writeGlobal(
  member: Corotational,
  force: Doubles,
  x: v128,
  y: v128,
  z: v128,
  rows: Doubles,
): void {
  const spin = member.spin;
  const frame = member.frame;
  const change: Changes = member.change;
  change.set(
    f64x2.add(x, Lanes.difference(spin.y, force[2], spin.z, force[1])),
    f64x2.add(y, Lanes.difference(spin.z, force[0], spin.x, force[2])),
    f64x2.add(z, Lanes.difference(spin.x, force[1], spin.y, force[0])),
  );
  rows.setPair(0, change.dot(frame, 0, 3));
  rows.setPair(ROW, change.dot(frame, 1, 3));
  rows.setPair(2 * ROW, change.dot(frame, 2, 3));
}
