import fc from 'fast-check';
import { expect, it } from 'vitest';
import { patternOf } from '../sparse/pattern.js';
import { building, frame, mesh, randomFrom, range, tangle } from '../sparse/structures.fixture.js';
import { supernodesOf } from '../supernodal/supernodes.js';
import { reverseCuthillMcKee } from './cuthill-mckee.js';
import { compressedGraph, equationOrder } from './graph.js';
import { minimumDegree } from './minimum-degree.js';
import {
  completeDissection,
  dissectionByKernel,
  nestedDissection,
  plainDissection,
} from './nested-dissection.js';
import { reducibleFirst } from './reducible.js';
import { sweep } from './sweep.js';

const graphOf = ({ size, cliques }) => compressedGraph(patternOf(size, cliques));
const reduced = (graph) => minimumDegree(graph, reducibleFirst(graph));
const costBy = (ordering, graph) => supernodesOf(graph, ordering(graph)).cost;

it('orders every equation once', () => {
  const property = fc.property(fc.integer(), fc.nat(400), (seed, nodes) => {
    const structure = tangle(nodes, randomFrom(seed));
    const graph = graphOf(structure);
    for (const ordering of [
      reverseCuthillMcKee,
      minimumDegree,
      nestedDissection,
      completeDissection,
      reduced,
      sweep,
    ]) {
      expect([...equationOrder(graph, ordering(graph)).sort()]).toEqual(range(structure.size));
    }
  });
  fc.assert(property, { seed: 1, numRuns: 40 });
});

it('dissects in the kernel as in the plain code', () => {
  const tangles = range(25).map((seed) => tangle(12 * seed, randomFrom(seed)));
  for (const structure of [
    mesh(23, 3),
    building(7, 5),
    frame(6, 20, { hinges: true }),
    ...tangles,
  ]) {
    const graph = graphOf(structure);
    expect([...dissectionByKernel(graph)]).toEqual(plainDissection(graph));
  }
});

it('makes one vertex of each node', () => {
  expect(graphOf(mesh(5, 6)).equations).toEqual(range(25).map((k) => range(6, 6 * k)));
});

it('puts the masters of rigid floors last in the band', () => {
  const graph = graphOf(building(5, 4));
  const last = reverseCuthillMcKee(graph).slice(-4);
  expect(last.sort((a, b) => a - b)).toEqual([0, 26, 52, 78]);
});

it('dissects a mesh with work near n^1.5, less than by minimum degree', () => {
  const [coarse, fine] = [40, 80].map((side) => graphOf(mesh(side, 6)));
  const cost = costBy(nestedDissection, fine);
  expect(cost / costBy(nestedDissection, coarse)).toBeLessThan(4 ** 1.55);
  expect(cost).toBeLessThan(costBy(minimumDegree, fine));
  expect(costBy(completeDissection, fine)).toBeLessThan(1.05 * cost);
});

it('sweeps a strip in flat slices, towards its first vertex', () => {
  const [across, along] = [6, 30];
  const corners = (node) => [node, node + 1, node + across, node + across + 1];
  const firsts = range(across * (along - 1)).filter((node) => (node + 1) % across > 0);
  const order = sweep(graphOf({ size: across * along, cliques: firsts.map(corners) }));
  const slices = order.map((node) => Math.floor(node / across));
  expect(slices).toEqual(range(across * along).map((k) => along - 1 - Math.floor(k / across)));
});

it('gains by taking the ends of members before their joints', () => {
  const graph = graphOf(frame(6, 20, { hinges: true }));
  expect(costBy(reduced, graph)).toBeLessThan(costBy(minimumDegree, graph));
});
