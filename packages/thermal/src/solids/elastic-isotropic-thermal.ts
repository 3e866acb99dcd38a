import {
  condensedLaw,
  defineMultiaxialLaw,
  linearResponse,
  mechanicsOf,
  real,
} from '@ductile/core';
import type { MultiaxialLaw, StressState } from '@ductile/core';
import { elasticIsotropic } from '@ductile/materials';
import { ByTemperature } from '../laws/by-temperature.js';
import { softeningOf, softeningParameters, type Softening } from '../laws/softening.js';

function heatedElasticity(
  solid: MultiaxialLaw,
  state: StressState,
  softening: Softening,
): MultiaxialLaw {
  const { initialTangent, density } = condensedLaw(solid, state);
  const { thermal } = softening;
  const respondCold = linearResponse(initialTangent);
  const hot = new ByTemperature((temperature) => ({
    factor: softening.modulusFactor(temperature),
    expansion: thermal.strain(temperature),
  }));
  const directions = state === 'solid' ? 3 : 2;
  // The normal stress, when cold, under a unit strain along every direction.
  const restraint = initialTangent[0] + (directions - 1) * initialTangent[1];
  const law: MultiaxialLaw = {
    state,
    historySize: 0,
    initialTangent,
    density,
    thermal,
    reducedTo: (fewer) =>
      fewer === 'planeStrain' ? undefined : heatedElasticity(solid, fewer, softening),
    respond(history, at, point) {
      const { stress, tangent } = point;
      const { factor, expansion } = hot.at(point.temperature);
      respondCold(history, at, point);
      for (let i = 0; i < directions; i++) stress[i] -= restraint * expansion;
      for (let i = 0; i < stress.length; i++) stress[i] *= factor;
      for (let i = 0; i < tangent.length; i++) tangent[i] *= factor;
    },
  };
  // It is not enumerable, so that a law that spreads this one and responds otherwise does not get it.
  return Object.defineProperty(law, 'modulusFactor', { value: softening.modulusFactor });
}

export const elasticIsotropicThermal = /* @__PURE__ */ defineMultiaxialLaw({
  name: 'ElasticIsotropic3DThermal',
  summary: "Hooke's law with thermal strain, and a modulus that may fall as steel's or concrete's.",
  parameters: {
    ...elasticIsotropic.declaration.parameters,
    expansion: real('thermal strain for each degree', { symbol: 'alpha', default: 0 }),
    ...softeningParameters,
  },
  examples: () => [{ modulus: 200e3, poissonRatio: 0.3, expansion: 1.2e-5 }],
  create(values) {
    const { modulus, poissonRatio, density } = values;
    const solid = mechanicsOf(elasticIsotropic({ modulus, poissonRatio, density }));
    return heatedElasticity(solid, 'solid', softeningOf(values));
  },
});
