import type { LawPoint } from '@ductile/core';
import type { Power } from '../../power.js';
import { CHORD_SLOPE, END_STRAIN, EXPONENT, INVERSE_SPAN, LEAST_TRAVEL } from './state.js';
import { START_SLOPE, START_STRAIN, START_STRESS } from './state.js';

/**
 * A curve counts as its chord where ln d^R is below these, at its end or at a point. There the
 * published form leaves the range of a double, and so those who use it get the chord.
 */
const LEAST_LOG_AT_END = -700;
const LEAST_LOG = -709.78;
/** For exponents below this, no step of strain is short enough for either. */
const MILD_EXPONENT = 15;

/** In the order of the fields of `Constants` in state.as.ts. */
export const TRANSITION_CONSTANTS = [LEAST_LOG_AT_END, LEAST_LOG, MILD_EXPONENT];

/** Lays the curve f = fi + d (Ei + A |d|^R) between two points, each with its slope. */
export function layTransition(state: Float64Array, from: LawPoint, to: LawPoint): void {
  const span = to.strain - from.strain;
  const chord = span === 0 ? from.tangent : (to.stress - from.stress) / span;
  state[START_STRAIN] = from.strain;
  state[START_STRESS] = from.stress;
  state[START_SLOPE] = from.tangent;
  state[END_STRAIN] = to.strain;
  state[CHORD_SLOPE] = chord;
  state[LEAST_TRAVEL] = Infinity;
  // There is such a curve only if the chord's slope lies between those of the ends.
  if (!((to.tangent - chord) * (chord - from.tangent) > 0)) return;
  const exponent = (to.tangent - chord) / (chord - from.tangent);
  state[EXPONENT] = exponent;
  state[INVERSE_SPAN] = 1 / Math.abs(span);
  if (exponent < MILD_EXPONENT) state[LEAST_TRAVEL] = 0;
  else if (exponent * Math.log(Math.abs(span)) > LEAST_LOG_AT_END) {
    state[LEAST_TRAVEL] = Math.exp(LEAST_LOG / exponent);
  }
}

/** Gives a point its stress and tangent. False if they are the chord's. */
export function traceTransition(
  state: Float64Array,
  at: number,
  point: LawPoint,
  power: Power,
): boolean {
  const travel = point.strain - state[at + START_STRAIN];
  const chord = state[at + CHORD_SLOPE];
  if (Math.abs(travel) <= state[at + LEAST_TRAVEL]) {
    point.stress = state[at + START_STRESS] + travel * chord;
    point.tangent = chord;
    return false;
  }
  power.base = Math.abs(travel) * state[at + INVERSE_SPAN];
  power.exponent = state[at + EXPONENT];
  power.raise();
  const slope = state[at + START_SLOPE];
  const bend = (chord - slope) * power.value;
  point.stress = state[at + START_STRESS] + travel * (slope + bend);
  point.tangent = slope + (power.exponent + 1) * bend;
  return true;
}
