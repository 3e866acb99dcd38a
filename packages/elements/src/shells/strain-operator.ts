import { POINTS, type Parent } from './parents.js';

/** For each of u, v and θz at a corner: the three membrane strains, and the drilling strain. */
export const MEMBRANE_ROWS = 4;
export const DRILLING = 3;
/**
 * For each of w, θx and θy at a corner: the three membrane strains that slopes cause, the three
 * curvatures, the two shears, and the two slopes. The first eight are thus a section's deformations.
 */
export const PLATE_ROWS = 10;
export const CURVATURE = 3;
export const SHEAR = 6;
export const SLOPE = 8;

/** The place among the local dofs of each column of the two tables. */
export const MEMBRANE_DOFS = Int32Array.of(0, 1, 5, 6, 7, 11, 12, 13, 17, 18, 19, 23);
export const PLATE_DOFS = Int32Array.of(2, 3, 4, 8, 9, 10, 14, 15, 16, 20, 21, 22);

/**
 * The strains of a flat shell for a unit of each local dof. In its own axes, stretching and bending
 * have separate dofs, so the strain matrix is two small tables: point by point, column by column.
 */
export class StrainOperator {
  readonly parent: Parent;
  /** Of each table, at one point. */
  readonly columns: number;
  readonly membrane: Float64Array;
  readonly plate: Float64Array;
  /** The area for which each point stands. */
  readonly areas: Float64Array;

  constructor(parent: Parent, allocate: (length: number) => Float64Array) {
    this.parent = parent;
    this.columns = 3 * parent.corners;
    this.membrane = allocate(POINTS * this.columns * MEMBRANE_ROWS);
    this.plate = allocate(POINTS * this.columns * PLATE_ROWS);
    this.areas = allocate(POINTS);
  }

  /** Writes the eight deformations at each point. The slopes' rows are linear in the displacement. */
  deformations(displacement: Float64Array, out: Float64Array): void {
    const { membrane, plate, columns } = this;
    for (let p = 0, m = 0, b = 0; p < POINTS; p++) {
      let xx = 0;
      let yy = 0;
      let xy = 0;
      let bendXX = 0;
      let bendYY = 0;
      let bendXY = 0;
      let xz = 0;
      let yz = 0;
      for (let j = 0; j < columns; j++, m += MEMBRANE_ROWS, b += PLATE_ROWS) {
        const inPlane = displacement[MEMBRANE_DOFS[j]];
        const across = displacement[PLATE_DOFS[j]];
        xx += membrane[m] * inPlane + 0.5 * plate[b] * across;
        yy += membrane[m + 1] * inPlane + 0.5 * plate[b + 1] * across;
        xy += membrane[m + 2] * inPlane + 0.5 * plate[b + 2] * across;
        bendXX += plate[b + 3] * across;
        bendYY += plate[b + 4] * across;
        bendXY += plate[b + 5] * across;
        xz += plate[b + 6] * across;
        yz += plate[b + 7] * across;
      }
      const at = 8 * p;
      out[at] = xx;
      out[at + 1] = yy;
      out[at + 2] = xy;
      out[at + 3] = bendXX;
      out[at + 4] = bendYY;
      out[at + 5] = bendXY;
      out[at + 6] = xz;
      out[at + 7] = yz;
    }
  }

  /** Writes the local forces that balance the resultants at the points, and the drilling spring. */
  forces(
    resultants: Float64Array,
    { drilling }: { readonly drilling: number },
    displacement: Float64Array,
    out: Float64Array,
  ): void {
    const { membrane, plate, columns, areas } = this;
    for (let i = 0; i < 2 * columns; i++) out[i] = 0;
    for (let p = 0, m = 0, b = 0; p < POINTS; p++) {
      const at = 8 * p;
      let torque = 0;
      for (let j = 0; j < columns; j++) {
        torque += membrane[m + j * MEMBRANE_ROWS + DRILLING] * displacement[MEMBRANE_DOFS[j]];
      }
      torque *= drilling;
      const area = areas[p];
      const xx = resultants[at];
      const yy = resultants[at + 1];
      const xy = resultants[at + 2];
      const bendXX = resultants[at + 3];
      const bendYY = resultants[at + 4];
      const bendXY = resultants[at + 5];
      const xz = resultants[at + 6];
      const yz = resultants[at + 7];
      for (let j = 0; j < columns; j++, m += MEMBRANE_ROWS, b += PLATE_ROWS) {
        const inPlane = membrane[m] * xx + membrane[m + 1] * yy + membrane[m + 2] * xy;
        const stretching = plate[b] * xx + plate[b + 1] * yy + plate[b + 2] * xy;
        const bending = plate[b + 3] * bendXX + plate[b + 4] * bendYY + plate[b + 5] * bendXY;
        const shearing = plate[b + 6] * xz + plate[b + 7] * yz;
        out[MEMBRANE_DOFS[j]] += area * (inPlane + membrane[m + DRILLING] * torque);
        out[PLATE_DOFS[j]] += area * (stretching + bending + shearing);
      }
    }
  }

  /** Sets the rows for the strains w,x²/2, w,y²/2 and w,x w,y, and keeps the slopes at each point. */
  followSlopes(displacement: Float64Array, slopes: Float64Array): void {
    const { plate, columns } = this;
    for (let p = 0; p < POINTS; p++) {
      const first = p * columns * PLATE_ROWS;
      let alongX = 0;
      let alongY = 0;
      for (let j = 0, b = first; j < columns; j++, b += PLATE_ROWS) {
        alongX += plate[b + SLOPE] * displacement[PLATE_DOFS[j]];
        alongY += plate[b + SLOPE + 1] * displacement[PLATE_DOFS[j]];
      }
      slopes[2 * p] = alongX;
      slopes[2 * p + 1] = alongY;
      for (let j = 0, b = first; j < columns; j++, b += PLATE_ROWS) {
        plate[b] = alongX * plate[b + SLOPE];
        plate[b + 1] = alongY * plate[b + SLOPE + 1];
        plate[b + 2] = alongX * plate[b + SLOPE + 1] + alongY * plate[b + SLOPE];
      }
    }
  }

  /** Replaces the first three of every `stride` values by their means over the points. */
  average(values: Float64Array, stride: number, count: number): void {
    const { areas } = this;
    const total = areas[0] + areas[1] + areas[2] + areas[3];
    const first = areas[0] / total;
    const second = areas[1] / total;
    const third = areas[2] / total;
    const fourth = areas[3] / total;
    const step = stride * count;
    for (let group = 0; group < step; group += stride) {
      for (let a = group; a < group + 3; a++) {
        const b = a + step;
        const c = b + step;
        const d = c + step;
        const mean =
          first * values[a] + second * values[b] + third * values[c] + fourth * values[d];
        values[a] = values[b] = values[c] = values[d] = mean;
      }
    }
  }

  /** The integral of the function of one corner. */
  integral(a: number): number {
    let sum = 0;
    for (let p = 0; p < POINTS; p++) sum += this.areas[p] * this.parent.points[p].corner.values[a];
    return sum;
  }

  /** Writes the integral of the product of each two corners' functions. */
  integrateProducts(out: Float64Array): void {
    const { corners, points } = this.parent;
    for (let k = 0; k < out.length; k++) out[k] = 0;
    for (let p = 0; p < POINTS; p++) {
      const { values } = points[p].corner;
      for (let a = 0, k = 0; a < corners; a++) {
        const weight = this.areas[p] * values[a];
        for (let b = 0; b < corners; b++) out[k++] += weight * values[b];
      }
    }
  }
}
