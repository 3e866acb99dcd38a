import { embeddedKernel, type Memory, type Routines } from '@ductile/core';
import type { MemberLine } from '../axes.js';
import { kinematicsTwin } from '../kinematics-twin.js';
import type { Kinematics } from '../kinematics.js';
import { base64 } from './corotational.kernel.generated.js';
import { spinPerRotation, times, transposeTimes } from './rotation.js';
import { addReactions, SmallDisplacementKinematics } from './small-displacement.js';
import { TurningEnd } from './turning-end.js';

const kernel = /* @__PURE__ */ embeddedKernel(base64);

/** After the nine entries of the frame. */
const PER_LENGTH = 9;
/** The element's dof for each of the nine motions that strain it. */
const DOF_OF_MOTION = [6, 7, 8, 3, 4, 5, 9, 10, 11];

/** Working values, written before they are read, which all members of a model share. */
class Workspace {
  readonly vector = new Float64Array(3);
  readonly matrix = new Float64Array(9);
  readonly basicChange = new Float64Array(6);
  readonly forceChange = new Float64Array(6);
  /** In the frame: the force at end J, then the moments at I and J. */
  readonly forces = new Float64Array(9);
  /** The motions conjugate to `forces`. */
  readonly motion = new Float64Array(9);
  /** The derivative of `forces` by each motion in turn. */
  readonly columns = new Float64Array(81);
}

/** Writes the end moments, as vectors, from basic forces. */
function splitMoments(basic: Float64Array, atI: Float64Array, atJ: Float64Array): void {
  atI[0] = -basic[5];
  atI[1] = basic[3];
  atI[2] = basic[1];
  atJ[0] = basic[5];
  atJ[1] = basic[4];
  atJ[2] = basic[2];
}

/** Writes the basic rotations from those of the ends. */
function joinRotations(atI: Float64Array, atJ: Float64Array, basic: Float64Array): void {
  basic[1] = atI[2];
  basic[2] = atJ[2];
  basic[3] = atI[1];
  basic[4] = atJ[1];
  basic[5] = atJ[0] - atI[0];
}

/**
 * A member in space under rotations of any size, after Battini and Pacoste (2002). Its frame has x
 * along the chord and y towards the mean of the two ends' y axes. Moments act about fixed axes.
 */
export class CorotationalKinematics implements Kinematics {
  readonly length: number;
  readonly axes: Float64Array;
  readonly linear = false;
  readonly unsymmetric: boolean;
  readonly deformation: Float64Array;
  /** The turned axes in global terms, one to a row. */
  private readonly frame: Float64Array;
  private readonly i: TurningEnd;
  private readonly j: TurningEnd;
  private readonly unstrained: SmallDisplacementKinematics;
  private readonly work: Workspace;

  constructor(line: MemberLine, memory: Memory, symmetricTangent: boolean) {
    this.length = line.length;
    this.axes = line.axes;
    this.unsymmetric = !symmetricTangent;
    this.deformation = memory.allocateTrial(6);
    this.frame = memory.allocateTrial(PER_LENGTH + 1);
    this.i = new TurningEnd(memory);
    this.j = new TurningEnd(memory);
    this.unstrained = new SmallDisplacementKinematics(line, memory, false);
    this.work = memory.once(Workspace, () => new Workspace());
    this.update(new Float64Array(12));
  }

  /** Works in the unstrained axes, where small deformations keep their digits. */
  update(displacement: Float64Array): void {
    const { axes, frame, i, j, length } = this;
    const d = this.work.vector;
    for (let k = 0; k < 3; k++) d[k] = displacement[6 + k] - displacement[k];
    times(axes, d, 0, d, 0);
    const growth = d[0] * (2 * length + d[0]) + d[1] * d[1] + d[2] * d[2];
    const chord = Math.sqrt(length * length + growth);
    this.deformation[0] = growth / (chord + length);
    frame[PER_LENGTH] = 1 / chord;
    frame[0] = (length + d[0]) / chord;
    frame[1] = d[1] / chord;
    frame[2] = d[2] / chord;

    i.turn(displacement, 3, axes);
    j.turn(displacement, 9, axes);
    for (let k = 0; k < 3; k++) d[k] = i.triad[3 + k] + j.triad[3 + k];
    const zx = frame[1] * d[2] - frame[2] * d[1];
    const zy = frame[2] * d[0] - frame[0] * d[2];
    const zz = frame[0] * d[1] - frame[1] * d[0];
    const scale = 1 / Math.sqrt(zx * zx + zy * zy + zz * zz);
    frame[6] = scale * zx;
    frame[7] = scale * zy;
    frame[8] = scale * zz;
    frame[3] = frame[7] * frame[2] - frame[8] * frame[1];
    frame[4] = frame[8] * frame[0] - frame[6] * frame[2];
    frame[5] = frame[6] * frame[1] - frame[7] * frame[0];

    i.measure(frame);
    j.measure(frame);
    joinRotations(i.rotation, j.rotation, this.deformation);
    for (let row = 0; row < 9; row += 3) transposeTimes(axes, frame, row, frame, row);
  }

