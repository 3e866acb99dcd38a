import { ROOM_TEMPERATURE, type LawPoint } from '@ductile/core';
import {
  concreteFactors,
  residualConcreteStrength,
  type ConcreteAggregate,
} from './eurocode-concrete.js';

/** A flat branch gives this share of the modulus, so that a spent member can still be solved. */
const FLAT_SHARE = 1e-13;

/** What concrete is at 20 C. Compression is negative. */
export interface ColdConcrete {
  readonly rising: 'parabola' | 'eurocode';
  readonly aggregate: ConcreteAggregate;
  readonly strength: number;
  readonly residualStrength: number;
  readonly unloadingRatio: number;
  readonly tensileStrength: number;
  /** The size of the falling slope in tension up to 100 C, and the one that kt scales above. */
  readonly tensionSoftening: number;
  readonly hotTensionSoftening: number;
}

/** The envelopes of concrete at one temperature, after a peak temperature. Compression is negative. */
export class HotConcrete {
  readonly thermalStrain: number;
  readonly modulus: number;
  /** Every reloading line passes through the point of the initial tangent at this strain. */
  readonly focusStrain: number;
  private readonly parabolic: boolean;
  private readonly strength: number;
  private readonly peakStrain: number;
  private readonly residualStrength: number;
  private readonly residualStrain: number;
  private readonly softening: number;
  private readonly tensileStrength: number;
  private readonly tensionSoftening: number;

  constructor(cold: ColdConcrete, temperature: number, peak: number, thermalStrain: number) {
    const atPeak = concreteFactors(peak, cold.aggregate);
    const cooled = temperature < peak;
    let share = atPeak.strength;
    if (cooled) {
      // EN 1994-1-2 annex C: the strength falls further, in proportion to the cooling.
      const way = Math.min((peak - temperature) / (peak - ROOM_TEMPERATURE), 1);
      share += way * (residualConcreteStrength(peak, cold.aggregate) - share);
    }
    const fall = ((atPeak.ultimateStrain - atPeak.peakStrain) * share) / atPeak.strength;
    this.thermalStrain = thermalStrain;
    this.parabolic = cold.rising === 'parabola';
    this.strength = share * cold.strength;
    this.peakStrain = -atPeak.peakStrain;
    this.residualStrength = share * cold.residualStrength;
    this.residualStrain = this.peakStrain - fall;
    this.softening = (this.strength - this.residualStrength) / fall;
    this.modulus = ((this.parabolic ? 2 : 1.5) * this.strength) / this.peakStrain;
    const { unloadingRatio } = cold;
    this.focusStrain =
      (this.residualStrength / this.modulus - unloadingRatio * this.residualStrain) /
      (1 - unloadingRatio);
    const tension = atPeak.tensileStrength;
    this.tensileStrength = cooled ? 0 : tension * cold.tensileStrength;
    this.tensionSoftening =
      tension < 1 ? tension * cold.hotTensionSoftening : cold.tensionSoftening;
  }

  /** For the twin: the thermal strain, then the fields of `Concrete` in concrete-thermal.kernel.as.ts. */
  properties(): number[] {
    const { modulus, strength, peakStrain, residualStrength, residualStrain, tensileStrength } =
      this;
    return [
      this.thermalStrain,
      modulus,
      FLAT_SHARE * modulus,
      this.focusStrain,
      Number(this.parabolic),
      strength,
      peakStrain,
      residualStrength,
      residualStrain,
      this.softening,
      tensileStrength,
      tensileStrength / modulus,
      this.tensionSoftening,
    ];
  }

  /** Sets the stress and tangent of `point` on the envelope, at its strain, which is not positive. */
  compress(point: LawPoint): void {
    const ratio = point.strain / this.peakStrain;
    if (point.strain <= this.residualStrain) {
      point.stress = this.residualStrength;
      point.tangent = 0;
    } else if (ratio > 1) {
      point.stress = this.strength + this.softening * (point.strain - this.peakStrain);
      point.tangent = this.softening;
    } else if (this.parabolic) {
      point.stress = this.strength * ratio * (2 - ratio);
      point.tangent = this.modulus * (1 - ratio);
    } else {
      const cube = ratio * ratio * ratio;
      point.stress = (3 * this.strength * ratio) / (2 + cube);
      point.tangent = (4 * this.modulus * (1 - cube)) / ((2 + cube) * (2 + cube));
    }
    point.tangent ||= FLAT_SHARE * this.modulus;
  }

  /** The same in tension, where the strain of `point` counts from the plastic strain. */
  open(point: LawPoint): void {
    const { modulus, tensileStrength } = this;
    const elastic = modulus * point.strain;
    const cracked =
      tensileStrength - this.tensionSoftening * (point.strain - tensileStrength / modulus);
    if (elastic <= tensileStrength) {
      point.stress = elastic;
      point.tangent = modulus;
    } else {
      point.stress = Math.max(cracked, 0);
      point.tangent = (cracked > 0 && -this.tensionSoftening) || FLAT_SHARE * modulus;
    }
  }
}
