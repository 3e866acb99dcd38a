import { embeddedKernel, PointRow, type Memory, type RowTwin } from '@ductile/core';
import { base64 } from './fsam.kernel.generated.js';

const kernel = /* @__PURE__ */ embeddedKernel(base64);

/** In doubles: a `PanelConcrete` of panel-concrete.as.ts with its cracks, its frame, and a `RowPoint`. */
const CONCRETE_SIZE = 40;
const FRAME_SIZE = 12;
const POINT_SIZE = 4;
const STRUTS = 4;
const DOUBLE_BYTES = 8;

/** A uniaxial law of a panel, and where its history starts in the panel's. */
interface Part {
  readonly twin: RowTwin;
  readonly at: number;
}

/** What the kernel needs to know of one material. */
export interface PanelTwin {
  /** In the order of the fields of `Constants` in fsam.kernel.as.ts. */
  readonly constants: readonly number[];
  readonly concreteAt: number;
  /** Along x, then y. */
  readonly bars: readonly Part[];
  /** Normal and parallel to the first cracks, and then to the second. */
  readonly struts: readonly Part[];
}

/** The arrays of an element's panels: three strains and stresses, nine moduli and a note for each. */
export interface PanelSite {
  readonly memory: Memory;
  readonly history: Float64Array;
  readonly offsets: Int32Array;
  readonly strain: Float64Array;
  readonly stress: Float64Array;
  readonly tangent: Float64Array;
  readonly notes: Float64Array;
}

export interface PanelRow {
  /** It starts with the numbers of two routines, which take this address: respond and commit. */
  readonly record: number;
  respond(): void;
  commit(): void;
}

interface PanelKernel {
  respond(record: number): void;
  commit(record: number): void;
}

/** Undefined unless all the bars have one kernel, and kernels can run. */
export function panelRow(panels: readonly PanelTwin[], site: PanelSite): PanelRow | undefined {
  const { memory, history, offsets } = site;
  const { routines } = memory;
  const [bars, struts] = (['bars', 'struts'] as const).map((parts) => {
    const members = panels.flatMap((panel, i) =>
      panel[parts].map(({ twin, at }) => ({ twin, history, at: offsets[i] + at })),
    );
    return PointRow.of(members, memory);
  });
  const twin = memory.instantiate<PanelKernel>(kernel);
  if (!routines || !twin || !bars || !struts) return undefined;
  const concretes = memory.allocateIntegers(2 * CONCRETE_SIZE * panels.length);
  panels.forEach((panel, i) => {
    const fields = [
      history.byteOffset + DOUBLE_BYTES * (offsets[i] + panel.concreteAt),
      memory.once(panel, () => routines.constants(panel.constants)).byteOffset,
      struts.points.byteOffset + DOUBLE_BYTES * POINT_SIZE * STRUTS * i,
    ];
    concretes.set(fields, 2 * (CONCRETE_SIZE * i + FRAME_SIZE));
  });
  const record = routines.record(
    ...['respond', 'commit'].map((name) => routines.numberOf(kernel, name)),
    ...[panels.length, concretes, bars.record, struts.record],
    ...[site.strain, site.stress, site.tangent, site.notes],
  );
  return { record, respond: () => twin.respond(record), commit: () => twin.commit(record) };
}
