import { embeddedKernel, PointRow, type SectionSite } from '@ductile/core';
import type { BankCall } from './bank.js';
import type { Group } from './layout.js';
import { base64 } from './row-call.kernel.generated.js';

const kernel = /* @__PURE__ */ embeddedKernel(base64);

type RowKernel = Record<'respond' | 'commit', (bank: number, count: number, memos: number) => void>;

/** Runs a bank of fibres in its law's row twin. Undefined unless the law has one that can run. */
export function rowCall(
  { law, a, b, area }: Group,
  site: SectionSite,
  history: Float64Array,
  trial: Float64Array,
): BankCall | undefined {
  const { memory, dimensions, points, stride, deformation, force, tangent } = site;
  const { routines } = memory;
  const twin = law.thermal || law.rateDependent ? undefined : law.rowTwin;
  const exports = twin && memory.instantiate<RowKernel>(kernel);
  if (!twin || !exports || !routines) return undefined;
  const members = Array.from({ length: points.length * area.length }, (_, i) => ({
    twin,
    history,
    at: i * law.historySize,
  }));
  const row = PointRow.of(members, memory);
  if (row === undefined) return undefined;
  const geometry = memory.once(a, () =>
    routines.constants([...area].flatMap((size, slot) => [a[slot], b[slot], size])),
  );
  const bank = routines.record(
    ...[row.record, area.length, geometry, trial, dimensions],
    ...[points.length, routines.record(...points), stride, deformation, force, tangent],
  );
  return {
    respond: () => exports.respond(bank, 0, 0),
    commit: () => exports.commit(bank, 0, 0),
    twin: (twins) => twins.addFibres(kernel, 'respond', 'commit', [bank, 0, 0]),
  };
}
