import { j2Plasticity } from '@ductile/materials';
import { expect, it } from 'vitest';
import { expectClose, rig } from '../rig.fixture.js';
import { brick } from './bricks.js';

it('leaves its tangent in place only while it is elastic, and nothing has cleared that', () => {
  const corners = [0, 3].flatMap((z) => [
    [0, 0, z],
    [2, 0, z],
    [2, 1.3, z],
    [0, 1, z],
  ]);
  const spec = brick({ material: j2Plasticity(j2Plasticity.declaration.examples!()[0]) });
  const { element, memory, force, matrix } = rig(spec, corners);
  const routines = memory.routines!;
  const record = element.twin!(routines)!;
  const { module, name } = routines.sources[new Uint32Array(routines.memory.buffer, record)[2] - 1];
  const table = new WebAssembly.Table({ element: 'anyfunc', initial: 1 });
  const { exports } = new WebAssembly.Instance(module, { env: { memory: routines.memory, table } });
  const out = memory.allocate(24 * 24);
  const tangentAt = (size) => {
    force(Array.from({ length: 24 }, (_, i) => size * Math.sin(i * i)));
    exports[name](record, out.byteOffset);
    return [...out];
  };
  for (const size of [1e-9, 2e-9, 0.05, 0.06, 1e-9, 0]) {
    expectClose(tangentAt(size), matrix('tangent'), 1e-10);
  }
  out[5] = 7;
  expect(tangentAt(1e-9)[5]).toBe(7);
  out.fill(0);
  expectClose(tangentAt(1e-9), matrix('tangent'), 1e-10);
});
