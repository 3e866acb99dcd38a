import {
  AnalysisError,
  type Dof,
  type FailurePlace,
  type NodeHandle,
  type Notice,
} from '@ductile/core';
import type { SparseMatrix } from '@ductile/linalg';
import { Numbering } from '../constraints/numbering.js';
import type { Loading, NodalActions } from '../loads/loading.js';
import { copyMotion, type Motion } from '../structure/motion.js';
import { describeElement, type PlacedElement } from '../structure/parts.js';
import type { Structure } from '../structure/structure.js';
import { Dynamics } from './dynamics.js';
import { ElementSet } from './element-set.js';
import { ModelMatrices } from './model-matrices.js';
import { Mover, type ResidentMotion } from './mover.js';
import { MovingSupports } from './moving-supports.js';
import type { Eigenproblem, System } from './system.js';
import { Tangent, type Stiffness, type Weights } from './tangent.js';
import { Unbalance } from './unbalance.js';
import type { Workspace } from './workspace.js';

/** The equations of one revision of a structure. What only some analyses need is made on demand. */
export class AssembledSystem implements System {
  readonly size: number;
  readonly trial: ResidentMotion;
  readonly committed: Motion;
  readonly revision: number;
  readonly numbering: Numbering;
  readonly elements: ElementSet;

  private readonly structure: Structure;
  private readonly loading: Loading;
  private readonly mover: Mover;
  private readonly supports: MovingSupports | undefined;
  private readonly unbalanced: Unbalance;
  private readonly spare: Float64Array;
  private madeDynamics: Dynamics | undefined;
  private madeMatrices: ModelMatrices | undefined;
  private madeTangent: Tangent | undefined;

  /** It takes the workspace over, so any earlier system of the model is spent. */
  constructor(structure: Structure, loading: Loading, workspace: Workspace) {
    structure.standingTangent = structure.standingTangent?.slice();
    workspace.renew();
    structure.fitVectors();
    loading.fitVectors();
    structure.memory.keepStart();
    structure.memory.commit();
    const moved = loading.movedSlots();
    this.structure = structure;
    this.loading = loading;
    this.revision = structure.revision;
    this.committed = structure.committed;
    this.numbering = new Numbering(structure, moved);
    this.mover = new Mover(this.numbering, workspace);
    this.trial = structure.trial = this.mover.trial;
    this.size = this.numbering.size;
    this.elements = new ElementSet(structure.elements.values(), structure.conditions, workspace);
    this.supports = moved.length > 0 ? new MovingSupports(moved, this.numbering) : undefined;
    const matrices = this.supports ? undefined : () => this.matrices.equations;
    this.unbalanced = new Unbalance(this.numbering, this.elements, this.trial, matrices);
    this.spare = new Float64Array(this.size);
    this.bringRatesIntoLine();
    // The committed tangent has to be taken now: on demand, a step may have changed it already.
    const needsTangent = ({ element, rayleigh }: PlacedElement): boolean =>
      rayleigh.committed !== 0 && !element.constantTangent;
    if (this.elements.all.some(needsTangent)) {
      this.madeDynamics = new Dynamics(structure, this.elements);
    }
  }

  get time(): number {
    return this.structure.time;
  }

  get trialTime(): number {
    return this.structure.conditions.time;
  }

  get serial(): number {
    return this.structure.serial;
  }

  get dynamics(): Dynamics {
    return (this.madeDynamics ??= new Dynamics(this.structure, this.elements));
  }

  get negativePivots(): number {
    return this.madeTangent?.factors?.negativePivots ?? 0;
  }

  get weakestPivot(): { equation: number; ratio: number } {
    const solver = this.madeTangent?.factors;
    return { equation: solver?.weakestEquation ?? -1, ratio: solver?.weakestRatio ?? 1 };
  }

  get supportsPending(): boolean {
    return this.supports?.pendingForces !== undefined;
  }

  get forcesFinite(): boolean {
    return this.unbalanced.finiteAtSupports;
  }

  private get matrices(): ModelMatrices {
    return (this.madeMatrices ??= new ModelMatrices(this.numbering, this.elements));
  }

