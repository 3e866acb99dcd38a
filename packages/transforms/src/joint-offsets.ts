import { embeddedKernel, frameDofs, type Dimensions, type Routines } from '@ductile/core';
import { cross } from './axes.js';
import { base64 } from './joint-offsets.kernel.generated.js';
import { kinematicsTwin } from './kinematics-twin.js';
import type { Kinematics } from './kinematics.js';

const kernel = /* @__PURE__ */ embeddedKernel(base64);

/** A member's end moves along dof `slide` by `arm` times its node's rotation `turn`. */
interface Lever {
  readonly slide: number;
  readonly turn: number;
  readonly arm: number;
}

const ROTATION_AXES: Readonly<Record<string, readonly number[]>> = {
  rx: [1, 0, 0],
  ry: [0, 1, 0],
  rz: [0, 0, 1],
};

function leversOf(offsets: readonly (readonly number[])[], dimensions: Dimensions): Lever[] {
  const dofs = frameDofs[dimensions];
  const levers: Lever[] = [];
  offsets.forEach((offset, end) => {
    const first = end * dofs.length;
    for (let turn = dimensions; turn < dofs.length; turn++) {
      cross(ROTATION_AXES[dofs[turn]], offset).forEach((arm, slide) => {
        if (arm !== 0) levers.push({ slide: first + slide, turn: first + turn, arm });
      });
    }
  });
  return levers;
}

/** Rigid links, for small rotations, from the nodes to the ends of a member of any kinematics. */
export class OffsetKinematics implements Kinematics {
  readonly length: number;
  readonly axes: Float64Array;
  readonly linear: boolean;
  readonly unsymmetric: boolean;
  readonly deformation: Float64Array;
  readonly offsets: readonly (readonly number[])[];
  private readonly member: Kinematics;
  private readonly levers: readonly Lever[];
  private readonly atEnds: Float64Array;

  constructor(member: Kinematics, offsets: readonly (readonly number[])[], dimensions: Dimensions) {
    this.length = member.length;
    this.axes = member.axes;
    this.linear = member.linear;
    this.unsymmetric = member.unsymmetric;
    this.deformation = member.deformation;
    this.offsets = offsets;
    this.member = member;
    this.levers = leversOf(offsets, dimensions);
    this.atEnds = new Float64Array(2 * frameDofs[dimensions].length);
  }

  get stringOnly(): boolean {
    return this.member.stringOnly ?? false;
  }

  update(displacement: Float64Array): void {
    const { atEnds } = this;
    for (let i = 0; i < atEnds.length; i++) atEnds[i] = displacement[i];
    for (const { slide, turn, arm } of this.levers) atEnds[slide] += arm * displacement[turn];
    this.member.update(atEnds);
  }

  commit(): void {
    this.member.commit();
  }

  endForces(
    basicForce: Float64Array,
    reactions: Float64Array | undefined,
    out: Float64Array,
  ): void {
    this.member.endForces(basicForce, reactions, out);
    for (const { slide, turn, arm } of this.levers) out[turn] += arm * out[slide];
  }

  gradient(weights: Float64Array, out: Float64Array): void {
    if (this.member.gradient === undefined) return this.endForces(weights, undefined, out);
    this.member.gradient(weights, out);
    for (const { slide, turn, arm } of this.levers) out[turn] += arm * out[slide];
  }

  stiffness(basicStiffness: Float64Array, basicForce: Float64Array, out: Float64Array): void {
    this.member.stiffness(basicStiffness, basicForce, out);
    this.moveToNodes(out);
  }

  initialStiffness(basicStiffness: Float64Array, out: Float64Array): void {
    this.member.initialStiffness(basicStiffness, out);
    this.moveToNodes(out);
  }

  twin(routines: Routines): number | undefined {
    const { atEnds, levers } = this;
    const member = this.member.twin?.(routines);
    if (member === undefined) return undefined;
    const table = levers.flatMap(({ slide, turn, arm }) => [slide, turn, arm]);
    const fields = [atEnds, table].map((values) => routines.constants(values));
    return kinematicsTwin(routines, kernel, member, atEnds.length, levers.length, ...fields);
  }

  private moveToNodes(matrix: Float64Array): void {
    const size = this.atEnds.length;
    for (const { slide, turn, arm } of this.levers) {
      for (let k = 0; k < size; k++) matrix[turn * size + k] += arm * matrix[slide * size + k];
      for (let k = 0; k < size; k++) matrix[k * size + turn] += arm * matrix[k * size + slide];
    }
  }
}
