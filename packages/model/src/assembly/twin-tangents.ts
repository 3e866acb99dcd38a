import type { LinearSolver } from '@ductile/linalg';
import type { Numbering } from '../constraints/numbering.js';
import type { ElementSet } from './element-set.js';
import { RowSums, RowTerms } from './row-sums.js';
import { Scatterer, twinScatter, type TwinPlan } from './scatter-plan.js';
import type { TwinSet } from './twin-set.js';
import type { Resident } from './workspace.js';

/** The sum of tangents that are each a constant matrix, plus one trial value times another. */
interface AffineSum {
  /** Both are laid out like the solver's storage. `start` is the base with the constant part. */
  readonly constant: Float64Array;
  readonly start: Resident;
  readonly slopes: RowSums;
}

function affineSum(
  { workspace, block }: ElementSet,
  { tangentAt }: TwinSet,
  numbering: Numbering,
  solver: LinearSolver,
): AffineSum | undefined {
  if ([...tangentAt.keys()].some(({ element }) => !element.affineTangent)) return undefined;
  const { length } = solver.values;
  const constant = new Float64Array(length);
  const slope = new Float64Array(block.length);
  const terms = new RowTerms();
  const scatterer = new Scatterer(numbering, solver);
  for (const { element, slots } of tangentAt.keys()) {
    const value = element.affineTangent?.(block, slope);
    if (value === undefined || !workspace.memory.holds(value)) return undefined;
    scatterer.scatter(slots, 0, (target, source, weight) => {
      constant[target] += weight * block[source];
      if (slope[source] !== 0) terms.add(target, value.byteOffset, weight * slope[source]);
    });
  }
  const slopes = new RowSums(workspace, terms, length);
  return { constant, start: workspace.allocate(length), slopes };
}

/**
 * Adds the tangents of the twins to a sum. In a frame of elastic members and springs these are all
 * affine, and then none is formed: the sum reads the axial forces and the springs' slopes.
 */
export class TwinTangents {
  private readonly affine: AffineSum | undefined;
  /** The sum holds `affine.start`, but for the entries that its slopes reach. */
  private started = false;
  private madePlan: TwinPlan | undefined;

  /** `alone` if no other element adds to the sum. */
  constructor(
    private readonly elements: ElementSet,
    private readonly twins: TwinSet,
    private readonly numbering: Numbering,
    private readonly solver: LinearSolver,
    alone: boolean,
  ) {
    this.affine = alone ? affineSum(elements, twins, numbering, solver) : undefined;
  }

  private get plan(): TwinPlan {
    const { twins, elements, numbering, solver } = this;
    return (this.madePlan ??= twinScatter(twins, elements.workspace, numbering, solver));
  }

  /**
   * `base` is `sum` itself; or else it is as at the last call, and so is `sum`. Any `damping` is laid
   * out like the twins' tangents.
   */
  add(
    sum: Resident,
    base: Resident,
    basis: 'current' | 'initial',
    damping: Resident | undefined,
    onStiffness: number,
    onDamping: number,
  ): void {
    const { affine, twins, elements } = this;
    if (affine !== undefined && basis === 'current' && damping === undefined) {
      return this.addAffine(affine, sum, base, onStiffness);
    }
    this.started = false;
    if (basis === 'current') elements.formTangents();
    const tangents = basis === 'current' ? twins.tangents : twins.initialTangents();
    this.plan.sum(sum, base, onStiffness, tangents.byteOffset);
    if (damping !== undefined) this.plan.sum(sum, sum, onDamping, damping.byteOffset);
  }

  private addAffine(affine: AffineSum, sum: Resident, base: Resident, weight: number): void {
    const { constant, start, slopes } = affine;
    if (base === sum || !this.started) {
      for (let k = 0; k < start.length; k++) sum[k] = start[k] = base[k] + weight * constant[k];
    }
    this.started = true;
    slopes.sum(sum, start, weight, 0);
  }
}
