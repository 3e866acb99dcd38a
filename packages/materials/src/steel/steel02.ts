import {
  defineLaw,
  embeddedKernel,
  numberWhere,
  positive,
  real,
  type History,
} from '@ductile/core';
import { pointConstants } from '../kernel/powers.js';
import { STRAIN_NOISE } from '../round-off.js';
import {
  GROWTH_EXPONENT,
  growthConstants,
  growthParameters,
  growthRates,
} from './isotropic-growth.js';
import { LISTED_SIZE, curveConstants } from './menegotto-pinto.js';
import { base64 as pointBase64 } from './steel02-point.kernel.generated.js';
import { base64 as rowBase64 } from './steel02-row.kernel.generated.js';
import { base64 } from './steel02.kernel.generated.js';

const kernel = embeddedKernel(base64);
const pointKernel = embeddedKernel(pointBase64);
const rowKernel = embeddedKernel(rowBase64);

const belowOne = numberWhere('a number below 1', (value) => value < 1);
const upToOne = numberWhere('a number up to 1', (value) => value <= 1);

/** A turn changes the whole later curve, so round-off must not make one. */
const LEAST_STEP = 10 * STRAIN_NOISE;
/** In yield strains. A branch that starts on its own asymptote would have no span at all. */
const LEAST_SPAN = 1e-18;

/** For the kernel, in powers of 2: a curve is straight while ratio^R is below the first. */
const STRAIGHT_LOG = -46;
/** Below this, a series leaves an error of ratio^4R / 4R. */
const SLIGHT_LOG = -11;
const LEAST_LOG = -200;
const ROUGH_LOG_ERROR = 0.087;
/** A curve counts as straight while it leaves its tangent by this share of the stress over a span. */
const LEAST_BOW = 1e-13;
/** However straight it is, a curve is looked at again after this share of its span. */
const FARTHEST_SHARE = 2 ** -8;
const SCRATCH_SIZE = 8;

/**
 * A branch starts at its origin, and its two asymptotes meet one span of strain further on.
 * The `turn` values describe the branch that a reversal at the committed point would start.
 */
const HISTORY = [
  'strain',
  'stress',
  'direction',
  'originStrain',
  'originStress',
  'inverseSpan',
  'sharpness',
  'turnInverseSpan',
  'turnSharpness',
  'minStrain',
  'maxStrain',
  'growth',
] as const;

