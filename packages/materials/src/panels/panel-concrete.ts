import type { LawPoint, MultiaxialPoint } from '@ductile/core';
import type { ChangManderLaw } from '../concrete/chang-mander/law.js';
import { Crack, NORMAL_SQUEEZE, PARALLEL_SQUEEZE } from './crack.js';
import { StrutFrame } from './strut-frame.js';
import type { Strut } from './strut.js';

const CRACK_COUNT = 0;
/** Of twice the angle from x to the normal of the first cracks. */
const COSINE = 1;
const SINE = 2;
/** The strain and the unreduced stress along axis 1, then along axis 2. */
const STRUTS = 3;
const FIRST_CRACK = 7;

/** Principal strains closer than this share of their size have no directions to speak of. */
const EQUAL_STRAINS = 1e-9;

/**
 * The concrete of a panel. Its struts turn with the principal strains until it cracks, and are
 * fixed from then on. A second family of cracks forms at right angles to the first.
 */
export class PanelConcrete {
  readonly historySize: number;
  /** Those of its four uniaxial laws. */
  readonly points: readonly LawPoint[];
  private readonly law: ChangManderLaw;
  /** Until it cracks, the struts of the first family serve for the principal directions. */
  private readonly first: Crack;
  private readonly second: Crack;
  private readonly secondCrack: number;
  private readonly frame = new StrutFrame();

  constructor(law: ChangManderLaw, frictionCoefficient: number) {
    this.law = law;
    this.first = new Crack(law, frictionCoefficient);
    this.second = new Crack(law, frictionCoefficient);
    this.points = [this.first, this.second].flatMap((one) => [
      one.normal.point,
      one.parallel.point,
    ]);
    this.secondCrack = FIRST_CRACK + this.first.historySize;
    this.historySize = this.secondCrack + this.second.historySize;
  }

  /** Where the histories of its four uniaxial laws lie, if its own lies at `at`. */
  lawsFrom(at: number): number[] {
    return [
      ...this.first.lawsFrom(at + FIRST_CRACK),
      ...this.second.lawsFrom(at + this.secondCrack),
    ];
  }

  /** In the order of the fields of `ConcreteConstants` in panel-concrete.as.ts. */
  constants(): number[] {
    return [...this.first.constants(), EQUAL_STRAINS];
  }

  start(history: Float64Array, at: number): void {
    this.first.start(history, at + FIRST_CRACK);
    this.second.start(history, at + this.secondCrack);
  }

  crackCount(history: Float64Array, at: number): number {
    return history[at + CRACK_COUNT] | 0;
  }

  respond(history: Float64Array, at: number, point: MultiaxialPoint): void {
    if (history[at + CRACK_COUNT] === 0) this.respondUncracked(history, at, point, false);
    else this.respondCracked(history, at, point, false);
    this.frame.turnInto(point);
  }

  /**
   * Cracks form here. The point is left with the stress of the stage that it ends in. `recalled`
   * says that `points` already have the stresses and tangents of this strain.
   */
  commit(history: Float64Array, at: number, point: MultiaxialPoint, recalled: boolean): void {
    const { first, second } = this;
    const before = history[at + CRACK_COUNT];
    if (before === 0) {
      this.respondUncracked(history, at, point, recalled);
      this.commitUncracked(history, at, point);
    } else {
      this.respondCracked(history, at, point, recalled);
      first.commit(history, at + FIRST_CRACK);
    }
    if (before === 1 && first.splits(history, at + FIRST_CRACK)) {
      history[at + CRACK_COUNT] = 2;
      this.respondCracked(history, at, point, false);
      first.commit(history, at + FIRST_CRACK);
    }
    if (history[at + CRACK_COUNT] === 2) second.commit(history, at + this.secondCrack);
    if (history[at + CRACK_COUNT] > 0) this.stick(history[at + CRACK_COUNT] === 2);
    this.frame.turnInto(point);
    history[at + STRUTS] = first.normal.point.strain;
    history[at + STRUTS + 1] = first.normal.point.stress;
    history[at + STRUTS + 2] = first.parallel.point.strain;
    history[at + STRUTS + 3] = first.parallel.point.stress;
  }

  report(name: string, history: Float64Array, at: number): number[] | undefined {
    const count = history[at + CRACK_COUNT];
    const [cosine, sine] = [history[at + COSINE], history[at + SINE]];
    const struts = at + STRUTS;
    switch (name) {
      case 'strut1':
        return [history[struts], history[struts + 1]];
      case 'strut2':
        return [history[struts + 2], history[struts + 3]];
      case 'interlock1':
        return this.first.slipAndFriction(history, at + FIRST_CRACK);
      case 'interlock2':
        return this.second.slipAndFriction(history, at + this.secondCrack);
      case 'crackNormals': {
        const angle = Math.atan2(sine, cosine) / 2;
        const across = angle + (angle < 0 ? Math.PI : -Math.PI) / 2;
        return [count > 0 ? angle : NaN, count > 1 ? across : NaN];
      }
      case 'crackPattern': {
        const [one, two] = [count > 0 ? history[struts] : 0, count > 1 ? history[struts + 2] : 0];
        const [mean, half] = [(one + two) / 2, (two - one) / 2];
        return [mean + half * cosine, mean - half * cosine, half * sine];
      }
      default:
        return undefined;
    }
  }

