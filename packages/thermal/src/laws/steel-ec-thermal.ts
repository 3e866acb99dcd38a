import { choice, defineLaw, embeddedKernel, LawPoint, nonNegative, positive } from '@ductile/core';
import { ByTemperature } from './by-temperature.js';
import { steelTraits } from './softening.js';
import {
  CURVE_PROPERTIES,
  curveProblems,
  LEVEL_SHARE,
  SteelCurve,
  YIELD_STRAIN,
} from './steel-curve.js';
import { base64 } from './steel-ec-thermal.kernel.generated.js';

const kernel = /* @__PURE__ */ embeddedKernel(base64);

const LIMITING_STRAIN = 0.15;
const ULTIMATE_STRAIN = 0.2;

export const steelEcThermal = defineLaw({
  name: 'SteelECThermal',
  summary: 'The Eurocode curve of hot steel. It has no memory, so it unloads along that curve.',
  source: 'EN 1993-1-2; EN 1992-1-2',
  parameters: {
    yieldStress: positive('yield stress at 20 C', { symbol: 'fy' }),
    modulus: positive('elastic modulus at 20 C', { symbol: 'E' }),
    hardeningRatio: nonNegative('slope from a strain of 0.02 over the elastic modulus', {
      symbol: 'b',
      default: 0,
    }),
    kind: choice(
      'structural',
      'hotRolled',
      'coldWorked',
      'classX',
    )('structural steel, or the kind of reinforcing bar', { default: 'structural' }),
  },
  check: curveProblems,
  examples: () => [
    { yieldStress: 355, modulus: 210e3 },
    { yieldStress: 500, modulus: 200e3, hardeningRatio: 0.002, kind: 'coldWorked' as const },
  ],
  history: [],
  create(values) {
    const curves = new ByTemperature(
      (temperature) => new SteelCurve(values, temperature, steelTraits.strain(temperature)),
    );
    const tensile = new LawPoint();
    return {
      initialTangent: values.modulus,
      thermal: steelTraits,
      heatedTwin: {
        kernel,
        propertyCount: CURVE_PROPERTIES + 3,
        scratchSize: 0,
        propertiesAt(temperature) {
          const curve = curves.at(temperature);
          const hardening = values.hardeningRatio * curve.modulus;
          return [...curve.properties(), hardening, LIMITING_STRAIN, ULTIMATE_STRAIN];
        },
      },
      respond(_past, point) {
        const curve = curves.of(point);
        const strain = point.strain - curve.thermalStrain;
        const size = Math.abs(strain);
        tensile.strain = size;
        curve.respond(tensile);
        if (size > YIELD_STRAIN) {
          const hardening = values.hardeningRatio * curve.modulus;
          tensile.stress += hardening * (Math.min(size, LIMITING_STRAIN) - YIELD_STRAIN);
          tensile.tangent += hardening;
        }
        if (size > LIMITING_STRAIN) {
          const fall = tensile.stress / (ULTIMATE_STRAIN - LIMITING_STRAIN);
          tensile.stress = fall * Math.max(ULTIMATE_STRAIN - size, 0);
          tensile.tangent = size < ULTIMATE_STRAIN ? -fall : LEVEL_SHARE * curve.modulus;
        }
        point.stress = strain < 0 ? -tensile.stress : tensile.stress;
        point.tangent = tensile.tangent;
      },
    };
  },
});
