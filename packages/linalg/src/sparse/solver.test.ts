import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { solveDense } from '../dense/solve.js';
import { symmetricEigen } from '../dense/symmetric-eigen.js';
import { Skyline } from '../factorisation/skyline.js';
import { compressedGraph, equationOrder } from '../ordering/graph.js';
import { minimumDegree } from '../ordering/minimum-degree.js';
import { panelsOf } from '../supernodal/panels.js';
import { SimdRoutines } from '../supernodal/simd.js';
import { plainEngine, Supernodal } from '../supernodal/supernodal.js';
import { supernodesOf } from '../supernodal/supernodes.js';
import { SparseMatrix } from './matrix.js';
import { forEachEntry, lowerTriangle, patternOf } from './pattern.js';
import { createSolver, DirectSolver } from './solver.js';
import {
  assemble,
  building,
  denseOf,
  dominantMatrix,
  frame,
  largestDifference,
  mesh,
  randomFrom,
  range,
  sparseOf,
  tangle,
  times,
} from './structures.fixture.js';

const simdEngine = (bytes) => new SimdRoutines(bytes);
const solverOf = (matrix, symmetric) =>
  assemble(createSolver(matrix.pattern, { symmetric }), matrix);

function expectSolves(solver, matrix, tolerance = 1e-11) {
  const exact = new Float64Array(solver.size).map(randomFrom(5));
  const x = times(matrix, exact);
  expect(solver.factorise()).toBe(true);
  solver.solve(x, x);
  expect(largestDifference(x, exact)).toBeLessThan(tolerance);
}

describe('patternOf', () => {
  it('sorts, mirrors and adds the diagonal', () => {
    const { rowStart, columns } = patternOf(4, [[3, 0, 3], Int32Array.of(0, 1), []]);
    expect([...rowStart]).toEqual([0, 3, 5, 6, 8]);
    expect([...columns]).toEqual([0, 1, 3, 0, 1, 2, 0, 3]);
  });

  it('refuses indices and entries that it does not hold', () => {
    expect(() => patternOf(2, [[0, -1]])).toThrow('index -1');
    expect(() => new SparseMatrix(patternOf(2, [])).offset(0, 1)).toThrow('no entry (0, 1)');
    expect(() => createSolver(patternOf(2, []), { symmetric: true }).offset(5, 0)).toThrow(
      'no entry',
    );
  });
});

