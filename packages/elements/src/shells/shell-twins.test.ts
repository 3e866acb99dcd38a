import { frameDofs, mechanicsOf, Memory, type ElementSpec } from '@ductile/core';
import { druckerPrager, elasticIsotropic, plateRebar, steel01 } from '@ductile/materials';
import { elasticPlateSection, layeredSection } from '@ductile/sections';
import { expect, it } from 'vitest';
import { expectClose } from '../rig.fixture.js';
import { shellDkgq, shellMitc4, shellMitc4Gn, shellNlDkgq, shellNlDkgt } from './shells.js';

const CORNERS = [
  [0, 0, 0],
  [2, 0.2, 0.6],
  [1.8, 1.5, 0.9],
  [-0.1, 1.2, 0.2],
];
const bars = plateRebar({ material: steel01(steel01.declaration.examples()[0]), angle: 30 });
const layers = (material) =>
  layeredSection({
    layers: [bars, material, material].map((one, k) => ({
      material: one,
      thickness: k ? 0.1 : 0.002,
    })),
  });
const unsymmetric = druckerPrager.declaration
  .examples()
  .map((values) => druckerPrager(values))
  .find((material) => mechanicsOf(material).unsymmetric);
const SECTIONS = [
  elasticPlateSection({ modulus: 30e3, poissonRatio: 0.2, thickness: 0.2 }),
  layers(elasticIsotropic({ modulus: 30e3, poissonRatio: 0.2 })),
  layers(unsymmetric),
];

/** The initial tangent and that of a strained shell, each written inside the memory and outside it. */
function tangents(spec: ElementSpec, kernels: boolean): number[][] {
  const memory = new Memory({ kernels });
  const type = mechanicsOf(spec);
  const element = type.place({
    memory,
    dimensions: 3,
    conditions: { time: 0, timeStep: 1, transient: false },
    nodes: CORNERS.slice(0, type.nodeCount).map((at) => ({
      position: at,
      coordinates: at,
      dofs: frameDofs[3],
    })),
    notify: () => undefined,
  });
  const moved = element.force.map((_, dof) => 2e-3 * Math.sin(1 + 3 * dof));
  element.update(moved, moved);
  const length = moved.length ** 2;
  return (['initialTangent', 'tangent'] as const).flatMap((method) =>
    [memory.allocate(length), new Float64Array(length)].map((out) => {
      element[method](out.fill(NaN));
      return [...out];
    }),
  );
}

it.each(
  [shellMitc4, shellMitc4Gn, shellDkgq, shellNlDkgq, shellNlDkgt].map(
    (make) => [make.declaration.name, make] as const,
  ),
)('%s has the same tangents in kernels', (_name, make) => {
  expect(unsymmetric).toBeDefined();
  for (const section of SECTIONS) {
    const [fast, plain] = [true, false].map((kernels) => tangents(make({ section }), kernels));
    fast.forEach((matrix, k) => expectClose(matrix, plain[k], 1e-13));
  }
});
