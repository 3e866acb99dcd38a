import {
  decodeParameters,
  frameDofs,
  InputError,
  isSpec,
  orThrow,
  refuseStrays,
  UsageError,
} from '@ductile/core';
import type {
  Dimensions,
  Dof,
  ElementHandle,
  ElementSpec,
  NodeHandle,
  Notice,
  Probe,
  Snapshot,
} from '@ductile/core';
import { AssembledSystem } from './assembly/assembled-system.js';
import { modalDamper } from './assembly/modal-dampers.js';
import type { System } from './assembly/system.js';
import { Workspace } from './assembly/workspace.js';
import type { Constraint } from './constraints/constraint.js';
import { slotTies } from './constraints/slot-ties.js';
import { assignDamping, assignRayleigh } from './damping/assign.js';
import type { DampingSpec } from './damping/damping.js';
import { modelParameters, decodePlace, patternParameters, rayleighParameters } from './inputs.js';
import type {
  DampedMode,
  ModelOptions,
  NodeMotion,
  NodeOptions,
  PatternOptions,
  Region,
} from './inputs.js';
import { Loading } from './loads/loading.js';
import type { LoadPattern } from './loads/pattern.js';
import { takeSnapshot } from './results/snapshot.js';
import { StateReader } from './results/state-reader.js';
import type { Handover } from './saving/handover.js';
import { StateKeeper } from './saving/saved-state.js';
import { linearSeries } from './series/linear.js';
import type { LinearSolverSpec } from './solving/linear-solver.js';
import { describeDof, type DofValues, type RayleighFactors } from './structure/parts.js';
import { Structure } from './structure/structure.js';
import { warnOnce } from './warn-once.js';

export const MOST_NODES = 250_000;

/**
 * A structure, its loads and its state. It may be changed between any two steps.
 *
 * @example
 * const model = new Model({ dimensions: 2 });
 * const foot = model.addNode({ at: [0, 0], fixed: true });
 * const top = model.addNode({ at: [0, 3], mass: { x: 20 } });
 * const column = model.addElement(forceBeam({ integration, transform }), [foot, top]);
 */
export class Model {
  readonly dimensions: Dimensions;
  /** Is told what the user should know. It may be replaced between analyses. */
  onNotice: (notice: Notice) => void;
  private readonly dofs: readonly Dof[];
  private readonly structure: Structure;
  private readonly loading: Loading;
  private readonly reader: StateReader;
  private readonly workspace: Workspace;
  private readonly keeper: StateKeeper;
  private assembled: AssembledSystem | undefined;
  private running = false;
  private nodesAdded = 0;
  private elementsAdded = 0;

  constructor({ onNotice = warnOnce(), pool, team, ...options }: ModelOptions) {
    const { dimensions, dofs, kernels } = orThrow(
      decodeParameters(modelParameters, options),
      'model',
    );
    this.dimensions = dimensions as Dimensions;
    this.dofs = dofs ?? frameDofs[this.dimensions];
    this.onNotice = onNotice;
    const notify = (notice: Notice): void => this.onNotice(notice);
    this.structure = new Structure(this.dimensions, { kernels, pool, team }, notify);
    this.loading = new Loading(this.structure);
    this.workspace = new Workspace(this.structure.memory);
    this.reader = new StateReader(this.structure, this.loading, () => this.assemble());
    this.keeper = new StateKeeper(this.structure, this.loading, () => this.assemble());
  }

  get nodes(): readonly NodeHandle[] {
    return this.reader.nodes;
  }

  get elements(): readonly ElementHandle[] {
    return this.reader.elements;
  }

  get patterns(): readonly LoadPattern[] {
    return this.loading.patterns;
  }

  /** As they were added. A tie that names a removed node no longer acts. */
  get constraints(): readonly Constraint[] {
    return [...this.structure.ties.keys()] as Constraint[];
  }

  /** How many steps have converged, with one more for each `reset` and `restoreState`. */
  get stepCount(): number {
    return this.structure.stepCount;
  }

  /** For solvers, which forget their way along a path when it changes. */
  get resetCount(): number {
    return this.structure.resetCount;
  }

  /** The time of the converged state; the load factor in statics. */
  get time(): number {
    return this.structure.time;
  }

  set time(time: number) {
    if (!Number.isFinite(time))
      throw new InputError(`the time must be a finite number, not ${time}`);
    this.structure.time = this.structure.conditions.time = time;
  }