describe.each([true, false])('createSolver, symmetric: %s', (symmetric) => {
  it.each([
    ['nothing', { size: 0, cliques: [] }],
    ['uncoupled equations', { size: 2000, cliques: [] }],
    ['one dense block', { size: 131, cliques: [range(131)] }],
    ['a star', { size: 900, cliques: range(900).map((i) => [0, i]) }],
    ['a frame', frame(5, 10)],
    ['rigid floors', building(4, 6)],
    ['divided members', frame(3, 4, { inner: 5 })],
    ['hinged members', frame(6, 20, { hinges: true })],
    ['a mesh', mesh(25, 5)],
  ])('solves %s twice over', (_, structure) => {
    const random = randomFrom(1);
    const solver = createSolver(patternOf(structure.size, structure.cliques), { symmetric });
    for (const negativeShare of [0.3, 0]) {
      const matrix = dominantMatrix(structure, random, { symmetric, negativeShare });
      expectSolves(assemble(solver, matrix), matrix);
      const negatives = range(solver.size).filter((i) => matrix.values[matrix.offset(i, i)] < 0);
      expect(solver.negativePivots).toBe(negatives.length);
    }
  });

  it('has the same pivots by skyline, plain panels and SIMD panels', () => {
    const property = fc.property(fc.integer(), fc.integer({ min: 1, max: 150 }), (seed, nodes) => {
      const random = randomFrom(seed);
      const matrix = dominantMatrix(tangle(nodes, random), random, {
        symmetric,
        negativeShare: 0.2,
      });
      const stored = symmetric ? lowerTriangle(matrix.pattern) : matrix.pattern;
      const graph = compressedGraph(matrix.pattern);
      const { groups } = supernodesOf(graph, minimumDegree(graph));
      const [skyline, ...others] = [
        new Skyline(stored, equationOrder(graph, groups.entries), symmetric),
        new Supernodal(stored, panelsOf(graph, groups), symmetric, plainEngine),
        new Supernodal(stored, panelsOf(graph, groups), symmetric, simdEngine),
      ].map((factors) => {
        expectSolves(assemble(new DirectSolver(stored, symmetric, factors), matrix), matrix);
        const real = (_, step) => factors.order[step] >= 0;
        return [
          ...factors.pivots.filter(real),
          ...factors.subtracted.filter(real),
          ...factors.report.slice(1),
        ];
      });
      for (const other of others) expect(largestDifference(skyline, other)).toBeLessThan(1e-12);
    });
    fc.assert(property, { seed: 1, numRuns: 40 });
  });

  it('has the same bits however a team cuts and orders the updates', () => {
    const matrix = dominantMatrix(mesh(22, 6), randomFrom(8), { symmetric });
    const stored = symmetric ? lowerTriangle(matrix.pattern) : matrix.pattern;
    const graph = compressedGraph(matrix.pattern);
    const panels = panelsOf(graph, supernodesOf(graph, minimumDegree(graph)).groups);
    let calls = 0;
    const backwards = (parts) => ({
      prepare:
        ({ call, record }) =>
        () => {
          for (let part = parts - 1; part >= 0; part--, calls++) call(record, part, parts);
        },
    });
    const [alone, ...shared] = [undefined, ...[1, 7, 200].map(backwards)].map((team) => {
      const engine = (bytes) => new SimdRoutines(bytes, team, 0);
      const factors = new Supernodal(stored, panels, symmetric, engine);
      const solver = assemble(new DirectSolver(stored, symmetric, factors), matrix);
      const x = new Float64Array(solver.size).fill(1);
      solver.factorise();
      solver.solve(x, x);
      return x;
    });
    expect(calls).toBeGreaterThan(208);
    for (const x of shared) expect(largestDifference(x, alone)).toBe(0);
  });

  it('solves a large mesh, and passes over a part that has no load', () => {
    const { size, cliques } = mesh(40, 1);
    const both = [...cliques, ...cliques.map((clique) => clique.map((i) => i + size))];
    const matrix = dominantMatrix({ size: 2 * size, cliques: both }, randomFrom(9), { symmetric });
    const solver = solverOf(matrix, symmetric);
    expectSolves(solver, matrix);
    for (const loaded of [0, size]) {
      const exact = new Float64Array(2 * size).fill(1, loaded, loaded + size);
      const x = times(matrix, exact);
      solver.solve(x, x);
      expect(largestDifference(x, exact)).toBeLessThan(1e-12);
    }
  });

  it('works without WebAssembly', () => {
    const matrix = dominantMatrix(frame(5, 10), randomFrom(2), { symmetric });
    vi.stubGlobal('WebAssembly', undefined);
    const solver = solverOf(matrix, symmetric);
    vi.unstubAllGlobals();
    expect(solver.values.buffer).toBeInstanceOf(ArrayBuffer);
    expectSolves(solver, matrix);
  });

  it('pivots round zero and tiny diagonals, and keeps the inertia', () => {
    const diagonals = fc.constantFrom(0, 1e-18);
    const property = fc.property(fc.integer(), fc.nat(3), diagonals, (seed, floors, small) => {
      const random = randomFrom(seed);
      const matrix = dominantMatrix(frame(2 + floors, 1 + floors), random, { symmetric });
      const n = matrix.pattern.size;
      for (const i of range(n)) if (random() > -0.5) matrix.values[matrix.offset(i, i)] *= small;
      const solver = solverOf(matrix, symmetric);
      expectSolves(solver, matrix, 1e-8);
      if (!symmetric) return;
      const { values } = symmetricEigen(denseOf(matrix), n);
      expect(solver.negativePivots).toBe(values.filter((value) => value < 0).length);
    });
    fc.assert(property, { seed: 2, numRuns: 100 });
  });

  it('counts an exchange in the sign of the determinant', () => {
    const solver = solverOf(
      sparseOf([
        [0, 2],
        [2, 0],
      ]),
      symmetric,
    );
    expect(solver.factorise()).toBe(true);
    expect(solver.negativePivots % 2).toBe(1);
  });

  it('refines a system too large for interchanges, or else refuses it', () => {
    const size = 4200;
    const cliques = range(size / 3).map((k) => range(3, 3 * k));
    const matrix = dominantMatrix({ size, cliques }, randomFrom(3), { symmetric });
    const solver = createSolver(matrix.pattern, { symmetric });
    for (const i of range(3)) matrix.values[matrix.offset(i, i)] *= 1e-11;
    expectSolves(assemble(solver, matrix), matrix, 1e-12);
    for (const i of range(3)) matrix.values[matrix.offset(i, i)] *= 1e-30;
    expect(assemble(solver, matrix).factorise()).toBe(false);
    expect(solver.weakestEquation).toBeLessThan(3);
  });

  it.each([frame(2, 2), frame(5, 10)])(
    'names an empty or spoilt equation, then recovers',
    (structure) => {
      const sound = dominantMatrix(structure, randomFrom(4), { symmetric });
      const solver = createSolver(sound.pattern, { symmetric });
      const x = new Float64Array(solver.size);
      for (const diagonal of [0, NaN, Infinity]) {
        assemble(solver, sound);
        forEachEntry(sound.pattern, (i, j) => {
          if (i === 7 || j === 7) solver.values[solver.offset(i, j)] = i === j ? diagonal : 0;
        });
        expect(solver.factorise()).toBe(false);
        expect([solver.weakestEquation, solver.weakestRatio]).toEqual([7, 0]);
        expect(() => solver.solve(x, x)).toThrow('factorise');
        assemble(solver, sound).factorise();
        solver.solve(x.fill(NaN), x);
        expectSolves(solver, sound);
      }
    },
  );

  it('tells a mechanism from a held structure in any units', () => {
    const { size, cliques } = mesh(12, 1);
    const weakest = (support, spread) => {
      const matrix = new SparseMatrix(patternOf(size, cliques));
      const units = new Float64Array(size).map(randomFrom(6)).map((power) => spread ** power);
      forEachEntry(matrix.pattern, (i, j, k) => {
        if (i === j) return;
        matrix.values[k] = -0.7 * units[i] * units[j];
        matrix.values[matrix.offset(i, i)] += 0.7 * units[i] ** 2;
      });
      matrix.values[0] += support * units[0] ** 2;
      const solver = solverOf(matrix, symmetric);
      solver.factorise();
      return solver.weakestRatio;
    };
    expect(weakest(0, 1e8)).toBeLessThan(1e-13);
    expect(weakest(1, 1)).toBeGreaterThan(0.01);
    expect(weakest(1, 1e8)).toBeCloseTo(weakest(1, 1), 10);
  });

  it('agrees with dense elimination when the diagonal does not dominate', () => {
    const matrix = dominantMatrix(building(3, 3), randomFrom(7), { symmetric });
    for (const i of range(matrix.pattern.size)) matrix.values[matrix.offset(i, i)] *= 0.1;
    const solver = solverOf(matrix, symmetric);
    const dense = new Float64Array(solver.size).fill(1);
    const sparse = dense.slice();
    solveDense(denseOf(matrix), solver.size, dense);
    solver.factorise();
    solver.solve(sparse, sparse);
    expect(largestDifference(dense, sparse)).toBeLessThan(1e-8);
  });
});
