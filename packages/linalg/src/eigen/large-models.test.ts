// The short cuts that large models take, each against the way without it.
import { describe, expect, it, vi } from 'vitest';
import { projections, subtractCombination } from '../dense/basis.js';
import { addScaled, dot } from '../dense/vector.js';
import { SparseMatrix } from '../sparse/matrix.js';
import { patternOf } from '../sparse/pattern.js';
import { createSolver } from '../sparse/solver.js';
import {
  assemble,
  largestDifference,
  randomFrom,
  range,
  sparseOf,
} from '../sparse/structures.fixture.js';
import { definiteMassOf } from './definite-mass.js';
import { lowestModes } from './lowest-modes.js';
import { Pencil } from './pencil.js';
import { softParts } from './soft-parts.js';

/** Unconnected bars with fixed ends and consistent mass, each as its free nodes and its stiffness. */
function bars(...parts) {
  const size = parts.reduce((sum, [nodes]) => sum + nodes, 0);
  const springs = parts.flatMap(([nodes, k]) => range(nodes).map((i) => ({ k, joined: i > 0 })));
  const pattern = patternOf(
    size,
    springs.map(({ joined }, i) => (joined ? [i - 1, i] : [])),
  );
  const [stiffness, mass] = [new SparseMatrix(pattern), new SparseMatrix(pattern)];
  springs.forEach(({ k, joined }, i) => {
    stiffness.values[mass.offset(i, i)] = 2 * k;
    mass.values[mass.offset(i, i)] = 4;
    for (const at of joined ? [mass.offset(i, i - 1), mass.offset(i - 1, i)] : []) {
      stiffness.values[at] = -k;
      mass.values[at] = 1;
    }
  });
  const exact = parts.flatMap(([nodes, k]) =>
    range(nodes, 1).map((j) => {
      const angle = (Math.PI * j) / (nodes + 1);
      return (2 * k * Math.sin(angle / 2) ** 2) / (2 + Math.cos(angle));
    }),
  );
  return { stiffness, mass, exact: exact.sort((a, b) => a - b) };
}

it('projects on a basis and subtracts it as one vector at a time does', () => {
  const random = randomFrom(1);
  const [x, ...basis] = range(12).map(() => new Float64Array(9).map(random));
  const weights = projections(x, basis);
  expect(
    largestDifference(
      weights,
      basis.map((one) => dot(one, x)),
    ),
  ).toBeLessThan(1e-14);
  const plain = x.slice();
  basis.forEach((one, k) => addScaled(plain, -weights[k], one));
  subtractCombination(x, basis, weights);
  expect(largestDifference(x, plain)).toBeLessThan(1e-13);
});

describe('definiteMassOf', () => {
  it('takes a consistent mass, and leaves out the massless equations', () => {
    expect(definiteMassOf(bars([300, 1]).mass).rank).toBe(300);
    const mass = sparseOf([
      [2, 0, 1],
      [0, 0, 0],
      [1, 0, 2],
    ]);
    expect([...definiteMassOf(mass).equations]).toEqual([0, 2]);
  });

  it.each([1, 1 - 1e-9, 1.01])('declines one pair among many that is coupled by %d', (share) => {
    const { mass } = bars([300, 1], [2, 1], [300, 1]);
    mass.values[mass.offset(300, 301)] = mass.values[mass.offset(301, 300)] = 4 * share;
    expect(definiteMassOf(mass)).toBeUndefined();
  });
});

describe('uncoupled parts', () => {
  it.each([
    ['holds none of the modes', 1e4, 300],
    ['is passed over, yet holds some', 30, 300],
    ['is searched with the other', 1.5, 600],
  ])('are all heeded when the stiffer %s', (_, k, searched) => {
    const { stiffness, mass, exact } = bars([300, k], [300, 1]);
    const pencil = new Pencil(stiffness, mass, {});
    pencil.factoriseAt(0);
    const start = () => new Float64Array(600).fill(1);
    expect(softParts(pencil, definiteMassOf(mass), 12, start).rank).toBe(searched);
    const { values } = lowestModes(stiffness, mass, 12);
    const ratios = values.map((value, i) => value / exact[i]);
    expect(largestDifference(ratios, range(12).fill(1))).toBeLessThan(1e-10);
  });

  it('have their exact modes where they are long enough for the SIMD algebra', () => {
    const { stiffness, mass, exact } = bars([1601, 30], [1600, 1], [700, 1e5]);
    const ratios = lowestModes(stiffness, mass, 9).values.map((value, i) => value / exact[i]);
    expect(largestDifference(ratios, range(9).fill(1))).toBeLessThan(1e-9);
  });
});

describe('a borrowed solver', () => {
  const { stiffness, mass } = bars([80, 1], [50, 2]);

  it.each([
    ['K', stiffness, 1],
    ['another matrix', mass, 2],
  ])('that holds the factors of %s gives the same bits', (_, held, factorisations) => {
    const solver = assemble(createSolver(stiffness.pattern, { symmetric: true }), held);
    solver.factorise();
    const factorise = vi.spyOn(solver, 'factorise');
    expect(lowestModes(stiffness, mass, 3, { solver })).toEqual(lowestModes(stiffness, mass, 3));
    expect(factorise).toHaveBeenCalledTimes(factorisations);
  });

  it.each([true, false])('stands for K if it has its values; factorised: %s', (factorised) => {
    const { pattern } = stiffness;
    const solver = assemble(createSolver(pattern, { symmetric: true }), stiffness);
    if (factorised) solver.factorise();
    const expected = lowestModes(stiffness, mass, 3);
    expect(lowestModes({ pattern, solver, factorised }, mass, 3)).toEqual(expected);
    solver.values[solver.offset(7, 6)] = NaN;
    const failure = lowestModes({ pattern, solver, factorised: false }, mass, 3);
    expect(failure).toEqual({ ok: false, reason: 'singular', equation: 7 });
  });

  it('is refused if it is for another pattern', () => {
    const solver = createSolver(patternOf(130, []), { symmetric: true });
    expect(() => lowestModes(stiffness, mass, 3, { solver })).toThrow('another pattern');
  });
});
