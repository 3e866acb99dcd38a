import { LawPoint } from '@ductile/core';
import { Power } from '../../power.js';

/** Up to this, x^r is quicker by multiplying, and cannot overflow for any strain of concrete. */
const MOST_WHOLE_SHAPE = 15;

/**
 * Tsai's curve y = n x / D for one side, in shares x and y of the peak's strain and stress. Past
 * the critical strain it follows its tangent down to zero.
 */
export class Envelope {
  /** The strain from which the next `trace` measures. */
  origin = 0;
  private readonly perPeakStrain: number;
  private readonly peakStress: number;
  private readonly modulus: number;
  private readonly n: number;
  private readonly r: number;
  private readonly perExcess: number;
  private readonly hasWholeShape: boolean;
  private readonly critical: number = Infinity;
  private readonly criticalStress: number = NaN;
  private readonly finalSlope: number = NaN;
  private readonly end: number = NaN;
  private readonly power = new Power();

  constructor(
    peakStrain: number,
    peakStress: number,
    modulus: number,
    shape: number,
    critical: number,
  ) {
    this.perPeakStrain = 1 / peakStrain;
    this.peakStress = peakStress;
    this.modulus = modulus;
    this.n = (modulus * peakStrain) / peakStress;
    this.r = shape;
    this.perExcess = 1 / (shape - 1);
    this.hasWholeShape = Number.isInteger(shape) && shape <= MOST_WHOLE_SHAPE;
    const last = new LawPoint();
    last.strain = critical * peakStrain;
    this.trace(last);
    this.critical = critical;
    this.criticalStress = last.stress;
    this.finalSlope = last.tangent;
    this.end = critical + Math.abs(last.stress / (last.tangent * peakStrain));
  }

  /** In the order of the fields of `Envelope` in envelope.as.ts. */
  constants(): number[] {
    const { perPeakStrain, peakStress, modulus, n, r, perExcess } = this;
    const straightPart = [this.critical, this.criticalStress, this.finalSlope, this.end];
    return [perPeakStrain, peakStress, modulus, n, r, perExcess, ...straightPart];
  }

  trace(point: LawPoint): void {
    const x = Math.abs((point.strain - this.origin) * this.perPeakStrain);
    if (x < this.critical) {
      const { n, r, power } = this;
      power.base = x;
      power.exponent = r;
      if (this.hasWholeShape) power.multiply();
      else power.raise();
      // (x^r - x)/(r - 1) tends to x ln x as r tends to 1.
      const bend = r !== 1 ? (power.value - x) * this.perExcess : x > 0 ? x * Math.log(x) : 0;
      const inverse = 1 / (1 + (n - 1) * x + bend);
      point.stress = this.peakStress * n * x * inverse;
      point.tangent = this.modulus * ((1 - power.value) * inverse) * inverse;
    } else if (x < this.end) {
      const beyond = (x - this.critical) / this.perPeakStrain;
      point.stress = this.criticalStress + this.finalSlope * beyond;
      point.tangent = this.finalSlope;
    } else point.stress = point.tangent = 0;
  }
}
