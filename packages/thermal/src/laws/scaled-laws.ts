import { defineCompositeLaw, LawPoint, type Law, type ThermalTraits } from '@ductile/core';
import { embeddedKernel, type HeatedTwin } from '@ductile/core';
import { pinching4, steel02 } from '@ductile/materials';
import { ByTemperature } from './by-temperature.js';
import { aggregateParameter, COLD_PEAK_STRAIN, concreteFactors } from './eurocode-concrete.js';
import { steelFactors } from './eurocode-steel.js';
import { concreteTraits, steelTraits } from './softening.js';
import { base64 } from './steel02-thermal.kernel.generated.js';
import { withTwin } from './with-twin.js';

const kernel = /* @__PURE__ */ embeddedKernel(base64);

/** The factors on the strain that a cold law is given, and on the stress that it gives. */
interface Scales {
  readonly strain: number;
  readonly compression: number;
  readonly tension: number;
}

/** A cold law with both axes scaled by the temperature. It keeps its history in its own strain. */
function scaled(cold: Law, thermal: ThermalTraits, scalesAt: (temperature: number) => Scales): Law {
  const properties = new ByTemperature((temperature) => {
    const { strain, compression, tension } = scalesAt(temperature);
    return { strain, compression, tension, thermalStrain: thermal.strain(temperature) };
  });
  const inner = new LawPoint();
  const respondCold = (history: Float64Array, at: number, point: LawPoint): Scales => {
    const hot = properties.of(point);
    inner.strain = hot.strain * (point.strain - hot.thermalStrain);
    cold.respond(history, at, inner);
    return hot;
  };
  return {
    ...cold,
    twin: undefined,
    thermal,
    respond(history, at, point) {
      const hot = respondCold(history, at, point);
      const factor = inner.stress > 0 ? hot.tension : hot.compression;
      point.stress = factor * inner.stress;
      point.tangent = factor * hot.strain * inner.tangent;
    },
    commit(history, at, point) {
      respondCold(history, at, point);
      cold.commit(history, at, inner);
    },
  };
}

function steelScales(temperature: number): Scales {
  const { strength, modulus } = steelFactors(temperature);
  return { strain: modulus / strength, compression: strength, tension: strength };
}

function hotSteel02(cold: Law): Law {
  const { rowTwin } = cold;
  const twin: HeatedTwin | undefined = rowTwin && {
    kernel,
    propertyCount: 3,
    scratchSize: rowTwin.scratchSize,
    constants: rowTwin.constants,
    propertiesAt(temperature) {
      const { strain, tension } = steelScales(temperature);
      return [steelTraits.strain(temperature), strain, tension];
    },
  };
  return withTwin(scaled(cold, steelTraits, steelScales), twin);
}

const SOURCE = 'Jiang (2012), PhD thesis, University of Edinburgh';

export const steel02Thermal = defineCompositeLaw({
  name: 'Steel02Thermal',
  summary: 'Steel02 with the yield stress, modulus and thermal strain of hot steel.',
  source: `${SOURCE}; EN 1993-1-2`,
  parameters: steel02.declaration.parameters,
  examples: () => [{ yieldStress: 420, modulus: 200e3, hardeningRatio: 0.01 }],
  create: (values) => hotSteel02(steel02.declaration.create(values)),
});

const pinching = pinching4.declaration;

export const pinching4ThermalSteel = defineCompositeLaw({
  name: 'Pinching4ThermalSteel',
  summary: 'Pinching4 with the strength, stiffness and thermal strain of hot steel.',
  source: `${SOURCE}; EN 1993-1-2`,
  parameters: pinching.parameters,
  check: pinching.check,
  examples: pinching.examples,
  create: (values) => scaled(pinching.create(values), steelTraits, steelScales),
});

export const pinching4ThermalConcrete = defineCompositeLaw({
  name: 'Pinching4ThermalConcrete',
  summary: 'Pinching4 with the strengths, peak strain and thermal strain of hot concrete.',
  source: `${SOURCE}; EN 1992-1-2`,
  parameters: { ...pinching.parameters, aggregate: aggregateParameter },
  check: pinching.check,
  examples: pinching.examples,
  create: ({ aggregate, ...values }) =>
    scaled(pinching.create(values), concreteTraits(aggregate), (temperature) => {
      const { peakStrain, strength, tensileStrength } = concreteFactors(temperature, aggregate);
      const strain = COLD_PEAK_STRAIN / peakStrain;
      return { strain, compression: strength, tension: tensileStrength };
    }),
});
