import { describe, expect, it } from 'vitest';
import { compressedGraph } from '../ordering/graph.js';
import { nestedDissection } from '../ordering/nested-dissection.js';
import { lowerTriangle } from '../sparse/pattern.js';
import { DirectSolver } from '../sparse/solver.js';
import {
  assemble,
  dominantMatrix,
  largestDifference,
  mesh,
  randomFrom,
  range,
} from '../sparse/structures.fixture.js';
import { Header } from './layout.js';
import { panelsOf } from './panels.js';
import { SimdRoutines } from './simd.js';
import { plainEngine, Supernodal } from './supernodal.js';
import { supernodesOf } from './supernodes.js';

const inThirds = {
  prepare:
    ({ call, record }) =>
    () =>
      [2, 0, 1].forEach((part) => call(record, part, 3)),
};

describe.each([true, false])('panels, symmetric: %s', (symmetric) => {
  const random = randomFrom(3);
  const matrix = dominantMatrix(mesh(22, 5), random, { symmetric, negativeShare: 0.2 });
  const stored = symmetric ? lowerTriangle(matrix.pattern) : matrix.pattern;
  const graph = compressedGraph(matrix.pattern);
  const panels = panelsOf(graph, supernodesOf(graph, nestedDissection(graph)).groups);
  const make = (engine = (bytes) => new SimdRoutines(bytes)) => {
    const factors = new Supernodal(stored, panels, symmetric, engine);
    return { factors, solver: assemble(new DirectSolver(stored, symmetric, factors), matrix) };
  };
  const outcomeOf = (factors) => {
    const solution = new Float64Array(stored.size).map(randomFrom(1));
    factors.factorise();
    factors.solve(solution, solution);
    return [factors.pivots, factors.subtracted, solution].map((array) => array.join());
  };

  it.each([undefined, inThirds])('keeps what has not changed, to the same bits', (team) => {
    const { factors } = make((bytes) => new SimdRoutines(bytes, team, 0));
    const { values } = factors;
    for (const changes of [0, 0, 0, 0, 1, 40, 0, 2, 1]) {
      for (let k = 0; k < changes; k++)
        values[Math.floor(Math.abs(random()) * values.length)] *= 1.01;
      const fresh = make().factors;
      fresh.values.set(values);
      expect(outcomeOf(factors)).toEqual(outcomeOf(fresh));
    }
    const header = new Uint32Array(values.buffer);
    const kept = new Uint8Array(values.buffer, header[Header.KEPT], panels.panelOf.length);
    expect(kept.filter(Boolean).length).toBeGreaterThan(kept.length / 2);
  });

  it('has the same tables from the kernel as from the plain code', () => {
    const tablesOf = ({ factors }) => {
      const words = new Uint32Array(factors.values.buffer);
      const stretch = (from, to) => words.subarray(words[from] / 4, words[to] / 4).join();
      return [stretch(Header.VALUES, Header.FACTORS), stretch(Header.PANELS, Header.FOUR_VECTORS)];
    };
    expect(tablesOf(make())).toEqual(tablesOf(make(plainEngine)));
  });

  it('recovers from values that are not finite', () => {
    const { factors } = make();
    const [sound] = range(3).map(() => outcomeOf(factors));
    const value = factors.values[700];
    factors.values[700] = NaN;
    expect(outcomeOf(factors)).not.toEqual(sound);
    factors.values[700] = value;
    expect(outcomeOf(factors)).toEqual(sound);
  });

  it('solves for any number of right-hand sides as the plain code does for each', () => {
    const [{ solver }, { solver: plain }] = [make(), make(plainEngine)];
    expect(solver.factorise() && plain.factorise()).toBe(true);
    for (const count of [0, 1, 2, 5, 7]) {
      const vectors = range(count).map(() => new Float64Array(stored.size).map(random));
      const expected = vectors.map((vector) => vector.slice());
      plain.solveAll(expected);
      solver.solveAll(vectors);
      vectors.forEach((x, k) => expect(largestDifference(x, expected[k])).toBeLessThan(1e-12));
    }
  });
});
