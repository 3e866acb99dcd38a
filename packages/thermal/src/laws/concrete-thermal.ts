import { defineLaw, LawPoint, nonNegative, numberWhere, ROOM_TEMPERATURE } from '@ductile/core';
import { toggle, type History, type LawRule, type ThermalTraits, type Values } from '@ductile/core';
import { embeddedKernel } from '@ductile/core';
import { concrete02 } from '@ductile/materials';
import { ByTemperature } from './by-temperature.js';
import { base64 } from './concrete-thermal.kernel.generated.js';
import { aggregateParameter, concreteThermalStrain } from './eurocode-concrete.js';
import { HotConcrete, type ColdConcrete } from './hot-concrete.js';
import { concreteTraits } from './softening.js';
import { TABLE_END } from './table.js';

const kernel = /* @__PURE__ */ embeddedKernel(base64);

/** A smaller fall in temperature is round-off, and does not count as cooling. */
const LEAST_COOLING = 1e-6;

/** Where the standard's elongation steps to a level value. */
const LEVEL_FROM = { siliceous: 700, calcareous: 805 };

/** Strains are mechanical, and carry over unscaled from one temperature to the next. */
const HISTORY = ['strain', 'stress', 'minStrain', 'maxOpening', 'peakTemperature'] as const;

type Name = (typeof HISTORY)[number];

const { strength, peakStrain, residualStrength, residualStrain } =
  concrete02.declaration.parameters;

/** It keeps the parameter's type, which a bare spread would spell out with io-ts's own types. */
function reworded<P extends object>(parameter: P, meaning: string): P {
  return { ...parameter, meaning };
}

const parameters = {
  strength,
  peakStrain: reworded(
    peakStrain,
    "sets the falling slope in tension above 100 C; the peak is at the table's strain",
  ),
  residualStrength,
  residualStrain: reworded(residualStrain, "unused: crushing ends at the table's strain"),
  unloadingRatio: numberWhere('a number from 0 to below 1', (value) => value >= 0 && value < 1)(
    'reloading slope at the end of crushing over the initial modulus',
    {
      symbol: 'lambda',
      default: 0.1,
    },
  ),
  tensileStrength: nonNegative('tensile strength (a tenth of the strength if left out)', {
    symbol: 'ft',
    optional: true,
  }),
  tensionSoftening: nonNegative(
    'size of the falling slope in tension up to 100 C (0.1 fpc / epsc0 if left out)',
    { symbol: 'Ets', optional: true },
  ),
  aggregate: aggregateParameter,
};

function coldConcrete(
  values: Values<typeof parameters>,
  rising: ColdConcrete['rising'],
): ColdConcrete {
  const size = Math.abs(values.strength);
  const secant = size / Math.abs(values.peakStrain);
  return {
    rising,
    aggregate: values.aggregate,
    strength: -size,
    residualStrength: 0 - Math.abs(values.residualStrength),
    unloadingRatio: values.unloadingRatio,
    tensileStrength: values.tensileStrength ?? size / 10,
    tensionSoftening: values.tensionSoftening ?? secant / 10,
    hotTensionSoftening: 1.5 * secant,
  };
}

const hasCooled = (temperature: number, peak: number): boolean =>
  peak > Math.max(temperature, ROOM_TEMPERATURE) + LEAST_COOLING;

