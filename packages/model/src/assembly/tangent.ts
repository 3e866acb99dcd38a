import { type HeldStiffness, type LinearSolver, type SparseMatrix } from '@ductile/linalg';
import type { Element } from '@ductile/core';
import type { Numbering } from '../constraints/numbering.js';
import { FilterStiffness } from '../damping/filter-stiffness.js';
import type { Structure } from '../structure/structure.js';
import type { Dynamics } from './dynamics.js';
import type { ElementSet } from './element-set.js';
import { ModalCorrection } from './modal-correction.js';
import type { ModelMatrices } from './model-matrices.js';
import { ScatterPlan } from './scatter-plan.js';
import { SingularityTest } from './singularity.js';
import { FEWEST_EQUATIONS, StandingTangent } from './standing-tangent.js';
import type { TangentDamper } from './tangent-dampers.js';
import { TwinTangents } from './twin-tangents.js';
import type { Resident } from './workspace.js';

/**
 * How far displacement, velocity and acceleration move for a unit change of an unknown. They are
 * therefore also the weights of stiffness, damping and mass in the tangent.
 */
export interface Weights {
  readonly displacement: number;
  readonly velocity: number;
  readonly acceleration: number;
}

/** `kept` is whichever stiffness was factorised last, however old it is. */
export type Stiffness = 'current' | 'initial' | 'kept';

/** `standing` is the current stiffness, or a `StandingTangent` in its place. */
type Basis = 'current' | 'standing' | 'initial';

interface NonlinearElement {
  readonly element: Element;
  readonly viscous: boolean;
  damper: TangentDamper | undefined;
}

const STIFFNESS = 0;
const DAMPING = 1;
const MASS = 2;

const isStale = ({ stale }: FilterStiffness): boolean => stale;

/**
 * The tangent of the equations and its factors. The terms that never change are summed once for
 * each set of weights, into `base`; the elements are added to a copy of it, `sum`. Both are laid out
 * like the solver's storage. If there is nothing to add, `base` is that storage, and there is no `sum`.
 */
export class Tangent {
  readonly singularity: SingularityTest;
  private readonly solver: LinearSolver;
  /** The solver is not a user's, so its entries lie in the order of the pattern. */
  private readonly builtIn: boolean;
  private readonly numbering: Numbering;
  private readonly elements: ElementSet;
  private readonly matrices: ModelMatrices;
  /** Those that have no twin. */
  private readonly nonlinear: readonly NonlinearElement[];
  private readonly plan: ScatterPlan;
  private readonly twinTangents: TwinTangents | undefined;
  private readonly filtered: readonly FilterStiffness[];
  private inertia: { mass: SparseMatrix; damping: SparseMatrix } | undefined;
  private modal: ModalCorrection | undefined;
  private readonly base: Float64Array;
  private readonly sum: Resident | undefined;
  private readonly weights = new Float64Array([NaN, NaN, NaN]);
  /** What the factors are of; undefined when there are none. */
  private factorised: Basis | undefined;
  private factorisedAt = -1;
  private readonly structure: Structure;
  private standing: StandingTangent | undefined;
  /** The weight of the mass for which `standing` is set. */
  private standingWeight = NaN;
  /** The entries of `sum` to which no twin adds are those of `base`. */
  private sumIsBased = false;
  private assembled = false;
  /** The solver may hold the factors of some other matrix than the one assembled. */
  private lent = false;
  /** Even the initial tangent changes with the state, through its damping. */
  private dampingVaries = false;

  constructor(
    numbering: Numbering,
    elements: ElementSet,
    matrices: ModelMatrices,
    structure: Structure,
  ) {
    const createChosen = structure.chosenSolver;
    this.structure = structure;
    const { all, symmetric, twins, workspace } = elements;
    const { team } = workspace.memory;
    this.builtIn = createChosen === undefined;
    const { pattern } = matrices.equations;
    const solver =
      createChosen?.(pattern, { symmetric }) ??
      structure.lastSolver.take(pattern, { symmetric, team });
    this.solver = solver;
    this.numbering = numbering;
    this.elements = elements;
    this.matrices = matrices;
    this.filtered = elements.filters.map(
      (one) => new FilterStiffness(workspace, one, numbering, solver),
    );
    const nonlinear = all.filter(
      (one) => !one.element.constantTangent && !twins?.tangentAt.has(one),
    );
    if (twins?.tangentAt.size) {
      const alone = nonlinear.length + this.filtered.length === 0;
      this.twinTangents = new TwinTangents(elements, twins, numbering, solver, alone);
    }
    this.nonlinear = nonlinear.map(({ element, rateDependent }) => ({
      element,
      viscous: rateDependent && element.damping !== undefined,
      damper: undefined,
    }));
    this.plan = new ScatterPlan(
      workspace,
      nonlinear.map(({ slots }) => slots),
      numbering,
      solver,
    );
    const inPlace = this.isConstant && this.filtered.length === 0;
    this.sum = inPlace ? undefined : workspace.allocate(solver.values.length);
    this.base = inPlace ? solver.values : workspace.allocate(solver.values.length);
    this.singularity = new SingularityTest(solver, this.sum ?? this.base);
  }

