import { POINTS } from './parents.js';
import type { StiffnessTwin } from './stiffness-twin.js';
import { DRILLING, MEMBRANE_DOFS, MEMBRANE_ROWS, PLATE_DOFS } from './strain-operator.js';
import { PLATE_ROWS, SLOPE, type StrainOperator } from './strain-operator.js';

/**
 * Integrates Bᵀ D B in local axes. A membrane column of B has three strains and a plate column has
 * eight, so the product is taken in blocks, and a block that is zero or a mirror image is left out.
 */
export class LocalStiffness {
  /** The stiffness of the drilling spring, for each unit of area. */
  readonly drilling: number;
  readonly symmetric: boolean;
  private readonly twin: StiffnessTwin | undefined;
  /** At each point, D times the column in hand, and then the pull on its two slopes. */
  private readonly stresses = new Float64Array(POINTS * PLATE_ROWS);
  private readonly torques = new Float64Array(POINTS);
  private readonly sums = new Float64Array(PLATE_DOFS.length);

  constructor(drilling: number, symmetric: boolean, twin: StiffnessTwin | undefined) {
    this.twin = twin;
    this.drilling = drilling;
    this.symmetric = symmetric;
  }

  /**
   * `moduli` is 8 x 8 for each point. `tension` has the membrane forces that act on the slopes, as
   * the first three of eight values for each point. Unless `coupled`, stretching causes no bending.
   */
  integrate(
    operator: StrainOperator,
    moduli: Float64Array,
    tension: Float64Array | undefined,
    coupled: boolean,
    out: Float64Array,
  ): void {
    if (this.twin) return this.twin.integrate(this, operator, moduli, tension, coupled, out);
    const { columns } = operator;
    const { symmetric } = this;
    const size = 2 * columns;
    if (!coupled) out.fill(0, 0, size * size);
    for (let j = 0; j < columns; j++) {
      const rows = symmetric ? j + 1 : columns;
      this.stressMembrane(operator, moduli, j, coupled && !symmetric ? 8 : 3);
      this.membraneRows(operator, rows, MEMBRANE_DOFS[j], out);
      if (coupled && !symmetric) this.plateRows(operator, columns, MEMBRANE_DOFS[j], out);
      this.stressPlate(operator, moduli, tension, j);
      this.plateRows(operator, rows, PLATE_DOFS[j], out);
      if (coupled) this.membraneRows(operator, columns, PLATE_DOFS[j], out);
    }
  }

  private stressMembrane(
    operator: StrainOperator,
    moduli: Float64Array,
    j: number,
    rows: number,
  ): void {
    const { membrane, areas, columns } = operator;
    const { stresses } = this;
    for (let p = 0; p < POINTS; p++) {
      const m = (p * columns + j) * MEMBRANE_ROWS;
      const xx = areas[p] * membrane[m];
      const yy = areas[p] * membrane[m + 1];
      const xy = areas[p] * membrane[m + 2];
      const s = p * PLATE_ROWS;
      for (let i = 0, d = 64 * p; i < rows; i++, d += 8) {
        stresses[s + i] = moduli[d] * xx + moduli[d + 1] * yy + moduli[d + 2] * xy;
      }
      stresses[s + SLOPE] = stresses[s + SLOPE + 1] = 0;
      this.torques[p] = areas[p] * this.drilling * membrane[m + DRILLING];
    }
  }

  private stressPlate(
    { plate, areas, columns }: StrainOperator,
    moduli: Float64Array,
    tension: Float64Array | undefined,
    j: number,
  ): void {
    const { stresses } = this;
    for (let p = 0; p < POINTS; p++) {
      const b = (p * columns + j) * PLATE_ROWS;
      const s = p * PLATE_ROWS;
      const area = areas[p];
      const xx = plate[b];
      const yy = plate[b + 1];
      const xy = plate[b + 2];
      const bendXX = plate[b + 3];
      const bendYY = plate[b + 4];
      const bendXY = plate[b + 5];
      const xz = plate[b + 6];
      const yz = plate[b + 7];
      for (let i = 0, d = 64 * p; i < 8; i++, d += 8) {
        const stretching = moduli[d] * xx + moduli[d + 1] * yy + moduli[d + 2] * xy;
        const bending = moduli[d + 3] * bendXX + moduli[d + 4] * bendYY + moduli[d + 5] * bendXY;
        stresses[s + i] = area * (stretching + bending + moduli[d + 6] * xz + moduli[d + 7] * yz);
      }
      this.torques[p] = 0;
      if (tension === undefined) continue;
      const alongX = area * plate[b + SLOPE];
      const alongY = area * plate[b + SLOPE + 1];
      stresses[s + SLOPE] = tension[8 * p] * alongX + tension[8 * p + 2] * alongY;
      stresses[s + SLOPE + 1] = tension[8 * p + 2] * alongX + tension[8 * p + 1] * alongY;
    }
  }

