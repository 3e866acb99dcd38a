import { Model } from '@ductile/model';
import { describe, expect, it } from 'vitest';
import { newmark } from '../integrators/newmark.js';
import { Analysis, type Run } from './analysis.js';

describe('a run', () => {
  it.each([
    [{ steps: -1, timeStep: 0.1 }, 'steps must be a whole number'],
    [{ steps: 1.5, timeStep: 0.1 }, 'steps must be a whole number'],
    [{ steps: 1, timeStep: 0 }, 'timeStep must be a positive number'],
    [{ steps: 1, timeStep: Infinity }, 'timeStep must be a positive number'],
    [{ steps: 1, timeStep: '0.1' }, 'timeStep must be a positive number'],
    [{ steps: 1, timestep: 0.1 }, 'did you mean timeStep?'],
    [{ steps: 1 }, 'needs a time step'],
  ])('of %o is refused before it starts', (run, message) => {
    const analysis = new Analysis(new Model({ dimensions: 2 }), { integrator: newmark() });
    expect(() => analysis.run(run as Run)).toThrow(message);
    expect(() => analysis.stepper(run as Run)).toThrow(message);
  });
});