  /** The solver with the last factors; undefined if there have been none. */
  get factors(): LinearSolver | undefined {
    if (!this.assembled) return undefined;
    this.reclaim();
    return this.solver;
  }

  private get isConstant(): boolean {
    return this.nonlinear.length === 0 && this.twinTangents === undefined;
  }

  private get isStatic(): boolean {
    return this.weights[STIFFNESS] === 1 && this.inertia === undefined;
  }

  /** The solver, if it has the whole stiffness or can take it at no cost. Call `lendSolver` after it. */
  heldStiffness(): HeldStiffness | undefined {
    const { solver, matrices } = this;
    if (!this.builtIn || !matrices.allConstant || this.lent) return undefined;
    const factorised = this.isStatic && this.factorised !== undefined;
    const holds = factorised || (!this.assembled && matrices.writeOnce(solver, solver.values));
    return holds ? { pattern: matrices.equations.pattern, solver, factorised } : undefined;
  }

  /** For other matrices of this pattern. The factors are made again if they are needed. */
  lendSolver(): LinearSolver | undefined {
    if (!this.builtIn) return undefined;
    this.lent = true;
    return this.solver;
  }

  /** Does nothing if the factors are already those asked for. False if the tangent is singular. */
  factorise(
    weights: Weights,
    stiffness: Stiffness,
    dynamics: Dynamics | undefined,
    nearly: boolean,
  ): boolean {
    if (this.reweigh(weights, dynamics)) this.factorised = undefined;
    if (dynamics !== undefined && stiffness !== 'kept' && this.filtered.some(isStale))
      this.factorised = undefined;
    const standing = nearly && stiffness === 'current' ? this.standingTangent() : undefined;
    const matrix = stiffness === 'initial' ? 'initial' : 'current';
    const basis = standing === undefined ? matrix : 'standing';
    if (this.factorised !== undefined && (stiffness === 'kept' || this.isFresh(basis))) return true;
    const hasItsFactors = this.factorised === 'standing' && !this.lent;
    this.factorised = undefined;
    dynamics?.dampers.refresh();
    const { sum } = this;
    if (sum !== undefined) {
      const start = this.assemble(sum, matrix, dynamics !== undefined);
      const damping = dynamics?.dampers.twinMatrices;
      this.twinTangents?.add(sum, start, matrix, damping, weights.displacement, weights.velocity);
      if (standing?.standsFor(sum)) {
        if (hasItsFactors) return this.note(basis);
        sum.set(standing.values);
        this.sumIsBased = false;
      }
    } else if (this.lent) this.sumBase();
    this.assembled = true;
    this.lent = false;
    if (!this.singularity.factorise()) {
      standing?.drop();
      return false;
    }
    if (dynamics !== undefined) this.modal?.prepare(this.solver, weights.velocity);
    return this.note(basis);
  }

  solve(forces: Float64Array, solution: Float64Array): void {
    this.reclaim();
    this.solver.solve(forces, solution);
    if (this.weights[DAMPING] !== 0) this.modal?.correct(solution);
  }

  private note(basis: Basis): true {
    this.factorised = basis;
    this.factorisedAt = this.elements.version;
    return true;
  }

  /** Undefined where none can serve. */
  private standingTangent(): StandingTangent | undefined {
    const { solver, inertia, sum } = this;
    const weight = this.weights[MASS];
    if (inertia === undefined || !(weight > 0) || !this.builtIn) return undefined;
    if (sum === undefined || solver.size < FEWEST_EQUATIONS) return undefined;
    this.standing ??= new StandingTangent(sum.length, this.structure, this.elements.workspace);
    if (this.standingWeight !== weight) this.standing.weigh(inertia.mass, weight, solver);
    this.standingWeight = weight;
    return this.standing;
  }