  commit(): void {
    this.i.commit();
    this.j.commit();
  }

  endForces(
    basicForce: Float64Array,
    reactions: Float64Array | undefined,
    out: Float64Array,
  ): void {
    const { forces } = this.work;
    this.resolve(basicForce);
    transposeTimes(this.frame, forces, 0, out, 6);
    transposeTimes(this.frame, forces, 3, out, 3);
    transposeTimes(this.frame, forces, 6, out, 9);
    for (let k = 0; k < 3; k++) out[k] = -out[6 + k];
    if (reactions !== undefined) addReactions(this.axes, reactions, out);
  }

  /** End moments work on spins, and the unknowns are the rotation vectors of the step. */
  gradient(weights: Float64Array, out: Float64Array): void {
    this.endForces(weights, undefined, out);
    if (!this.unsymmetric) return;
    const { matrix } = this.work;
    for (let at = 3; at < 12; at += 6) {
      spinPerRotation((at === 3 ? this.i : this.j).increment, matrix);
      transposeTimes(matrix, out, at, out, at);
    }
  }

  stiffness(basicStiffness: Float64Array, basicForce: Float64Array, out: Float64Array): void {
    const { frame } = this;
    const { motion, columns } = this.work;
    this.resolve(basicForce);
    for (let column = 0; column < 9; column++) {
      this.unitMotion(column, motion);
      this.vary(basicStiffness, 9 * column);
      for (let at = 9 * column; at < 9 * column + 9; at += 3) {
        transposeTimes(frame, columns, at, columns, at);
      }
    }
    for (let column = 0; column < 9; column++) {
      const to = DOF_OF_MOTION[column];
      for (let k = 0; k < 3; k++) {
        out[12 * k + to] = -(out[12 * (6 + k) + to] = columns[9 * column + k]);
        out[12 * (3 + k) + to] = columns[9 * column + 3 + k];
        out[12 * (9 + k) + to] = columns[9 * column + 6 + k];
      }
    }
    for (let row = 0; row < 144; row += 12) {
      for (let k = 0; k < 3; k++) out[row + k] = -out[row + 6 + k];
    }
    if (this.unsymmetric) return;
    // What is left out sums, at each node, to a term in the moment applied there.
    for (let row = 1; row < 12; row++) {
      for (let k = 0; k < row; k++) {
        out[12 * row + k] = out[12 * k + row] = (out[12 * row + k] + out[12 * k + row]) / 2;
      }
    }
  }

  initialStiffness(basicStiffness: Float64Array, out: Float64Array): void {
    this.unstrained.initialStiffness(basicStiffness, out);
  }

  twin(routines: Routines): number {
    const line = routines.constants([...this.axes, this.length]);
    const ends = [this.i, this.j].map((end) => end.record(routines));
    // Twins run on threads, so each has working values of its own.
    const work = [9, 9, 9, 6, 6].map((length) => routines.constants(new Float64Array(length)));
    const fields = [Number(this.unsymmetric), line, this.deformation, this.frame];
    return kinematicsTwin(routines, kernel, ...fields, ...ends, ...work);
  }

  /** In the frame, a unit global translation of J from I, or a unit rotation of I or of J. */
  private unitMotion(column: number, motion: Float64Array): void {
    const { vector, matrix } = this.work;
    const axis = column % 3;
    const at = column - axis;
    for (let k = 0; k < 9; k++) motion[k] = 0;
    if (at > 0 && this.unsymmetric) {
      if (axis === 0) spinPerRotation((at === 3 ? this.i : this.j).increment, matrix);
      for (let k = 0; k < 3; k++) vector[k] = matrix[3 * k + axis];
      times(this.frame, vector, 0, motion, at);
    } else {
      for (let k = 0; k < 3; k++) motion[at + k] = this.frame[3 * k + axis];
    }
  }

