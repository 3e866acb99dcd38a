import { Memory } from '@ductile/core';
import { it } from 'vitest';
import { expectClose } from '../rig.fixture.js';
import { HEXAHEDRON, QUADRILATERAL, TRIANGLE } from './shapes.js';
import { SolidGeometry } from './solid-geometry.js';
import { SolidStiffness } from './solid-stiffness.js';

const square = [
  [0, 0],
  [2, 0],
  [2, 1],
  [0, 1],
];

it.each([
  ['triangle', TRIANGLE, square.slice(1), 3],
  ['quad', QUADRILATERAL, square, 3],
  ['brick', HEXAHEDRON, [0, 3].flatMap((z) => square.map((corner) => [...corner, z])), 6],
])('integrates a %s as the definition does, for any moduli', (_, shape, corners, stresses) => {
  const nodes = corners.map((corner, a) => ({
    position: corner.map((x, i) => x + 0.15 * Math.sin(3 * a + 7 * i * a)),
  }));
  const site = { nodes, dimensions: shape.dimensions, memory: new Memory({ kernels: false }) };
  const geometry = new SolidGeometry(shape, site, 0.7, false);
  const moduli = new Float64Array(8 * stresses ** 2).map((_, k) => Math.sin(k * k));
  const [fast, plain] = ['integrate', 'integratePlainly'].map((method) => {
    const out = new Float64Array(geometry.size ** 2).fill(NaN);
    new SolidStiffness(stresses)[method](geometry, moduli, stresses ** 2, out);
    return [...out];
  });
  expectClose(fast, plain, 1e-13);
});