  private reclaim(): void {
    if (!this.lent) return;
    this.lent = false;
    if (this.sum === undefined) this.sumBase();
    else
      this.solver.values.set((this.factorised === 'standing' && this.standing?.values) || this.sum);
    this.solver.factorise();
  }

  private isFresh(stiffness: Basis): boolean {
    if (this.isConstant) return true;
    const dampingVaries = this.dampingVaries && this.weights[DAMPING] !== 0;
    if (this.weights[STIFFNESS] === 0 && !dampingVaries) return true;
    if (stiffness !== this.factorised) return false;
    return (
      this.factorisedAt === this.elements.version || (stiffness === 'initial' && !dampingVaries)
    );
  }

  /** Sums the constant terms again if the weights have changed, and says whether they had. */
  private reweigh({ displacement, velocity, acceleration }: Weights, dynamics?: Dynamics): boolean {
    const { weights } = this;
    const same =
      weights[STIFFNESS] === displacement &&
      weights[DAMPING] === velocity &&
      weights[MASS] === acceleration;
    if (same) return false;
    weights.set([displacement, velocity, acceleration]);
    if (dynamics !== undefined) this.inertia ??= this.takeDynamics(dynamics);
    this.sumBase();
    return true;
  }

  private sumBase(): void {
    const { base, weights, inertia, solver, builtIn } = this;
    this.sumIsBased = false;
    if (this.isStatic && builtIn && this.matrices.writeOnce(solver, base)) return;
    const { pattern, values: stiffness } = this.matrices.constantStiffness;
    const { size, rowStart, columns } = pattern;
    const onStiffness = weights[STIFFNESS];
    const onDamping = weights[DAMPING];
    const onMass = weights[MASS];
    for (let row = 0, next = 0; row < size; row++) {
      const last = solver.symmetric ? row : size;
      for (let k = rowStart[row], end = rowStart[row + 1]; k < end && columns[k] <= last; k++) {
        const dynamic =
          inertia === undefined
            ? 0
            : onDamping * inertia.damping.values[k] + onMass * inertia.mass.values[k];
        const at = builtIn ? next++ : solver.offset(row, columns[k]);
        base[at] = onStiffness * stiffness[k] + dynamic;
      }
    }
  }

  private takeDynamics(dynamics: Dynamics): { mass: SparseMatrix; damping: SparseMatrix } {
    const dampers = new Map(
      [...dynamics.dampers.byElement].map(([{ element }, damper]) => [element, damper]),
    );
    for (const one of this.nonlinear) one.damper = dampers.get(one.element);
    this.dampingVaries = dampers.size > 0 || this.nonlinear.some(({ viscous }) => viscous);
    if (dynamics.modalDampers.length > 0) {
      this.modal = new ModalCorrection(dynamics.modalDampers, this.numbering);
    }
    return {
      mass: this.matrices.equations.sharedOf(dynamics.mass),
      damping: this.matrices.equations.sharedOf(dynamics.constantDamping),
    };
  }

  /** Gives the array that holds the sum of all but the twins. */
  private assemble(sum: Resident, basis: 'current' | 'initial', dynamic: boolean): Resident {
    const { nonlinear, plan } = this;
    const { block } = this.elements;
    const onStiffness = this.weights[STIFFNESS];
    const onDamping = this.weights[DAMPING];
    if (this.sumIsBased) return this.base as Resident;
    sum.set(this.base);
    this.sumIsBased = nonlinear.length + this.filtered.length === 0;
    const matrix = basis === 'initial' ? 'initialTangent' : 'tangent';
    for (let i = 0; dynamic && i < this.filtered.length; i++) {
      this.filtered[i].add(matrix, onStiffness, block, sum);
    }
    for (let e = 0; e < nonlinear.length; e++) {
      const { element, viscous } = nonlinear[e];
      const damper = dynamic ? nonlinear[e].damper : undefined;
      let stiffness = block;
      if (basis === 'initial') element.initialTangent(block);
      else if (damper === undefined) this.elements.opening.write(element, block);
      else stiffness = damper.tangent;
      plan.add(e, stiffness, onStiffness, sum);
      if (damper !== undefined) plan.add(e, damper.matrix, onDamping, sum);
      if (dynamic && viscous) {
        element.damping?.(block);
        plan.add(e, block, onDamping, sum);
      }
    }
    return sum;
  }
}
