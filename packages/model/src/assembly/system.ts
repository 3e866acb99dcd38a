import type { AnalysisError, Dof, FailurePlace, NodeHandle, Notice } from '@ductile/core';
import type { EigenOptions, HeldStiffness, SparseMatrix } from '@ductile/linalg';
import type { Motion } from '../structure/motion.js';
import type { Stiffness, Weights } from './tangent.js';

export interface Eigenproblem {
  readonly stiffness: SparseMatrix;
  /** The same stiffness in the model's solver, which saves making the matrix. It serves one solution. */
  readonly held?: HeldStiffness;
  readonly mass: SparseMatrix;
  /** The stiffness is exactly symmetric, and must not be changed. Otherwise it is newly made. */
  readonly symmetric: boolean;
  /** The model's threads, and its solver with whatever factors that has. */
  readonly options: EigenOptions;
}

/**
 * A model as a solver sees it. Motions are by slot: every dof of every node has one. Forces and
 * corrections are by equation: the dofs that are neither supported nor tied. Arrays that are passed
 * in may be longer than needed. Ask the model for its system at each step, since it may change.
 */
export interface System {
  /** The number of equations. */
  readonly size: number;
  /** An integrator writes its prediction here. Between steps it equals `committed`. */
  readonly trial: Motion;
  readonly committed: Motion;
  /** The time of the converged state, and that of the last `applyLoads`. */
  readonly time: number;
  readonly trialTime: number;
  /** Changes whenever the converged state does, for whatever reason. */
  readonly serial: number;

  /** Inertia and damping count from now until the next commit or revert. */
  beginTransientStep(): void;
  /** Sets the loads and the motion of supports for a time. An update must follow. */
  applyLoads(time: number): void;
  /** After `applyLoads`: heated elements keep their converged tangents until the next `move`. */
  keepTangents?(): void;
  /** Adds a change of the unknowns to the trial motion. An update must follow. */
  move(change: Float64Array, weights: Weights): void;
  /** Brings supports, tied dofs and elements to the trial motion. Throws an `AnalysisError`. */
  update(): void;
  /**
   * The update at the start of a step, while no displacement has changed: most elements have
   * nothing to do, and the movement of supports enters the unbalance through the tangent.
   */
  updateInPlace(): void;
  /** Supports have yet to move, so the unbalance is only the tangent's estimate. */
  readonly supportsPending: boolean;
  /** Loads less resistance; in a transient step, less inertia and damping too. */
  unbalance(out: Float64Array): void;
  /** The last unbalance was finite at the supports too, which no equation shows. */
  readonly forcesFinite: boolean;
  /** The derivative of the static unbalance by time. Call it before the trial state changes. */
  loadSlope(out: Float64Array): void;

  /**
   * Does nothing if the factors are up to date. Throws an `AnalysisError` for a mechanism. With
   * `nearly`, a current tangent may be off by a trace of its inertia, which later iterations mend.
   */
  factorise(weights: Weights, stiffness: Stiffness, nearly?: boolean): void;
  solve(forces: Float64Array, solution: Float64Array): void;
  /** Of the last factors. Its parity is the sign of their determinant. */
  readonly negativePivots: number;
  /** The pivot of the last factors that lost most digits, as a share of its terms. */
  readonly weakestPivot: { readonly equation: number; readonly ratio: number };

  commit(time: number): void;
  revert(): void;

  /** The present tangent stiffness and the mass, by equation, newly made. */
  stiffnessMatrix(): SparseMatrix;
  massMatrix(): SparseMatrix;
  /** The same two for `lowestModes`, with less copying. Solve it before any other call. */
  eigenproblem?(): Eigenproblem;
  /** Mass times an acceleration, both by slot. */
  inertiaOf(acceleration: Float64Array): Float64Array;
  /** A shape by equation, as a new one by slot. */
  expand(shape: Float64Array): Float64Array;

  slotOf(node: NodeHandle, dof: Dof): number;
  /** The equations that move a dof: none for a support, and perhaps several for a tied dof. */
  equationsOf(node: NodeHandle, dof: Dof): readonly { equation: number; factor: number }[];
  locate(equation: number): FailurePlace & { readonly name: string };
  /** An error that names an element whose force is not finite, if there is one. */
  notFinite(): AnalysisError | undefined;
  notify(notice: Notice): void;
}
