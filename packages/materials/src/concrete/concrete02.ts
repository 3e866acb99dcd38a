import { defineLaw, embeddedKernel, real } from '@ductile/core';
import { STRAIN_NOISE } from '../round-off.js';
import { KentParkEnvelope, kentParkParameters } from './kent-park.js';
import { base64 as rowBase64 } from './concrete02-row.kernel.generated.js';
import { base64 } from './concrete02.kernel.generated.js';

/**
 * A flat branch gives this share of the modulus, so that a node between bars or springs that are all
 * spent can still be solved. Among the fibres of a section it is round-off, and the twin leaves it out.
 */
const FLAT_SHARE = 1e-13;

const kernel = embeddedKernel(base64);
const rowKernel = embeddedKernel(rowBase64);

export const concrete02 = defineLaw({
  name: 'Concrete02',
  summary: 'Concrete with linear tension softening, and hysteresis in unloading and reloading.',
  source: 'Yassin (1994), PhD thesis, University of California, Berkeley',
  parameters: {
    ...kentParkParameters,
    unloadingRatio: real('reloading slope at the residual strain over the initial modulus', {
      symbol: 'lambda',
      default: 0.1,
    }),
    tensileStrength: real('tensile strength (a tenth of the strength if left out)', {
      symbol: 'ft',
      optional: true,
    }),
    tensionSoftening: real(
      'size of the falling slope in tension (a twentieth of the initial modulus if left out; ' +
        'a negative value drops the stress at once)',
      { symbol: 'Ets', optional: true },
    ),
  },
  check: ({ tensileStrength = 0, tensionSoftening = 0 }) =>
    tensileStrength < 0 && tensionSoftening < 0
      ? [{ path: ['tensileStrength'], message: 'and tensionSoftening must be given as positive' }]
      : [],
  examples: () => [
    { strength: -30, peakStrain: -0.002, residualStrength: -6, residualStrain: -0.008 },
    {
      strength: -39,
      peakStrain: -0.003,
      residualStrength: -8,
      residualStrain: -0.02,
      unloadingRatio: 0.15,
      tensileStrength: 3,
      tensionSoftening: 1500,
    },
    {
      strength: 30,
      peakStrain: 0.002,
      residualStrength: 0,
      residualStrain: 0.005,
      tensileStrength: 0,
      tensionSoftening: 0,
    },
  ],
  // An opening is a strain measured from the plastic strain, where the reloading line has no stress.
  // The elastic line through the committed point has the stress `elasticOffset` at no opening.
  history: [
    'minStrain',
    'plasticStrain',
    'reloadingSlope',
    'elasticOffset',
    'maxOpening',
    'crackSecant',
  ],
  create(values) {
    const envelope = new KentParkEnvelope(values);
    const { modulus, strength, residualStrength, residualStrain } = envelope;
    const { unloadingRatio, tensionSoftening = modulus / 20 } = values;
    const tensileStrength = Math.max(values.tensileStrength ?? -strength / 10, 0);
    const crackOpening = tensileStrength / modulus;
    const brittle = tensileStrength === 0 || tensionSoftening < 0;
    const fullOpening = brittle ? 0 : crackOpening + tensileStrength / Math.abs(tensionSoftening);
    // Every reloading line passes through this point of the initial tangent.
    const focusStress =
      (residualStrength - unloadingRatio * modulus * residualStrain) / (1 - unloadingRatio);
    const focusStrain = focusStress / modulus;
    const flat = FLAT_SHARE * modulus;
    const noise = modulus * STRAIN_NOISE;
    const constants = [
      ...envelope.constants(),
      ...[0.5, tensileStrength, -tensionSoftening, crackOpening, fullOpening],
      ...[focusStrain, focusStress, noise, Number.MAX_VALUE],
    ];

    return {
      initialTangent: modulus,
      twin: { kernel, constants, scratchSize: 0 },
      rowTwin: { kernel: rowKernel, scratchSize: 0, constants: () => [...constants, flat] },
      start(history) {
        history.reloadingSlope = modulus;
        history.maxOpening = crackOpening + STRAIN_NOISE;
        history.crackSecant = modulus;
      },
      respond(past, point) {
        if (point.strain <= past.minStrain) {
          envelope.respond(point);
          point.tangent ||= flat;
          return;
        }
        const opening = point.strain - past.plasticStrain;
        if (opening >= past.maxOpening) {
          const holds = opening < fullOpening;
          point.tangent = holds ? -tensionSoftening : flat;
          point.stress = holds ? tensileStrength - tensionSoftening * (opening - crackOpening) : 0;
          return;
        }
        const elastic = past.elasticOffset + modulus * opening;
        const slope = past.reloadingSlope;
        if (opening > 0) point.tangent = past.crackSecant;
        else if (elastic >= 0.5 * slope * opening) point.tangent = 0.5 * slope;
        else if (elastic <= slope * opening) point.tangent = slope;
        else {
          point.tangent = modulus;
          point.stress = elastic;
          return;
        }
        point.stress = point.tangent * opening;
        point.tangent ||= flat;
      },
      commit(history, { strain, stress }) {
        if (strain < history.minStrain) {
          const slope = (stress - focusStress) / (strain - focusStrain);
          history.minStrain = strain;
          history.reloadingSlope = Number.isFinite(slope) && slope !== 0 ? slope : modulus;
          history.plasticStrain = strain - stress / history.reloadingSlope;
        }
        const opening = strain - history.plasticStrain;
        if (strain > history.minStrain && opening >= history.maxOpening) {
          history.maxOpening = opening < fullOpening ? opening : Number.MAX_VALUE;
          history.crackSecant = stress / opening;
        }
        // A point on a bounding line is put just outside it, so that it keeps that line's tangent.
        const reloading = history.reloadingSlope * opening;
        const nudge = (stress >= 0.5 * reloading ? noise : 0) - (stress <= reloading ? noise : 0);
        history.elasticOffset = stress - modulus * opening + nudge;
      },
    };
  },
});
