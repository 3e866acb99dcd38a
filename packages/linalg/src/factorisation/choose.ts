import { reverseCuthillMcKee } from '../ordering/cuthill-mckee.js';
import { compressedGraph, equationOrder, type Graph } from '../ordering/graph.js';
import { minimumDegree } from '../ordering/minimum-degree.js';
import { completeDissection, nestedDissection } from '../ordering/nested-dissection.js';
import { reducibleFirst } from '../ordering/reducible.js';
import { sweep } from '../ordering/sweep.js';
import type { SparsePattern } from '../sparse/pattern.js';
import { panelsOf } from '../supernodal/panels.js';
import { fastestEngine, Supernodal } from '../supernodal/supernodal.js';
import { supernodesOf, type Supernodes } from '../supernodal/supernodes.js';
import type { SolverTeam } from '../supernodal/team.js';
import type { Factorisation } from './factorisation.js';
import { Skyline, skylineWork } from './skyline.js';

/** Up to this work, a skyline in plain code is too quick to repay a WebAssembly memory. */
const SKYLINE_WORK = 3000;
/** Below this cost of a factorisation, looking for a dissection takes longer than it saves. */
const DISSECTION_COST = 2e5;
/** A graph with this many vertices and neighbours to each is a mesh, where dissection wins. */
const MESH_VERTICES = 3000;
const MESH_NEIGHBOURS = 5.5;
/** With these it is a solid, which is best dissected too, or else swept if it is slender. */
const SOLID_VERTICES = 500;
const SOLID_NEIGHBOURS = 14;
/** A sweep may cost this much more, since it repeats less than a dissection after a local change. */
const SWEEP_ALLOWANCE = 1.2;
/** Minimum degree takes about as long as a quarter of this many block products for each vertex. */
const SECOND_OPINION = 10_000;

export function chooseFactorisation(
  pattern: SparsePattern,
  stored: SparsePattern,
  symmetric: boolean,
  team?: SolverTeam,
): Factorisation {
  const graph = compressedGraph(pattern);
  const supernodal = ({ groups }: Supernodes): Factorisation =>
    new Supernodal(stored, panelsOf(graph, groups), symmetric, fastestEngine(team));
  if (isSolid(graph)) {
    const swept = supernodesOf(graph, sweep(graph));
    const dissected = meshSupernodes(graph);
    return supernodal(swept.cost < SWEEP_ALLOWANCE * dissected.cost ? swept : dissected);
  }
  if (isLargeMesh(graph)) return supernodal(meshSupernodes(graph));
  const banded = reverseCuthillMcKee(graph);
  if (skylineWork(graph, banded) <= SKYLINE_WORK) {
    return new Skyline(stored, equationOrder(graph, banded), symmetric);
  }
  return supernodal(cheaper(supernodesOf(graph, banded), sparsestSupernodes(graph)));
}

function isSolid({ count, adjacency }: Graph): boolean {
  return count >= SOLID_VERTICES && adjacency.starts[count] >= SOLID_NEIGHBOURS * count;
}

function isLargeMesh({ count, adjacency }: Graph): boolean {
  return count >= MESH_VERTICES && adjacency.starts[count] >= MESH_NEIGHBOURS * count;
}

function meshSupernodes(graph: Graph): Supernodes {
  const dissected = supernodesOf(graph, completeDissection(graph));
  if (dissected.cost < SECOND_OPINION * graph.count) return dissected;
  return cheaper(dissected, supernodesOf(graph, minimumDegree(graph)));
}

export function fillReducingOrder(pattern: SparsePattern): Int32Array {
  const graph = compressedGraph(pattern);
  return equationOrder(graph, sparsestSupernodes(graph).groups.entries);
}

function sparsestSupernodes(graph: Graph): Supernodes {
  let greedy = supernodesOf(graph, minimumDegree(graph));
  const [reducible, rest] = reducibleFirst(graph);
  if (reducible.length > rest.length / 4) {
    greedy = cheaper(greedy, supernodesOf(graph, minimumDegree(graph, [reducible, rest])));
  }
  if (greedy.cost < DISSECTION_COST) return greedy;
  return cheaper(greedy, supernodesOf(graph, nestedDissection(graph)));
}

function cheaper(first: Supernodes, second: Supernodes): Supernodes {
  return second.cost < first.cost ? second : first;
}