  /** Axis 1 is the principal direction that lies nearer to x. */
  private respondUncracked(
    history: Float64Array,
    at: number,
    { strain }: MultiaxialPoint,
    recalled: boolean,
  ): void {
    const { frame, law } = this;
    const { normal: one, parallel: two } = this.first;
    const mean = 0.5 * (strain[0] + strain[1]);
    const difference = strain[0] - strain[1];
    const diameter = Math.sqrt(difference * difference + strain[2] * strain[2]);
    const spread = difference < 0 ? -diameter : diameter;
    frame.cosine = diameter > 0 ? difference / spread : 1;
    frame.sine = diameter > 0 ? strain[2] / spread : 0;
    one.point.strain = mean + 0.5 * spread;
    two.point.strain = mean - 0.5 * spread;
    if (!recalled) {
      law.traceEnvelopes(one.point);
      law.traceEnvelopes(two.point);
    }
    one.reduce(two.point, history, at + FIRST_CRACK + NORMAL_SQUEEZE);
    two.reduce(one.point, history, at + FIRST_CRACK + PARALLEL_SQUEEZE);
    this.load(one, two);
    frame.shear = frame.d31 = frame.d32 = 0;
    // The shear modulus that keeps the principal stresses along the principal strains.
    frame.d33 =
      diameter > EQUAL_STRAINS * Math.abs(mean)
        ? (one.stress - two.stress) / (2 * spread)
        : (one.byAlong - one.byAcross + two.byAlong - two.byAcross) / 4;
  }

  private commitUncracked(history: Float64Array, at: number, point: MultiaxialPoint): void {
    const { first, frame } = this;
    const { normal: one, parallel: two } = first;
    history[at + FIRST_CRACK + NORMAL_SQUEEZE] = one.squeeze;
    history[at + FIRST_CRACK + PARALLEL_SQUEEZE] = two.squeeze;
    if (Math.max(one.point.strain, two.point.strain) < this.law.properties.tensilePeakStrain)
      return;
    const way = one.point.strain >= two.point.strain ? 1 : -1;
    history[at + CRACK_COUNT] = 1;
    history[at + COSINE] = way * frame.cosine;
    history[at + SINE] = way * frame.sine;
    this.respondCracked(history, at, point, false);
    first.commit(history, at + FIRST_CRACK);
  }

  private respondCracked(
    history: Float64Array,
    at: number,
    { strain }: MultiaxialPoint,
    recalled: boolean,
  ): void {
    const { first, second, frame } = this;
    const cosine = (frame.cosine = history[at + COSINE]);
    const sine = (frame.sine = history[at + SINE]);
    const mean = 0.5 * (strain[0] + strain[1]);
    const difference = strain[0] - strain[1];
    const half = 0.5 * (difference * cosine + strain[2] * sine);
    first.normal.point.strain = mean + half;
    first.parallel.point.strain = mean - half;
    first.slip = strain[2] * cosine - difference * sine;
    first.respond(history, at + FIRST_CRACK, recalled);
    frame.shear = first.friction;
    frame.d31 = first.byNormalStress * first.normal.byAlong;
    frame.d32 = first.byNormalStress * first.normal.byAcross;
    frame.d33 = first.bySlip;
    if (history[at + CRACK_COUNT] === 1) return this.load(first.normal, first.parallel);

    // Now only the struts parallel to the cracks carry stress; those normal to them set friction.
    second.normal.point.strain = mean - half;
    second.parallel.point.strain = mean + half;
    second.slip = -first.slip;
    second.respond(history, at + this.secondCrack, recalled);
    frame.shear -= second.friction;
    frame.d31 -= second.byNormalStress * second.normal.byAcross;
    frame.d32 -= second.byNormalStress * second.normal.byAlong;
    frame.d33 += second.bySlip;
    this.load(second.parallel, first.parallel);
  }

  /**
   * A converged state is a corner of the friction law, where sliding on and sticking can both lead
   * to an equilibrium. The next step starts with the tangent of sticking, and so finds the nearer.
   */
  private stick(twoCracks: boolean): void {
    const { frame, first, second } = this;
    frame.d31 = frame.d32 = 0;
    frame.d33 = first.stickingModulus + (twoCracks ? second.stickingModulus : 0);
  }

  private load(one: Strut, two: Strut): void {
    const { frame } = this;
    frame.stress1 = one.stress;
    frame.d11 = one.byAlong;
    frame.d12 = one.byAcross;
    frame.stress2 = two.stress;
    frame.d21 = two.byAcross;
    frame.d22 = two.byAlong;
  }
}
