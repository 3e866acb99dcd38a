import type { Memory } from '@ductile/core';
import {
  rotationOf,
  rotationPerSpin,
  spinPerRotation,
  triadOf,
  turnQuaternion,
} from '@ductile/transforms';
import { Workspace, type MatrixKernel } from './corotation-workspace.js';
import { CORNERS_AT, intoAxes, matrixOutOfAxes, orthonormalise, outOfAxes } from './facet.js';
import type { Parent } from './parents.js';

/** For each corner: a quaternion in the unstrained axes, and the rotation dofs that it goes with. */
const TURN = 7;

function symmetrise(matrix: Float64Array, size: number): void {
  for (let i = 1; i < size; i++) {
    for (let j = 0; j < i; j++) {
      const mean = (matrix[i * size + j] + matrix[j * size + i]) / 2;
      matrix[i * size + j] = matrix[j * size + i] = mean;
    }
  }
}

/**
 * Axes that move with a flat shell, so that only its deformation reaches the local element. After
 * Felippa and Haugen (2005). Moments act about fixed axes, as in the corotational beam.
 */
export class Corotation {
  private readonly parent: Parent;
  private readonly facet: Float64Array;
  /** The turned axes in global terms, one to a row. */
  private readonly axes: Float64Array;
  private readonly turns: Float64Array;
  private readonly committed: Float64Array;
  private readonly work: Workspace;

  constructor(parent: Parent, facet: Float64Array, memory: Memory) {
    this.parent = parent;
    this.facet = facet;
    this.axes = memory.allocateTrial(9);
    this.turns = memory.allocateTrial(TURN * parent.corners);
    this.committed = memory.allocateHistory(TURN * parent.corners);
    this.work = memory.once(Workspace, () => new Workspace(memory));
    for (let k = 0; k < 9; k++) this.axes[k] = facet[k];
    for (let a = 0; a < parent.corners; a++) this.turns[TURN * a] = this.committed[TURN * a] = 1;
  }

  /** `local` holds the displacements in the unstrained axes, and is left with the deformation. */
  remove(local: Float64Array): void {
    const { facet, axes } = this;
    const { corners, alongX, towardsY } = this.parent;
    const { frame } = this.work;
    for (let k = 0; k < 3; k++) {
      let mean = 0;
      for (let a = 0; a < corners; a++) mean += local[6 * a + k] / corners;
      frame[k] = frame[3 + k] = 0;
      for (let a = 0; a < corners; a++) {
        local[6 * a + k] -= mean;
        // The unstrained vectors lie in the plane, and the first along x, but for round-off.
        const corner = facet[CORNERS_AT + 3 * a + k];
        frame[k] += alongX[a] * (local[6 * a + k] + (k < 1 ? corner : 0));
        frame[3 + k] += towardsY[a] * (local[6 * a + k] + (k < 2 ? corner : 0));
      }
    }
    orthonormalise(frame);
    for (let a = 0; a < corners; a++) {
      intoAxes(frame, local, 6 * a, 1);
      for (let k = 0; k < 3; k++) {
        for (let i = 0; i < 3; i++) {
          const turning = frame[3 * k + i] - (i === k ? 1 : 0);
          local[6 * a + k] += turning * facet[CORNERS_AT + 3 * a + i];
        }
      }
      this.turnCorner(a, local);
    }
    for (let k = 0; k < 9; k++) axes[k] = frame[k];
    outOfAxes(facet, axes, 3);
  }

  commit(): void {
    const { committed, turns } = this;
    for (let k = 0; k < turns.length; k++) committed[k] = turns[k];
  }

  /** Replaces the forces of the local element by those in global axes. */
  forces(local: Float64Array, force: Float64Array): void {
    this.prepare(local);
    this.toSpins(force);
    this.balance(force, 0, 1);
    outOfAxes(this.axes, force, force.length / 3);
  }

