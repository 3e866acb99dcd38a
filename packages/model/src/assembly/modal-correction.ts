import { invertDense, type LinearSolver } from '@ductile/linalg';
import type { Numbering } from '../constraints/numbering.js';
import { resized } from '../structure/motion.js';
import type { ModalDamper } from '../structure/structure.js';
import { ModalShapes } from './modal-shapes.js';

/**
 * Modal damping fills the whole tangent, but has low rank: A + P C P'. The Woodbury identity
 * solves with it exactly from the sparse factors of A:
 * x = y - Z (I + C P' Z)^-1 C P' y, where y = A^-1 b and Z = A^-1 P.
 */
export class ModalCorrection {
  private readonly compact: ModalShapes;
  private readonly shapes: readonly Float64Array[];
  private readonly responses: readonly Float64Array[];
  private readonly capacitance: Float64Array;
  private readonly inverse: Float64Array;
  private weight = 0;

  constructor(dampers: readonly ModalDamper[], numbering: Numbering) {
    const rank = dampers.length;
    this.shapes = dampers.map(({ shape }) => {
      const reduced = new Float64Array(numbering.size);
      numbering.reduce(resized(shape.slice(), numbering.equations.length), reduced);
      return reduced;
    });
    this.compact = new ModalShapes(dampers.map((one, m) => ({ ...one, shape: this.shapes[m] })));
    this.responses = dampers.map(() => new Float64Array(numbering.size));
    this.capacitance = new Float64Array(rank * rank);
    this.inverse = new Float64Array(rank * rank);
  }

  prepare(solver: LinearSolver, dampingWeight: number): void {
    const { shapes, responses, capacitance } = this;
    const rank = shapes.length;
    for (let j = 0; j < rank; j++) {
      solver.solve(shapes[j], responses[j]);
      const forces = this.compact.forcesFor(responses[j]);
      for (let i = 0; i < rank; i++) {
        capacitance[i * rank + j] = (i === j ? 1 : 0) + dampingWeight * forces[i];
      }
    }
    this.weight = dampingWeight;
    // A singular capacitance is a singular tangent; the step then fails as not finite.
    if (!invertDense(capacitance, rank, this.inverse)) this.inverse.fill(NaN);
  }

  correct(solution: Float64Array): void {
    const { responses, inverse } = this;
    const forces = this.compact.forcesFor(solution);
    const rank = forces.length;
    for (let j = 0; j < rank; j++) {
      let amount = 0;
      for (let i = 0; i < rank; i++) amount += inverse[j * rank + i] * forces[i];
      amount *= this.weight;
      const response = responses[j];
      for (let k = 0; k < response.length; k++) solution[k] -= amount * response[k];
    }
  }
}
