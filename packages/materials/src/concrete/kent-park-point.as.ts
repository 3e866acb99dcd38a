import { RowPoint } from '@ductile/core/src/contracts/point-row.as';

/** The twin of `KentParkEnvelope` at a single point. Its `constants` fill these fields. */
@unmanaged
export class KentParkAtPoint {
  modulus: f64;
  bend: f64;
  strength: f64;
  peakStrain: f64;
  softening: f64;
  residualStrength: f64;
  residualStrain: f64;

  @inline respond(point: RowPoint): void {
    const strain = point.strain;
    if (strain >= this.peakStrain) {
      const loss = this.bend * strain;
      point.stress = (this.modulus + loss) * strain;
      point.tangent = this.modulus + loss + loss;
      return;
    }
    const falls = strain > this.residualStrain;
    const line = this.strength + this.softening * (strain - this.peakStrain);
    point.stress = falls ? line : this.residualStrength;
    point.tangent = falls ? this.softening : 0;
  }
}
