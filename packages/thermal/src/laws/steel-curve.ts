import { ROOM_TEMPERATURE, type LawPoint, type Problem } from '@ductile/core';
import { steelFactors, type SteelKind } from './eurocode-steel.js';
import { TABLE_END } from './table.js';

/** Where the ellipse reaches the yield stress. */
export const YIELD_STRAIN = 0.02;

/** A level branch gives this share of the modulus, so that a spent member can still be solved. */
export const LEVEL_SHARE = 1e-10;

/** The length of `SteelCurve.properties`. */
export const CURVE_PROPERTIES = 10;

interface ColdSteel {
  readonly yieldStress: number;
  readonly modulus: number;
  readonly kind?: SteelKind;
}

/** The line, ellipse and level top of EN 1993-1-2 figure 3.1 at one temperature, for tension. */
export class SteelCurve {
  readonly modulus: number;
  readonly yieldStress: number;
  readonly proportionalStress: number;
  readonly proportionalStrain: number;
  readonly thermalStrain: number;
  /** The ellipse is centreStress + aspect * sqrt(axisSquared - (YIELD_STRAIN - strain)^2). */
  private readonly centreStress: number;
  private readonly aspect: number;
  private readonly axisSquared: number;

  constructor(cold: ColdSteel, temperature: number, thermalStrain: number) {
    const factors = steelFactors(temperature, cold.kind);
    const modulus = cold.modulus * factors.modulus;
    this.modulus = modulus;
    this.yieldStress = cold.yieldStress * factors.strength;
    this.proportionalStress = cold.yieldStress * factors.proportionalLimit;
    this.proportionalStrain = this.proportionalStress / modulus;
    this.thermalStrain = thermalStrain;
    const run = YIELD_STRAIN - this.proportionalStrain;
    const rise = this.yieldStress - this.proportionalStress;
    const c = (rise * rise) / (run * modulus - 2 * rise);
    this.centreStress = this.proportionalStress - c;
    this.axisSquared = run * (run + c / modulus);
    this.aspect = Math.sqrt((c * run * modulus + c * c) / this.axisSquared);
  }

  /** For a twin: the thermal strain, and then the fields of `SteelCurve` in steel-curve.as.ts. */
  properties(): number[] {
    const { modulus, yieldStress, proportionalStress, proportionalStrain } = this;
    return [
      this.thermalStrain,
      modulus,
      LEVEL_SHARE * modulus,
      yieldStress,
      YIELD_STRAIN,
      proportionalStress,
      proportionalStrain,
      this.centreStress,
      this.aspect,
      this.axisSquared,
    ];
  }

  /** Sets the stress and tangent of `point` from its strain, which is mechanical and not negative. */
  respond(point: LawPoint): void {
    const left = YIELD_STRAIN - point.strain;
    if (point.strain <= this.proportionalStrain) {
      point.stress = this.modulus * point.strain;
      point.tangent = this.modulus;
    } else if (left > 0 && this.aspect > 0) {
      const root = Math.sqrt(Math.max(this.axisSquared - left * left, 0));
      point.stress = this.centreStress + this.aspect * root;
      point.tangent = Math.min((this.aspect * left) / root, this.modulus);
    } else {
      point.stress = this.yieldStress;
      point.tangent = LEVEL_SHARE * this.modulus;
    }
  }

  /** The strain at which the curve has a plastic strain: where the unloading line cuts it. */
  strainAtPlastic(plasticStrain: number): number {
    const onTop = plasticStrain + this.yieldStress / this.modulus;
    if (onTop >= YIELD_STRAIN || this.aspect === 0) return onTop;
    const offset = YIELD_STRAIN - plasticStrain - this.centreStress / this.modulus;
    const ratio = this.aspect / this.modulus;
    const scale = 1 + ratio * ratio;
    const root = Math.sqrt(Math.max(scale * this.axisSquared - offset * offset, 0));
    return YIELD_STRAIN - (offset - ratio * root) / scale;
  }
}

/** An ellipse joins the line to the top only if the yield strain is small enough, at every temperature. */
export function curveProblems({ yieldStress, modulus, kind }: ColdSteel): Problem[] {
  let most = Infinity;
  for (let temperature = 0; temperature < TABLE_END; temperature += 100) {
    const factors = steelFactors(Math.max(temperature, ROOM_TEMPERATURE), kind);
    const reach = 2 * factors.strength - factors.proportionalLimit;
    most = Math.min(most, (YIELD_STRAIN * modulus * factors.modulus) / reach);
  }
  if (yieldStress < most) return [];
  const message = `must be below ${Number(most.toPrecision(4))} for this modulus, or the Eurocode's curve does not exist: check the units of both`;
  return [{ path: ['yieldStress'], message }];
}
