import { SparseMatrix, type LinearSolver } from '@ductile/linalg';
import type { Numbering } from '../constraints/numbering.js';
import type { PlacedElement } from '../structure/parts.js';
import { ConstantBlocks } from './constant-blocks.js';
import type { ElementSet } from './element-set.js';
import { EquationMatrices } from './equation-matrices.js';

/** The matrices of all the elements of a model, whose constant stiffness is formed at most twice. */
export class ModelMatrices {
  readonly equations: EquationMatrices;
  /** The constant stiffness is all there is, and is symmetric to the last bit. */
  readonly allConstant: boolean;
  private readonly elements: ElementSet;
  /** The parts of the constant stiffness, until they are summed into a matrix. */
  private constant: SparseMatrix | { blocks: ConstantBlocks; others: PlacedElement[] };
  private hasWritten = false;

  constructor(numbering: Numbering, elements: ElementSet) {
    const { all, filters } = elements;
    // A filter scatters whole element matrices.
    const filtered = new Set(filters.flatMap(({ members }) => members.map(({ placed }) => placed)));
    const inBlocks = (placed: PlacedElement): boolean =>
      isConstant(placed) && !placed.element.unsymmetric && !filtered.has(placed);
    const blocks = new ConstantBlocks(all.filter(inBlocks));
    const whole = all.filter((placed) => !inBlocks(placed));
    this.equations = new EquationMatrices(numbering, whole, blocks);
    this.constant = { blocks, others: whole.filter(isConstant) };
    this.allConstant = whole.length === 0;
    this.elements = elements;
  }

  get constantStiffness(): SparseMatrix {
    const { constant, equations, elements } = this;
    if (!('blocks' in constant)) return constant;
    const sum = equations.ofBlocks(constant.blocks);
    this.constant = equations.ofElements(constant.others, 'initialTangent', elements.block, sum);
    return sum;
  }

  /**
   * The first time, sums the constant stiffness straight into a built-in solver's new values, or
   * their like, so that a static analysis keeps no other copy. False if it has written nothing.
   */
  writeOnce(solver: LinearSolver, values: Float64Array): boolean {
    const { constant } = this;
    if (this.hasWritten || !solver.symmetric || !('blocks' in constant)) return false;
    if (constant.others.length > 0) return false;
    // Writing to fresh memory before reading it takes one page fault in place of two.
    if (!constant.blocks.isEmpty) values.fill(0);
    const offset = (row: number, column: number): number => solver.offset(row, column);
    this.equations.addBlocks(constant.blocks, { values, offset });
    return (this.hasWritten = true);
  }

  /** The present tangent, newly made. */
  stiffness(): SparseMatrix {
    const { all, block } = this.elements;
    const sum = new SparseMatrix(this.equations.pattern);
    sum.values.set(this.constantStiffness.values);
    const varying = all.filter((placed) => !isConstant(placed));
    return this.equations.ofElements(varying, 'tangent', block, sum);
  }
}

function isConstant({ element }: PlacedElement): boolean {
  return element.constantTangent === true;
}
