import { condensedLaw, defineMultiaxialLaw, mechanicsOf, Memory } from '@ductile/core';
import { layeredSection } from '@ductile/sections';
import { expect, it } from 'vitest';
import { elasticIsotropicThermal } from './elastic-isotropic-thermal.js';

const concrete = elasticIsotropicThermal({
  modulus: 30e3,
  poissonRatio: 0.2,
  softensAsConcrete: true,
});
/** The same law, of which a section knows only how it responds. */
const opaque = defineMultiaxialLaw({
  name: 'Opaque',
  summary: 'A spread law.',
  parameters: {},
  create: () => ({ ...condensedLaw(mechanicsOf(concrete), 'plateFibre') }),
})({});

it('sums heated elastic layers as it would any others, whichever element asks', () => {
  const [summed, plain] = [concrete, opaque].map((material) => {
    const layers = [0.03, 0.05, 0.04].map((thickness) => ({ material, thickness }));
    const section = mechanicsOf(layeredSection({ layers }));
    const memory = new Memory();
    const conditions = { time: 0, timeStep: 0, transient: false };
    return [600, 600, 20, 350].flatMap((hottest) => {
      const [deformation, force, tangent] = [8, 8, 64].map((size) => memory.allocateTrial(size));
      const arrays = { deformation, force, tangent };
      const state = section.place({
        memory,
        conditions,
        dimensions: 3,
        points: [0],
        stride: 8,
        ...arrays,
      });
      state.temperatures!.set([hottest, (hottest + 20) / 2, 20]);
      deformation.set([1, -2, 3, 40, 50, -60, 0.7, 0.8].map((value) => 1e-3 * value));
      state.respond();
      return [...force, ...tangent, ...state.response(0, { name: 'stress', material: 2 })!.read()];
    });
  });
  expect(mechanicsOf(opaque).modulusFactor).toBeUndefined();
  expect(summed).toEqual(plain.map((value) => expect.closeTo(value, 10)));
});
