import { defineKind, specOf, type ElementSite, type Routines, type Spec } from '@ductile/core';

/**
 * Links a member's basic system to the dofs of its two nodes, which are `frameDofs` at each.
 *
 * The basic deformations are the elongation and the end rotations from the chord, and the basic
 * forces their conjugates: N, Mi, Mj in the plane, and N, Mzi, Mzj, Myi, Myj, T in space.
 * Matrices are dense, row by row. All state lies in the model's memory.
 */
export interface Kinematics {
  /** Between the member's ends, unstrained. */
  readonly length: number;
  /** The unstrained local x, y and z axes in global terms: three rows of three, also in the plane. */
  readonly axes: Float64Array;
  /** Deformation and end forces are linear, so that there is no geometric stiffness. */
  readonly linear: boolean;
  readonly unsymmetric: boolean;
  /** The geometric stiffness is the axial force times a constant matrix, as in P-Delta. */
  readonly stringOnly?: boolean;
  /** The basic deformations at the last `update`. */
  readonly deformation: Float64Array;
  /** The rigid arms from the nodes to the two ends, as vectors in space, if there are any. */
  readonly offsets?: readonly (readonly number[])[];

  update(displacement: Float64Array): void;
  commit(): void;
  /**
   * The global forces at the nodes. `reactions` are those of span loads on the simply supported
   * member, in its unstrained axes: N at I, Vy at I and J, then Vz at I and J; undefined for no loads.
   */
  endForces(basicForce: Float64Array, reactions: Float64Array | undefined, out: Float64Array): void;
  /**
   * The derivative of `weights · deformation` by displacement, as `stiffness` takes it. A
   * transformation needs it only where that is not the `endForces` of those weights.
   */
  gradient?(weights: Float64Array, out: Float64Array): void;
  /** The global tangent, with its geometric part. */
  stiffness(basicStiffness: Float64Array, basicForce: Float64Array, out: Float64Array): void;
  /** The global stiffness of the unstrained, unloaded member. */
  initialStiffness(basicStiffness: Float64Array, out: Float64Array): void;
  /**
   * The same methods in a kernel: the address of a record that starts with the numbers of the
   * routines `update`, `endForces`, `stiffness` and `commit` (or zero, if there is no history). Each
   * takes the record, then the method's arguments.
   */
  twin?(routines: Routines): number | undefined;
  /** Set by this package alone, where the kernel of the beams can read the rest of that record. */
  readonly twinLayout?: 'plane';
}

export type TransformSite = Pick<ElementSite, 'memory' | 'dimensions' | 'nodes'>;

export interface Transform {
  /** Throws an `InputError` if the member has no length or no local axes. */
  place(site: TransformSite): Kinematics;
}

export type TransformSpec = Spec<'transform', Transform>;

/** A parameter that is a geometric transformation. */
export const transformParameter = specOf<TransformSpec>('transform');

export const defineTransform = defineKind<'transform', Transform>('transform');
