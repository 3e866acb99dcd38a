import { defineCompositeLaw, LawPoint, nonNegative, ROOM_TEMPERATURE } from '@ductile/core';
import { embeddedKernel, type HeatedTwin, type Law } from '@ductile/core';
import { steel01 } from '@ductile/materials';
import { ByTemperature } from './by-temperature.js';
import { steelThermalStrain } from './eurocode-steel.js';
import { CURVE_PROPERTIES, curveProblems, SteelCurve } from './steel-curve.js';
import { base64 } from './steel01-thermal.kernel.generated.js';
import { TABLE_END } from './table.js';
import { withTwin } from './with-twin.js';

const kernel = /* @__PURE__ */ embeddedKernel(base64);

/** The first slot of the history. That of the cold law follows. */
const PLASTIC_STRAIN = 0;
const COLD = 1;

/** The law is Steel01 up to here, with room for the round-off in a sum of steps. */
const COLD_LIMIT = 100 + 1e-9;

/** The standard's elongation drops by this much at 750 C. */
const JUMP = 8.4e-6;

function thermalStrain(temperature: number, lag: number): number {
  const read = temperature - lag;
  if (lag > 0 && read <= ROOM_TEMPERATURE) return 0;
  return steelThermalStrain(read) + (read > 750 ? JUMP : 0);
}

/**
 * The hot rule, for a plastic strain that is not negative. The curve has that plastic strain at
 * its point P. The steel is elastic over twice the proportional range below P, runs straight from
 * there to -P, and is on the curve beyond both.
 */
function respondHot(curve: SteelCurve, plasticStrain: number, point: LawPoint): void {
  const { strain } = point;
  const elastic = curve.modulus * (strain - plasticStrain);
  const top = curve.strainAtPlastic(plasticStrain);
  const knee = top - 2 * curve.proportionalStrain;
  if (strain >= knee && strain <= top) {
    point.stress = elastic;
    point.tangent = curve.modulus;
  } else if (Math.abs(strain) >= top) {
    point.strain = Math.abs(strain);
    curve.respond(point);
    if (strain < 0) point.stress = -point.stress;
  } else {
    const topStress = curve.modulus * (top - plasticStrain);
    const slope = (topStress - curve.proportionalStress) / (top - curve.proportionalStrain);
    point.stress = slope * (strain + top) - topStress;
    point.tangent = slope;
  }
}

export const steel01Thermal = defineCompositeLaw({
  name: 'Steel01Thermal',
  summary: 'Steel01 up to 100 C; above, the Eurocode curve with a level top, which unloads.',
  source: 'EN 1993-1-2; Franssen (1990), The unloading of building materials submitted to fire',
  parameters: {
    ...steel01.declaration.parameters,
    lag: nonNegative('degrees by which it reads a temperature too low (20 in OpenSees)', {
      flag: '-lag',
      default: 0,
    }),
  },
  check: curveProblems,
  examples: () => [{ yieldStress: 355, modulus: 210e3, hardeningRatio: 0.01 }],
  create({ lag, ...values }) {
    const cold = steel01.declaration.create(values);
    const curves = new ByTemperature(
      (temperature) => new SteelCurve(values, temperature - lag, thermalStrain(temperature, lag)),
    );
    const inner = new LawPoint();
    // Its constants are the modulus, the hardening and the noise of strain.
    const bilinear = cold.rowTwin?.constants();
    const twin: HeatedTwin | undefined = bilinear && {
      kernel,
      propertyCount: CURVE_PROPERTIES + 1 + bilinear.length,
      scratchSize: 3,
      propertiesAt(temperature) {
        const isCold = temperature - lag <= COLD_LIMIT;
        return [...curves.at(temperature).properties(), Number(isCold), ...bilinear];
      },
    };
    const law: Law = {
      historySize: COLD + cold.historySize,
      initialTangent: values.modulus,
      rateDependent: false,
      linear: false,
      thermal: {
        hottest: TABLE_END + lag,
        strain: (temperature) => thermalStrain(temperature, lag),
      },
      start: (history, at) => cold.start(history, at + COLD),
      respond(history, at, point) {
        const curve = curves.of(point);
        const isCold = point.temperature - lag <= COLD_LIMIT;
        const plasticStrain = history[at + PLASTIC_STRAIN];
        const side = isCold || plasticStrain >= 0 ? 1 : -1;
        inner.strain = side * (point.strain - curve.thermalStrain);
        if (isCold) cold.respond(history, at + COLD, inner);
        else respondHot(curve, side * plasticStrain, inner);
        point.stress = side * inner.stress;
        point.tangent = inner.tangent;
      },
      commit(history, at, point) {
        const curve = curves.of(point);
        inner.strain = point.strain - curve.thermalStrain;
        inner.stress = point.stress;
        history[at + PLASTIC_STRAIN] = inner.strain - inner.stress / curve.modulus;
        // Steel01 steps from its last point, so after cooling it goes on from the hot one.
        cold.commit(history, at + COLD, inner);
      },
      report: () => undefined,
    };
    return withTwin(law, twin);
  },
});
