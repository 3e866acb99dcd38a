import { embeddedKernel, type Memory } from '@ductile/core';
import { base64 } from './local-stiffness.kernel.generated.js';
import { POINTS } from './parents.js';
import { MEMBRANE_DOFS, PLATE_DOFS, PLATE_ROWS, type StrainOperator } from './strain-operator.js';

const kernel = /* @__PURE__ */ embeddedKernel(base64);

const WIDTH = PLATE_DOFS.length;

interface StiffnessKernel {
  integrate(...addressesAndFlags: number[]): void;
}

/** Calls the twin of `LocalStiffness.integrate`, with working space that a model's shells share. */
export class StiffnessTwin {
  private readonly memory: Memory;
  private readonly kernel: StiffnessKernel;
  private readonly work: number;
  private readonly drilling: Float64Array;
  /** For moduli and a matrix that lie outside the memory. */
  private readonly moduli: Float64Array;
  private readonly matrix: Float64Array;

  /** Undefined where no kernel runs. */
  static of(memory: Memory): StiffnessTwin | undefined {
    return memory.once(StiffnessTwin, () => {
      const exports = memory.instantiate<StiffnessKernel>(kernel);
      return exports && new StiffnessTwin(memory, exports);
    });
  }

  private constructor(memory: Memory, exports: StiffnessKernel) {
    const routines = memory.routines as NonNullable<Memory['routines']>;
    const table = POINTS * PLATE_ROWS * WIDTH;
    this.memory = memory;
    this.kernel = exports;
    this.work = routines.record(
      ...[MEMBRANE_DOFS, PLATE_DOFS].map((dofs) => routines.record(...dofs)),
      ...[table, table, WIDTH].map((length) => memory.allocate(length)),
    );
    this.drilling = memory.allocate(1);
    this.moduli = memory.allocate(64 * POINTS);
    this.matrix = memory.allocate(4 * WIDTH * WIDTH);
  }

  /** The operator and the tension must lie in the memory. */
  integrate(
    spring: { readonly drilling: number; readonly symmetric: boolean },
    { membrane, plate, areas, columns }: StrainOperator,
    given: Float64Array,
    tension: Float64Array | undefined,
    coupled: boolean,
    out: Float64Array,
  ): void {
    const moduli = this.memory.holds(given) ? given : this.moduli;
    const matrix = this.memory.holds(out) ? out : this.matrix;
    for (let k = 0; moduli !== given && k < moduli.length; k++) moduli[k] = given[k];
    this.drilling[0] = spring.drilling;
    this.kernel.integrate(
      this.work,
      membrane.byteOffset,
      plate.byteOffset,
      areas.byteOffset,
      columns,
      moduli.byteOffset,
      tension?.byteOffset ?? 0,
      this.drilling.byteOffset,
      Number(spring.symmetric),
      Number(coupled),
      matrix.byteOffset,
    );
    for (let k = 0; matrix !== out && k < 4 * columns * columns; k++) out[k] = matrix[k];
  }
}