  addNode({ label = this.nodesAdded + 1, mass, fixed, ...place }: NodeOptions): NodeHandle {
    const { at, dofs } = decodePlace(place, this.dimensions, this.dofs, label);
    if (this.structure.nodes.size >= MOST_NODES) {
      throw new InputError(`passes the limit of ${MOST_NODES} nodes in a model`, `node ${label}`);
    }
    const node = Object.seal({ label, coordinates: at, dofs: dofs ?? this.dofs });
    this.structure.addNode(node);
    try {
      if (mass !== undefined) this.setMass(node, mass);
      if (fixed) this.fix(node, fixed === true ? node.dofs : fixed);
    } catch (error) {
      this.structure.removeNode(node);
      throw error;
    }
    this.nodesAdded++;
    return node;
  }

  /** An element that joins displaced nodes starts free of force where they stand. */
  addElement(
    spec: ElementSpec,
    nodes: readonly NodeHandle[],
    options?: { label?: string | number },
  ): ElementHandle {
    const label = options?.label ?? this.elementsAdded + 1;
    if (options !== undefined) refuseStrays(options, ['label'], `element ${label}`);
    if (!isSpec(spec, 'element') || !Array.isArray(nodes)) {
      throw new InputError('give an element spec, then a list of nodes', `element ${label}`);
    }
    if (this.structure.unsettled) this.assemble();
    const element = Object.seal({ label, nodes: [...nodes], spec });
    this.structure.addElement(element);
    this.elementsAdded++;
    return element;
  }

  /**
   * Gives an element other numbers, in a spec of the same types. It keeps its history, loads and
   * damping, and the change in its forces acts on the rest in the next step.
   */
  changeElement(element: ElementHandle, spec: ElementSpec): void {
    if (!isSpec(spec, 'element')) throw new InputError('give an element, then its new spec');
    if (this.structure.unsettled) this.assemble();
    this.structure.changeElement(element, spec);
  }

  /** The forces that it carried act on the rest in the next step. */
  removeElement(element: ElementHandle): void {
    this.structure.removeElement(element);
  }

  /** Its supports, loads and constraints go with it. Its elements must be removed first. */
  removeNode(node: NodeHandle): void {
    this.structure.removeNode(node);
  }

  /** Replaces all the mass of a node. */
  setMass(node: NodeHandle, mass: DofValues): void {
    const placed = this.structure.node(node);
    const values = this.structure.slotValues(node, mass, 'mass');
    for (const [dof, value = 0] of Object.entries(mass)) {
      if (value < 0) throw new InputError(`the mass at ${describeDof(node, dof)} is negative`);
    }
    placed.mass.fill(0);
    for (const [slot, value] of values) placed.mass[slot - placed.firstSlot] = value;
    this.structure.changed();
  }

  /** The node's own mass, in the order of its dofs, without that of its elements. */
  massOf(node: NodeHandle): number[] {
    return [...this.structure.node(node).mass];
  }

  /** Holds dofs where they stand; by default all of them. */
  fix(node: NodeHandle, dofs: readonly Dof[] = node.dofs): void {
    const slots = this.structure.slotsOf(node, dofs);
    for (const slot of slots) this.structure.fixedSlots.add(slot);
    this.structure.changed();
  }

  /** Undoes `fix`. The reactions that are freed act in the next step. */
  release(node: NodeHandle, dofs: readonly Dof[] = node.dofs): void {
    const slots = this.structure.slotsOf(node, dofs);
    for (const slot of slots) this.structure.fixedSlots.delete(slot);
    this.structure.changed();
  }

  fixedDofs(node: NodeHandle): Dof[] {
    return node.dofs.filter((dof) => this.structure.fixedSlots.has(this.structure.slot(node, dof)));
  }

  /** Ties the motion from now on: nodes that have already moved keep their gap. */
  addConstraint(constraint: Constraint): Constraint {
    if (this.structure.unsettled) this.assemble();
    this.structure.ties.set(constraint, slotTies(constraint, this.structure));
    this.structure.changed();
    return constraint;
  }

  removeConstraint(constraint: Constraint): void {
    if (!this.structure.ties.delete(constraint)) {
      throw new InputError('that constraint is not in this model');
    }
    this.structure.changed();
  }

  addPattern({ loads = [], ...options }: PatternOptions = {}): LoadPattern {
    const { series, scale } = orThrow(decodeParameters(patternParameters, options), 'pattern');
    const pattern = this.loading.add(series ?? linearSeries(), scale);
    try {
      for (const load of loads) pattern.add(load);
    } catch (error) {
      this.loading.remove(pattern);
      throw error;
    }
    return pattern;
  }

