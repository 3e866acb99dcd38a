import { defineLaw, embeddedKernel } from '@ductile/core';
import { STRAIN_NOISE } from '../round-off.js';
import { commitUnloadingLine, followUnloadingLine, UNLOADING_LINE } from './karsan-jirsa.js';
import { KentParkEnvelope, kentParkParameters } from './kent-park.js';
import { base64 as rowBase64 } from './concrete01-row.kernel.generated.js';
import { base64 } from './concrete01.kernel.generated.js';

const kernel = embeddedKernel(base64);
const rowKernel = embeddedKernel(rowBase64);

export const concrete01 = defineLaw({
  name: 'Concrete01',
  summary: 'Concrete with no tensile strength, which unloads and reloads on one degrading line.',
  source: 'Kent and Park (1971); Scott, Park and Priestley (1982); Karsan and Jirsa (1969)',
  parameters: kentParkParameters,
  examples: () => [
    { strength: -35, peakStrain: -0.003, residualStrength: -28, residualStrain: -0.014 },
    { strength: 30, peakStrain: 0.002, residualStrength: 0, residualStrain: 0.006 },
  ],
  history: UNLOADING_LINE,
  create(values) {
    const envelope = new KentParkEnvelope(values);
    const constants = [...envelope.constants(), -STRAIN_NOISE];
    return {
      initialTangent: envelope.modulus,
      twin: { kernel, constants, scratchSize: 0 },
      rowTwin: { kernel: rowKernel, scratchSize: 0, constants: () => constants },
      start(history) {
        // Virgin concrete keeps its stiffness under a tensile strain that is only round-off.
        history.minStrain = STRAIN_NOISE;
        history.unloadingSlope = envelope.modulus;
      },
      respond(past, point) {
        if (point.strain <= past.minStrain) envelope.respond(point);
        else followUnloadingLine(past, point);
      },
      commit: (history, point) => commitUnloadingLine(history, point, envelope),
    };
  },
});
