// The twin of sides.ts.
import { Constants, Side, State } from './state.as';
import { Probe } from './trace.as';

export function unloadFromCompression(state: State, probe: Probe): void {
  const law = probe.law;
  const compression = state.compression;
  const tension = state.tension;
  const peak = law.tensilePeakStrain;
  compression.unloadStrain = state.strain;
  compression.unloadStress = state.stress;
  deriveCompression(compression, law);
  const crushing = abs(state.strain / law.peakStrain);
  let cracking = abs((tension.unloadStrain - state.tensionOrigin) / peak);
  if (cracking < crushing) {
    cracking = crushing;
    state.tensionOrigin = 0;
    tension.unloadStrain = cracking * peak;
    settleOnEnvelope(state, true, probe);
  }
  deriveTensileSecant(state, law);
  const gap = (2 * tension.unloadStress) / (tension.secant + compression.plasticSlope);
  state.tensionOrigin = compression.plasticStrain + gap - cracking * peak;
  tension.unloadStrain = cracking * peak + state.tensionOrigin;
  settleOnEnvelope(state, true, probe);
  deriveTension(state, law);
}

export function unloadFromTension(state: State, probe: Probe): void {
  state.tension.unloadStrain = state.strain;
  settleOnEnvelope(state, true, probe);
  deriveTension(state, probe.law);
}

export function unloadFromOpenCrack(state: State, probe: Probe): void {
  state.tension.unloadStrain = state.strain;
  state.tension.unloadStress = 0;
  settleOnEnvelope(state, false, probe);
  deriveCompression(state.compression, probe.law);
  deriveTension(state, probe.law);
}

function settleOnEnvelope(state: State, inTension: bool, probe: Probe): void {
  const side = state.side(inTension);
  probe.traceEnvelope(state, inTension, side.unloadStrain);
  side.unloadStress = probe.stress;
}

function deriveCompression(side: Side, law: Constants): void {
  const modulus = law.modulus;
  const strain = side.unloadStrain;
  const stress = side.unloadStress;
  const x = abs(strain / law.peakStrain);
  side.secant = modulus * ((abs(stress / (modulus * law.peakStrain)) + 0.57) / (x + 0.57));
  side.plasticSlope = 0.1 * modulus * law.naturalExp(-2 * x);
  side.stressLoss = strain <= law.peakStrain / 10 ? 0.09 * stress * sqrt(x) : 0;
  side.overshoot = strain / (1.15 + 2.75 * x);
  deriveReloading(side, modulus);
}

function deriveTension(state: State, law: Constants): void {
  const side = state.tension;
  const peak = law.tensilePeakStrain;
  const stretch = abs(side.unloadStrain - state.tensionOrigin);
  deriveTensileSecant(state, law);
  side.plasticSlope = 0;
  if (law.gradualClosure != 0)
    side.plasticSlope = law.modulus / (law.raise(stretch / peak, 1.1) + 1);
  const damaged = side.unloadStrain >= state.tensionOrigin + peak / 2;
  side.stressLoss = damaged ? 0.15 * side.unloadStress : 0;
  side.overshoot = 0.22 * stretch;
  deriveReloading(side, law.modulus);
}

function deriveTensileSecant(state: State, law: Constants): void {
  const side = state.tension;
  const modulus = law.modulus;
  const peak = law.tensilePeakStrain;
  const x = abs((side.unloadStrain - state.tensionOrigin) / peak);
  const fit = modulus * ((abs(side.unloadStress / (modulus * peak)) + 0.67) / (x + 0.67));
  const least = abs(side.unloadStress / (side.unloadStrain - state.compression.plasticStrain));
  side.secant = fit < least ? least : fit;
}

function deriveReloading(side: Side, modulus: f64): void {
  side.plasticStrain = side.unloadStrain - side.unloadStress / side.secant;
  const span = side.unloadStrain - side.plasticStrain;
  const stress = side.unloadStress - side.stressLoss;
  side.reloadSlope = span == 0 ? modulus : min(modulus, stress / span);
}
