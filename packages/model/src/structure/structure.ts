import {
  InputError,
  isDuctileError,
  isInputError,
  mechanicsOf,
  Memory,
  refuseStrays,
  translationDofs,
} from '@ductile/core';
import type {
  Dimensions,
  Dof,
  Element,
  ElementHandle,
  ElementNode,
  ElementSite,
  ElementSpec,
  FailurePlace,
  MemoryOptions,
  NodeHandle,
  Notice,
} from '@ductile/core';
import type { LinearSolver, SparsePattern } from '@ductile/linalg';
import type { SlotTie } from '../constraints/elimination.js';
import { ChosenSolver } from '../solving/chosen-solver.js';
import { LastSolver } from '../solving/last-solver.js';
import type { LinearSolverSpec } from '../solving/linear-solver.js';
import { changeElement } from './element-change.js';
import { copyMotion, NO_MOTION, NO_VALUES, resized, resizedMotion, type Motion } from './motion.js';
import { describeDof, describeElement, NO_LOADS, trimmed, UNDAMPED } from './parts.js';
import type { DofValues, PlacedElement, PlacedNode } from './parts.js';
import { SlotLists } from './slot-lists.js';
import { checkWarpingDof } from './warping-dof.js';

/** A damping force of `coefficient (shape . velocity) shape`, with the shape by slot. */
export interface ModalDamper {
  readonly coefficient: number;
  readonly shape: Float64Array;
}

function indexOfDof(node: NodeHandle, dof: Dof): number {
  const index = node.dofs.indexOf(dof);
  if (index >= 0) return index;
  throw new InputError(`node ${node.label} has no dof ${dof} (it has ${node.dofs.join(', ')})`);
}

/** All that a model is made of, and its state. `Model` is its face; `System` works on it. */
export class Structure {
  readonly dimensions: Dimensions;
  readonly memory: Memory;
  readonly notify: (notice: Notice) => void;
  readonly nodes = new Map<NodeHandle, PlacedNode>();
  readonly elements = new Map<ElementHandle, PlacedElement>();
  readonly fixedSlots = new Set<number>();
  readonly ties = new Map<object, readonly SlotTie[]>();
  modalDampers: readonly ModalDamper[] = [];
  /** Undefined leaves the choice to the assembly. */
  chosenSolver:
    ((pattern: SparsePattern, traits: { symmetric: boolean }) => LinearSolver) | undefined;

  /** Who has each slot; undefined once that node or element is removed. */
  readonly owners: (PlacedNode | PlacedElement | undefined)[] = [];
  trial = NO_MOTION;
  committed = NO_MOTION;
  /** The displacements before the last step. */
  previous = NO_VALUES;

  readonly conditions = { time: 0, timeStep: 0, transient: false };
  time = 0;
  stepCount = 0;
  /** Counts the changes after which equations must be numbered and assembled again. */
  revision = 0;
  /** Counts every change of the converged state. */
  serial = 0;
  resetCount = 0;
  /** Motions were set by hand, and the elements and tied dofs have yet to follow. */
  unsettled = false;
  setByHand: { quantity: keyof Motion; slot: number; value: number }[] = [];
  /** The velocities and accelerations are those of a transient step, not initial conditions. */
  inMotion = false;
  /** The values of the last `StandingTangent`. */
  standingTangent: Float64Array | undefined = undefined;
  readonly lastSolver = new LastSolver();
  private linearSolver: LinearSolverSpec | undefined;
  private readonly slotLists = new SlotLists();
  private readonly removedNodes = new WeakMap<NodeHandle, PlacedNode>();

  constructor(dimensions: Dimensions, options: MemoryOptions, notify: (notice: Notice) => void) {
    this.dimensions = dimensions;
    this.memory = new Memory(options);
    this.notify = notify;
  }

  changed(): void {
    this.revision++;
    this.serial++;
  }

  chooseSolver(spec: LinearSolverSpec | undefined): void {
    if (spec === this.linearSolver) return;
    this.linearSolver = spec;
    this.chosenSolver =
      spec && ((pattern, { symmetric }) => new ChosenSolver(spec, pattern, symmetric));
    this.changed();
  }

  /** Lengthens the vectors to cover every slot. Building a model does not pay for this at each node. */
  fitVectors(): void {
    const length = this.owners.length;
    if (this.previous.length === length) return;
    this.trial = resizedMotion(this.trial, length);
    this.committed = resizedMotion(this.committed, length);
    this.previous = resized(this.previous, length);
  }

  displacementAt(slot: number): number {
    return slot < this.previous.length ? this.committed.displacement[slot] : 0;
  }