  /**
   * Replaces the stiffness of the local element by the derivative of `forces`. The symmetric part
   * lacks only terms in the moments applied at the nodes, and in the rotations of the step.
   */
  stiffness(
    local: Float64Array,
    force: Float64Array,
    symmetric: boolean,
    matrix: Float64Array,
  ): void {
    const { corners } = this.parent;
    const { forces, triad } = this.work;
    const size = 6 * corners;
    this.prepare(local);
    const twin = this.work.twinFor(matrix);
    this.allToSpins(matrix, false, twin);
    for (let a = 0; a < corners; a++) this.addCurvedRotation(a, local, force, matrix);
    this.balanceAll(matrix, false, twin);
    for (let i = 0; i < size; i++) forces[i] = force[i];
    this.toSpins(forces);
    this.balance(forces, 0, 1);
    this.addMovingArms(force, matrix);
    this.allToSpins(matrix, true, twin);
    this.balanceAll(matrix, true, twin);
    this.addTurningForces(matrix);
    if (twin) twin.turnAll(this.axes.byteOffset, matrix.byteOffset, size);
    else matrixOutOfAxes(this.axes, matrix, size);
    if (symmetric)
      return twin ? twin.symmetrise(matrix.byteOffset, size) : symmetrise(matrix, size);
    for (let a = 0; a < corners; a++) {
      outOfAxes(this.facet, this.increment(a), 1);
      spinPerRotation(this.work.vector, triad);
      outOfAxes(triad, matrix, size, 6 * a + 3, size);
    }
  }

  /** A warped shell is not quite free of strain under rotation; its frame makes it so. */
  removeRigidMotion(rest: Float64Array, matrix: Float64Array): void {
    const twin = this.work.twinFor(matrix);
    this.prepare(rest);
    this.balanceAll(matrix, false, twin);
    this.balanceAll(matrix, true, twin);
  }

  /** The rotation of a corner since the last commit, in the unstrained axes. */
  private increment(a: number): Float64Array {
    const { vector } = this.work;
    const at = TURN * a + 4;
    for (let k = 0; k < 3; k++) vector[k] = this.turns[at + k] - this.committed[at + k];
    return vector;
  }

  private turnCorner(a: number, local: Float64Array): void {
    const { turns, committed } = this;
    const { vector, before, after, triad, frame } = this.work;
    for (let k = 0; k < 3; k++) turns[TURN * a + 4 + k] = local[6 * a + 3 + k];
    for (let k = 0; k < 4; k++) before[k] = committed[TURN * a + k];
    turnQuaternion(before, this.increment(a), after);
    for (let k = 0; k < 4; k++) turns[TURN * a + k] = after[k];
    triadOf(after, triad);
    for (let row = 0; row < 9; row += 3) intoAxes(frame, triad, row, 1);
    rotationOf(triad, vector);
    for (let k = 0; k < 3; k++) local[6 * a + 3 + k] = vector[k];
  }

  private prepare(local: Float64Array): void {
    const { work, facet } = this;
    const { corners, alongX, towardsY } = this.parent;
    const { vector, arms } = work;
    work.length = work.skew = work.height = 0;
    for (let a = 0; a < corners; a++) {
      for (let k = 0; k < 3; k++) {
        arms[3 * a + k] = facet[CORNERS_AT + 3 * a + k] + local[6 * a + k];
        vector[k] = local[6 * a + 3 + k];
      }
      rotationPerSpin(vector, work.perSpin[a]);
      work.length += alongX[a] * arms[3 * a];
      work.skew += towardsY[a] * arms[3 * a];
      work.height += towardsY[a] * arms[3 * a + 1];
    }
    for (let a = 0; a < corners; a++) {
      work.yaw[a] = alongX[a] / work.length;
      work.roll[a] = (towardsY[a] - work.skew * work.yaw[a]) / work.height;
    }
  }

  /** From moments that work on local rotations to those that work on spins. */
  private toSpins(values: Float64Array): void {
    for (let a = 0; a < this.parent.corners; a++)
      outOfAxes(this.work.perSpin[a], values, 1, 6 * a + 3);
  }

  /** The same for every row of a matrix, or else for every column. */
  private allToSpins(matrix: Float64Array, rows: boolean, twin: MatrixKernel | undefined): void {
    const size = 6 * this.parent.corners;
    for (let a = 0, first = 3; first < size; a++, first += 6) {
      const axes = this.work.perSpin[a];
      if (twin) twin.turn(axes.byteOffset, matrix.byteOffset, size, first, Number(rows));
      else if (rows) outOfAxes(axes, matrix, size, first, size, 1);
      else outOfAxes(axes, matrix, size, first * size, 1, size);
    }
  }

  private balanceAll(matrix: Float64Array, rows: boolean, twin: MatrixKernel | undefined): void {
    const { corners } = this.parent;
    const { arms, roll, yaw } = this.work;
    const size = 6 * corners;
    if (twin)
      twin.balance(
        arms.byteOffset,
        roll.byteOffset,
        yaw.byteOffset,
        matrix.byteOffset,
        corners,
        Number(rows),
      );
    else for (let k = 0; k < size; k++) this.balance(matrix, rows ? k * size : k, rows ? 1 : size);
  }

