import type { Numbering } from '../constraints/numbering.js';
import type { PlacedElement } from '../structure/parts.js';
import type { Dynamics } from './dynamics.js';
import type { ElementSet } from './element-set.js';
import type { EquationMatrices } from './equation-matrices.js';
import type { ResidentMotion } from './mover.js';
import { RowSums, RowTerms } from './row-sums.js';
import type { SlotMatrix } from './slot-matrix.js';
import type { Resident } from './workspace.js';

/** Fewer equations do not repay setting a kernel up. */
const FEWEST_EQUATIONS = 40;

/** How the forces on the nodes are summed in one kind of step, static or transient. */
interface Plan {
  /** What a kernel takes off the equations, in one product. */
  readonly gathered: RowSums | undefined;
  /** The elements that it leaves out. */
  readonly bySlot: readonly PlacedElement[];
  readonly gathersInertia: boolean;
  readonly gathersDampers: boolean;
}

/**
 * Sums the unbalance. Its plain form takes each force off the loads by slot, and then passes the
 * rest on to the equations. All that lies in the model's memory can go straight to the equations.
 */
export class Unbalance {
  /** By slot. */
  readonly loads: Float64Array;
  /** The loads are as they were at the last `sum`. */
  loadsKept = false;
  private readonly forces: Float64Array;
  private readonly numbering: Numbering;
  private readonly elements: ElementSet;
  private readonly trial: ResidentMotion;
  /** The slots that no equation moves. */
  private readonly supports: number[] = [];
  /** Each is by equation, and then has the sum of the forces on supports. */
  private readonly reduced: Resident;
  private readonly total: Resident;
  private readonly equationsOfTotal: Float64Array;
  /** The plan for which `reduced` holds just the loads, if any. */
  private reducedFor: Plan | undefined;
  private staticPlan: Plan | undefined;
  private transientPlan: Plan | undefined;
  /** Undefined if supports move, whose rates no equation shows. */
  private readonly matrices: (() => EquationMatrices) | undefined;

  constructor(
    numbering: Numbering,
    elements: ElementSet,
    trial: ResidentMotion,
    matrices: (() => EquationMatrices) | undefined,
  ) {
    const { size, equations } = numbering;
    const bySlot = new Float64Array(2 * equations.length);
    this.loads = bySlot.subarray(0, equations.length);
    this.forces = bySlot.subarray(equations.length);
    this.numbering = numbering;
    this.elements = elements;
    this.trial = trial;
    this.matrices = matrices;
    this.reduced = elements.workspace.allocate(size + 1);
    this.total = elements.workspace.allocate(size + 1);
    this.equationsOfTotal = this.total.subarray(0, size);
    for (let slot = 0; slot < equations.length; slot++) {
      if (equations[slot] >= 0) continue;
      if (!numbering.isTied(slot) || numbering.equationsOf([slot]).length === 0) {
        this.supports.push(slot);
      }
    }
  }

  /** After `sum`: the forces that no equation shows are finite. */
  get finiteAtSupports(): boolean {
    return Number.isFinite(this.total[this.numbering.size]);
  }

  /** `pending` are further forces of resistance. Inertia and damping count if there are `dynamics`. */
  sum(pending: Float64Array | undefined, dynamics: Dynamics | undefined, out: Float64Array): void {
    const plan =
      dynamics === undefined
        ? (this.staticPlan ??= this.plan(undefined))
        : (this.transientPlan ??= this.plan(dynamics));
    if (!this.loadsKept || this.reducedFor !== plan || pending !== undefined) {
      this.forces.set(this.loads);
      const loadsAlone = this.subtractBySlot(plan, pending, dynamics);
      this.reducedFor = loadsAlone ? plan : undefined;
      this.reduce();
    }
    this.loadsKept = true;
    if (plan.gathersDampers) dynamics?.dampers.formTwinForces(this.trial.velocity);
    plan.gathered?.sum(this.total, this.reduced, -1, 0);
    out.set(this.equationsOfTotal);
  }