export const steel02 = defineLaw({
  name: 'Steel02',
  summary: 'Steel with the Bauschinger effect: smooth curves between two hardening lines.',
  source: 'Menegotto and Pinto (1973); Filippou, Popov and Bertero (1983), report UCB/EERC-83/19',
  parameters: {
    yieldStress: positive('yield stress', { symbol: 'Fy' }),
    modulus: positive('elastic modulus', { symbol: 'E0' }),
    hardeningRatio: belowOne('slope after yield over the elastic modulus', { symbol: 'b' }),
    sharpness: positive('exponent R of the first curve', { symbol: 'R0', default: 15 }),
    sharpnessLoss: upToOne('fraction of R lost after a large plastic excursion', {
      symbol: 'cR1',
      default: 0.925,
    }),
    halfLossExcursion: positive('excursion, in yield strains, that causes half of that loss', {
      symbol: 'cR2',
      default: 0.15,
    }),
    ...growthParameters(1),
    initialStress: real('stress at zero strain', { symbol: 'sigInit', default: 0 }),
  },
  examples: () => [
    { yieldStress: 420, modulus: 200e3, hardeningRatio: 0.01 },
    { yieldStress: 420, modulus: 200e3, hardeningRatio: 0, sharpness: 20 },
    {
      yieldStress: 350,
      modulus: 200e3,
      hardeningRatio: 0.005,
      sharpness: 18,
      compressionGrowth: 0.04,
      tensionGrowth: 0.02,
      tensionGrowthRange: 2,
    },
    { yieldStress: 1600, modulus: 195e3, hardeningRatio: 0.02, initialStress: 900 },
  ],
  history: HISTORY,
  create(values) {
    const { yieldStress, modulus, hardeningRatio, initialStress } = values;
    const { sharpness, sharpnessLoss, halfLossExcursion } = values;
    const yieldStrain = yieldStress / modulus;
    const hardening = hardeningRatio * modulus;
    const softening = modulus - hardening;
    const initialStrain = initialStress / modulus;
    const rates = growthRates(values, yieldStrain);
    const halfLossStrain = halfLossExcursion * yieldStrain;
    const leastSpan = LEAST_SPAN * yieldStrain;
    // The curvature is at most about (R + 1) / 4, and R is greatest at first unless it grows.
    const straightShare = Math.sqrt(
      (8 * LEAST_BOW) / (sharpness * Math.max(1, 1 - sharpnessLoss) + 1),
    );
    const constants = [
      ...growthConstants(rates),
      ...[hardening, softening, 1 / softening, yieldStrain],
      ...[sharpness, sharpnessLoss, halfLossStrain, LEAST_STEP, -LEAST_STEP, leastSpan],
      ...[0.5, ROUGH_LOG_ERROR, STRAIGHT_LOG, LEAST_LOG, straightShare, FARTHEST_SHARE, modulus],
      ...[SLIGHT_LOG, 1 / 3],
    ];
    const atPoint = pointConstants([
      ...[
        hardening,
        softening,
        yieldStrain,
        initialStrain,
        sharpness,
        sharpnessLoss,
        halfLossStrain,
      ],
      ...[LEAST_STEP, leastSpan, rates.tension, rates.compression, GROWTH_EXPONENT],
    ]);
    const inRow = (): number[] => [...curveConstants(), ...atPoint];

    function prepareTurn(history: History<(typeof HISTORY)[number]>): void {
      const { strain, stress, direction } = history;
      const rate = direction > 0 ? rates.compression : rates.tension;
      const reach = direction * yieldStrain * (1 + rate * history.growth);
      const span = (hardening * strain - stress) / softening - reach;
      const extreme = direction > 0 ? history.minStrain : history.maxStrain;
      const excursion = Math.abs(extreme - (strain + span));
      history.turnInverseSpan = 1 / Math.max(Math.abs(span), leastSpan);
      history.turnSharpness =
        sharpness * (1 - (sharpnessLoss * excursion) / (halfLossStrain + excursion));
    }

    return {
      initialTangent: modulus,
      // Prestressed fibres are too few to slow the kernel for.
      twin: initialStress === 0 ? { kernel, constants, scratchSize: SCRATCH_SIZE } : undefined,
      pointTwin: { kernel: pointKernel, constants: atPoint },
      rowTwin:
        initialStress === 0
          ? { kernel: rowKernel, scratchSize: LISTED_SIZE, constants: inRow }
          : undefined,
      start(history) {
        history.strain = initialStrain;
        history.stress = initialStress;
        history.inverseSpan = 1 / yieldStrain;
        history.sharpness = sharpness;
        history.minStrain = -yieldStrain;
        history.maxStrain = yieldStrain;
        history.growth = (2 * yieldStrain) ** GROWTH_EXPONENT;
        prepareTurn(history);
      },
      respond(past, point) {
        const strain = point.strain + initialStrain;
        const step = strain - past.strain;
        if (initialStress !== 0 && past.direction === 0 && Math.abs(step) <= LEAST_STEP) {
          point.stress = initialStress;
          point.tangent = modulus;
          return;
        }
        const turns = step * past.direction < -LEAST_STEP;
        const travel = strain - (turns ? past.strain : past.originStrain);
        const ratio = Math.abs(travel) * (turns ? past.turnInverseSpan : past.inverseSpan);
        const exponent = turns ? past.turnSharpness : past.sharpness;
        // The share (1 + ratio^R)^(-1/R), from whichever of ratio^R and ratio^-R cannot overflow.
        const power = Math.exp(-exponent * Math.abs(Math.log(ratio)));
        const share = Math.exp(-Math.log(1 + power) / exponent) / Math.max(ratio, 1);
        const slopeShare = (share * (ratio > 1 ? power : 1)) / (1 + power);
        const origin = turns ? past.stress : past.originStress;
        point.stress = origin + travel * (hardening + softening * share);
        point.tangent = hardening + softening * slopeShare;
      },
      commit(history, point) {
        const strain = point.strain + initialStrain;
        const step = strain - history.strain;
        if (Math.abs(step) <= LEAST_STEP) return;
        if (step * history.direction < 0) {
          history.originStrain = history.strain;
          history.originStress = history.stress;
          history.inverseSpan = history.turnInverseSpan;
          history.sharpness = history.turnSharpness;
        }
        history.direction = Math.sign(step);
        history.strain = strain;
        history.stress = point.stress;
        if (step > 0 ? strain > history.maxStrain : strain < history.minStrain) {
          if (step > 0) history.maxStrain = strain;
          else history.minStrain = strain;
          if (rates.grows)
            history.growth = (history.maxStrain - history.minStrain) ** GROWTH_EXPONENT;
        }
        prepareTurn(history);
      },
    };
  },
});
