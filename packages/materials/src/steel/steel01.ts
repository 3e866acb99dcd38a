import { defineLaw, embeddedKernel, numberWhere, positive } from '@ductile/core';
import { STRAIN_NOISE } from '../round-off.js';
import {
  GROWTH_EXPONENT,
  growthConstants,
  growthParameters,
  growthRates,
} from './isotropic-growth.js';
import { base64 as pointBase64 } from './steel01-point.kernel.generated.js';
import { base64 } from './steel01.kernel.generated.js';

const kernel = embeddedKernel(base64);
const pointKernel = embeddedKernel(pointBase64);

const upToOne = numberWhere('a number up to 1', (value) => value <= 1);

export const steel01 = defineLaw({
  name: 'Steel01',
  summary: 'Bilinear steel with kinematic hardening, and optional isotropic hardening.',
  source: 'Filippou, Popov and Bertero (1983), report UCB/EERC-83/19',
  parameters: {
    yieldStress: positive('yield stress', { symbol: 'Fy' }),
    modulus: positive('elastic modulus', { symbol: 'E0' }),
    hardeningRatio: upToOne('slope after yield over the elastic modulus', { symbol: 'b' }),
    ...growthParameters(55),
  },
  examples: () => [
    { yieldStress: 420, modulus: 200e3, hardeningRatio: 0.01 },
    { yieldStress: 420, modulus: 200e3, hardeningRatio: -0.005 },
    {
      yieldStress: 350,
      modulus: 200e3,
      hardeningRatio: 0.02,
      compressionGrowth: 0.05,
      compressionGrowthRange: 2,
      tensionGrowth: 0.03,
      tensionGrowthRange: 3,
    },
  ],
  // The two intercepts are the stresses of the yield lines at zero strain.
  history: [
    'strain',
    'stress',
    'upperIntercept',
    'lowerIntercept',
    'direction',
    'minStrain',
    'maxStrain',
  ],
  create(values) {
    const { yieldStress, modulus, hardeningRatio } = values;
    const hardening = hardeningRatio * modulus;
    const intercept = yieldStress * (1 - hardeningRatio);
    const rates = growthRates(values, yieldStress / modulus);
    const constants = [...growthConstants(rates), modulus, hardening, intercept, STRAIN_NOISE];
    const atPoint = [modulus, hardening, STRAIN_NOISE];
    return {
      initialTangent: modulus,
      twin: { kernel, constants, scratchSize: 0 },
      pointTwin: rates.grows ? undefined : { kernel: pointKernel, constants: atPoint },
      rowTwin: rates.grows
        ? undefined
        : { kernel: pointKernel, scratchSize: 0, constants: () => atPoint },
      start(history) {
        history.upperIntercept = intercept;
        history.lowerIntercept = -intercept;
      },
      respond(past, point) {
        const elastic = past.stress + modulus * (point.strain - past.strain);
        const upper = hardening * point.strain + past.upperIntercept;
        const lower = hardening * point.strain + past.lowerIntercept;
        point.stress = Math.max(lower, Math.min(upper, elastic));
        point.tangent = elastic < upper && elastic > lower ? modulus : hardening;
      },
      commit(history, { strain, stress }) {
        const step = strain - history.strain;
        if (Math.abs(step) <= STRAIN_NOISE) return;
        if (rates.grows) {
          // A yield line grows once the step that turns towards it is over.
          if (step * history.direction < 0) {
            const growth = (history.maxStrain - history.minStrain) ** GROWTH_EXPONENT;
            if (step > 0) history.upperIntercept = intercept * (1 + rates.tension * growth);
            else history.lowerIntercept = -intercept * (1 + rates.compression * growth);
          }
          history.direction = Math.sign(step);
          history.minStrain = Math.min(history.minStrain, strain);
          history.maxStrain = Math.max(history.maxStrain, strain);
        }
        history.strain = strain;
        history.stress = stress;
      },
    };
  },
});
