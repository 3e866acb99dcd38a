import type { ChangManderLaw } from '../concrete/chang-mander/law.js';
import { Strut } from './strut.js';

const SLIP = 0;
const FRICTION = 1;
/** The most compressive strains so far across each of the two struts. */
export const NORMAL_SQUEEZE = 2;
export const PARALLEL_SQUEEZE = 3;
/** The histories of the two laws follow. */
const LAWS = 4;

/** The shear modulus of a closed crack that sticks, over the modulus of the concrete. */
const STICKING_RATIO = 0.4;

/** A family of parallel cracks: the concrete normal and parallel to them, and friction on them. */
export class Crack {
  readonly historySize: number;
  readonly normal: Strut;
  readonly parallel: Strut;
  /** The shear strain along the cracks. */
  slip = 0;
  friction = 0;
  /** The derivatives of `friction` by the slip and by the normal stress. */
  bySlip = 0;
  byNormalStress = 0;
  private readonly concrete: ChangManderLaw;
  private readonly coefficient: number;
  private readonly sticking: number;
  private readonly parallelLaw: number;

  constructor(concrete: ChangManderLaw, frictionCoefficient: number) {
    const { peakStrain, modulus } = concrete.properties;
    this.concrete = concrete;
    this.coefficient = frictionCoefficient;
    this.sticking = STICKING_RATIO * modulus;
    this.normal = new Strut(peakStrain);
    this.parallel = new Strut(peakStrain);
    this.parallelLaw = LAWS + concrete.historySize;
    this.historySize = LAWS + 2 * concrete.historySize;
  }

  /** Where the histories of the normal and the parallel strut lie, if its own lies at `at`. */
  lawsFrom(at: number): number[] {
    return [at + LAWS, at + this.parallelLaw];
  }

  /** In the order of the fields of `CrackConstants` in crack.as.ts. */
  constants(): number[] {
    return [...this.normal.constants(), this.coefficient, this.sticking];
  }

  start(history: Float64Array, at: number): void {
    this.concrete.start(history, at + LAWS);
    this.concrete.start(history, at + this.parallelLaw);
  }

  /** From the strains of the two struts' points, and `slip`. `recalled` points have their stresses. */
  respond(history: Float64Array, at: number, recalled: boolean): void {
    const { concrete, normal, parallel } = this;
    if (!recalled) {
      concrete.respond(history, at + LAWS, normal.point);
      concrete.respond(history, at + this.parallelLaw, parallel.point);
    }
    normal.reduce(parallel.point, history, at + NORMAL_SQUEEZE);
    parallel.reduce(normal.point, history, at + PARALLEL_SQUEEZE);
    this.rub(history, at);
  }

  commit(history: Float64Array, at: number): void {
    const { concrete, normal, parallel } = this;
    concrete.commit(history, at + LAWS, normal.point);
    concrete.commit(history, at + this.parallelLaw, parallel.point);
    history[at + SLIP] = this.slip;
    history[at + FRICTION] = this.friction;
    history[at + NORMAL_SQUEEZE] = normal.squeeze;
    history[at + PARALLEL_SQUEEZE] = parallel.squeeze;
  }

  /** The concrete between the cracks is stretched far enough to crack in its turn. */
  splits(history: Float64Array, at: number): boolean {
    return (
      this.parallel.point.strain >= this.concrete.crackingStrain(history, at + this.parallelLaw)
    );
  }

  /** The shear stiffness with which it would start to slide back. */
  get stickingModulus(): number {
    return this.normal.stress < 0 ? this.sticking : 0;
  }

  slipAndFriction(history: Float64Array, at: number): number[] {
    return [history[at + SLIP], history[at + FRICTION]];
  }

  /** Friction is limited only in the direction of sliding, and vanishes on an open crack. */
  private rub(history: Float64Array, at: number): void {
    const { coefficient, sticking } = this;
    this.friction = this.bySlip = this.byNormalStress = 0;
    if (this.normal.stress >= 0) return;
    const step = this.slip - history[at + SLIP];
    const stuck = history[at + FRICTION] + sticking * step;
    const limit = -coefficient * this.normal.stress;
    const way = stuck < 0 ? -1 : 1;
    if (way * stuck > limit && way * step >= 0) {
      this.friction = way * limit;
      this.byNormalStress = -way * coefficient;
    } else {
      this.friction = stuck;
      this.bySlip = sticking;
    }
  }
}
