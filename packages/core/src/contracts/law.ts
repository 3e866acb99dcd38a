import { defineKind } from '../declarations/component.js';
import { specOf } from '../declarations/parameter-types.js';
import type { Spec } from '../declarations/spec.js';
import type { Kernel } from '../memory/kernel.js';
import type { RowTwin } from './point-row.js';
import type { PointTwin, WrapperTwin } from './twin.js';
import { ROOM_TEMPERATURE, type HeatedTwin, type ThermalTraits } from './heating.js';

/** The inputs and outputs of a uniaxial law at one point. Tension is positive. */
export class LawPoint {
  strain = 0;
  /** The rate of strain. */
  rate = 0;
  /** The time since the last converged state. */
  timeStep = 0;
  /** In degrees Celsius. */
  temperature = ROOM_TEMPERATURE;

  stress = 0;
  /** The derivative of stress by strain. */
  tangent = 0;
  /** The derivative of stress by rate. It is zero on entry; only viscous laws write it. */
  damping = 0;
}

/**
 * A uniaxial law with its parameters fixed. It holds no state: a point's history is `historySize`
 * numbers in its owner's array, from index `at`.
 */
export interface Law {
  readonly historySize: number;
  /** A saved state is refused by a law whose history has other names. */
  readonly historyNames?: readonly string[];
  readonly initialTangent: number;
  /** Stress depends on the rate or the time step, so it can change while the strain stands still. */
  readonly rateDependent: boolean;
  /** Stress is `initialTangent` times strain, always. */
  readonly linear: boolean;
  readonly twin?: LawTwin;
  readonly pointTwin?: PointTwin;
  readonly rowTwin?: RowTwin;
  readonly heatedTwin?: HeatedTwin;
  readonly wrapperTwin?: WrapperTwin;
  /** Present if it feels heat. */
  readonly thermal?: ThermalTraits;
  /** Writes the history of the virgin material over zeros. */
  start(history: Float64Array, at: number): void;
  /** Sets the outputs of `point` from its inputs and the committed history, which stays as it is. */
  respond(history: Float64Array, at: number, point: LawPoint): void;
  /** Writes the history, given the converged `point` as `respond` left it. */
  commit(history: Float64Array, at: number, point: LawPoint): void;
  /** A result beyond stress, strain and tangent, such as damage; undefined if it has none so named. */
  report(name: string, history: Float64Array, at: number): number | undefined;
}

/** The same law as a SIMD kernel over banks of fibres. `FibreKernel` gives its calling convention. */
export interface LawTwin {
  readonly kernel: Kernel;
  /** The numbers that the kernel needs, in its own order. */
  readonly constants: readonly number[];
  /** Working values for each fibre, such as the last trial stress, kept after its history. */
  readonly scratchSize: number;
}

/**
 * The exports of a law's kernel. Each runs `count` jobs, which lie from byte address `jobs`.
 * A job is the fibres of one material at one section, taken two at a time, as eight 32-bit fields:
 *
 * 0. the address of the twin's constants, each written twice (once for each lane);
 * 1. the address of the geometry, for each pair: `a a area area`, or in space `a a b b area area`.
 *    A fibre's strain is e0 + a e1 + b e2. An odd fibre is paired with a copy of no area;
 * 2. the address of the state, for each pair: every history value, then every scratch value, twice;
 * 3. the number of pairs;
 * 4. the address of the section deformation e0 e1 (e2);
 * 5. the address of the section force, to which `respond` adds;
 * 6. the address of the section tangent, to which `respond` adds its 2 x 2 or 3 x 3 block, whole;
 * 7. the bytes from one row of that tangent to the next.
 *
 * The last `respond` before a `commit` was at the same deformation, unless that deformation is
 * the committed one.
 *
 * A kernel may take a third argument, `memos`, which is zero or the address of 16 trial doubles for
 * each job: the greatest size of a and of b, then zeros. There it notes what lets a later trial,
 * near by, skip the fibres that stay on their branch. Such a job has at most 64 pairs.
 */
export interface FibreKernel {
  respondPlane(jobs: number, count: number, memos?: number): void;
  respondSpace(jobs: number, count: number, memos?: number): void;
  commitPlane(jobs: number, count: number, memos?: number): void;
  commitSpace(jobs: number, count: number, memos?: number): void;
}

export type MaterialSpec = Spec<'material', Law>;

/** A parameter that is a uniaxial material. */
export const materialParameter = specOf<MaterialSpec>('material');

/**
 * Declares a law that lays out its own history: one that wraps others, or whose history grows
 * with its parameters. Most laws want `defineLaw`.
 */
export const defineCompositeLaw = defineKind<'material', Law>('material');