  /** True if there was nothing to subtract. */
  private subtractBySlot(
    { bySlot, gathersInertia, gathersDampers }: Plan,
    pending: Float64Array | undefined,
    dynamics: Dynamics | undefined,
  ): boolean {
    const { forces } = this;
    for (let e = 0; e < bySlot.length; e++) {
      const { slots, force } = bySlot[e];
      for (let i = 0; i < slots.length; i++) forces[slots[i]] -= force[i];
    }
    if (pending !== undefined) for (let i = 0; i < forces.length; i++) forces[i] -= pending[i];
    const nothing = bySlot.length === 0 && pending === undefined;
    if (dynamics === undefined) return nothing;
    const { velocity, acceleration } = this.trial;
    const { filters } = this.elements;
    for (let i = 0; i < filters.length; i++) filters[i].update();
    if (!gathersInertia) {
      dynamics.mass.multiplyAdd(acceleration, forces, -1);
      dynamics.constantDamping.multiplyAdd(velocity, forces, -1);
    }
    dynamics.dampers.addForces(velocity, forces, -1, gathersDampers);
    dynamics.addFilteredAndModalForces(velocity, forces, -1);
    const varying =
      dynamics.dampers.byElement.size - (gathersDampers ? dynamics.dampers.twinned.length : 0);
    return (
      nothing && gathersInertia && varying + filters.length + dynamics.modalDampers.length === 0
    );
  }

  /** `total` starts the same, since the kernel passes over an equation that has no terms. */
  private reduce(): void {
    const { forces, reduced, total, supports } = this;
    const { slots } = this.numbering;
    this.numbering.transfer(forces);
    for (let i = 0; i < slots.length; i++) total[i] = reduced[i] = forces[slots[i]];
    let onSupports = 0;
    for (let i = 0; i < supports.length; i++) onSupports += forces[supports[i]];
    total[slots.length] = reduced[slots.length] = onSupports;
  }

  private plan(dynamics: Dynamics | undefined): Plan {
    const { all, twins, workspace } = this.elements;
    const { size } = this.numbering;
    // Elements without twins take far longer than their sums, unless they are linear and shaken.
    const pays = size >= FEWEST_EQUATIONS && (twins ?? dynamics) !== undefined;
    if (!pays || !RowSums.runsIn(workspace)) {
      return { gathered: undefined, bySlot: all, gathersInertia: false, gathersDampers: false };
    }
    const terms = new RowTerms(all.reduce((count, { slots }) => count + slots.length, 0));
    const bySlot: PlacedElement[] = [];
    for (const placed of all) {
      if (workspace.memory.holds(placed.force)) this.addForce(terms, placed.slots, placed.force);
      else bySlot.push(placed);
    }
    const dampers = dynamics?.dampers.twinned ?? [];
    for (const { placed, force } of dampers) this.addForce(terms, placed.slots, force);
    const matrices = dynamics && this.matrices?.();
    if (dynamics !== undefined && matrices !== undefined) {
      this.addProduct(terms, matrices, dynamics.mass, this.trial.acceleration);
      this.addProduct(terms, matrices, dynamics.constantDamping, this.trial.velocity);
    }
    return {
      gathered: new RowSums(workspace, terms, size + 1),
      bySlot,
      gathersInertia: matrices !== undefined,
      gathersDampers: dampers.length > 0,
    };
  }

  private addForce(terms: RowTerms, slots: Int32Array, force: Float64Array): void {
    const { numbering } = this;
    for (let i = 0; i < slots.length; i++) {
      const source = force.byteOffset + force.BYTES_PER_ELEMENT * i;
      const before = terms.length;
      const own = numbering.equations[slots[i]];
      if (own >= 0) terms.add(own, source, 1);
      else numbering.forEachEquation(slots[i], (row, factor) => terms.add(row, source, factor));
      if (terms.length === before) terms.add(numbering.size, source, 1);
    }
  }

  /** By equation a matrix has fewer terms than by slot: far fewer with rigid floors. */
  private addProduct(
    terms: RowTerms,
    matrices: EquationMatrices,
    matrix: SlotMatrix,
    rates: Resident,
  ): void {
    const { slots } = this.numbering;
    const { pattern, values } = matrices.sharedOf(matrix);
    for (let row = 0; row < pattern.size; row++) {
      for (let k = pattern.rowStart[row]; k < pattern.rowStart[row + 1]; k++) {
        const source = rates.byteOffset + rates.BYTES_PER_ELEMENT * slots[pattern.columns[k]];
        if (values[k] !== 0) terms.add(row, source, values[k]);
      }
    }
  }
}
