import { LawPoint } from '@ductile/core';

/** The opening across a strut, in peak strains, from which it softens, and how fast it then does. */
const FIRST_OPENING = 0.37;
const SOFTENING_RATE = 0.27;
/** The share of stress that a peak strain of compression across it takes away, and what is left. */
const DAMAGE_RATE = 0.4;
const LEAST_DAMAGE = 0.6;

/**
 * The concrete along one direction of a panel. Its stress is that of the uniaxial law, reduced by
 * what happens across it.
 */
export class Strut {
  /** The uniaxial law's point. */
  readonly point = new LawPoint();
  stress = 0;
  /** The derivatives of `stress` by the strains along and across it. */
  byAlong = 0;
  byAcross = 0;
  /** The most compressive strain across it so far, with the trial's. */
  squeeze = 0;
  private readonly perPeakStrain: number;

  constructor(peakStrain: number) {
    this.perPeakStrain = 1 / Math.abs(peakStrain);
  }

  /** The vectors of `CrackConstants` in crack.as.ts. */
  constants(): number[] {
    const rates = [FIRST_OPENING, SOFTENING_RATE, DAMAGE_RATE, LEAST_DAMAGE];
    return [1, this.perPeakStrain, ...rates].flatMap((value) => [value, value]);
  }

  /** `history[squeezeAt]` is the committed `squeeze`. */
  reduce(across: LawPoint, history: Float64Array, squeezeAt: number): void {
    const { point, perPeakStrain } = this;
    // Tension across it softens it in compression.
    const opening = across.strain * perPeakStrain - FIRST_OPENING;
    const softens = opening > 0 && point.stress <= 0;
    const softening = softens ? 1 / (1 + SOFTENING_RATE * opening) : 1;
    const softeningSlope = softens ? -SOFTENING_RATE * perPeakStrain * softening * softening : 0;
    // Compression across it damages it for good.
    const deepens = across.strain <= history[squeezeAt] && across.strain < 0;
    this.squeeze = deepens ? across.strain : history[squeezeAt];
    const crushing = -this.squeeze * perPeakStrain;
    const damage = crushing < 1 ? 1 - DAMAGE_RATE * crushing : LEAST_DAMAGE;
    const damageSlope = deepens && crushing < 1 ? DAMAGE_RATE * perPeakStrain : 0;
    this.stress = softening * damage * point.stress;
    this.byAlong = softening * damage * point.tangent;
    this.byAcross = (softeningSlope * damage + softening * damageSlope) * point.stress;
  }
}
