import { embeddedKernel, type Memory, type Routines } from '@ductile/core';
import type { MemberLine } from '../axes.js';
import { kinematicsTwin } from '../kinematics-twin.js';
import type { Kinematics } from '../kinematics.js';
import type { Theory } from '../theory.js';
import {
  addReactions,
  CHORD_SIZE,
  COSINE,
  PER_LENGTH,
  planeStiffness,
  SINE,
  startChord,
  STRING,
  SWAY,
} from './chord.js';
import { base64 } from './plane-kinematics.kernel.generated.js';

const kernel = /* @__PURE__ */ embeddedKernel(base64);

const FULL_TURN = 2 * Math.PI;
/** After the chord: the drift across the member over its length, which P-Delta alone reads. */
const DRIFT = CHORD_SIZE;

/** A member in the plane under any of the three theories. They differ in how the chord moves. */
export class PlaneKinematics implements Kinematics {
  readonly length: number;
  readonly axes: Float64Array;
  readonly linear: boolean;
  readonly unsymmetric = false;
  readonly deformation: Float64Array;
  private readonly corotational: boolean;
  private readonly unstrained: Float64Array;
  private readonly chord: Float64Array;

  constructor(line: MemberLine, memory: Memory, theory: Theory) {
    this.length = line.length;
    this.axes = line.axes;
    this.linear = theory === 'linear';
    this.corotational = theory === 'corotational';
    this.deformation = memory.allocateTrial(3);
    this.unstrained = startChord(memory.allocate(CHORD_SIZE), line);
    this.chord = startChord(memory.allocateTrial(CHORD_SIZE + 1), line);
  }

  get stringOnly(): boolean {
    return !this.corotational;
  }

  get twinLayout(): 'plane' {
    return 'plane';
  }

  update(displacement: Float64Array): void {
    const { unstrained, chord, deformation } = this;
    const c = unstrained[COSINE];
    const s = unstrained[SINE];
    const dx = displacement[3] - displacement[0];
    const dy = displacement[4] - displacement[1];
    const along = c * dx + s * dy;
    const across = c * dy - s * dx;
    let turn: number;
    if (this.corotational) {
      const reach = this.length + along;
      const length = Math.sqrt(reach * reach + across * across);
      const perLength = 1 / length;
      chord[COSINE] = (c * reach - s * across) * perLength;
      chord[SINE] = (s * reach + c * across) * perLength;
      chord[PER_LENGTH] = perLength;
      // The difference of the squares keeps the digits of a small elongation.
      deformation[0] = (along * (this.length + reach) + across * across) / (length + this.length);
      turn = Math.atan2(across, reach);
      // The chord has made as many whole turns as its nodes.
      const behind = (displacement[2] + displacement[5]) / 2 - turn;
      if (Math.abs(behind) > Math.PI) turn += FULL_TURN * Math.round(behind / FULL_TURN);
    } else {
      deformation[0] = along;
      turn = across * unstrained[PER_LENGTH];
      if (!this.linear) chord[DRIFT] = turn;
    }
    deformation[1] = displacement[2] - turn;
    deformation[2] = displacement[5] - turn;
  }

  commit(): void {}

  endForces(
    basicForce: Float64Array,
    reactions: Float64Array | undefined,
    out: Float64Array,
  ): void {
    const { chord } = this;
    const axial = basicForce[0];
    const shear = axial * chord[DRIFT] - (basicForce[1] + basicForce[2]) * chord[PER_LENGTH];
    const x = chord[COSINE] * axial - chord[SINE] * shear;
    const y = chord[SINE] * axial + chord[COSINE] * shear;
    out[0] = -x;
    out[1] = -y;
    out[2] = basicForce[1];
    out[3] = x;
    out[4] = y;
    out[5] = basicForce[2];
    if (reactions !== undefined) addReactions(this.unstrained, reactions, out);
  }

  stiffness(basicStiffness: Float64Array, basicForce: Float64Array, out: Float64Array): void {
    const { chord } = this;
    const perLength = chord[PER_LENGTH];
    if (!this.linear) chord[STRING] = basicForce[0] * perLength;
    if (this.corotational) chord[SWAY] = (basicForce[1] + basicForce[2]) * perLength * perLength;
    planeStiffness(chord, basicStiffness, out);
  }

  initialStiffness(basicStiffness: Float64Array, out: Float64Array): void {
    planeStiffness(this.unstrained, basicStiffness, out);
  }

  twin(routines: Routines): number {
    const { linear, corotational, length, unstrained, chord, deformation } = this;
    const flags = [Number(linear), Number(corotational)];
    const constants = routines.constants([length]);
    return kinematicsTwin(routines, kernel, ...flags, constants, unstrained, chord, deformation);
  }
}
