import { embeddedKernel, type Memory } from '@ductile/core';
import { base64 } from './corotation.kernel.generated.js';

const kernel = /* @__PURE__ */ embeddedKernel(base64);

/** Takes addresses. `rows` is 1 for every row of the matrix, and 0 for every column. */
export interface MatrixKernel {
  turn(axes: number, matrix: number, size: number, first: number, rows: number): void;
  turnAll(axes: number, matrix: number, size: number): void;
  balance(
    arms: number,
    roll: number,
    yaw: number,
    matrix: number,
    corners: number,
    rows: number,
  ): void;
  symmetrise(matrix: number, size: number): void;
}

/** Working values, written before they are read, which all shells of a model share. */
export class Workspace {
  readonly vector = new Float64Array(3);
  readonly before = new Float64Array(4);
  readonly after = new Float64Array(4);
  readonly triad = new Float64Array(9);
  readonly frame = new Float64Array(9);
  /** For each corner, the change of its local rotation for a spin, with its two factors. */
  readonly perSpin: readonly Float64Array[];
  /** The corners in the frame. */
  readonly arms: Float64Array;
  /** The frame's spin about x for a unit w of each corner, and about z for a unit v. */
  readonly roll: Float64Array;
  readonly yaw: Float64Array;
  /** The moment that the last `balance` took out. */
  readonly unbalance = new Float64Array(3);
  readonly forces = new Float64Array(24);
  length = 0.5;
  skew = 0.5;
  height = 0.5;
  private readonly memory: Memory;
  private readonly twin: MatrixKernel | undefined;

  constructor(memory: Memory) {
    this.perSpin = [0, 1, 2, 3].map(() => memory.allocate(11));
    [this.arms, this.roll, this.yaw] = [12, 4, 4].map((length) => memory.allocate(length));
    this.memory = memory;
    this.twin = memory.instantiate(kernel);
  }

  /** Undefined unless the kernel can reach the matrix. */
  twinFor(matrix: Float64Array): MatrixKernel | undefined {
    return this.memory.holds(matrix) ? this.twin : undefined;
  }
}
