// The twin of turning-end.ts.
import { Doubles } from '@ductile/core/src/memory/doubles.as';
import { Changes, Lanes } from './columns.as';
import { Matrix, rotationOf, rotationPerSpin, triadOf, turnQuaternion } from './rotation.as';

@unmanaged
export class TurningEnd {
  increment: Doubles;
  triad: Doubles;
  rotation: Doubles;
  basicMoment: Doubles;
  moment: Doubles;
  spin: Doubles;
  spinChange: Changes;
  rotationChange: Changes;
  momentChange: Changes;
  perSpin: Doubles;
  quaternion: Doubles;
  nodeRotation: Doubles;
  committedQuaternion: Doubles;
  committedRotation: Doubles;

  turn(nodeRotation: Doubles, axes: Doubles): void {
    for (let i = 0; i < 3; i++) {
      this.nodeRotation[i] = nodeRotation[i];
      this.increment[i] = nodeRotation[i] - this.committedRotation[i];
    }
    Matrix.times(axes, this.increment, this.spin);
    turnQuaternion(this.committedQuaternion, this.spin, this.quaternion);
    triadOf(this.quaternion, this.triad);
  }

  measure(frame: Doubles): void {
    const triad = this.triad;
    for (let row = 0; row < 9; row += 3) Matrix.times(frame, triad.from(row), triad.from(row));
    rotationOf(triad, this.rotation);
    rotationPerSpin(this.rotation, this.perSpin);
  }

  commit(): void {
    for (let i = 0; i < 4; i++) this.committedQuaternion[i] = this.quaternion[i];
    for (let i = 0; i < 3; i++) {
      this.committedRotation[i] = this.nodeRotation[i];
      this.increment[i] = 0;
    }
  }

  /** Takes the basic moment about x, y and z. */
  @inline resolve(x: f64, y: f64, z: f64): void {
    const m = this.basicMoment;
    m[0] = x;
    m[1] = y;
    m[2] = z;
    Matrix.transposeTimes(this.perSpin, m, this.moment);
  }

  /** Takes the node's spin from three rows, and that of the frame. */
  @inline varyRotation(rows: Doubles, stride: i32, frame: Changes): void {
    const spin = this.spinChange;
    const perSpin = this.perSpin;
    spin.set(
      f64x2.sub(rows.pair(0), frame.x),
      f64x2.sub(rows.pair(stride), frame.y),
      f64x2.sub(rows.pair(2 * stride), frame.z),
    );
    this.rotationChange.set(
      spin.dot(perSpin, 0, 1),
      spin.dot(perSpin, 3, 1),
      spin.dot(perSpin, 6, 1),
    );
  }

  /** Takes the change of the basic moment. */
  @inline varyMoment(x: v128, y: v128, z: v128): void {
    const perSpin = this.perSpin;
    const t = this.rotation;
    const m = this.basicMoment;
    const d = this.rotationChange;
    const eta = perSpin[9];
    const tm = t[0] * m[0] + t[1] * m[1] + t[2] * m[2];
    const tt = t[0] * t[0] + t[1] * t[1] + t[2] * t[2];
    const tdt = d.dot(t, 0, 1);
    const ofRotation = Lanes.sum(d.dot(m, 0, 1), eta, tdt, perSpin[10] * tm);
    const ofMoment = Lanes.scaled(tdt, -2 * eta - perSpin[10] * tt);
    const ofChange = eta * tm;
    const crossedX = Lanes.sum(Lanes.difference(d.y, m[2], d.z, m[1]), 0.5, d.x, ofChange);
    const crossedY = Lanes.sum(Lanes.difference(d.z, m[0], d.x, m[2]), 0.5, d.y, ofChange);
    const crossedZ = Lanes.sum(Lanes.difference(d.x, m[1], d.y, m[0]), 0.5, d.z, ofChange);
    const turnedX = f64x2.add(crossedX, Lanes.sum(ofRotation, t[0], ofMoment, m[0]));
    const turnedY = f64x2.add(crossedY, Lanes.sum(ofRotation, t[1], ofMoment, m[1]));
    const turnedZ = f64x2.add(crossedZ, Lanes.sum(ofRotation, t[2], ofMoment, m[2]));
    const out = this.momentChange;
    out.set(x, y, z);
    out.set(
      f64x2.add(out.dot(perSpin, 0, 3), turnedX),
      f64x2.add(out.dot(perSpin, 1, 3), turnedY),
      f64x2.add(out.dot(perSpin, 2, 3), turnedZ),
    );
  }
}
