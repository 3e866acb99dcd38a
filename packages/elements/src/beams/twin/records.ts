import { embeddedKernel } from '@ductile/core';
import type { RecordField, Routines, SectionTwins } from '@ductile/core';
import type { Interpolation } from '../interpolation.js';
import { base64 } from './beams.kernel.generated.js';

// The records that the classes in this folder's kernel read, field for field.

const kernel = /* @__PURE__ */ embeddedKernel(base64);

/** The record of the kernel's exports `updateNAME`, `commitNAME` and `stiffnessNAME`. */
export function twinRecord(routines: Routines, name: string, ...fields: RecordField[]): number {
  const methods = ['update', 'commit', 'stiffness'];
  return routines.record(
    ...methods.map((method) => routines.numberOf(kernel, method + name)),
    ...fields,
  );
}

export const beamKernelRuns = (routines: Routines): boolean =>
  routines.exportsOf(kernel) !== undefined;

/**
 * The twin of a member whose sections have a tuned layout, but for any extras. `matrices` are those
 * of its sections that it integrates, at the start.
 */
export function sectionedTwin(
  routines: Routines,
  name: string,
  interpolation: Interpolation,
  matrices: Float64Array,
  ...fields: RecordField[]
): number | undefined {
  const { layout, leadingLayout, points, shapes, rows } = interpolation;
  if (leadingLayout === 'general') return undefined;
  const { count, stride, deformation, force, tangent } = points;
  const calls: number[] = [];
  const rigidities = new Float64Array(tangent.length);
  const twins: SectionTwins = {
    addFibres(fibres, respond, commit, args) {
      calls.push(routines.numberOf(fibres, respond), routines.numberOf(fibres, commit), ...args);
    },
    addRigidity(point, row, column, rigidity) {
      rigidities[(point * stride + row) * stride + column] += rigidity;
    },
  };
  if (!points.twin(twins)) return undefined;
  const arrays = [shapes, deformation, force, tangent, routines.constants(rigidities)];
  const extras =
    layout === 'general' ? [rows, routines.constants(interpolation.ofExtras(matrices))] : [0, 0];
  const sections = routines.record(count, stride, ...arrays, ...extras, ...calls, 0);
  const space = leadingLayout === 'plane' ? 'Plane' : 'Space';
  return twinRecord(routines, name + space, sections, ...fields);
}
