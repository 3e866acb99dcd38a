// The twin of `Routes.advance` and of `layTransition`.
import { unloadFromCompression, unloadFromOpenCrack, unloadFromTension } from './sides.as';
import { CLOSING, CROSSING, ENVELOPE, OPEN, REJOINING, RELOADING } from './state.as';
import { Constants, CRACKED, FULL_CYCLE, PARTIAL_CYCLE, State } from './state.as';
import { TURNING, UNLOADING } from './state.as';
import { Probe } from './trace.as';

/** The probe holds the constants of the law. */
export function advance(state: State, strain: f64, probe: Probe): void {
  const previous = state.heading;
  const heading = strain > state.strain ? 1.0 : -1.0;
  state.heading = heading;
  if (previous == 0) return enterEndless(state, ENVELOPE);
  const turns = previous != heading && reverse(state, probe);
  const join = state.ahead.joinStrain;
  if (!(turns && reaches(state, strain, join))) return follow(state, strain, probe);
  follow(state, join, probe);
  probe.traceBranch(state, join);
  leave(state, TURNING, state.strain, state.stress, probe.law.modulus);
  arrive(state, join, probe.stress, probe.tangent, probe.law);
}

function reverse(state: State, probe: Probe): bool {
  const ahead = state.ahead;
  const behind = state.behind;
  const strain = state.strain;
  const branch = state.branch;
  if (state.heading < 0 && state.stress == 0) {
    unloadFromOpenCrack(state, probe);
    state.contactStrain = strain;
    ahead.route = behind.route = CRACKED;
    return false;
  }
  if (branch == TURNING) return true;
  if (branch == UNLOADING) {
    ahead.partialStrain = behind.joinStrain = strain;
    ahead.partialStress = state.stress;
    ahead.route = PARTIAL_CYCLE;
    return false;
  }
  if (branch == CROSSING) {
    const share = (behind.unloadStrain - strain) / (behind.unloadStrain - ahead.plasticStrain);
    ahead.joinStrain = behind.plasticStrain + share * (ahead.unloadStrain - behind.plasticStrain);
    ahead.route = FULL_CYCLE;
  } else if (branch == CLOSING) {
    ahead.joinStrain = strain - state.stress / behind.secant;
  } else if (branch != RELOADING) {
    if (state.heading > 0) unloadFromCompression(state, probe);
    else unloadFromTension(state, probe);
    ahead.route = FULL_CYCLE;
    return false;
  }
  behind.joinStrain = strain;
  return true;
}

function follow(state: State, strain: f64, probe: Probe): void {
  const law = probe.law;
  const ahead = state.ahead;
  const behind = state.behind;
  const route = ahead.route;
  if (route == PARTIAL_CYCLE) return reload(state, strain, probe);
  if (route == CRACKED && state.heading > 0) return enterEndless(state, OPEN);
  if (route == FULL_CYCLE && reaches(state, strain, behind.plasticStrain)) {
    leave(state, UNLOADING, behind.unloadStrain, behind.unloadStress, law.modulus);
    return arrive(state, behind.plasticStrain, 0, behind.plasticSlope, law);
  }
  const stress = ahead.unloadStress - ahead.stressLoss;
  if (!reaches(state, strain, ahead.unloadStrain))
    return rejoin(state, strain, stress, ahead.reloadSlope, ahead.overshoot, probe);
  if (route == CRACKED) leave(state, CLOSING, state.contactStrain, 0, 0);
  else leave(state, CROSSING, behind.plasticStrain, 0, behind.plasticSlope);
  arrive(state, ahead.unloadStrain, stress, ahead.reloadSlope, law);
}

function reload(state: State, strain: f64, probe: Probe): void {
  const ahead = state.ahead;
  const span = ahead.unloadStrain - ahead.partialStrain;
  const share = span / (ahead.unloadStrain - ahead.plasticStrain);
  const stress = ahead.unloadStress - share * ahead.stressLoss;
  const slope = (stress - ahead.partialStress) / span;
  if (!reaches(state, strain, ahead.unloadStrain))
    return rejoin(state, strain, stress, slope, share * ahead.overshoot, probe);
  leave(state, RELOADING, ahead.partialStrain, ahead.partialStress, probe.law.modulus);
  arrive(state, ahead.unloadStrain, stress, slope, probe.law);
}

/** From this stress and slope at the unloading strain ahead, to the envelope so much further on. */
function rejoin(
  state: State,
  strain: f64,
  stress: f64,
  slope: f64,
  further: f64,
  probe: Probe,
): void {
  const start = state.ahead.unloadStrain;
  if (!reaches(state, strain, start + further)) return enterEndless(state, ENVELOPE);
  probe.traceEnvelope(state, state.heading > 0, start + further);
  leave(state, REJOINING, start, stress, slope);
  arrive(state, probe.strain, probe.stress, probe.tangent, probe.law);
}

function reaches(state: State, strain: f64, end: f64): bool {
  return state.heading * (strain - end) <= 0;
}

function enterEndless(state: State, branch: f64): void {
  state.branch = branch;
  state.endStrain = state.heading * Infinity;
}

/** The start of a transition. `arrive` gives its end. */
function leave(state: State, branch: f64, strain: f64, stress: f64, slope: f64): void {
  state.branch = branch;
  state.startStrain = strain;
  state.startStress = stress;
  state.startSlope = slope;
}

function arrive(state: State, strain: f64, stress: f64, slope: f64, law: Constants): void {
  const span = strain - state.startStrain;
  const chord = span == 0 ? state.startSlope : (stress - state.startStress) / span;
  state.endStrain = strain;
  state.chordSlope = chord;
  state.leastTravel = Infinity;
  if (!((slope - chord) * (chord - state.startSlope) > 0)) return;
  const exponent = (slope - chord) / (chord - state.startSlope);
  state.exponent = exponent;
  state.inverseSpan = 1 / abs(span);
  if (exponent < law.mildExponent) {
    state.leastTravel = 0;
    return;
  }
  const logSpan = Math.LN2 * f64x2.extract_lane(law.log(f64x2.splat(abs(span))), 0);
  if (exponent * logSpan > law.leastLogAtEnd)
    state.leastTravel = law.naturalExp(law.leastLog / exponent);
}
