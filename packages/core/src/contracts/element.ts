import { defineComponent, defineKind } from '../declarations/component.js';
import type { AnyComponent, Component, Description } from '../declarations/component.js';
import type { ParameterSet, Values } from '../declarations/parameter.js';
import type { Spec } from '../declarations/spec.js';
import type { Notice } from '../errors.js';
import type { Memory } from '../memory/memory.js';
import type { Routines } from '../memory/routines.js';
import type { Conditions } from './conditions.js';
import type { Figure } from './figure.js';
import type { Response, ResponseQuery } from './response.js';
import type { Dimensions, Dof } from './space.js';
import type { ElementTwin } from './twin.js';

export interface ElementNode {
  /** Where the node stands when the element joins it: one coordinate for each dimension. */
  readonly position: readonly number[];
  /** Where the node was defined. It differs from `position` if the node has moved since. */
  readonly coordinates: readonly number[];
  readonly dofs: readonly Dof[];
  /** The small rotation vector, in global axes, that imperfections have built in at the node. */
  readonly tilt?: readonly number[];
}

/** What an element is told when it is placed in a model. */
export interface ElementSite {
  readonly memory: Memory;
  readonly conditions: Conditions;
  readonly dimensions: Dimensions;
  readonly nodes: readonly ElementNode[];
  /** The model puts the element's name before the message. */
  notify(notice: Notice): void;
}

/** A load on an element. Elements know the families that they can carry, such as `span`. */
export interface ElementLoad {
  readonly family: string;
}

export type ElementLoadSpec = Spec<'elementLoad', ElementLoad>;

export const defineElementLoad = defineKind<'elementLoad', ElementLoad>('elementLoad');

/** A load with the present factor of its pattern. */
export interface FactoredLoad {
  readonly load: ElementLoad;
  readonly factor: number;
}

/**
 * An element in a model. Its vectors run over `dofs`, node by node, then over its internal dofs,
 * in global axes. Its matrices are dense over the same, row by row; a method that is given `out`
 * writes every entry, and `out` may be longer than needed.
 *
 * All that `update` changes must lie in `memory.allocateTrial` arrays, and all that `commit`
 * changes in `memory.allocateHistory` arrays. The model then reverts, resets and saves an element
 * without its help. A new element is already in the state of zero displacement.
 */
export interface Element {
  /** The dofs that it uses at each of its nodes. The model refuses a node that lacks one. */
  readonly dofs: readonly (readonly Dof[])[];
  /** Unknowns of its own, which the model solves for with the rest. */
  readonly internalDofs?: number;
  /** The tangent is the initial one, always, and there is no `damping`. */
  readonly constantTangent?: boolean;
  /** Elements with the same object here have the same `initialTangent` and `mass`, to the bit. */
  readonly likeness?: object;
  readonly unsymmetric?: boolean;
  /** It reads `velocity` or the time step, and so is updated even when nothing has moved. */
  readonly rateDependent?: boolean;
  /** False for an element that takes no Rayleigh damping, even on its own mass. */
  readonly rayleighDamped: boolean;

  /** The forces on the element's ends in the trial state, with those of its loads. */
  readonly force: Float64Array;

  /**
   * Finds the trial state, or throws a `StateError`. Displacements count from the moment at which
   * the element was added. Velocities are given only to a `rateDependent` element. Both arrays
   * belong to the caller, and may be longer than needed.
   */
  update(displacement: Float64Array, velocity: Float64Array): void;
  commit(): void;

  /** The derivative of `force` by displacement in the trial state, from trial arrays alone. */
  tangent(out: Float64Array): void;
  /** The tangent of the unstrained, unloaded element. */
  initialTangent(out: Float64Array): void;
  /** The derivative of `force` by velocity. */
  damping?(out: Float64Array): void;
  /** Constant. Returns false, and need not write, if the element has no mass. */
  mass?(out: Float64Array): boolean;

  carries?(load: ElementLoad): boolean;
  /** Replaces all of its loads. An `update` follows, or else a revert to the state of those loads. */
  setLoads?(loads: readonly FactoredLoad[]): void;

  /**
   * For linear buckling, from the unstrained element alone, whatever its state: the second
   * derivative of the work of the stresses that these small displacements and loads cause. It is
   * symmetric, with the rotations of a node taken as one rotation vector.
   */
  geometricStiffness?(
    displacement: Float64Array,
    loads: readonly FactoredLoad[],
    out: Float64Array,
  ): void;
  /** Likewise: `force` under these loads at no displacement. False if one has no linear effect. */
  fixedEndForces?(loads: readonly FactoredLoad[], out: Float64Array): boolean;
  /** It has no geometric stiffness, and needs none. By default, true if its nodes coincide. */
  readonly spring?: boolean;

  /** Undefined if it has no such result. The model itself answers `globalForce`. */
  response(query: ResponseQuery): Response | undefined;
  /**
   * If its tangent is always a constant matrix plus one trial value times another: writes the two,
   * and gives that value as an array of one, in the model's memory.
   */
  affineTangent?(constant: Float64Array, slope: Float64Array): Float64Array | undefined;
  /** Undefined unless all of its parts have twins. */
  twin?(routines: Routines): ElementTwin | undefined;
  /** Asked again for each stage, so that a field may come with a load. */
  figure?(): Figure;
}

export interface ElementType {
  readonly nodeCount: number;
  place(site: ElementSite): Element;
}

export type ElementSpec = Spec<'element', ElementType>;

export interface ElementDeclaration<Set extends ParameterSet> extends Description<Set> {
  readonly nodeCount: number;
  /** Throws an `InputError` if the element cannot stand there, as a beam of no length cannot. */
  place(values: Values<Set>, site: ElementSite): Element;
}

export function defineElement<Set extends ParameterSet>({
  place,
  ...description
}: ElementDeclaration<Set>): Component<'element', Set, ElementType> {
  const create = (values: Values<Set>): ElementType => ({
    nodeCount: description.nodeCount,
    place: (site) => place(values, site),
  });
  return defineComponent({ ...description, kind: 'element', create });
}

/** How many nodes a command names before the parameters of an element. */
export function nodeCountOf({ declaration }: AnyComponent): number | undefined {
  return (declaration as { nodeCount?: number }).nodeCount;
}
