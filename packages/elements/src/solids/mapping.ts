import type { ElementNode } from '@ductile/core';
import type { ShapePoint } from './shapes.js';

/** A Jacobian below this share of the product of its rows' lengths is that of a flat element. */
const FLAT = 1e-12;

/** From natural coordinates to the space of one element at a time. A plane is given a unit depth. */
export class Mapping {
  private readonly dimensions: number;
  /** From the first node to each, three to a node. */
  private readonly offsets: Float64Array;
  /** At the point in hand, by rows: the Jacobian, and its inverse times the determinant. */
  private readonly jacobian = new Float64Array(9);
  private readonly adjugate = new Float64Array(9);
  /** Zero where it is mere round-off. */
  determinant = 0.5;

  constructor(dimensions: number, nodes: number) {
    this.dimensions = dimensions;
    this.offsets = new Float64Array(3 * nodes);
  }

  place(nodes: readonly ElementNode[]): void {
    const origin = nodes[0].position;
    for (let a = 0; a < nodes.length; a++) {
      const { position } = nodes[a];
      for (let j = 0; j < this.dimensions; j++) this.offsets[3 * a + j] = position[j] - origin[j];
    }
  }

  moveTo({ slopeTable }: ShapePoint): void {
    const { jacobian: m, adjugate } = this;
    const bound = FLAT * this.formRow(slopeTable, 0) * this.formRow(slopeTable, 1);
    const depth = this.dimensions === 2 ? (m[8] = 1) : this.formRow(slopeTable, 2);
    adjugate[0] = m[4] * m[8] - m[5] * m[7];
    adjugate[3] = m[5] * m[6] - m[3] * m[8];
    adjugate[6] = m[3] * m[7] - m[4] * m[6];
    const value = m[0] * adjugate[0] + m[1] * adjugate[3] + m[2] * adjugate[6];
    this.determinant = Math.abs(value) > bound * depth ? value : 0;
  }

  /** Writes, for the point in hand, the derivative of each node's function by each axis. */
  writeGradients({ slopeTable }: ShapePoint, out: Float64Array, first: number): void {
    const { jacobian: m, adjugate, dimensions, determinant } = this;
    adjugate[1] = m[2] * m[7] - m[1] * m[8];
    adjugate[2] = m[1] * m[5] - m[2] * m[4];
    adjugate[4] = m[0] * m[8] - m[2] * m[6];
    adjugate[5] = m[2] * m[3] - m[0] * m[5];
    adjugate[7] = m[1] * m[6] - m[0] * m[7];
    adjugate[8] = m[0] * m[4] - m[1] * m[3];
    for (let axis = 0; axis < dimensions; axis++) {
      const onXi = adjugate[3 * axis] / determinant;
      const onEta = adjugate[3 * axis + 1] / determinant;
      const onZeta = adjugate[3 * axis + 2] / determinant;
      for (let k = 0, at = first + axis; k < slopeTable.length; k += 3, at += dimensions) {
        out[at] = onXi * slopeTable[k] + onEta * slopeTable[k + 1] + onZeta * slopeTable[k + 2];
      }
    }
  }

  /** Gives the length of the row. */
  private formRow(slopes: Float64Array, row: number): number {
    const { offsets, jacobian } = this;
    let x = 0;
    let y = 0;
    let z = 0;
    for (let k = 0; k < offsets.length; k += 3) {
      const slope = slopes[k + row];
      x += slope * offsets[k];
      y += slope * offsets[k + 1];
      z += slope * offsets[k + 2];
    }
    jacobian[3 * row] = x;
    jacobian[3 * row + 1] = y;
    jacobian[3 * row + 2] = z;
    return Math.sqrt(x * x + y * y + z * z);
  }
}
