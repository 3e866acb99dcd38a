import { embeddedKernel, type Memory, type Routines } from '@ductile/core';
import type { MemberLine } from '../axes.js';
import { kinematicsTwin } from '../kinematics-twin.js';
import type { Kinematics } from '../kinematics.js';
import { base64 } from './small-displacement.kernel.generated.js';

const kernel = /* @__PURE__ */ embeddedKernel(base64);

/** Adds the reactions of span loads to the end forces. */
export function addReactions(axes: Float64Array, reactions: Float64Array, out: Float64Array): void {
  for (let i = 0; i < 3; i++) {
    out[i] += axes[i] * reactions[0] + axes[3 + i] * reactions[1] + axes[6 + i] * reactions[3];
    out[6 + i] += axes[3 + i] * reactions[2] + axes[6 + i] * reactions[4];
  }
}

/** A member in space whose axes stay as they were, with or without the P-Delta shears. */
export class SmallDisplacementKinematics implements Kinematics {
  readonly length: number;
  readonly axes: Float64Array;
  readonly linear: boolean;
  readonly unsymmetric = false;
  readonly deformation: Float64Array;
  /** The drifts along local y and z over the length; zero without P-Delta. */
  private readonly drift: Float64Array;
  /** Six rows of twelve: the end forces for a unit of each basic deformation. */
  private readonly half: Float64Array;

  constructor({ length, axes }: MemberLine, memory: Memory, pDelta: boolean) {
    this.length = length;
    this.axes = axes;
    this.linear = !pDelta;
    this.deformation = memory.allocateTrial(6);
    this.drift = memory.allocateTrial(2);
    this.half = memory.once(SmallDisplacementKinematics, () => new Float64Array(72));
  }

  get stringOnly(): boolean {
    return true;
  }

  update(u: Float64Array): void {
    const { axes, deformation } = this;
    const dx = u[6] - u[0];
    const dy = u[7] - u[1];
    const dz = u[8] - u[2];
    const perLength = 1 / this.length;
    const driftY = (axes[3] * dx + axes[4] * dy + axes[5] * dz) * perLength;
    const driftZ = (axes[6] * dx + axes[7] * dy + axes[8] * dz) * perLength;
    deformation[0] = axes[0] * dx + axes[1] * dy + axes[2] * dz;
    deformation[1] = axes[6] * u[3] + axes[7] * u[4] + axes[8] * u[5] - driftY;
    deformation[2] = axes[6] * u[9] + axes[7] * u[10] + axes[8] * u[11] - driftY;
    deformation[3] = axes[3] * u[3] + axes[4] * u[4] + axes[5] * u[5] + driftZ;
    deformation[4] = axes[3] * u[9] + axes[4] * u[10] + axes[5] * u[11] + driftZ;
    deformation[5] = axes[0] * (u[9] - u[3]) + axes[1] * (u[10] - u[4]) + axes[2] * (u[11] - u[5]);
    if (this.linear) return;
    this.drift[0] = driftY;
    this.drift[1] = driftZ;
  }

  commit(): void {}

  endForces(
    basicForce: Float64Array,
    reactions: Float64Array | undefined,
    out: Float64Array,
  ): void {
    const { axes, drift } = this;
    this.spread(basicForce, 1, 1, out);
    if (reactions !== undefined) addReactions(axes, reactions, out);
    if (this.linear) return;
    for (let i = 0; i < 3; i++) {
      const shear = basicForce[0] * (axes[3 + i] * drift[0] + axes[6 + i] * drift[1]);
      out[i] -= shear;
      out[6 + i] += shear;
    }
  }

  gradient(weights: Float64Array, out: Float64Array): void {
    this.spread(weights, 1, 1, out);
  }

  stiffness(basicStiffness: Float64Array, basicForce: Float64Array, out: Float64Array): void {
    this.initialStiffness(basicStiffness, out);
    if (this.linear) return;
    const { axes } = this;
    const string = basicForce[0] / this.length;
    for (let i = 0; i < 3; i++) {
      for (let j = 0; j < 3; j++) {
        const term = string * (axes[3 + i] * axes[3 + j] + axes[6 + i] * axes[6 + j]);
        const at = 12 * i + j;
        out[at] += term;
        out[at + 6] -= term;
        out[at + 72] -= term;
        out[at + 78] += term;
      }
    }
  }

  initialStiffness(basicStiffness: Float64Array, out: Float64Array): void {
    this.spread(basicStiffness, 6, 6, this.half);
    this.spread(this.half, 12, 12, out);
  }

  twin(routines: Routines): number {
    const line = routines.constants([...this.axes, 1 / this.length]);
    return kinematicsTwin(
      routines,
      kernel,
      Number(this.linear),
      line,
      this.deformation,
      this.drift,
    );
  }

  /**
   * Turns each of `count` columns of basic forces, whose entries lie `stride` apart, into a row of
   * twelve end forces. Twice over, this is the congruent transformation of a stiffness.
   */
  private spread(basic: Float64Array, count: number, stride: number, out: Float64Array): void {
    const { axes } = this;
    const perLength = 1 / this.length;
    const x0 = axes[0];
    const x1 = axes[1];
    const x2 = axes[2];
    const y0 = axes[3];
    const y1 = axes[4];
    const y2 = axes[5];
    const z0 = axes[6];
    const z1 = axes[7];
    const z2 = axes[8];
    for (let column = 0, at = 0; column < count; column++, at += 12) {
      const axial = basic[column];
      const momentZI = basic[column + stride];
      const momentZJ = basic[column + 2 * stride];
      const momentYI = basic[column + 3 * stride];
      const momentYJ = basic[column + 4 * stride];
      const torque = basic[column + 5 * stride];
      const shearY = -(momentZI + momentZJ) * perLength;
      const shearZ = (momentYI + momentYJ) * perLength;
      out[at] = -(out[at + 6] = x0 * axial + y0 * shearY + z0 * shearZ);
      out[at + 1] = -(out[at + 7] = x1 * axial + y1 * shearY + z1 * shearZ);
      out[at + 2] = -(out[at + 8] = x2 * axial + y2 * shearY + z2 * shearZ);
      out[at + 3] = y0 * momentYI + z0 * momentZI - x0 * torque;
      out[at + 4] = y1 * momentYI + z1 * momentZI - x1 * torque;
      out[at + 5] = y2 * momentYI + z2 * momentZI - x2 * torque;
      out[at + 9] = y0 * momentYJ + z0 * momentZJ + x0 * torque;
      out[at + 10] = y1 * momentYJ + z1 * momentZJ + x1 * torque;
      out[at + 11] = y2 * momentYJ + z2 * momentZJ + x2 * torque;
    }
  }
}