  /** Its loads come off in the next step. */
  removePattern(pattern: LoadPattern): void {
    this.loading.remove(pattern);
  }

  /** Keeps every present pattern at its present factor. */
  holdLoads(): void {
    for (const pattern of this.loading.patterns) pattern.hold();
  }

  /** For dry runs: takes the time and the patterns' factors on, and solves nothing. */
  skipTo(time: number): void {
    this.time = time;
    for (const pattern of this.loading.patterns) {
      pattern.factor = pattern.factorAt(time);
      pattern.applied = true;
    }
  }

  /** Sets Rayleigh damping on a region; by default on the nodes and elements that exist now. */
  setRayleigh(factors: Partial<RayleighFactors>, region: Region = this): void {
    const values = orThrow(decodeParameters(rayleighParameters, factors), 'Rayleigh damping');
    if (region !== this) refuseStrays(region, ['nodes', 'elements'], 'region');
    assignRayleigh(this.structure, values, region);
  }

  /** Replaces the damping that follows the forces of elements; by default of all that exist now. */
  setDamping(
    spec: DampingSpec | undefined,
    elements: Iterable<ElementHandle> = this.elements,
  ): void {
    assignDamping(this.structure, spec, elements);
  }

  /** Replaces the modal damping. It adds to Rayleigh's, and stays as it is when the structure yields. */
  setModalDamping(modes: readonly DampedMode[]): void {
    const system = this.assemble();
    this.structure.modalDampers = modes.map((mode) => modalDamper(mode, this.structure, system));
    this.structure.changed();
  }

  /** Solves the equations of later steps with a declared solver; undefined goes back to ours. */
  setLinearSolver(spec: LinearSolverSpec | undefined): void {
    if (spec !== undefined && !isSpec(spec, 'linearSolver'))
      throw new InputError('give a linear solver, called with its parameters');
    this.structure.chooseSolver(spec);
  }

  /** Sets initial conditions. Dofs that are not named keep their values. */
  setMotion(node: NodeHandle, motion: NodeMotion): void {
    this.structure.setMotion(node, motion);
  }

  /** Ends the motion that transient steps have left. Initial conditions that were set since stay. */
  bringToRest(): void {
    const { structure } = this;
    if (!structure.inMotion) return;
    structure.committed.velocity.fill(0);
    structure.committed.acceleration.fill(0);
    structure.inMotion = false;
    structure.changed();
  }

  /** Back to unstrained and at rest at time zero. Patterns and damping stay. */
  reset(): void {
    this.assemble();
    this.loading.reset();
    this.structure.reset();
    this.handover.inherit();
  }

  /** The converged state, with its damping and the factors of its patterns, as the bytes of a file. */
  saveState(): Uint8Array {
    return this.keeper.save();
  }

  /**
   * Takes up a state of this model, or of one built in the same way, and refuses any other. The
   * model must have the state's patterns; any newer ones start afresh.
   */
  restoreState(bytes: Uint8Array): { readonly newerPatterns: readonly LoadPattern[] } {
    return { newerPatterns: this.keeper.restore(bytes) };
  }

  /** Reads the converged state. While an analysis runs, read through its load steps instead. */
  read<T>(probe: Probe<T>): T {
    return probe(this.reader);
  }

  snapshot(): Snapshot {
    if (this.structure.unsettled) this.assemble();
    return takeSnapshot(this.structure);
  }

  /** For solvers: the equations of the model as it is now. */
  system(): System {
    return this.assemble();
  }

  /** For solvers: what they remember between steps, which is saved with the state. */
  get handover(): Handover {
    return this.keeper.handover;
  }

  /** For solvers: takes the model for one analysis. Call what it returns to give the model back. */
  acquire(): () => void {
    if (this.running) {
      throw new UsageError(
        'an analysis of this model is already running: chain stages with concat, and share one with fanOut',
      );
    }
    let mine = (this.running = true);
    return () => {
      if (mine) mine = this.running = false;
    };
  }

  private assemble(): AssembledSystem {
    if (this.assembled?.revision !== this.structure.revision) {
      this.assembled = new AssembledSystem(this.structure, this.loading, this.workspace);
    }
    if (this.structure.unsettled) this.assembled.settle();
    return this.assembled;
  }
}
