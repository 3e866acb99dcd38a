import { embeddedKernel, LawPoint, type Law, type RowTwin } from '@ductile/core';
import { Power } from '../power.js';
import { LISTED_SIZE, curveConstants, SMALL_POWER } from './menegotto-pinto.js';
import { base64 } from './steel-mpf.kernel.generated.js';

const kernel = /* @__PURE__ */ embeddedKernel(base64);

// A curve leaves its origin at the elastic slope, and its asymptotes meet one span further on.
const ORIGIN_STRAIN = 0;
const ORIGIN_STRESS = 1;
const INVERSE_SPAN = 2;
const SHARPNESS = 3;
const CURVE_SIZE = 4;

const STRAIN = 0;
const STRESS = 1;
/** 1 towards tension, -1 towards compression, and 0 until the first strain. */
const HEADING = 2;
/** 1 while the present curve is inside the earlier one, which it must not cross. */
const ENCLOSED = 3;
const PRESENT = 4;
/** The curve before it with the same heading, and the one in between. */
const EARLIER = 8;
const OPPOSITE = 12;
const HAS_REVERSED = 16;
/** The sizes of the largest strains at which it has reversed. */
const MOST_STRETCHED = 17;
const MOST_SQUEEZED = 18;
/**
 * A chord of the earlier curve, by its far end and its slope. The curve bulges beyond its chords,
 * so a point that is short of this one has not met it.
 */
const CHORD_STRAIN = 19;
const CHORD_STRESS = 20;
const CHORD_SLOPE = 21;
const STATE_SIZE = 22;

/** The length of that chord, in steps like the last. */
const CHORD_STEPS = 8;
/** Two stresses are tied if they differ by less than this share of those that they come from. */
const TIE = 4e-15;
/** The chord is drawn in by this share, well clear of any tie. */
const CHORD_MARGIN = 1e-13;

/** Even an elastic reversal rounds every later curve, so round-off must not make one. */
const LEAST_STEP = 1e-14;
/** Below this, two terms of the binomial series give (1 + p)^(-1/R) to about 1e-15. */
const TINY_POWER = 1e-5;
/** For the twin: three curves, and a copy of the history. */
const SCRATCH_SIZE = 3 * LISTED_SIZE + STATE_SIZE;

export interface SteelSide {
  readonly yieldStrain: number;
  /** The slope after yield. */
  readonly hardening: number;
  readonly growth: number;
  readonly growthThreshold: number;
}

export interface SteelProperties {
  readonly modulus: number;
  readonly sharpness: number;
  readonly sharpnessLoss: number;
  readonly halfLossExcursion: number;
  readonly tension: SteelSide;
  readonly compression: SteelSide;
}

/** Menegotto and Pinto's curves between two unequal sides. A trial that reverses works on a copy. */
export class UnequalSteelLaw implements Law {
  readonly historySize = STATE_SIZE;
  readonly initialTangent: number;
  readonly rateDependent = false;
  readonly linear = false;
  readonly rowTwin: RowTwin;
  private readonly properties: SteelProperties;
  private readonly copy = new Float64Array(STATE_SIZE);
  private readonly power = new Power();
  private readonly bound = new LawPoint();
  private readonly probe = new LawPoint();

  constructor(properties: SteelProperties) {
    this.properties = properties;
    this.initialTangent = properties.modulus;
    this.rowTwin = { kernel, scratchSize: SCRATCH_SIZE, constants: () => constantsOf(properties) };
  }

  start(): void {}

  respond(history: Float64Array, at: number, point: LawPoint): void {
    const heading = history[at + HEADING];
    const step = point.strain - history[at + STRAIN];
    if (heading !== 0 && heading * step >= -LEAST_STEP) return this.trace(history, at, point);
    const { copy } = this;
    for (let i = 0; i < STATE_SIZE; i++) copy[i] = history[at + i];
    this.turn(copy, 0, point);
    this.trace(copy, 0, point);
  }

  commit(history: Float64Array, at: number, point: LawPoint): void {
    const step = point.strain - history[at + STRAIN];
    if (Math.abs(step) <= LEAST_STEP) return;
    if (history[at + HEADING] * step <= 0) this.turn(history, at, point);
    if (mayMeet(history, at, point)) this.rejoinIfMet(history, at, point);
    history[at + STRAIN] = point.strain;
    history[at + STRESS] = point.stress;
  }