  /** Takes the resulting moment out of nodal forces, by the forces that would turn the frame. */
  private balance(values: Float64Array, first: number, stride: number): void {
    const { corners } = this.parent;
    const { arms, roll, yaw, unbalance } = this.work;
    let aboutX = 0;
    let aboutY = 0;
    let aboutZ = 0;
    for (let a = 0, at = first; a < corners; a++, at += 6 * stride) {
      const x = values[at];
      const y = values[at + stride];
      const z = values[at + 2 * stride];
      aboutX += arms[3 * a + 1] * z - arms[3 * a + 2] * y + values[at + 3 * stride];
      aboutY += arms[3 * a + 2] * x - arms[3 * a] * z + values[at + 4 * stride];
      aboutZ += arms[3 * a] * y - arms[3 * a + 1] * x + values[at + 5 * stride];
    }
    for (let a = 0, at = first; a < corners; a++, at += 6 * stride) {
      values[at + stride] -= yaw[a] * aboutZ;
      values[at + 2 * stride] -= roll[a] * aboutX - yaw[a] * aboutY;
    }
    unbalance[0] = aboutX;
    unbalance[1] = aboutY;
    unbalance[2] = aboutZ;
  }

  /** The change of `toSpins` with the rotation θ: it gives m + θ × m / 2 + η θ × (θ × m). */
  private addCurvedRotation(
    a: number,
    local: Float64Array,
    force: Float64Array,
    matrix: Float64Array,
  ): void {
    const size = 6 * this.parent.corners;
    const eta = this.work.perSpin[a][9];
    const mu = this.work.perSpin[a][10];
    const at = 6 * a + 3;
    let along = 0;
    let square = 0;
    for (let k = at; k < at + 3; k++) {
      along += local[k] * force[k];
      square += local[k] * local[k];
    }
    for (let i = 0; i < 3; i++) {
      const row = (at + i) * size + at;
      const across = along * local[at + i] - square * force[at + i];
      for (let j = 0; j < 3; j++) {
        const mixed = local[at + i] * force[at + j] - 2 * force[at + i] * local[at + j];
        matrix[row + j] += eta * mixed + mu * across * local[at + j];
      }
      matrix[row + i] += eta * along;
      matrix[row + ((i + 1) % 3)] += force[at + ((i + 2) % 3)] / 2;
      matrix[row + ((i + 2) % 3)] -= force[at + ((i + 1) % 3)] / 2;
    }
  }

  /** The change of `balance` as the corners move in the frame, under constant forces. */
  private addMovingArms(force: Float64Array, matrix: Float64Array): void {
    const { corners, towardsY } = this.parent;
    const { roll, yaw, unbalance, height } = this.work;
    const size = 6 * corners;
    for (let a = 0; a < corners; a++) {
      for (let b = 0; b < corners; b++) {
        const v = (6 * a + 1) * size + 6 * b;
        const w = v + size;
        const x = force[6 * b];
        const y = force[6 * b + 1];
        const z = force[6 * b + 2];
        matrix[v] += yaw[a] * (yaw[b] * unbalance[2] - y);
        matrix[v + 1] += yaw[a] * x;
        matrix[w] += yaw[a] * (roll[b] * unbalance[0] - yaw[b] * unbalance[1] - z);
        matrix[w + 1] += roll[a] * ((towardsY[b] / height) * unbalance[0] - z);
        matrix[w + 2] += roll[a] * y + yaw[a] * x;
      }
    }
  }

  /** The balanced forces turn with the frame. */
  private addTurningForces(matrix: Float64Array): void {
    const { corners } = this.parent;
    const { forces, roll, yaw } = this.work;
    const size = 6 * corners;
    for (let row = 0; row < size; row += 3) {
      for (let b = 0; b < corners; b++) {
        const v = row * size + 6 * b + 1;
        matrix[v] -= yaw[b] * forces[row + 1];
        matrix[v + size] += yaw[b] * forces[row];
        matrix[v + 1] -= yaw[b] * forces[row + 2];
        matrix[v + 1 + size] -= roll[b] * forces[row + 2];
        matrix[v + 1 + 2 * size] += roll[b] * forces[row + 1] + yaw[b] * forces[row];
      }
    }
  }
}
