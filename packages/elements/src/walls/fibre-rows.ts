import { PointRow, type Kernel, type Law, type Memory, type RowTwin } from '@ductile/core';

/** Among the doubles of a point in a row. */
export const STRESS = 1;
export const TANGENT = 2;
export const POINT_SIZE = 4;

export interface FibreRow {
  readonly row: PointRow;
  /** The fibre at each of its points. */
  readonly fibres: Int32Array;
}

/** A row for each kernel among the laws. A fibre that no kernel can serve is in none. */
export function fibreRows(
  laws: readonly Law[],
  history: Float64Array,
  offsets: Int32Array,
  memory: Memory,
): FibreRow[] {
  const byKernel = new Map<Kernel, number[]>();
  laws.forEach(({ rowTwin }, i) => {
    if (rowTwin === undefined) return;
    const fibres = byKernel.get(rowTwin.kernel) ?? [];
    fibres.push(i);
    byKernel.set(rowTwin.kernel, fibres);
  });
  return [...byKernel.values()].flatMap((fibres) => {
    const members = fibres.map((i) => ({
      twin: laws[i].rowTwin as RowTwin,
      history,
      at: offsets[i],
    }));
    const row = PointRow.of(members, memory);
    return row === undefined ? [] : [{ row, fibres: Int32Array.from(fibres) }];
  });
}
