import { embeddedKernel, type Law, type LawPoint, type RowTwin } from '@ductile/core';
import { powerConstants } from '../../kernel/powers.js';
import { STRAIN_NOISE } from '../../round-off.js';
import { base64 } from './law.kernel.generated.js';
import { Routes } from './routes.js';
import { Sides, type ConcreteProperties } from './sides.js';
import { END_STRAIN, HEADING, STATE_SIZE, STRAIN, STRESS } from './state.js';
import { TENSION, UNLOAD_STRAIN } from './state.js';
import { TRANSITION_CONSTANTS } from './transition.js';

const kernel = /* @__PURE__ */ embeddedKernel(base64);

/** For the twin: a power that is waited for, and a copy of the history. */
const SCRATCH_SIZE = 4 + STATE_SIZE;
/** The twin holds the binary logarithms of its powers within this, as `Power` does. */
const MOST_LOG = 1000;

/**
 * The history holds the curve of the present branch, so most trials only trace it. One that leaves
 * the branch works on a copy, and a commit keeps that copy.
 */
export class ChangManderLaw implements Law {
  readonly historySize = STATE_SIZE;
  readonly initialTangent: number;
  readonly rateDependent = false;
  readonly linear = false;
  readonly properties: ConcreteProperties;
  readonly rowTwin: RowTwin = {
    kernel,
    scratchSize: SCRATCH_SIZE,
    constants: () => this.constants(),
  };
  private readonly monotonic: boolean;
  private readonly sides: Sides;
  private readonly routes: Routes;

  constructor(properties: ConcreteProperties) {
    this.properties = properties;
    this.initialTangent = properties.modulus;
    this.monotonic = properties.monotonic;
    this.sides = new Sides(properties);
    this.routes = new Routes(this.sides);
  }

  start(history: Float64Array, at: number): void {
    this.sides.start();
    history.set(this.sides.state, at);
  }

  respond(history: Float64Array, at: number, point: LawPoint): void {
    if (history[at + HEADING] === 0) this.traceEnvelopes(point);
    else if (staysOnBranch(history, at, point)) this.routes.trace(history, at, point);
    else this.routes.trace(this.advanced(history, at, point), 0, point);
  }

  commit(history: Float64Array, at: number, point: LawPoint): void {
    if (this.monotonic || Math.abs(point.strain - history[at + STRAIN]) <= STRAIN_NOISE) return;
    if (history[at + HEADING] === 0 || !staysOnBranch(history, at, point)) {
      const state = this.advanced(history, at, point);
      for (let i = 0; i < STATE_SIZE; i++) history[at + i] = state[i];
    }
    history[at + STRAIN] = point.strain;
    history[at + STRESS] = point.stress;
  }

  report(name: string, history: Float64Array, at: number): number | undefined {
    return name === 'crackingStrain' ? this.crackingStrain(history, at) : undefined;
  }

  /** The strain of the last unloading from tension, as crushing has moved it. It starts at zero. */
  crackingStrain(history: Float64Array, at: number): number {
    return history[at + TENSION + UNLOAD_STRAIN];
  }

  /** The response of concrete that has no history. */
  traceEnvelopes(point: LawPoint): void {
    const { compressionEnvelope, tensionEnvelope } = this.sides;
    tensionEnvelope.origin = 0;
    (point.strain < 0 ? compressionEnvelope : tensionEnvelope).trace(point);
  }

  /** In the order of the fields of `Constants` in state.as.ts. */
  private constants(): number[] {
    const { modulus, peakStrain, tensilePeakStrain, gradualClosure, monotonic } = this.properties;
    return [
      ...[...powerConstants(), -MOST_LOG, MOST_LOG].flatMap((value) => [value, value]),
      ...[modulus, peakStrain, tensilePeakStrain, Number(gradualClosure), Number(monotonic)],
      ...[STRAIN_NOISE, ...TRANSITION_CONSTANTS],
      ...this.sides.compressionEnvelope.constants(),
      ...this.sides.tensionEnvelope.constants(),
    ];
  }

  private advanced(history: Float64Array, at: number, point: LawPoint): Float64Array {
    const { state } = this.sides;
    for (let i = 0; i < STATE_SIZE; i++) state[i] = history[at + i];
    this.routes.advance(point);
    return state;
  }
}

function staysOnBranch(history: Float64Array, at: number, point: LawPoint): boolean {
  const heading = history[at + HEADING];
  const step = heading * (point.strain - history[at + STRAIN]);
  if (step <= STRAIN_NOISE) return step >= -STRAIN_NOISE;
  return heading * (point.strain - history[at + END_STRAIN]) <= 0;
}