  report(): undefined {
    return undefined;
  }

  private trace(state: Float64Array, at: number, point: LawPoint): void {
    this.traceCurve(state, at, PRESENT, point);
    if (!mayMeet(state, at, point) || !this.meets(state, at, point)) return;
    point.stress = this.bound.stress;
    point.tangent = this.bound.tangent;
  }

  /**
   * Whether a point of the present curve has reached the earlier one, which is left in `bound`.
   * Rejoining changes the roundness of later curves, so round-off must not decide it. Curves that
   * are tied on their hardening line have met; on the elastic line they have yet to part.
   */
  private meets(state: Float64Array, at: number, point: LawPoint): boolean {
    const { bound } = this;
    bound.strain = point.strain;
    this.traceCurve(state, at, EARLIER, bound);
    const origin = Math.abs(state[at + PRESENT + ORIGIN_STRESS]);
    const earlierOrigin = Math.abs(state[at + EARLIER + ORIGIN_STRESS]);
    const tie = TIE * (Math.abs(point.stress) + origin + earlierOrigin);
    const travel = Math.abs(point.strain - state[at + PRESENT + ORIGIN_STRAIN]);
    const hasYielded = travel * state[at + PRESENT + INVERSE_SPAN] > 1;
    return state[at + HEADING] * (point.stress - bound.stress) > (hasYielded ? -tie : tie);
  }

  private rejoinIfMet(state: Float64Array, at: number, point: LawPoint): void {
    const { probe, bound } = this;
    probe.strain = point.strain;
    this.traceCurve(state, at, PRESENT, probe);
    if (this.meets(state, at, probe)) {
      copyCurve(state, at + EARLIER, at + PRESENT);
      state[at + ENCLOSED] = 0;
      return;
    }
    probe.strain += CHORD_STEPS * (point.strain - state[at + STRAIN]);
    this.traceCurve(state, at, EARLIER, probe);
    const margin =
      CHORD_MARGIN * (Math.abs(probe.stress) + Math.abs(state[at + EARLIER + ORIGIN_STRESS]));
    state[at + CHORD_STRAIN] = probe.strain;
    state[at + CHORD_STRESS] = probe.stress - state[at + HEADING] * margin;
    state[at + CHORD_SLOPE] = (probe.stress - bound.stress) / (probe.strain - bound.strain);
  }

  private traceCurve(state: Float64Array, at: number, which: number, point: LawPoint): void {
    const { modulus, tension, compression } = this.properties;
    const { hardening } = state[at + HEADING] > 0 ? tension : compression;
    const { power } = this;
    const curve = at + which;
    const travel = point.strain - state[curve + ORIGIN_STRAIN];
    const ratio = Math.abs(travel) * state[curve + INVERSE_SPAN];
    const exponent = state[curve + SHARPNESS];
    // The share (1 + ratio^R)^(-1/R), from whichever of ratio^R and ratio^-R cannot overflow.
    power.base = ratio;
    power.exponent = ratio > 1 ? -exponent : exponent;
    power.raise();
    const p = power.value;
    const a = -1 / exponent;
    const first = a * p;
    const second = (a - 1) * 0.5 * p;
    let root: number;
    if (p < TINY_POWER) root = 1 + first + first * second;
    else if (p < SMALL_POWER) {
      // Each term over the one before it.
      const third = (a - 2) * (1 / 3) * p;
      const fourth = (a - 3) * 0.25 * p;
      const tail = 1 + fourth + fourth * ((a - 4) * 0.2 * p) * (1 + (a - 5) * (1 / 6) * p);
      root = 1 + first + first * second + first * second * third * tail;
    } else {
      power.base = 1 + p;
      power.exponent = a;
      power.raise();
      root = power.value;
    }
    const bend = ratio > 1 ? (modulus - hardening) / ratio : modulus - hardening;
    point.stress = state[curve + ORIGIN_STRESS] + travel * (hardening + bend * root);
    point.tangent = hardening + root * ((ratio > 1 ? bend * p : bend) / (1 + p));
  }