  node(handle: NodeHandle): PlacedNode {
    const placed = this.nodes.get(handle);
    if (placed !== undefined) return placed;
    throw new InputError(`node ${handle?.label ?? handle} is not in this model`);
  }

  element(handle: ElementHandle): PlacedElement {
    const placed = this.elements.get(handle);
    if (placed !== undefined) return placed;
    throw new InputError(`element ${handle?.label ?? handle} is not in this model`);
  }

  slot(node: NodeHandle, dof: Dof): number {
    return this.node(node).firstSlot + indexOfDof(node, dof);
  }

  /** As `slot`, but also for a node that has been removed, which old results still hold. */
  slotEver(node: NodeHandle, dof: Dof): number {
    return (this.removedNodes.get(node) ?? this.node(node)).firstSlot + indexOfDof(node, dof);
  }

  /** The slots and values of `values`, all checked before any is used. */
  slotValues(node: NodeHandle, values: DofValues, what: string): [slot: number, value: number][] {
    if (typeof values !== 'object' || values === null || Array.isArray(values)) {
      throw new InputError(
        `give the ${what} of node ${node?.label} by dof, as in { x: 1 }, not as ${JSON.stringify(values)}`,
      );
    }
    let firstSlot: number | undefined;
    return Object.keys(values).map((dof) => {
      const { [dof]: value = 0 } = values;
      const slot = (firstSlot ??= this.node(node).firstSlot) + indexOfDof(node, dof);
      if (Number.isFinite(value)) return [slot, value];
      throw new InputError(
        `the ${what} at ${describeDof(node, dof)} must be a finite number, not ${value}`,
      );
    });
  }

  slotsOf(node: NodeHandle, dofs: readonly Dof[]): number[] {
    if (Array.isArray(dofs)) return dofs.map((dof) => this.slot(node, dof));
    throw new InputError(`give the dofs of node ${node?.label} as a list, as in ['x', 'y']`);
  }

  /** Writes motions into the converged state, all checked before any is used. */
  setMotion(node: NodeHandle, motion: Partial<Record<keyof Motion, DofValues>>): void {
    refuseStrays(motion, Object.keys(this.committed), `motion of node ${node?.label}`);
    const changes = Object.entries(motion).flatMap(([name, values = {}]) =>
      this.slotValues(node, values, name).map(([slot, value]) => ({
        quantity: name as keyof Motion,
        slot,
        value,
      })),
    );
    this.fitVectors();
    for (const change of changes) {
      this.committed[change.quantity][change.slot] = change.value;
      if (change.quantity !== 'displacement') this.inMotion = false;
      this.setByHand.push(change);
    }
    this.unsettled = true;
    this.serial++;
  }

  /** Takes the state to zero. The loads are not its concern. */
  reset(): void {
    this.memory.reset();
    for (const values of Object.values(this.committed)) values.fill(0);
    copyMotion(this.committed, this.trial);
    this.previous.fill(0);
    for (const ties of this.ties.values()) for (const tie of ties) tie.offset = 0;
    for (const { birth } of this.elements.values()) birth?.fill(0);
    this.time = this.conditions.time = this.conditions.timeStep = 0;
    this.inMotion = false;
    this.standingTangent = undefined;
    this.stepCount++;
    this.resetCount++;
    this.changed();
  }

  locate(slot: number): FailurePlace & { readonly name: string } {
    const owner = this.owners[slot];
    if (owner === undefined) return { name: 'a removed node' };
    if ('slots' in owner) {
      return { element: owner.handle, name: `an inner dof of ${describeElement(owner.handle)}` };
    }
    const dof = owner.handle.dofs[slot - owner.firstSlot];
    return { node: owner.handle, dof, name: describeDof(owner.handle, dof) };
  }

  addNode(handle: NodeHandle): void {
    const { dofs } = handle;
    const mass = new Array<number>(dofs.length);
    for (let i = 0; i < dofs.length; i++) {
      mass[i] = 0;
      if (dofs.indexOf(dofs[i]) === i) continue;
      throw new InputError(`names a dof twice: ${dofs.join(', ')}`, `node ${handle.label}`);
    }
    const firstSlot = this.owners.length;
    const placed = { handle, firstSlot, mass, massDamping: 0, joint: undefined };
    for (let i = 0; i < dofs.length; i++) this.owners.push(placed);
    this.nodes.set(handle, placed);
    this.changed();
  }

  addElement(handle: ElementHandle): void {
    this.edit(handle, () => this.placeElement(handle));
  }

  changeElement(handle: ElementHandle, spec: ElementSpec): void {
    const placed = this.element(handle);
    this.edit(handle, () => changeElement(this, placed, spec));
  }