/** Yassin's rules of unloading and reloading, drawn afresh in the envelopes of each temperature. */
function concreteRule(cold: ColdConcrete, thermal: ThermalTraits, scarred: boolean): LawRule<Name> {
  const hotConcrete = (temperature: number, peak: number): HotConcrete =>
    new HotConcrete(cold, temperature, peak, thermal.strain(temperature));
  const heating = new ByTemperature((temperature) => hotConcrete(temperature, temperature));
  const afterFire = new ByTemperature(hotConcrete);
  const onEnvelope = new LawPoint();
  /** From the least strain so far: its slope as `tangent`, and as `strain` where it has no stress. */
  const reloading = new LawPoint();

  function concreteAt(past: Readonly<History<Name>>, point: Readonly<LawPoint>): HotConcrete {
    const { temperature } = point;
    const peak = past.peakTemperature;
    return scarred && hasCooled(temperature, peak)
      ? afterFire.at(temperature, peak)
      : heating.of(point);
  }

  function drawReloading(past: Readonly<History<Name>>, hot: HotConcrete): void {
    const { minStrain } = past;
    onEnvelope.strain = minStrain;
    hot.compress(onEnvelope);
    const { stress } = onEnvelope;
    const slope = (stress - hot.modulus * hot.focusStrain) / (minStrain - hot.focusStrain);
    reloading.tangent = Number.isFinite(slope) && slope !== 0 ? slope : hot.modulus;
    reloading.strain = minStrain - stress / reloading.tangent;
  }

  return {
    initialTangent: hotConcrete(ROOM_TEMPERATURE, ROOM_TEMPERATURE).modulus,
    thermal,
    heatedTwin: {
      kernel,
      propertyCount: 14,
      scratchSize: 3,
      peakAt: scarred ? HISTORY.indexOf('peakTemperature') : undefined,
      propertiesAt(temperature, peak) {
        const cooled = scarred && hasCooled(temperature, peak);
        const hot = cooled ? afterFire.at(temperature, peak) : heating.at(temperature);
        return [...hot.properties(), temperature];
      },
    },
    reports: { peakTemperature: (history) => history.peakTemperature },
    start(history) {
      history.peakTemperature = ROOM_TEMPERATURE;
    },
    respond(past, point) {
      const hot = concreteAt(past, point);
      const strain = point.strain - hot.thermalStrain;
      if (strain <= past.minStrain) {
        onEnvelope.strain = strain;
        hot.compress(onEnvelope);
        point.stress = onEnvelope.stress;
        point.tangent = onEnvelope.tangent;
        return;
      }
      drawReloading(past, hot);
      const opening = strain - reloading.strain;
      if (opening > 0) {
        onEnvelope.strain = Math.max(opening, past.maxOpening);
        hot.open(onEnvelope);
        const secant = onEnvelope.stress / onEnvelope.strain;
        point.stress = secant * opening;
        point.tangent = (opening < past.maxOpening && secant) || onEnvelope.tangent;
        return;
      }
      const slope = reloading.tangent;
      const elastic = past.stress + hot.modulus * (strain - past.strain);
      const lower = slope * opening;
      const upper = 0.5 * lower;
      point.stress = Math.min(Math.max(elastic, lower), upper);
      if (point.stress === upper) point.tangent = 0.5 * slope;
      else point.tangent = point.stress === lower ? slope : hot.modulus;
    },
    commit(history, point) {
      const hot = concreteAt(history, point);
      const strain = point.strain - hot.thermalStrain;
      if (strain <= history.minStrain) history.minStrain = strain;
      else {
        drawReloading(history, hot);
        history.maxOpening = Math.max(history.maxOpening, strain - reloading.strain);
      }
      history.strain = strain;
      history.stress = point.stress;
      history.peakTemperature = Math.max(history.peakTemperature, point.temperature);
    },
  };
}

const responses = { peakTemperature: 'the highest temperature so far' };

const EXAMPLE = { strength: -30, peakStrain: -0.0025, residualStrength: -6, residualStrain: -0.02 };

export const concrete02Thermal = defineLaw({
  name: 'Concrete02Thermal',
  summary: "Concrete02 with the Eurocode's hot strengths and strains, and further loss in cooling.",
  source: 'Yassin (1994), PhD thesis, University of California; EN 1992-1-2; EN 1994-1-2 annex C',
  parameters,
  responses,
  examples: () => [EXAMPLE, { ...EXAMPLE, tensileStrength: 0, aggregate: 'calcareous' as const }],
  history: HISTORY,
  create(values) {
    const { aggregate } = values;
    // It keeps the last value of the cubic, which closes the step.
    const strain = (temperature: number): number =>
      concreteThermalStrain(Math.min(temperature, LEVEL_FROM[aggregate]), aggregate);
    return concreteRule(coldConcrete(values, 'parabola'), { hottest: TABLE_END, strain }, true);
  },
});

export const concreteEcThermal = defineLaw({
  name: 'ConcreteECThermal',
  summary: "Concrete02Thermal with the Eurocode's rising curve. By default it heals in cooling.",
  source: 'EN 1992-1-2',
  parameters: {
    ...parameters,
    residual: toggle('keep the damage of a fire in cooling, as Concrete02Thermal does', {
      flag: '-residual',
      default: false,
    }),
  },
  responses,
  examples: () => [EXAMPLE, { ...EXAMPLE, residual: true }],
  history: HISTORY,
  create: (values) =>
    concreteRule(
      coldConcrete(values, 'eurocode'),
      concreteTraits(values.aggregate),
      values.residual,
    ),
});
