import { patternOf } from '@ductile/linalg';
import { expect, it } from 'vitest';
import { LastSolver } from './last-solver.js';

it('gives the same solver, cleared, only for the same pattern and symmetry', () => {
  const solvers = new LastSolver();
  const take = (coupled, symmetric = true) => solvers.take(patternOf(3, [coupled]), { symmetric });
  const first = take([0, 1]);
  first.values.fill(7);
  expect(take([1, 0])).toBe(first);
  expect([...first.values]).toEqual([0, 0, 0, 0]);
  const other = take([1, 2]);
  expect(other).not.toBe(first);
  expect(take([1, 2], false)).not.toBe(other);
});
