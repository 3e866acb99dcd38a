import type { Response, ResponseQuery, Routines } from '@ductile/core';
import type { SectionedRule } from '@ductile/integration';
import type { SpanLoad } from '../loads/span-load.js';
import type { SectionPoints } from '../points/section-points.js';

/** What the consistent mass of a Timoshenko beam needs to know of one plane of bending. */
export interface DeepBending {
  /** Φ = 12 EI / (GA L²). */
  readonly shearRatio: number;
  /** The square of the radius of gyration, I / A. */
  readonly gyration: number;
}

/** What the geometric stiffness needs to know of the unstrained member. */
export interface BucklingTraits {
  /** (Iy + Iz) / A. */
  readonly polarGyration: number;
  /**
   * The end slopes of the deflected axis from its chord, for a unit of each basic deformation, laid
   * out like the basic stiffness. They are the end rotations, but for shear and releases.
   */
  readonly slopes: Float64Array;
}

/**
 * A beam in its basic system, free of rigid-body motion: N, Mi, Mj in the plane, and N, Mzi, Mzj,
 * Myi, Myj, T in space. It reads its deformations from the kinematics that it was made with.
 */
export interface Member {
  readonly linear: boolean;
  readonly rateDependent: boolean;
  /** The basic forces in the trial state, with those that span loads cause. */
  readonly force: Float64Array;
  readonly initialStiffness: Float64Array;
  /** The square of the polar radius of gyration, for the consistent mass in twist. */
  readonly gyration: number;
  /** About z, and in space about y. Without it the consistent mass is that of a slender beam. */
  readonly deepBending?: readonly DeepBending[];
  /** `effectOf` gives section forces, where that of any other member gives fixed-end forces. */
  readonly forceBased?: boolean;
  /** For linear buckling. A member with sections needs none. */
  buckling?(): BucklingTraits;
  /** What the span loads mean to this member. The beam writes the sum of their `effectOf` here. */
  readonly loading: Float64Array;
  /** The sections along it, if it has any. */
  readonly sections?: { readonly rule: SectionedRule; readonly points: SectionPoints };
  effectOf(load: SpanLoad): readonly number[];

  update(): void;
  commit(): void;
  stiffness(): Float64Array;
  /** Its record for the beams' kernel; undefined unless its sections have twins. */
  twin?(routines: Routines): number | undefined;
  /** That record is the kernel's `ElasticMember`. */
  readonly twinIsElastic?: true;
  response(query: ResponseQuery): Response | undefined;
}

export function basicSize(dimensions: number): number {
  return dimensions === 2 ? 3 : 6;
}
