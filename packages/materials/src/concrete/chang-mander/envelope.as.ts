import { RowPoint } from '@ductile/core/src/contracts/point-row.as';
import { Powers } from '../../kernel/powers.as';

/** The twin of envelope.ts, whose `constants` fill these fields. */
@unmanaged
export class Envelope {
  perPeakStrain: f64;
  peakStress: f64;
  modulus: f64;
  n: f64;
  r: f64;
  perExcess: f64;
  critical: f64;
  criticalStress: f64;
  finalSlope: f64;
  end: f64;

  /** Below the critical strain, given x^r. */
  @inline traceCurve(point: RowPoint, x: f64, power: f64, powers: Powers): void {
    const bend =
      this.r != 1
        ? (power - x) * this.perExcess
        : x * Math.LN2 * f64x2.extract_lane(powers.log(f64x2.splat(x)), 0);
    const inverse = 1 / (1 + (this.n - 1) * x + bend);
    point.stress = this.peakStress * this.n * x * inverse;
    point.tangent = this.modulus * ((1 - power) * inverse) * inverse;
  }

  @inline traceLine(point: RowPoint, x: f64): void {
    const beyond = (x - this.critical) / this.perPeakStrain;
    point.stress = x < this.end ? this.criticalStress + this.finalSlope * beyond : 0;
    point.tangent = x < this.end ? this.finalSlope : 0;
  }
}
