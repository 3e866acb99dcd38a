import { copyTables, instancesOf } from '../kernel-instance.js';
import { lengthsOf } from '../sparse/cliques.js';
import { base64 } from './dissection.kernel.generated.js';
import { hubsOf, type Graph } from './graph.js';
import { Levels } from './levels.js';
import { minimumDegree } from './minimum-degree.js';

/** Parts of at most this many vertices are left to minimum degree, or else taken as they come. */
const LEAF = 24;
const UNORDERED_LEAF = 6;
/** Only a graph that no level cuts evenly goes deeper than this. */
const MOST_DEPTH = 40;
/** The kernel's tables of its own. */
const WORKING_TABLES = 6;

const newInstance = /* @__PURE__ */ instancesOf<{ dissect(...fields: number[]): void }>(base64);

/** Cuts the graph by separators, again and again, and orders each after the parts that it leaves. */
export function nestedDissection(graph: Graph): number[] {
  return minimumDegree(graph, new Dissection(graph).stages(LEAF));
}

/** The same by cuts alone, which takes half the time and serves a mesh nearly as well. */
export function completeDissection(graph: Graph): Int32Array {
  return dissectionByKernel(graph) ?? new Int32Array(plainDissection(graph));
}

export function plainDissection(graph: Graph): number[] {
  return new Dissection(graph).stages(UNORDERED_LEAF).flat();
}

/** Undefined where the kernel cannot run. */
export function dissectionByKernel(graph: Graph): Int32Array | undefined {
  const { count, adjacency, members } = graph;
  const { starts, entries } = adjacency;
  const hubs = hubsOf(graph);
  const order = new Int32Array(count);
  order.set(hubs, count - hubs.length);
  const inputs = [starts, entries.subarray(0, starts[count]), lengthsOf(members), order];
  const room = inputs.reduce((sum, table) => sum + table.byteLength, 0);
  let instance;
  try {
    instance = newInstance(room + 4 * WORKING_TABLES * (count + 2));
  } catch {
    return undefined;
  }
  const { buffer } = instance.memory;
  const addresses = copyTables(buffer, 0, inputs);
  instance.kernel.dissect(
    count,
    count - hubs.length,
    UNORDERED_LEAF,
    MOST_DEPTH,
    ...addresses,
    room,
  );
  order.set(new Int32Array(buffer, room - order.byteLength, count));
  return order;
}

class Dissection {
  private readonly graph: Graph;
  private readonly levels: Levels;
  private readonly weights: Int32Array;
  /** All zero between uses. */
  private readonly marked: Uint8Array;
  private separator: number[] = [];
  private score = Infinity;

  constructor(graph: Graph) {
    this.graph = graph;
    this.levels = new Levels(graph);
    this.weights = lengthsOf(graph.members);
    this.marked = new Uint8Array(this.weights.length);
  }

  /** The leaves, then the separators from the last cut to the first, and then the hubs. */
  stages(leaf: number): number[][] {
    const { open } = this.levels;
    const stages = [hubsOf(this.graph)];
    for (const hub of stages[0]) open[hub] = 0;
    const leaves: number[] = [];
    do stages.push(this.cutAll(stages.length < MOST_DEPTH ? leaf : Infinity, leaves));
    while (stages[stages.length - 1].length > 0);
    return [leaves, ...stages.reverse()];
  }

  /** Cuts each part that is still open, or adds it to the leaves. Gives the separators. */
  private cutAll(leaf: number, leaves: number[]): number[] {
    const { levels } = this;
    const { open, queue } = levels;
    const separators: number[] = [];
    const unseen = open.slice();
    for (let start = unseen.indexOf(1); start >= 0; start = unseen.indexOf(1, start)) {
      levels.searchFromVertex(start);
      const { size } = levels;
      for (let k = 0; k < size; k++) unseen[queue[k]] = 0;
      if (size > leaf) levels.deepen();
      if (size > leaf && levels.depth > 2) {
        for (const vertex of this.findSeparator()) {
          open[vertex] = 0;
          separators.push(vertex);
        }
        continue;
      }
      for (let k = 0; k < size; k++) {
        open[queue[k]] = 0;
        leaves.push(queue[k]);
      }
    }
    return separators;
  }

  /**
   * Levels from a corner bend round it, while those from a side of a mesh are straight and shorter.
   * So besides the corner, this starts from a piece of the far boundary, and from what faces that.
   */
  private findSeparator(): number[] {
    const { levels, marked } = this;
    const { queue, starts } = levels;
    this.score = Infinity;
    this.tryCut();
    const boundary = queue.slice(starts[levels.depth - 1], levels.size);
    levels.mark(levels.depth - 1, marked, 1);
    levels.searchFromVertex(boundary[0], marked);
    levels.deepen(marked);
    for (let k = 0; k < boundary.length; k++) marked[boundary[k]] = 0;
    levels.searchFrom(0, Math.ceil(levels.size / 3));
    this.tryCut();
    levels.searchFrom(starts[levels.depth - 1], levels.size);
    this.tryCut();
    return this.separator;
  }

  /** Keeps the level that is lightest for the product of the weights on either side of it. */
  private tryCut(): void {
    const { levels, weights, marked } = this;
    const { queue, starts, depth, size } = levels;
    let total = 0;
    for (let k = 0; k < size; k++) total += weights[queue[k]];
    let best = -1;
    for (let level = 0, before = 0; level < depth - 1; level++) {
      let weight = 0;
      for (let k = starts[level]; k < starts[level + 1]; k++) weight += weights[queue[k]];
      const share = weight / (before * (total - before - weight));
      if (share < this.score) {
        best = level;
        this.score = share;
      }
      before += weight;
    }
    if (best < 0) return;
    this.separator = [];
    levels.mark(best + 1, marked, 1);
    for (let k = starts[best]; k < starts[best + 1]; k++) {
      if (levels.touches(queue[k], marked)) this.separator.push(queue[k]);
    }
    levels.mark(best + 1, marked, 0);
  }
}
