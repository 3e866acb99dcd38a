import { threadTeam } from '@ductile/core/node';
import { createSolver, patternOf } from '@ductile/linalg';
import { expect, it } from 'vitest';

const SIZE = 600;
const equations = Array.from({ length: SIZE }, (_, i) => i);

function solverOn(team, symmetric) {
  const solver = createSolver(patternOf(SIZE, [equations]), { symmetric, team });
  solver.values.forEach((_, k) => (solver.values[k] = Math.sin(k)));
  for (const i of equations) solver.values[solver.offset(i, i)] = SIZE;
  let sign = 1;
  return () => {
    // A matrix that has not changed is not factorised again, so both sides change their sign.
    sign = -sign;
    solver.values.forEach((value, k) => (solver.values[k] = -value));
    const solution = new Float64Array(SIZE).fill(sign);
    solver.factorise();
    solver.solve(solution, solution);
    return solution;
  };
}

it.each([true, false])('factorises to the same bits on threads; symmetric: %s', (symmetric) => {
  const alone = solverOn(undefined, symmetric)();
  const team = threadTeam({ threads: 3, always: true });
  try {
    const shared = solverOn(team, symmetric);
    // The workers join whenever they have started.
    do expect(shared()).toEqual(alone);
    while (team.partsHelped < 200);
  } finally {
    team.close();
  }
});
