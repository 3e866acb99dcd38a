import type { Kernel } from '../memory/kernel.js';
import type { LawTwin } from './law.js';

// A twin does in a kernel what its TypeScript does, on the same arrays. So either may take any
// turn, and a twin may decline all that is rare. Twins are optional, and only they run on threads.

/**
 * The address of a record that starts with the numbers of three routines (see `Routines`):
 *
 * 0. `update(record, displacement)`, which returns 0, or 1 to have the element's `update` called;
 * 1. `commit(record)`, likewise. One that declines must have written nothing;
 * 2. `tangent(record, out)`. If `out` is where it last wrote, it holds either that or zeros.
 *
 * Beside such a routine NAME, a kernel may export NAMEInBatch, which saves a call for each element.
 * It takes the first `Entry` (see twin-batch.as.ts) and the end, and to update, the displacements of
 * the whole model. It notes each element that declines, and returns 1 if any did.
 */
export type ElementTwin = number;

/** Gathers what the sections of an element's twin do. */
export interface SectionTwins {
  /** A call of two exports of a `FibreKernel`, each with the arguments `(jobs, count, memos)`. */
  addFibres(kernel: Kernel, respond: string, commit: string, args: readonly number[]): void;
  /** A constant term of the tangent, and so of the force, at one of the element's points. */
  addRigidity(point: number, row: number, column: number, rigidity: number): void;
}

/**
 * A law at a single point. Its kernel exports `respondAtPoint` and `commitAtPoint`. Each takes the
 * addresses of the history, of the strain, stress and tangent, and of the constants. It returns 0,
 * or 1 to leave the work to the law. A commit may decline only where a response would.
 */
export interface PointTwin {
  readonly kernel: Kernel;
  readonly constants: readonly number[];
  /**
   * The history starts with a straight piece: a strain, its stress, the slope, and the lower and upper
   * end. Between those ends, and unless the slope is zero, an element may respond without a call.
   */
  readonly piecewise?: boolean;
}

/**
 * For banks of fibres, a law that shifts the strain of another, or breaks it. Its history is
 * `historySize` values of its own, and then the other's. Its kernel exports what a `FibreKernel`
 * does, and calls the other's, whose jobs and memos are as many. A job has ten fields:
 *
 * 0. the address of the constants, each written twice;
 * 1. the address of the other's job, in which it may change the geometry and the deformation;
 * 2. the number of the other's `respond` routine;
 * 3. that of its `commit` routine;
 * 4. the bytes in its state for a pair;
 * 5. the address of the true geometry;
 * 6. the address of the true deformation;
 * 7. the address of the state: a flag, which starts at 1 unless the histories start as zeros,
 *    then each fibre's own history;
 * 8. `historySize`;
 * 9. the address of 24 working values, and then of as many as the geometry has.
 */
export interface WrapperTwin {
  readonly kernel: Kernel;
  readonly constants: readonly number[];
  readonly historySize: number;
  readonly inner: LawTwin;
}
