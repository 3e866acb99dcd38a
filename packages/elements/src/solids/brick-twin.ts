import { embeddedKernel, type ElementTwin, type Memory, type Routines } from '@ductile/core';
import { base64 } from './brick.kernel.generated.js';
import type { MultiaxialPoints } from './multiaxial-points.js';
import { HEXAHEDRON } from './shapes.js';
import type { SolidGeometry } from './solid-geometry.js';

const kernel = /* @__PURE__ */ embeddedKernel(base64);

/** The record that `Brick` in the kernel reads, field for field. */
export function brickTwin(
  routines: Routines,
  memory: Memory,
  { shape, volumes, gradients, meanGradients }: SolidGeometry,
  { law, strain, stress, tangent, history }: MultiaxialPoints,
  load: Float64Array,
  force: Float64Array,
): ElementTwin | undefined {
  if (shape !== HEXAHEDRON || routines.exportsOf(kernel) === undefined) return undefined;
  const twin = law.pointTwin && routines.exportsOf(law.pointTwin.kernel) && law.pointTwin;
  if (law.linear && twin === undefined) return undefined;
  const methods = ['update', 'commit', law.unsymmetric ? 'unsymmetricTangent' : 'symmetricTangent'];
  const columns = law.linear ? undefined : memory.allocate(2 * stress.length);
  const uniform = law.linear ? undefined : memory.allocate(law.initialTangent.length);
  return routines.record(
    ...methods.map((name) => routines.numberOf(kernel, name)),
    ...[volumes, gradients, meanGradients, load, force, columns, uniform, 0],
    ...[strain, stress, tangent, history, law.historySize],
    ...routines.pointFields(twin),
  );
}