  private membraneRows(
    operator: StrainOperator,
    rows: number,
    column: number,
    out: Float64Array,
  ): void {
    const { membrane, columns } = operator;
    const { stresses, torques } = this;
    const size = 2 * columns;
    for (let i = 0; i < rows; i++) {
      let sum = 0;
      for (let p = 0, s = 0; p < POINTS; p++, s += PLATE_ROWS) {
        const m = (p * columns + i) * MEMBRANE_ROWS;
        const direct = membrane[m] * stresses[s] + membrane[m + 1] * stresses[s + 1];
        sum += direct + membrane[m + 2] * stresses[s + 2] + membrane[m + DRILLING] * torques[p];
      }
      out[MEMBRANE_DOFS[i] * size + column] = sum;
      if (this.symmetric) out[column * size + MEMBRANE_DOFS[i]] = sum;
    }
  }

  private plateRows(
    operator: StrainOperator,
    rows: number,
    column: number,
    out: Float64Array,
  ): void {
    const { plate, columns } = operator;
    const { stresses, sums } = this;
    const size = 2 * columns;
    for (let i = 0; i < rows; i++) sums[i] = 0;
    for (let p = 0, s = 0; p < POINTS; p++, s += PLATE_ROWS) {
      const xx = stresses[s];
      const yy = stresses[s + 1];
      const xy = stresses[s + 2];
      const bendXX = stresses[s + 3];
      const bendYY = stresses[s + 4];
      const bendXY = stresses[s + 5];
      const xz = stresses[s + 6];
      const yz = stresses[s + 7];
      const pullX = stresses[s + 8];
      const pullY = stresses[s + 9];
      for (let i = 0, b = p * columns * PLATE_ROWS; i < rows; i++, b += PLATE_ROWS) {
        const stretching = plate[b] * xx + plate[b + 1] * yy + plate[b + 2] * xy;
        const bending = plate[b + 3] * bendXX + plate[b + 4] * bendYY + plate[b + 5] * bendXY;
        const shearing = plate[b + 6] * xz + plate[b + 7] * yz;
        sums[i] += stretching + bending + (shearing + plate[b + 8] * pullX + plate[b + 9] * pullY);
      }
    }
    for (let i = 0; i < rows; i++) {
      out[PLATE_DOFS[i] * size + column] = sums[i];
      if (this.symmetric) out[column * size + PLATE_DOFS[i]] = sums[i];
    }
  }
}

/**
 * The stiffness that membrane forces give to the slopes of u, v and w, for linear buckling. Those
 * of u and v count where a plate buckles in its own plane, as the flange of a beam does.
 */
export function stressStiffness(
  { membrane, plate, areas, columns }: StrainOperator,
  resultants: Float64Array,
  out: Float64Array,
): void {
  const size = 2 * columns;
  out.fill(0, 0, size * size);
  for (let p = 0; p < POINTS; p++) {
    const [xx, yy, xy] = resultants.subarray(8 * p);
    const work = (table: Float64Array, i: number, j: number, toY: number): number =>
      areas[p] *
      (table[i] * (xx * table[j] + xy * table[j + toY]) +
        table[i + toY] * (xy * table[j] + yy * table[j + toY]));
    for (let i = 0; i < columns; i++) {
      for (let j = 0; j < columns; j++) {
        const row = p * columns + i;
        const column = p * columns + j;
        const across = work(plate, row * PLATE_ROWS + SLOPE, column * PLATE_ROWS + SLOPE, 1);
        out[PLATE_DOFS[i] * size + PLATE_DOFS[j]] += across;
        if (i % 3 > 0 || j % 3 > 0) continue;
        // The column of u holds the two slopes of its corner's function, as its strains xx and xy.
        const inPlane = work(membrane, row * MEMBRANE_ROWS, column * MEMBRANE_ROWS, 2);
        out[MEMBRANE_DOFS[i] * size + MEMBRANE_DOFS[j]] += inPlane;
        out[MEMBRANE_DOFS[i + 1] * size + MEMBRANE_DOFS[j + 1]] += inPlane;
      }
    }
  }
}
