import { defineLaw, embeddedKernel, positive, real } from '@ductile/core';
import { ByTemperature } from './by-temperature.js';
import { base64 } from './elastic-thermal.kernel.generated.js';
import { softeningOf, softeningParameters } from './softening.js';

const kernel = /* @__PURE__ */ embeddedKernel(base64);

export const elasticThermal = defineLaw({
  name: 'ElasticThermal',
  summary: 'Elastic, with thermal expansion, and optionally the softening of steel or concrete.',
  source: 'Jiang (2012), PhD thesis, University of Edinburgh',
  parameters: {
    modulus: positive('elastic modulus at 20 C', { symbol: 'E' }),
    expansion: real('strain for each degree, unless it softens', { symbol: 'alpha' }),
    ...softeningParameters,
  },
  examples: () => [
    { modulus: 200e3, expansion: 1.2e-5 },
    { modulus: 200e3, expansion: 1.2e-5, softensAsSteel: true },
    { modulus: 30e3, expansion: 1e-5, softensAsConcrete: true, aggregate: 'calcareous' as const },
  ],
  history: [],
  create(values) {
    const { thermal, modulusFactor } = softeningOf(values);
    const properties = new ByTemperature((temperature) => ({
      modulus: values.modulus * modulusFactor(temperature),
      thermalStrain: thermal.strain(temperature),
    }));
    return {
      initialTangent: values.modulus,
      thermal,
      heatedTwin: {
        kernel,
        propertyCount: 2,
        scratchSize: 0,
        propertiesAt(temperature) {
          const { thermalStrain, modulus } = properties.at(temperature);
          return [thermalStrain, modulus];
        },
      },
      respond(_past, point) {
        const hot = properties.of(point);
        point.stress = hot.modulus * (point.strain - hot.thermalStrain);
        point.tangent = hot.modulus;
      },
    };
  },
});
