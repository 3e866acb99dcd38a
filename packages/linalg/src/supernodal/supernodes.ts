import { positionsIn, type Graph } from '../ordering/graph.js';
import { groupedBy, type Lists } from '../sparse/cliques.js';

/** Groups of vertices that are eliminated together as dense columns, in the order of elimination. */
export interface Supernodes {
  groups: Lists;
  /** The estimated time to factorise and solve, in products of 2 x 2 blocks. */
  cost: number;
}

/** Fitted costs, in block products: of updating a block, of storing one, and of starting a loop. */
const SCATTER = 1;
const STORAGE = 4;
const LOOP = 6;
const SUPERNODE = 12;
/** A hub may have thousands of children, of which each is sorted only among so many. */
const SORTED_CHILDREN = 32;

function costOf(width: number, below: number): number {
  const columns = Math.ceil(width / 2);
  const rows = below / 2;
  const updated = (rows * (rows + 1)) / 2;
  const stored = columns * (rows + (columns + 1) / 2);
  const products = columns * (updated + (columns * rows) / 2 + (columns * columns) / 6);
  return products + SCATTER * updated + STORAGE * stored + LOOP * (rows + columns) + SUPERNODE;
}

export function supernodesOf(graph: Graph, order: ArrayLike<number>): Supernodes {
  const tree = new EliminationTree(graph, new Int32Array(order));
  for (let step = 0; step < order.length; step++) tree.reach(step);
  let cost = 0;
  for (let step = 0; step < order.length; step++) cost += tree.mergeChildren(step);
  return { groups: tree.groups(), cost };
}

/** Its tables run over the steps of the elimination, each of which takes one vertex. */
class EliminationTree {
  private readonly graph: Graph;
  private readonly order: Int32Array;
  private readonly position: Int32Array;
  /** The first later step that each changes, and the number of equations below it in L. */
  private readonly parent: Int32Array;
  private readonly below: Int32Array;
  private readonly reachedBy: Int32Array;
  /** In equations, with those of the steps that have merged into it. */
  private readonly width: Int32Array;
  /** Children are chained. The chain of the roots hangs from a step past the last. */
  private readonly firstChild: Int32Array;
  private readonly sibling: Int32Array;
  private readonly merged: Uint8Array;
  /** Room for a list of steps. */
  private readonly steps: Int32Array;

  constructor(graph: Graph, order: Int32Array) {
    const count = order.length;
    this.graph = graph;
    this.order = order;
    this.position = positionsIn(order);
    this.parent = new Int32Array(count).fill(count);
    this.below = new Int32Array(count);
    this.reachedBy = new Int32Array(count);
    this.width = new Int32Array(count);
    this.firstChild = new Int32Array(count + 1).fill(-1);
    this.sibling = new Int32Array(count);
    this.merged = new Uint8Array(count);
    this.steps = new Int32Array(count + 1);
  }

  /** Adds a step's rows to each earlier step whose columns have them. */
  reach(row: number): void {
    const { position, parent, below, reachedBy } = this;
    const { adjacency, members } = this.graph;
    const vertex = this.order[row];
    const weight = members.starts[vertex + 1] - members.starts[vertex];
    this.width[row] = weight;
    reachedBy[row] = row;
    for (let n = adjacency.starts[vertex], end = adjacency.starts[vertex + 1]; n < end; n++) {
      for (let k = position[adjacency.entries[n]]; k < row && reachedBy[k] !== row; k = parent[k]) {
        reachedBy[k] = row;
        below[k] += weight;
        if (parent[k] > row) parent[k] = row;
      }
    }
  }

  /** Takes in each child whose zeros cost less than they save. Gives the cost of what is now final. */
  mergeChildren(step: number): number {
    const { width, below, parent, firstChild, sibling } = this;
    let cost = 0;
    for (let k = 0, count = this.listChildren(step); k < count; k++) {
      const child = this.steps[k];
      const apart = costOf(width[child], below[child]);
      const together = costOf(width[child] + width[step], below[step]);
      if (together <= apart + costOf(width[step], below[step])) {
        width[step] += width[child];
        this.merged[child] = 1;
      } else cost += apart;
    }
    sibling[step] = firstChild[parent[step]];
    firstChild[parent[step]] = step;
    return below[step] === 0 ? cost + costOf(width[step], 0) : cost;
  }

  /** Depth first, which keeps each subtree together in memory. */
  groups(): Lists {
    const { order } = this;
    const groupOf = new Int32Array(order.length);
    const heads: number[] = [];
    this.label(order.length, -1, groupOf, heads);
    let count = 0;
    for (let head = heads.pop(); head !== undefined; head = heads.pop()) {
      groupOf[head] = count;
      this.label(head, count++, groupOf, heads);
    }
    for (let step = 0; step < order.length; step++) groupOf[step] = count - 1 - groupOf[step];
    return groupedBy(count, groupOf, order);
  }

  /** Labels the steps that have merged into a head, and adds their other children to the heads. */
  private label(head: number, group: number, groupOf: Int32Array, heads: number[]): void {
    const { firstChild, sibling, merged, steps } = this;
    steps[0] = head;
    for (let next = 0, end = 1; next < end; next++) {
      for (let child = firstChild[steps[next]]; child >= 0; child = sibling[child]) {
        if (merged[child] === 0) heads.push(child);
        else groupOf[(steps[end++] = child)] = group;
      }
    }
  }

  /** Lists them in `steps`, the tallest first, and gives their number. */
  private listChildren(step: number): number {
    const { below, sibling, steps } = this;
    let count = 0;
    for (let child = this.firstChild[step]; child >= 0; child = sibling[child], count++) {
      let at = count;
      const least = Math.max(0, count - SORTED_CHILDREN);
      for (; at > least && below[steps[at - 1]] <= below[child]; at--) steps[at] = steps[at - 1];
      steps[at] = child;
    }
    return count;
  }
}
