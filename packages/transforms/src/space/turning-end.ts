import type { Memory, Routines } from '@ductile/core';
import {
  rotationOf,
  rotationPerSpin,
  times,
  transposeTimes,
  triadOf,
  turnQuaternion,
} from './rotation.js';

/** One end of a corotational member: its triad, and how that sits in the member's turned frame. */
export class TurningEnd {
  /** The node's rotation since the last commit, in global axes. */
  readonly increment: Float64Array;
  /** The end's axes, one to a row: in the unstrained axes after `turn`, in the frame after `measure`. */
  readonly triad: Float64Array;
  /** The rotation vector from the frame to the triad. */
  readonly rotation: Float64Array;
  /** The moment conjugate to `rotation`. The caller writes it. */
  readonly basicMoment: Float64Array;
  /** The moment conjugate to spin, from `resolve`. */
  readonly moment: Float64Array;

  /** A virtual motion: the spin from the frame, and the changes that follow from it. */
  readonly spin: Float64Array;
  readonly rotationChange: Float64Array;
  readonly momentChange: Float64Array;

  private readonly perSpin: Float64Array;
  private readonly quaternion: Float64Array;
  private readonly nodeRotation: Float64Array;
  private readonly committedQuaternion: Float64Array;
  private readonly committedRotation: Float64Array;

  constructor(memory: Memory) {
    this.increment = memory.allocateTrial(3);
    this.triad = memory.allocateTrial(9);
    this.rotation = memory.allocateTrial(3);
    this.perSpin = memory.allocateTrial(11);
    this.quaternion = memory.allocateTrial(4);
    this.nodeRotation = memory.allocateTrial(3);
    this.committedQuaternion = memory.allocateHistory(4);
    this.committedRotation = memory.allocateHistory(3);
    this.committedQuaternion[0] = 1;
    this.basicMoment = memory.allocate(3);
    this.moment = memory.allocate(3);
    this.spin = memory.allocate(3);
    this.rotationChange = memory.allocate(3);
    this.momentChange = memory.allocate(3);
  }

  /** Turns the committed triad by the step's rotation, so that iterations leave no trace. */
  turn(displacement: Float64Array, at: number, axes: Float64Array): void {
    const { increment, nodeRotation, spin } = this;
    for (let i = 0; i < 3; i++) {
      nodeRotation[i] = displacement[at + i];
      increment[i] = nodeRotation[i] - this.committedRotation[i];
    }
    times(axes, increment, 0, spin, 0);
    turnQuaternion(this.committedQuaternion, spin, this.quaternion);
    triadOf(this.quaternion, this.triad);
  }

  measure(frame: Float64Array): void {
    const { triad } = this;
    for (let row = 0; row < 9; row += 3) times(frame, triad, row, triad, row);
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

  /** The record of this end's twin. */
  record(routines: Routines): number {
    const changes = [6, 6, 6].map((length) => routines.constants(new Float64Array(length)));
    return routines.record(
      ...[this.increment, this.triad, this.rotation, this.basicMoment, this.moment],
      ...[this.spin, ...changes, this.perSpin],
      ...[this.quaternion, this.nodeRotation, this.committedQuaternion, this.committedRotation],
    );
  }

  resolve(): void {
    transposeTimes(this.perSpin, this.basicMoment, 0, this.moment, 0);
  }

  varyRotation(): void {
    times(this.perSpin, this.spin, 0, this.rotationChange, 0);
  }

  /**
   * Takes `momentChange` from a change of the basic moment m to one of the moment, which is
   * m + θ × m / 2 + η θ × (θ × m).
   */
  varyMoment(): void {
    const { perSpin, rotation: t, rotationChange: dt, basicMoment: m, momentChange: out } = this;
    transposeTimes(perSpin, out, 0, out, 0);
    const eta = perSpin[9];
    const tt = t[0] * t[0] + t[1] * t[1] + t[2] * t[2];
    const tm = t[0] * m[0] + t[1] * m[1] + t[2] * m[2];
    const tdt = t[0] * dt[0] + t[1] * dt[1] + t[2] * dt[2];
    const mdt = m[0] * dt[0] + m[1] * dt[1] + m[2] * dt[2];
    const etaChange = perSpin[10] * tdt;
    const ofRotation = eta * mdt + etaChange * tm;
    const ofMoment = -2 * eta * tdt - etaChange * tt;
    const ofChange = eta * tm;
    out[0] +=
      (dt[1] * m[2] - dt[2] * m[1]) / 2 + ofRotation * t[0] + ofMoment * m[0] + ofChange * dt[0];
    out[1] +=
      (dt[2] * m[0] - dt[0] * m[2]) / 2 + ofRotation * t[1] + ofMoment * m[1] + ofChange * dt[1];
    out[2] +=
      (dt[0] * m[1] - dt[1] * m[0]) / 2 + ofRotation * t[2] + ofMoment * m[2] + ofChange * dt[2];
  }
}