  private get tangent(): Tangent {
    return (this.madeTangent ??= new Tangent(
      this.numbering,
      this.elements,
      this.matrices,
      this.structure,
    ));
  }

  beginTransientStep(): void {
    this.structure.conditions.transient = true;
  }

  applyLoads(time: number): void {
    const { conditions } = this.structure;
    conditions.time = time;
    conditions.timeStep = time - this.structure.time;
    this.loading.apply(time);
    this.unbalanced.loadsKept = false;
    this.supports?.aim(this.loading, time, this.trial);
  }

  keepTangents(): void {
    this.elements.opening.keep(this.loading.reloaded);
  }

  updateInPlace(): void {
    this.elements.updateInPlace(this.trial, this.loading.reloaded);
    this.loading.reloaded.length = 0;
    this.supports?.anticipate(this.trial, this.elements);
  }

  update(): void {
    this.supports?.move(this.trial);
    this.mover.tieDisplacements();
    this.elements.update(this.trial);
    this.loading.reloaded.length = 0;
  }

  move(change: Float64Array, weights: Weights): void {
    this.elements.opening.release();
    this.mover.move(change, weights);
  }

  unbalance(out: Float64Array): void {
    const { unbalanced } = this;
    if (!unbalanced.loadsKept) this.appliedForces(this.loading.trial, unbalanced.loads);
    const dynamics = this.structure.conditions.transient ? this.dynamics : undefined;
    unbalanced.sum(this.supports?.pendingForces, dynamics, out);
  }

  /** The loads on the nodes by slot, with the inertia of their mass under ground shaking. */
  appliedForces({ force, groundAcceleration, shaking }: NodalActions, out: Float64Array): void {
    out.set(force);
    if (shaking) this.dynamics.mass.multiplyAdd(groundAcceleration, out, -1);
  }

  loadSlope(out: Float64Array): void {
    const { time } = this;
    // A power of two keeps the difference of a linear series exact.
    const step = 2 ** (Math.ceil(Math.log2(Math.max(1, Math.abs(time)))) - 10);
    this.sampleLoad(time + step, out);
    this.sampleLoad(time, this.spare);
    for (let i = 0; i < this.size; i++) out[i] = (out[i] - this.spare[i]) / step;
  }

  factorise(weights: Weights, stiffness: Stiffness, nearly = false): void {
    const dynamic = weights.velocity !== 0 || weights.acceleration !== 0;
    const { tangent } = this;
    const regular = tangent.factorise(
      weights,
      stiffness,
      dynamic ? this.dynamics : undefined,
      nearly,
    );
    if (regular) return;
    const place = this.locate(tangent.singularity.looseEquation);
    const message =
      weights.displacement === 0
        ? `${place.name} has no mass, which an explicit method needs at every free dof`
        : `the structure is a mechanism: nothing holds ${place.name}; fix it, connect it, or give its members stiffness there`;
    throw this.notFinite() ?? new AnalysisError('mechanism', message, place);
  }

  solve(forces: Float64Array, solution: Float64Array): void {
    this.tangent.solve(forces, solution);
  }

  commit(time: number): void {
    const { structure } = this;
    this.madeDynamics?.dampers.commit();
    this.elements.commit();
    this.loading.commit();
    this.elements.opening.release();
    structure.memory.commit();
    structure.previous.set(this.committed.displacement);
    copyMotion(this.trial, this.committed);
    structure.time = structure.conditions.time = time;
    structure.inMotion ||= structure.conditions.transient;
    structure.conditions.transient = false;
    structure.stepCount++;
    structure.serial++;
  }

  revert(): void {
    const { structure } = this;
    structure.conditions.transient = false;
    this.loading.revert();
    this.elements.opening.release();
    this.unbalanced.loadsKept = false;
    structure.memory.revert();
    copyMotion(this.committed, this.trial);
    structure.conditions.time = structure.time;
    if (this.supports !== undefined) this.supports.pendingForces = undefined;
    this.elements.version++;
  }

