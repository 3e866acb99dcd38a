import { embeddedKernel, type Law, type LawPoint, type PointTwin } from '@ductile/core';
import { STRAIN_NOISE } from '../round-off.js';
import {
  Branch,
  BRANCH,
  Hinge,
  HISTORY_SIZE,
  LOWER_END,
  MOMENT,
  ROTATION,
  SIGN,
  SLOPE,
  UPPER_END,
  WORK,
  type HingeRules,
} from './hinge.js';
import { base64 } from './hinge-law.kernel.generated.js';
import { advance } from './transitions.js';

const kernel = /* @__PURE__ */ embeddedKernel(base64);

/** A flat or failed hinge gives this share of its stiffness, so that its node can still be solved. */
const FLAT_SHARE = 1e-9;

export const HINGE_RESPONSES = {
  dissipatedEnergy: 'the work done on it, less what unloading would give back',
  damage: 'the dissipated energy over the least capacity of its modes; 1 once it has failed',
  failure: '1 once it has failed, and 0 before',
};

function staysOnPiece(history: Float64Array, at: number, { strain }: LawPoint): boolean {
  return strain > history[at + LOWER_END] && strain < history[at + UPPER_END];
}

function standsStill(history: Float64Array, at: number, { strain }: LawPoint): boolean {
  return Math.abs(strain - history[at + ROTATION]) <= STRAIN_NOISE;
}

/** A step that passes no corner works on the history in place. Any other takes a working copy. */
export class HingeLaw implements Law {
  readonly historySize = HISTORY_SIZE;
  readonly initialTangent: number;
  readonly rateDependent = false;
  readonly linear = false;
  readonly pointTwin: PointTwin;
  private readonly hinge: Hinge;

  constructor(rules: HingeRules) {
    this.hinge = new Hinge(rules);
    this.hinge.renew();
    this.initialTangent = this.hinge.slope;
    const flatSlope = FLAT_SHARE * this.initialTangent;
    const constants = [flatSlope, Branch.reloading, Branch.backbone];
    this.pointTwin = { kernel, constants, piecewise: true };
  }

  start(history: Float64Array, at: number): void {
    this.hinge.renew();
    this.hinge.write(history, at);
  }

  respond(history: Float64Array, at: number, point: LawPoint): void {
    if (staysOnPiece(history, at, point) || standsStill(history, at, point)) {
      const slope = history[at + SLOPE];
      point.stress = history[at + MOMENT] + slope * (point.strain - history[at + ROTATION]);
      point.tangent = slope;
    } else {
      const { hinge } = this;
      hinge.read(history, at);
      advance(hinge, point);
      point.stress = hinge.moment;
      point.tangent = hinge.slope;
    }
    if (point.tangent === 0) point.tangent = FLAT_SHARE * this.initialTangent;
  }

  commit(history: Float64Array, at: number, point: LawPoint): void {
    if (staysOnPiece(history, at, point)) {
      const step = point.strain - history[at + ROTATION];
      const change = history[at + SLOPE] * step;
      history[at + WORK] += (history[at + MOMENT] + 0.5 * change) * step;
      history[at + MOMENT] += change;
      history[at + ROTATION] = point.strain;
    } else if (!standsStill(history, at, point)) {
      this.hinge.read(history, at);
      advance(this.hinge, point);
      this.hinge.write(history, at);
    }
    // These two branches go one way only: a step back from here is a reversal.
    const branch = history[at + BRANCH];
    if (branch === Branch.backbone || branch === Branch.reloading) {
      history[at + (history[at + SIGN] > 0 ? LOWER_END : UPPER_END)] = history[at + ROTATION];
    }
  }

  report(name: string, history: Float64Array, at: number): number | undefined {
    const { hinge } = this;
    hinge.read(history, at);
    const failure = Number(hinge.branch === Branch.failed);
    const energy = hinge.branch === Branch.virgin ? 0 : hinge.dissipatedEnergy;
    if (name === 'failure') return failure;
    if (name === 'dissipatedEnergy') return energy;
    if (name !== 'damage') return undefined;
    const { strength, capping, reloading, unloading } = hinge.rules.modes;
    const capacity = Math.min(strength.energy, capping.energy, reloading.energy, unloading.energy);
    return Math.max(failure, Math.min(energy / capacity, 1));
  }
}
