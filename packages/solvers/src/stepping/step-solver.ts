import { AnalysisError, isAnalysisError } from '@ductile/core';
import type { Stiffness, System } from '@ductile/model';
import type { Algorithm, StepProblem } from '../algorithms/algorithm.js';
import type { ConvergenceTest, Iteration } from '../convergence/convergence-test.js';
import type { PathConstraint, StepPlan } from '../integrators/integrator.js';
import { addScaled, setScaled, squares } from '../vectors.js';
import { checkWeakPivot, failureToConverge, notFinite } from './diagnosis.js';

/** A tangent may be off by a trace only while so many iterations are left to mend that. */
const SPARE_ITERATIONS = 4;

/** Solves steps of one system. It is the problem that an algorithm sees, and the test's iteration. */
export class StepSolver implements StepProblem, Iteration {
  readonly system: System;
  readonly size: number;
  readonly unbalance: Float64Array;
  readonly firstUnbalance: Float64Array;
  /** The test's value in each iteration of the last step, up to `index`. */
  readonly norms: number[] = [];
  correction: Float64Array;
  index = 0;
  norm = NaN;
  reference = 0;
  first = true;
  /** The size of the next step follows from the iterations of this one. */
  counted = false;

  private readonly vectors: Float64Array[] = [];
  private readonly loadSlope: Float64Array;
  private readonly direction: Float64Array;
  private readonly travel: Float64Array;
  private plan!: StepPlan;
  private path: PathConstraint | undefined;
  private test!: ConvergenceTest;
  /** The step began from the tangent's estimate of what the movement of supports does. */
  private estimated = false;
  private iterates = false;

  constructor(system: System) {
    // One buffer for all six, since each costs microseconds to make.
    const length = system.size + 1;
    const buffer = new ArrayBuffer(6 * length * Float64Array.BYTES_PER_ELEMENT);
    const vector = (k: number): Float64Array =>
      new Float64Array(buffer, k * length * Float64Array.BYTES_PER_ELEMENT, length);
    this.system = system;
    this.size = system.size;
    this.unbalance = vector(0);
    this.firstUnbalance = vector(1);
    this.correction = vector(2);
    this.loadSlope = vector(3);
    this.direction = vector(4);
    this.travel = vector(5);
  }

  /** Brings the trial state to equilibrium and returns its time, or throws. It commits nothing. */
  run(plan: StepPlan, algorithm: Algorithm, test: ConvergenceTest): number {
    const { system } = this;
    this.plan = plan;
    this.path = plan.path;
    this.test = test;
    this.iterates = algorithm.iterates ?? false;
    if (plan.weights.acceleration !== 0) system.beginTransientStep();
    this.index = this.reference = this.unbalance[this.size] = 0;
    this.norm = NaN;
    if (plan.path !== undefined) system.loadSlope(this.loadSlope);
    system.applyLoads(plan.time);
    system.keepTangents?.();
    if (plan.moved) system.update();
    else system.updateInPlace();
    if (plan.path === undefined) this.findUnbalance();
    else this.openPath(plan.path);
    this.firstUnbalance.set(this.unbalance);
    this.estimated = system.supportsPending;
    algorithm.solve(this);
    if (!system.forcesFinite) throw notFinite(this);
    checkWeakPivot(this);
    plan.path?.accept?.(this.travel);
    if (plan.finish === undefined) return system.trialTime;
    const time = plan.finish();
    const fault = system.notFinite();
    if (fault !== undefined) throw fault;
    return time;
  }

  vector(index: number): Float64Array {
    return (this.vectors[index] ??= new Float64Array(this.size + 1));
  }

  factorise(stiffness: Stiffness): void {
    if (this.path === undefined) {
      const mayLag = !this.counted && this.index + SPARE_ITERATIONS < this.test.maxIterations;
      return this.system.factorise(this.plan.weights, stiffness, mayLag && this.iterates);
    }
    try {
      this.system.factorise(this.plan.weights, stiffness);
    } catch (error) {
      // On a plateau or at a limit point the tangent is singular, and yet the path goes on.
      if (!isAnalysisError(error) || error.reason !== 'mechanism') throw error;
      this.system.factorise(this.plan.weights, 'initial');
    }
    this.system.solve(this.loadSlope, this.direction);
    this.direction[this.size] = 1;
  }

  solve(forces: Float64Array, correction: Float64Array): void {
    const { size, path, direction } = this;
    const gap = forces[size];
    this.system.solve(forces, correction);
    correction[size] = 0;
    if (path === undefined) return;
    addScaled(correction, path.correct(correction, direction, gap, this.travel), direction);
  }

  move(correction: Float64Array): void {
    const { system, plan } = this;
    if (!Number.isFinite(squares(correction, correction.length))) throw notFinite(this);
    system.move(correction, plan.weights);
    if (this.path !== undefined) {
      addScaled(this.travel, 1, correction);
      system.applyLoads(plan.time + this.travel[this.size]);
    }
    if (plan.weights.displacement === 0) system.updateInPlace();
    else system.update();
    this.findUnbalance();
  }

  converged(correction: Float64Array): boolean {
    const { test } = this;
    this.correction = correction;
    this.index++;
    const passed = test.passes(this) && !this.misjudged();
    this.norms[this.index - 1] = this.norm;
    if (passed || this.index < test.maxIterations) return passed;
    const failure = failureToConverge(this);
    if (test.atLimit === 'fail' || failure.reason === 'mechanism') throw failure;
    this.system.notify({
      topic: 'accepted-unconverged',
      message: `the step to time ${this.system.trialTime} was accepted as the test asks, with ${failure.message}`,
    });
    return true;
  }

  /** A small first correction proves nothing if the tangent did not feel the supports move. */
  private misjudged(): boolean {
    const { unbalance, firstUnbalance, size } = this;
    if (!this.estimated || this.index > 1 || this.test.maxIterations === 1) return false;
    return squares(unbalance, size) > 1e-16 * squares(firstUnbalance, size);
  }

  private findUnbalance(): void {
    const { unbalance, size } = this;
    this.system.unbalance(unbalance);
    if (this.path !== undefined) unbalance[size] = this.path.gap(this.travel);
    if (!Number.isFinite(squares(unbalance, size))) throw notFinite(this);
  }

  /** The step opens along the tangent, or along the initial stiffness where the tangent is singular. */
  private openPath(path: PathConstraint): void {
    this.travel.fill(0);
    this.factorise('current');
    const opening = this.vector(0);
    const change = path.predict(this.direction);
    if (!Number.isFinite(change)) {
      throw new AnalysisError(
        'control',
        'no change of load meets the constraint of the integrator',
      );
    }
    setScaled(opening, change, this.direction);
    this.move(opening);
  }
}