  /** The end forces in the frame, by virtual work. The frame's own twist does work too. */
  private resolve(basicForce: Float64Array): void {
    const { i, j } = this;
    const { forces } = this.work;
    splitMoments(basicForce, i.basicMoment, j.basicMoment);
    i.resolve();
    j.resolve();
    const perLength = this.frame[PER_LENGTH];
    const twist = (i.moment[0] + j.moment[0]) / (i.triad[4] + j.triad[4]);
    forces[0] = basicForce[0];
    forces[1] = -(i.moment[2] + j.moment[2]) * perLength;
    forces[2] = (i.moment[1] + j.moment[1] + twist * (i.triad[3] + j.triad[3])) * perLength;
    for (let at = 3; at < 9; at += 3) {
      const { moment, triad } = at === 3 ? i : j;
      forces[at] = moment[0] - twist * triad[4];
      forces[at + 1] = moment[1] + twist * triad[3];
      forces[at + 2] = moment[2];
    }
  }

  /** The variation of `resolve` under the virtual motion, line by line, written to a column. */
  private vary(basicStiffness: Float64Array, to: number): void {
    const { i, j } = this;
    const { motion, forces, columns, basicChange, forceChange } = this.work;
    const perLength = this.frame[PER_LENGTH];
    const meanX = i.triad[3] + j.triad[3];
    const perMeanY = 1 / (i.triad[4] + j.triad[4]);
    const spinZ = motion[1] * perLength;
    const spinY = -motion[2] * perLength;
    const liftI = motion[3] * i.triad[4] - motion[4] * i.triad[3];
    const liftJ = motion[6] * j.triad[4] - motion[7] * j.triad[3];
    const spinX = (liftI + liftJ + meanX * spinY) * perMeanY;
    for (let at = 3; at < 9; at += 3) {
      const end = at === 3 ? i : j;
      end.spin[0] = motion[at] - spinX;
      end.spin[1] = motion[at + 1] - spinY;
      end.spin[2] = motion[at + 2] - spinZ;
      end.varyRotation();
    }

    basicChange[0] = motion[0];
    joinRotations(i.rotationChange, j.rotationChange, basicChange);
    for (let row = 0; row < 6; row++) {
      let total = 0;
      for (let k = 0; k < 6; k++) total += basicStiffness[6 * row + k] * basicChange[k];
      forceChange[row] = total;
    }
    splitMoments(forceChange, i.momentChange, j.momentChange);
    i.varyMoment();
    j.varyMoment();

    // The x and y components of each end's y axis change by its spin.
    const xI = i.spin[1] * i.triad[5] - i.spin[2] * i.triad[4];
    const yI = i.spin[2] * i.triad[3] - i.spin[0] * i.triad[5];
    const xJ = j.spin[1] * j.triad[5] - j.spin[2] * j.triad[4];
    const yJ = j.spin[2] * j.triad[3] - j.spin[0] * j.triad[5];
    const twist = (i.moment[0] + j.moment[0]) * perMeanY;
    const twistChange = (i.momentChange[0] + j.momentChange[0] - twist * (yI + yJ)) * perMeanY;
    const aboutY = i.momentChange[1] + j.momentChange[1] + twistChange * meanX + twist * (xI + xJ);
    const aboutZ = i.momentChange[2] + j.momentChange[2];
    columns[to] = forceChange[0];
    columns[to + 1] = (-aboutZ - forces[1] * motion[0]) * perLength;
    columns[to + 2] = (aboutY - forces[2] * motion[0]) * perLength;
    columns[to + 3] = i.momentChange[0] - twistChange * i.triad[4] - twist * yI;
    columns[to + 4] = i.momentChange[1] + twistChange * i.triad[3] + twist * xI;
    columns[to + 5] = i.momentChange[2];
    columns[to + 6] = j.momentChange[0] - twistChange * j.triad[4] - twist * yJ;
    columns[to + 7] = j.momentChange[1] + twistChange * j.triad[3] + twist * xJ;
    columns[to + 8] = j.momentChange[2];

    // The frame carries the forces round with it.
    for (let at = 0; at < 9; at += 3) {
      columns[to + at] += spinY * forces[at + 2] - spinZ * forces[at + 1];
      columns[to + at + 1] += spinZ * forces[at] - spinX * forces[at + 2];
      columns[to + at + 2] += spinX * forces[at + 1] - spinY * forces[at];
    }
  }
}