  /** Brings tied dofs and elements to motions that were set by hand, without writing history. */
  settle(): void {
    const { structure } = this;
    structure.unsettled = false;
    this.bringRatesIntoLine();
    this.numbering.tieDisplacements(this.committed.displacement);
    copyMotion(this.committed, this.trial);
    this.noteOverruled();
    structure.conditions.timeStep = 0;
    this.elements.update(this.trial);
    for (const filters of this.elements.filters) filters.rebase();
    this.madeDynamics?.dampers.commit();
    structure.memory.commit();
  }

  stiffnessMatrix(): SparseMatrix {
    return this.matrices.stiffness();
  }

  massMatrix(): SparseMatrix {
    return this.matrices.equations.ofSlots(this.dynamics.mass);
  }

  eigenproblem(): Eigenproblem {
    const { matrices } = this;
    const symmetric = matrices.allConstant;
    const held = symmetric ? this.tangent.heldStiffness() : undefined;
    const varying = symmetric ? undefined : matrices.stiffness();
    const solver = this.elements.symmetric ? this.tangent.lendSolver() : undefined;
    return {
      get stiffness() {
        return varying ?? matrices.constantStiffness;
      },
      held,
      mass: matrices.equations.compactOf(this.dynamics.mass),
      symmetric,
      options: { team: this.structure.memory.team, solver },
    };
  }

  inertiaOf(acceleration: Float64Array): Float64Array {
    const forces = new Float64Array(acceleration.length);
    this.dynamics.mass.multiplyAdd(acceleration, forces, 1);
    return forces;
  }

  expand(shape: Float64Array): Float64Array {
    return this.numbering.expand(shape);
  }

  slotOf(node: NodeHandle, dof: Dof): number {
    return this.structure.slot(node, dof);
  }

  equationsOf(node: NodeHandle, dof: Dof): { equation: number; factor: number }[] {
    const terms: { equation: number; factor: number }[] = [];
    this.numbering.forEachEquation(this.slotOf(node, dof), (equation, factor) =>
      terms.push({ equation, factor }),
    );
    return terms;
  }

  locate(equation: number): FailurePlace & { readonly name: string } {
    return this.structure.locate(this.numbering.slots[equation]);
  }

  notFinite(): AnalysisError | undefined {
    const element = this.elements.firstNotFinite()?.handle;
    if (element === undefined) return undefined;
    const message = `${describeElement(element)} gives a force that is not a number; check its parameters, or take smaller steps`;
    return new AnalysisError('not-finite', message, { element });
  }

  notify(notice: Notice): void {
    this.structure.notify(notice);
  }

  private noteOverruled(): void {
    const { structure, committed, numbering } = this;
    const last = new Map(structure.setByHand.map((one) => [`${one.quantity} ${one.slot}`, one]));
    structure.setByHand = [];
    for (const { quantity, slot, value } of last.values()) {
      if (numbering.equations[slot] >= 0 || structure.owners[slot] === undefined) continue;
      if (Math.abs(committed[quantity][slot] - value) <= 1e-9 * Math.abs(value)) continue;
      return this.notify({
        topic: 'motion-overruled',
        message: `the ${quantity} given to ${structure.locate(slot).name} has no effect, since that dof is supported or follows another`,
      });
    }
  }

  /** A support stands still unless a pattern moves it, and a tied dof follows. */
  private bringRatesIntoLine(): void {
    const { owners } = this.structure;
    const moved = new Set(this.loading.movedSlots());
    for (const rates of [this.committed.velocity, this.committed.acceleration]) {
      for (const slot of this.structure.fixedSlots) if (!moved.has(slot)) rates[slot] = 0;
      // Modal damping still holds the slots of removed nodes.
      for (let slot = 0; slot < rates.length; slot++) if (!owners[slot]) rates[slot] = 0;
      this.numbering.tie(rates);
    }
    copyMotion(this.committed, this.trial);
  }

  /** The part of the static unbalance that depends on time, at the converged displacements. */
  private sampleLoad(time: number, out: Float64Array): void {
    if (this.loading.reachesElements) {
      this.applyLoads(time);
      this.updateInPlace();
      this.unbalance(out);
      this.revert();
    } else {
      this.loading.apply(time);
      this.appliedForces(this.loading.trial, this.unbalanced.loads);
      this.numbering.reduce(this.unbalanced.loads, out);
      this.unbalanced.loadsKept = false;
    }
  }
}