  /** Starts the curve that leads from the committed point towards a strain. */
  private turn(state: Float64Array, at: number, point: LawPoint): void {
    const { modulus, sharpness, sharpnessLoss, halfLossExcursion, tension, compression } =
      this.properties;
    const strain = state[at + STRAIN];
    const stress = state[at + STRESS];
    const heading = point.strain < strain ? -1 : 1;
    const ahead = heading > 0 ? tension : compression;
    const behind = heading > 0 ? compression : tension;
    const virgin = state[at + HEADING] === 0;
    state[at + HEADING] = heading;
    if (virgin) {
      state[at + PRESENT + INVERSE_SPAN] = 1 / ahead.yieldStrain;
      state[at + OPPOSITE + INVERSE_SPAN] = 1 / behind.yieldStrain;
      state[at + PRESENT + SHARPNESS] = state[at + OPPOSITE + SHARPNESS] = sharpness;
      return;
    }
    copyCurve(state, at + OPPOSITE, at + EARLIER);
    copyCurve(state, at + PRESENT, at + OPPOSITE);

    const extreme = at + (heading > 0 ? MOST_SQUEEZED : MOST_STRETCHED);
    state[extreme] = Math.max(state[extreme], -heading * strain);
    const ductility = state[extreme] / behind.yieldStrain;
    const growth = ductility < 1 ? 0 : ahead.growth * (ductility - ahead.growthThreshold);
    const reach = heading * ahead.yieldStrain * (1 + Math.max(0, growth));
    const span = reach + (ahead.hardening * strain - stress) / (modulus - ahead.hardening);
    const lastReversal =
      state[at + HAS_REVERSED] === 1
        ? state[at + OPPOSITE + ORIGIN_STRAIN]
        : heading * ahead.yieldStrain;
    const excursion = Math.abs(lastReversal - (strain + span)) / ahead.yieldStrain;
    const worn = sharpness * (1 - (sharpnessLoss * excursion) / (halfLossExcursion + excursion));
    state[at + HAS_REVERSED] = 1;
    state[at + PRESENT + ORIGIN_STRAIN] = strain;
    state[at + PRESENT + ORIGIN_STRESS] = stress;
    state[at + PRESENT + INVERSE_SPAN] = 1 / Math.max(Math.abs(span), Number.EPSILON);
    state[at + PRESENT + SHARPNESS] = Math.min(worn, state[at + EARLIER + SHARPNESS]);

    state[at + ENCLOSED] = 0;
    if (heading * (strain - state[at + EARLIER + ORIGIN_STRAIN]) <= 0) return;
    const { probe } = this;
    probe.strain = state[at + CHORD_STRAIN] = strain;
    probe.stress = stress;
    if (!this.meets(state, at, probe)) state[at + ENCLOSED] = 1;
  }
}

/** In the order of the fields of `Constants` in steel-mpf.kernel.as.ts. */
function constantsOf(properties: SteelProperties): number[] {
  const { modulus, sharpness, sharpnessLoss, halfLossExcursion, tension, compression } = properties;
  const sides = [tension, compression].flatMap((side) => [
    ...[side.hardening, modulus - side.hardening, side.yieldStrain],
    ...[side.growth, side.growthThreshold],
  ]);
  return [
    ...curveConstants(),
    ...[sharpness, sharpnessLoss, halfLossExcursion, LEAST_STEP, TIE, CHORD_STEPS, CHORD_MARGIN],
    ...sides,
  ];
}

/** False if the present curve has no bound, or is clearly short of it at this point. */
function mayMeet(state: Float64Array, at: number, point: LawPoint): boolean {
  if (state[at + ENCLOSED] === 0) return false;
  const heading = state[at + HEADING];
  const past = point.strain - state[at + CHORD_STRAIN];
  const chord = state[at + CHORD_STRESS] + past * state[at + CHORD_SLOPE];
  return heading * past >= 0 || heading * (point.stress - chord) >= 0;
}

function copyCurve(state: Float64Array, from: number, to: number): void {
  for (let i = 0; i < CURVE_SIZE; i++) state[to + i] = state[from + i];
}