  siteOf(handle: ElementHandle, nodes: readonly ElementNode[]): ElementSite {
    const { memory, conditions, dimensions } = this;
    const notify = ({ topic, message }: Notice): void =>
      this.notify({ topic, message: `${describeElement(handle)}: ${message}` });
    return { memory, conditions, dimensions, nodes, notify };
  }

  removeElement(handle: ElementHandle): void {
    const placed = this.element(handle);
    for (const slot of placed.slots)
      if (this.owners[slot] === placed) this.owners[slot] = undefined;
    this.elements.delete(handle);
    this.changed();
  }

  /** Takes its supports, and every tie that names it, with it. */
  removeNode(handle: NodeHandle): void {
    const placed = this.node(handle);
    for (const element of this.elements.keys()) {
      if (!element.nodes.includes(handle)) continue;
      throw new InputError(
        `node ${handle.label} still carries ${describeElement(element)}: remove the element first`,
      );
    }
    for (let i = 0; i < handle.dofs.length; i++) {
      this.owners[placed.firstSlot + i] = undefined;
      this.fixedSlots.delete(placed.firstSlot + i);
    }
    const alive = (tie: SlotTie): boolean =>
      [tie.slot, ...tie.terms.keys()].every((slot) => this.owners[slot] !== undefined);
    for (const [key, ties] of this.ties) this.ties.set(key, ties.filter(alive));
    this.nodes.delete(handle);
    this.removedNodes.set(handle, placed);
    this.changed();
  }

  /** Adds or changes an element, and names it in any refusal. */
  private edit(handle: ElementHandle, action: () => void): void {
    try {
      action();
    } catch (error) {
      const subject = describeElement(handle);
      if (isDuctileError(error, 'state')) throw new InputError(error.message, subject);
      throw isInputError(error) ? new InputError(error.problems, subject) : error;
    }
    this.changed();
  }

  private jointOf(placed: PlacedNode): ElementNode {
    const { handle, firstSlot, joint } = placed;
    const { coordinates, dofs } = handle;
    // A node that is newer than the vectors has not moved.
    const isNew = firstSlot >= this.previous.length;
    if (isNew && joint?.coordinates === coordinates) return joint;
    const position = translationDofs[this.dimensions].map((dof, axis) => {
      const index = isNew ? -1 : dofs.indexOf(dof);
      return coordinates[axis] + (index < 0 ? 0 : this.displacementAt(firstSlot + index));
    });
    return (placed.joint = { position, coordinates, dofs });
  }

  private slotsFor({ dofs, internalDofs = 0 }: Element, nodes: readonly PlacedNode[]): Int32Array {
    let count = internalDofs;
    for (let i = 0; i < nodes.length; i++) count += dofs[i].length;
    const slots = this.slotLists.take(count);
    let next = 0;
    for (let i = 0; i < nodes.length; i++) {
      const { handle, firstSlot } = nodes[i];
      const own = dofs[i];
      for (let k = 0; k < own.length; k++) {
        slots[next++] = firstSlot + (own === handle.dofs ? k : indexOfDof(handle, own[k]));
      }
    }
    for (let i = 0; i < internalDofs; i++) slots[next++] = this.owners.length + i;
    return slots;
  }

  /** The displacements of some slots, if any has moved. */
  private birthOf(slots: Int32Array): Float64Array | undefined {
    if (this.previous.length === 0) return undefined;
    if (slots.every((slot) => this.displacementAt(slot) === 0)) return undefined;
    return Float64Array.from(slots, (slot) => this.displacementAt(slot));
  }

  private placeElement(handle: ElementHandle): void {
    const type = mechanicsOf(handle.spec);
    if (handle.nodes.length !== type.nodeCount) {
      throw new InputError(`needs ${type.nodeCount} nodes, not ${handle.nodes.length}`);
    }
    const ends = handle.nodes.map((node) => this.node(node));
    const nodes = ends.map((end) => this.jointOf(end));
    const [element, footprint] = this.memory.track(() => type.place(this.siteOf(handle, nodes)));
    checkWarpingDof(element, handle.nodes, nodes);
    const slots = this.slotsFor(element, ends);
    const placed: PlacedElement = {
      handle,
      element,
      nodes,
      footprint: trimmed(footprint),
      origins: undefined,
      slots,
      force: element.force,
      rateDependent: element.rateDependent ?? false,
      birth: this.birthOf(slots),
      rayleigh: UNDAMPED,
      converged: undefined,
      damped: undefined,
      loads: NO_LOADS,
      committedLoads: NO_LOADS,
    };
    for (let i = element.internalDofs ?? 0; i > 0; i--) this.owners.push(placed);
    this.elements.set(handle, placed);
  }
}
