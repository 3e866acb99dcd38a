import {
  decodeParameters,
  InputError,
  integer,
  isAnalysisError,
  mechanicsOf,
  orThrow,
  positive,
  specOf,
  type LoadStep,
} from '@ductile/core';
import type { Model, Remembered, Rememberer } from '@ductile/model';
import type { Observable } from 'rxjs';
import type { Algorithm, AlgorithmSpec } from '../algorithms/algorithm.js';
import { newton } from '../algorithms/newton.js';
import type { ConvergenceTest, ConvergenceTestSpec } from '../convergence/convergence-test.js';
import { displacementTest } from '../convergence/norm-tests.js';
import { adaptation, adapted, type Adaptation } from '../integrators/adaptation.js';
import type { Integrator, IntegratorSpec, PlanStep } from '../integrators/integrator.js';
import { drive, type Pace } from '../streams/drive.js';
import { recoveryOf } from '../streams/recover.js';
import { advanceClock } from './clock.js';
import { convergedStep, type StepFacts } from './converged-step.js';
import { rescue } from './recovery.js';
import { StepSolver } from './step-solver.js';

export interface Method {
  readonly integrator: IntegratorSpec;
  /** Newton's method by default. */
  readonly algorithm?: AlgorithmSpec;
  /** By default the last correction must fall to 1e-8 within 50 iterations. */
  readonly test?: ConvergenceTestSpec;
}

export interface Run extends Pace {
  readonly steps: number;
  /** Needed by a transient integrator. */
  readonly timeStep?: number;
  /** Varies the time step until `steps` times `timeStep` is covered, and retries failed steps. */
  readonly adaptation?: Adaptation;
}

const methodParameters = {
  integrator: specOf<IntegratorSpec>('integrator')('integrator', { optional: true }),
  algorithm: specOf<AlgorithmSpec>('algorithm')('algorithm', { optional: true }),
  test: specOf<ConvergenceTestSpec>('test')('convergence test', { optional: true }),
};

const runParameters = {
  steps: integer(0)('number of steps'),
  timeStep: positive('time step', { optional: true }),
  adaptation,
};

/** Sound, with only a count and a time step. Scripts ask for one step at a time, by the thousand. */
function isPlain(run: Run): boolean {
  if (typeof run !== 'object' || run === null) return false;
  for (const name in run) if (name !== 'steps' && name !== 'timeStep') return false;
  const { steps, timeStep = 1 } = run;
  const isCount = Number.isSafeInteger(steps) && steps >= 0;
  return isCount && Number.isFinite(timeStep) && timeStep > 0 && run.adaptation === undefined;
}

const withoutPace = ({ paced: _paced, ...run }: Run): Run => run;

/** The other algorithms of a rescue converge more slowly, and get at least this many iterations. */
const RESCUE_ITERATIONS = 100;

/** A method of solution applied to one model. It remembers what its integrator needs between runs. */
export class Analysis {
  readonly model: Model;
  private kind: 'static' | 'transient' = 'static';
  private integrator!: Integrator;
  private planStep!: PlanStep;
  private resetCount = 0;
  private algorithm!: Algorithm;
  private test!: ConvergenceTest;
  private solver: StepSolver | undefined;
  private rememberer!: Rememberer;
  /** What the integrator carries from step to step. */
  private kept: Remembered = {};
  private keepsFactors = false;
  private lastIterations: number | undefined;
  private newAlgorithm = true;

  constructor(model: Model, method: Method) {
    if (method?.integrator === undefined) throw new InputError('an analysis needs an integrator');
    this.model = model;
    const { algorithm = newton(), test = displacementTest({ tolerance: 1e-8 }) } = method;
    this.use(Object.assign({}, method, { algorithm, test }));
  }

  /** The test's value in each iteration of the last step, whether or not it converged. */
  get norms(): number[] {
    return this.solver?.norms.slice(0, this.solver.index) ?? [];
  }

  /** Replaces some parts from the next step on. */
  use(parts: Partial<Method>): void {
    const { integrator, algorithm, test } = orThrow(
      decodeParameters(methodParameters, parts),
      'analysis',
    );
    if (integrator !== undefined) {
      this.kind = mechanicsOf(integrator).kind;
      this.integrator = mechanicsOf(integrator);
      this.rememberer = { integrator, remembered: () => this.remembered() };
      this.startIntegrator();
    }
    if (algorithm !== undefined) {
      this.algorithm = mechanicsOf(algorithm);
      this.newAlgorithm = true;
      const { factoriseOnce, stiffness } = algorithm.parameters as Record<string, unknown>;
      this.keepsFactors = factoriseOnce === true && stiffness === 'current';
    }
    if (test !== undefined) this.test = mechanicsOf(test);
  }

  /** A cold stream: each subscription takes the model on by these steps. */
  run(given: Run): Observable<LoadStep> {
    const run = isPlain(given)
      ? { steps: given.steps, timeStep: given.timeStep }
      : withoutPace(given);
    this.check(run);
    return drive(this.model, () => this.stepsOf(run), given);
  }

  /** The same steps, one for each call of `next`. For `drive`, or for a driver of your own. */
  stepper(run: Omit<Run, 'paced'>): Generator<LoadStep, void, void> {
    this.check(run);
    return this.stepsOf(run);
  }

