import type {
  Dof,
  Element,
  ElementHandle,
  ElementNode,
  FactoredLoad,
  Footprint,
  NodeHandle,
  Spec,
} from '@ductile/core';
import type { ElementDamping } from '../damping/force-filters.js';

/** A value for some of a node's dofs, such as `{ x: 20, y: 20 }`. The others are zero. */
export type DofValues = Readonly<Partial<Record<Dof, number>>>;

/** The factors of Rayleigh damping on the mass and on three stiffnesses. */
export interface RayleighFactors {
  readonly mass: number;
  readonly current: number;
  readonly initial: number;
  readonly committed: number;
}

export const UNDAMPED: RayleighFactors = { mass: 0, current: 0, initial: 0, committed: 0 };
export const NO_LOADS: readonly FactoredLoad[] = [];

/**
 * A slot is a place in the model's vectors. Every dof of every node has one, in the node's order,
 * and keeps it for good; an equation is a slot that is neither supported nor tied.
 */
export interface PlacedNode {
  readonly handle: NodeHandle;
  readonly firstSlot: number;
  readonly mass: number[];
  massDamping: number;
  /** As the last element to join it found it. The next shares that, unless the node has moved. */
  joint: ElementNode | undefined;
}

export interface PlacedElement {
  readonly handle: ElementHandle;
  /** Made again, with `force` and `rateDependent`, when its spec changes. */
  readonly element: Element;
  readonly nodes: readonly ElementNode[];
  readonly footprint: Footprint;
  /** For each spec inside it that has replaced another, the first of that line. */
  origins: WeakMap<Spec, Spec> | undefined;
  /** The slot of each entry of the element's vectors. */
  readonly slots: Int32Array;
  readonly force: Float64Array;
  readonly rateDependent: boolean;
  /** The displacements when it was added, if there were any. */
  readonly birth: Float64Array | undefined;
  rayleigh: RayleighFactors;
  /** The tangent with which a step converged, where a change of spec has since overwritten it. */
  converged: { readonly step: number; readonly tangent: Float64Array } | undefined;
  damped: ElementDamping | undefined;
  loads: readonly FactoredLoad[];
  committedLoads: readonly FactoredLoad[];
}

const NO_ARRAYS: Float64Array[] = [];
const fitted = (arrays: Float64Array[]): Float64Array[] =>
  arrays.length === 0 ? NO_ARRAYS : arrays.slice();

/** A list that grew by pushes has room for 17 arrays, which a large model would keep for each element. */
export const trimmed = ({ scratch, history, trial }: Footprint): Footprint => ({
  scratch: fitted(scratch),
  history: fitted(history),
  trial: fitted(trial),
});

export const describeElement = ({ spec, label }: Omit<ElementHandle, 'nodes'>): string =>
  `element ${spec.type} ${label}`;

/** Names a dof both ways, as in "node 4, dof 2 (y)". */
export const describeDof = (node: NodeHandle, dof: Dof): string =>
  `node ${node.label}, dof ${node.dofs.indexOf(dof) + 1} (${dof})`;
