import type { Motion, System } from '@ductile/model';
import type { StepPlan, StepRequest } from './integrator.js';

/** Newmark's parameters, and the weights of the new state in the inertia and in the other forces. */
export interface AlphaScheme {
  readonly gamma: number;
  readonly beta: number;
  readonly alphaM: number;
  readonly alphaF: number;
}

/** Scales the change since the converged state: to the weighted state, or back from it. */
function scaleChange({ trial, committed }: System, alphaF: number, alphaM: number): void {
  const scale = (quantity: keyof Motion, factor: number): void => {
    const now = trial[quantity];
    const past = committed[quantity];
    for (let i = 0; i < now.length; i++) now[i] = past[i] + factor * (now[i] - past[i]);
  };
  scale('displacement', alphaF);
  scale('velocity', alphaF);
  scale('acceleration', alphaM);
}

/** Newmark's relations, solved for the rates at an unchanged displacement. */
function predictRates({ trial, committed }: System, dt: number, gamma: number, beta: number): void {
  const { velocity, acceleration } = committed;
  const { velocity: nextVelocity, acceleration: nextAcceleration } = trial;
  const velocityOnVelocity = 1 - gamma / beta;
  const velocityOnAcceleration = dt * (1 - gamma / (2 * beta));
  const accelerationOnVelocity = -1 / (beta * dt);
  const accelerationOnAcceleration = 1 - 1 / (2 * beta);
  for (let i = 0; i < velocity.length; i++) {
    const v = velocity[i];
    const a = acceleration[i];
    nextVelocity[i] = velocityOnVelocity * v + velocityOnAcceleration * a;
    nextAcceleration[i] = accelerationOnVelocity * v + accelerationOnAcceleration * a;
  }
}

/**
 * A step of Chung and Hulbert's (1993) family, whose unknown is the displacement at its end.
 * While it is solved, the trial motion is the weighted one, at the weighted time.
 */
export function alphaStep(system: System, request: StepRequest, scheme: AlphaScheme): StepPlan {
  const { gamma, beta, alphaM, alphaF } = scheme;
  const dt = request.timeStep;
  const end = request.timeAfter(dt);
  const weights = {
    displacement: alphaF,
    velocity: (alphaF * gamma) / (beta * dt),
    acceleration: alphaM / (beta * dt * dt),
  };
  predictRates(system, dt, gamma, beta);
  if (alphaF === 1 && alphaM === 1) return { weights, time: end };
  scaleChange(system, alphaF, alphaM);
  return {
    weights,
    time: system.time + alphaF * dt,
    finish() {
      scaleChange(system, 1 / alphaF, 1 / alphaM);
      system.applyLoads(end);
      system.update();
      return end;
    },
  };
}