  private startIntegrator({ lastIterations, ...kept }: Remembered = {}): void {
    this.kept = kept;
    this.planStep = this.integrator.start(kept);
    this.lastIterations = lastIterations?.[0];
    this.resetCount = this.model.resetCount;
  }

  private remembered(): Remembered {
    const { kept, lastIterations } = this;
    if (this.keepsFactors) {
      this.model.system().notify({
        topic: 'factors-not-saved',
        message:
          'the tangent that is factorised once is not saved: a resumed run factorises that of the saved state, and differs if the model has yielded',
      });
    }
    return lastIterations === undefined ? kept : { ...kept, lastIterations: [lastIterations] };
  }

  private check(run: Run): void {
    if (!isPlain(run)) orThrow(decodeParameters(runParameters, run), 'analysis');
    if (this.kind === 'transient' && run.timeStep === undefined) {
      throw new InputError('a transient analysis needs a time step');
    }
    if (this.kind === 'static' && (run.timeStep ?? run.adaptation) !== undefined) {
      throw new InputError(
        'a static analysis takes its increment from its integrator, not a time step',
      );
    }
    if (
      run.adaptation &&
      !(run.adaptation.least > 0 && run.adaptation.most >= run.adaptation.least)
    ) {
      throw new InputError('the least time step must be positive, and not above the greatest');
    }
  }

  private *stepsOf({ steps, timeStep = 0, adaptation }: Run): Generator<LoadStep, void, void> {
    if (adaptation !== undefined) return yield* this.variableSteps(steps, timeStep, adaptation);
    for (let index = 1; index <= steps; index++) yield* this.step(index, steps, timeStep);
  }

  private *variableSteps(
    steps: number,
    first: number,
    rule: Adaptation,
  ): Generator<LoadStep, void, void> {
    let remaining = steps * first;
    let timeStep = first;
    for (let index = 1; remaining > 1e-9 * first;) {
      let facts: StepFacts | undefined;
      if (timeStep <= rule.least) yield* this.step(index, undefined, timeStep);
      else if ((facts = this.attemptOrGiveUp(index, timeStep)))
        yield convergedStep(this.model, facts);
      else {
        timeStep = Math.max(
          rule.least,
          Math.min(timeStep / 2, adapted(timeStep, this.lastIterations, rule)),
        );
        continue;
      }
      index++;
      remaining -= timeStep;
      timeStep = adapted(timeStep, this.lastIterations, rule);
    }
  }

  private attemptOrGiveUp(index: number, timeStep: number): StepFacts | undefined {
    try {
      return this.attempt(index, undefined, timeStep, 1);
    } catch (error) {
      if (isAnalysisError(error)) return undefined;
      throw error;
    }
  }

  private *step(
    index: number,
    count: number | undefined,
    timeStep: number,
  ): Generator<LoadStep, void, void> {
    let parts: Iterable<StepFacts>;
    try {
      parts = [this.attempt(index, count, timeStep, 1)];
    } catch (error) {
      const recovery = recoveryOf(this.model);
      if (recovery === undefined || !isAnalysisError(error)) throw error;
      this.lastIterations = undefined;
      parts = rescue(
        error,
        (share, other) => this.attempt(index, count, timeStep, share, other),
        recovery,
      );
    }
    for (const facts of parts) yield convergedStep(this.model, facts);
  }

  /** One try at a step. It either commits, or leaves the model as it was. */
  private attempt(
    index: number,
    count: number | undefined,
    timeStep: number,
    share: number,
    other?: Algorithm,
  ): StepFacts {
    const system = this.model.system();
    if (this.solver?.system !== system) this.solver = new StepSolver(system);
    const { handover, resetCount } = this.model;
    const restored = handover.takeOver(this.rememberer);
    if (restored !== undefined || this.resetCount !== resetCount) this.startIntegrator(restored);
    const { solver, lastIterations } = this;
    // Not a field: V8 would make that closure in its old space, where it holds a dead model for long.
    const timeAfter = (increment: number): number =>
      advanceClock(handover.clock, this.model.time, increment);
    const test =
      other === undefined
        ? this.test
        : { ...this.test, maxIterations: Math.max(this.test.maxIterations, RESCUE_ITERATIONS) };
    const start = system.time;
    let time: number;
    try {
      solver.first = this.newAlgorithm;
      solver.counted = count === undefined;
      const plan = this.planStep(system, {
        timeStep: share * timeStep,
        share,
        lastIterations,
        timeAfter,
      });
      time = solver.run(plan, other ?? this.algorithm, test);
    } catch (error) {
      system.revert();
      // Another algorithm has left factors of a state that no longer exists.
      this.newAlgorithm ||= other !== undefined;
      throw error;
    } finally {
      if (other === undefined && share === 1) this.lastIterations = solver.index;
    }
    system.commit(time);
    this.newAlgorithm = other !== undefined;
    const iterations = Math.max(1, solver.index);
    return {
      kind: this.kind,
      index,
      count,
      time,
      increment: time - start,
      iterations,
      norm: solver.norm,
    };
  }
}
