import {
  choice,
  condensedLaw,
  defineSection,
  HeatedPlaces,
  listOf,
  mechanicsOf,
  multiaxialMaterialParameter,
  positive,
  recordOf,
} from '@ductile/core';
import type { MultiaxialMaterialSpec, Section } from '@ductile/core';
import { LayerState } from './layer-state.js';
import { LayerSums, type Layer } from './layer-sums.js';
import { plateResultants, RESULTANT_COUNT, SHEAR_FACTOR } from './plate.js';

export const MOST_LAYERS = 1000;

interface Slice {
  readonly material: MultiaxialMaterialSpec;
  readonly height: number;
  readonly thickness: number;
}

/** The name of the law at the heart of a wrapper, which is the one that a user has to change. */
function innermostName({ type, parameters }: { type: string; parameters: object }): string {
  const inner: MultiaxialMaterialSpec | undefined = Reflect.get(parameters, 'material');
  return inner === undefined ? type : innermostName(inner);
}

function sectionOfSlices(slices: readonly Slice[], shearFactor: number): Section {
  const materials = new Set(slices.map(({ material }) => material));
  const laws = new Map(
    [...materials].map((one) => [one, condensedLaw(mechanicsOf(one), 'plateFibre')]),
  );
  const layers = slices.map(({ material, height, thickness }): Layer => ({
    law: laws.get(material) as Layer['law'],
    height,
    thickness,
    shearScale: Math.sqrt(shearFactor),
  }));
  const rigidities = new Float64Array(RESULTANT_COUNT ** 2);
  const sums = new LayerSums();
  for (const layer of layers) sums.add(layer, layer.law.initialTangent);
  sums.copyTo(rigidities);
  const places = new HeatedPlaces(
    layers.map(({ height, law }, k) => ({
      y: height,
      z: 0,
      material: innermostName(slices[k].material),
      thermal: law.thermal,
    })),
    { depthOnly: true },
  );
  return {
    linear: layers.every(({ law }) => law.linear),
    rateDependent: layers.some(({ law }) => law.rateDependent),
    plate: {
      thickness: layers.reduce((sum, { thickness }) => sum + thickness, 0),
      massPerArea: layers.reduce((sum, { law, thickness }) => sum + law.density * thickness, 0),
      unsymmetric: layers.some(({ law }) => law.unsymmetric),
    },
    resultants: plateResultants,
    initialTangent: () => rigidities,
    place: (site) => new LayerState(layers, site),
    heatedPlaces: () => places,
  };
}

const responses = {
  stress: 'the stresses xx, yy, xy, yz and zx of one layer, counted from the bottom',
  strain: 'its strains, with engineering shears, less its thermal strain',
  totalStrain: 'the same with the thermal strain',
  temperature: 'the temperature of a layer of a thermal material',
};

/** Five points from -1 to 1: the inner and outer places, and the weights from the middle outwards. */
const RULES = {
  Lobatto: { places: [0, Math.sqrt(3 / 7), 1], weights: [32 / 45, 49 / 90, 1 / 10] },
  Legendre: {
    places: [0, 0.5384693101056831, 0.906179845938664],
    weights: [128 / 225, 0.47862867049936647, 0.23692688505618908],
  },
};

export const plateFibreSection = /* @__PURE__ */ defineSection({
  name: 'PlateFiber',
  summary: 'A section for shells: five fibres of one material, with a shear factor of 5/6.',
  parameters: {
    material: multiaxialMaterialParameter('multiaxial material', { symbol: 'matTag' }),
    thickness: positive('thickness', { symbol: 'h' }),
    rule: choice('Lobatto', 'Legendre')('rule through the thickness', { default: 'Lobatto' }),
  },
  responses,
  create({ material, thickness, rule }) {
    const { places, weights } = RULES[rule];
    const slices = [-2, -1, 0, 1, 2].map((k) => ({
      material,
      height: (Math.sign(k) * places[Math.abs(k)] * thickness) / 2,
      thickness: (weights[Math.abs(k)] * thickness) / 2,
    }));
    return sectionOfSlices(slices, SHEAR_FACTOR);
  },
});

const layer = recordOf({
  material: multiaxialMaterialParameter('multiaxial material of a layer', { symbol: 'matTag' }),
  thickness: positive('thickness of a layer', { symbol: 't' }),
});

export const layeredSection = /* @__PURE__ */ defineSection({
  name: 'LayeredShell',
  summary:
    'A section for shells: layers with one point at the middle of each, and a shear factor of 1. The nodes lie at mid-thickness.',
  parameters: {
    layers: listOf(layer('layer'), { least: 3, most: MOST_LAYERS })('layers, from the bottom up'),
  },
  responses,
  create({ layers }) {
    let top = -layers.reduce((sum, { thickness }) => sum + thickness, 0) / 2;
    const slices = layers.map(({ material, thickness }) => {
      top += thickness;
      return { material, thickness, height: top - thickness / 2 };
    });
    return sectionOfSlices(slices, 1);
  },
});
