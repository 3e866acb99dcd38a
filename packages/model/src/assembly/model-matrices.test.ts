import { defineElement } from '@ductile/core';
import { lowestModes } from '@ductile/linalg';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Model } from '../index.js';
import { cubicSpring, spring } from '../model.fixture.js';
import { EquationMatrices } from './equation-matrices.js';

const STATIC = { displacement: 1, velocity: 0, acceleration: 0 };
const DYNAMIC = { displacement: 1, velocity: 2, acceleration: 8 };

/** A matrix over x and y at three nodes, which couples the two directions by `across`. */
const matrixOf = (diagonal, along, across) => (out) => {
  for (let i = 0; i < 6; i++) {
    for (let j = 0; j < 6; j++) {
      out[6 * i + j] = i === j ? diagonal + i : (i - j) % 2 === 0 ? along / (1 + i + j) : across;
    }
  }
  return true;
};

const triangle = (stiffnessAcross, massAcross, likeness = undefined) =>
  defineElement({
    name: 'Triangle',
    summary: 'Constant matrices.',
    nodeCount: 3,
    parameters: {},
    place: () => ({
      dofs: Array(3).fill(['x', 'y']),
      constantTangent: true,
      likeness,
      rayleighDamped: true,
      force: new Float64Array(6),
      update() {},
      commit() {},
      tangent: matrixOf(9, -3, stiffnessAcross),
      initialTangent: matrixOf(9, -3, stiffnessAcross),
      mass: matrixOf(2, 1, massAcross),
      response: () => undefined,
    }),
  })();

/** Triangles along a line, with their nodes out of order. */
function strip(types) {
  const model = new Model({ dimensions: 2, onNotice() {} });
  const nodes = [0, 1, ...types].map((_, i) =>
    model.addNode({ at: [i, i % 2], dofs: ['x', 'y'], fixed: i === 1 }),
  );
  types.forEach((type, i) => model.addElement(type, [nodes[i + 2], nodes[i], nodes[i + 1]]));
  return { model, nodes };
}

function denseOf({ pattern: { size, rowStart, columns }, values }) {
  const dense = Array(size * size).fill(0);
  for (let row = 0; row < size; row++) {
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++)
      dense[row * size + columns[k]] = values[k];
  }
  return dense;
}

function expectSame(matrix, plain) {
  const expected = denseOf(plain);
  const gaps = denseOf(matrix).map((value, k) => Math.abs(value - expected[k]));
  expect(Math.max(...gaps)).toBeLessThan(1e-12);
}

it('sums blocks and compact masses to the plain matrices, whatever couples or ties them', () => {
  const across = fc.constantFrom(0, 0, 0.25);
  const kinds = fc.array(fc.tuple(across, across), { minLength: 3, maxLength: 6 });
  const property = fc.property(kinds, fc.boolean(), fc.boolean(), (couplings, tied, sprung) => {
    const { model, nodes } = strip(couplings.map(([k, m]) => triangle(k, m)));
    const follows = [
      { node: nodes[2], dof: 'y', factor: 0.5 },
      { node: nodes[4], dof: 'x', factor: 2 },
    ];
    if (tied) model.addConstraint([{ node: nodes[3], dof: 'x', follows }]);
    if (sprung) model.addElement(spring(7, { constantTangent: false }), [nodes[0], nodes[4]]);
    const system = model.system();
    const { all, block } = system.elements;
    const plain = new EquationMatrices(system.numbering, all);
    const { stiffness, mass } = system.eigenproblem();
    expectSame(stiffness, plain.ofElements(all, 'tangent', block));
    expectSame(mass, plain.ofSlots(system.dynamics.mass));
    expectSame(system.massMatrix(), mass);
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

it('sums like elements straight into the solver, in whatever order they take their nodes', () => {
  const picks = fc.tuple(
    fc.nat(2),
    fc.shuffledSubarray([0, 1, 2, 3, 4], { minLength: 3, maxLength: 3 }),
  );
  const property = fc.property(
    fc.array(picks, { maxLength: 9 }),
    fc.nat(2),
    fc.boolean(),
    (extra, first, tied) => {
      const types = [triangle(0, 0, {}), triangle(0.25, 0, {}), triangle(0, 0.25, {})];
      const { model, nodes } = strip(Array(3).fill(types[first]));
      for (const [type, ends] of extra)
        model.addElement(
          types[type],
          ends.map((end) => nodes[end]),
        );
      const follows = [{ node: nodes[2], dof: 'y', factor: 0.5 }];
      if (tied) model.addConstraint([{ node: nodes[3], dof: 'x', follows }]);
      const system = model.system();
      const { all, block } = system.elements;
      const plain = new EquationMatrices(system.numbering, all).ofElements(all, 'tangent', block);
      const { pattern, solver } = system.eigenproblem().held;
      const values = new Float64Array(pattern.columns.length);
      for (let row = 0, k = 0; row < pattern.size; row++) {
        for (; k < pattern.rowStart[row + 1]; k++)
          values[k] = solver.values[solver.offset(row, pattern.columns[k])];
      }
      expectSame({ pattern, values }, plain);
      expectSame(system.stiffnessMatrix(), plain);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 40 });
});

it('leaves out of the pattern only what neither stiffness nor mass couples', () => {
  const entries = (type) =>
    strip([type, type, type]).model.system().stiffnessMatrix().pattern.columns.length;
  const whole = entries(triangle(1, 0));
  expect(entries(triangle(0, 0))).toBe(whole / 2);
  expect(entries(triangle(0, 0.1))).toBe(whole);
});

it.each([
  ['constant', 'static', STATIC],
  ['constant', 'dynamic', DYNAMIC],
  ['varying', 'static', STATIC],
  ['varying', 'dynamic', DYNAMIC],
])('has the same factors of a %s, %s tangent after lending its solver', (kind, _, weights) => {
  const build = () => {
    const { model, nodes } = strip(Array(40).fill(triangle(0, 0)));
    if (kind === 'varying') model.addElement(cubicSpring(), [nodes[0], nodes[9]]);
    return model.system();
  };
  const modesOf = (system) => {
    const problem = system.eigenproblem();
    return lowestModes(problem.held ?? problem.stiffness, problem.mass, 3, problem.options);
  };
  const deflect = (system) => {
    const solution = new Float64Array(system.size).fill(1);
    system.solve(solution, solution);
    return solution;
  };
  const system = build();
  system.factorise(weights, 'current');
  const before = deflect(system);
  expect(modesOf(system)).toEqual(modesOf(build()));
  expect(system.negativePivots).toBe(0);
  expect(deflect(system)).toEqual(before);
  modesOf(system);
  system.factorise(weights, 'kept');
  expect(deflect(system)).toEqual(before);

  const modesFirst = build();
  modesOf(modesFirst);
  modesFirst.factorise(weights, 'current');
  expect(deflect(modesFirst)).toEqual(before);
});
