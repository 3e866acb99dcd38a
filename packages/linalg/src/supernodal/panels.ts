import type { Graph } from '../ordering/graph.js';
import { holdersOf, withRoomFor, type Lists } from '../sparse/cliques.js';

/**
 * A panel is some adjacent columns of L with the same rows. Equations take slots, and slots 2p and
 * 2p + 1 form the pair p, which fills a SIMD register. An idle slot completes a supernode of odd width.
 */
export interface Panels {
  readonly count: number;
  /** Panel k has the pairs from `firsts[k]` to `firsts[k + 1]` as its columns. */
  readonly firsts: Int32Array;
  /** For each panel, ascending pairs, beginning with those of its own columns. */
  readonly rows: Lists;
  /** The panel that holds each pair as columns. */
  readonly panelOf: Int32Array;
  /** The equation in each slot; -1 if it is idle. */
  readonly slots: Int32Array;
  readonly slotOf: Int32Array;
}

/** In pairs: wider supernodes are split, so that the rows in use stay in the first-level cache. */
const WIDEST_PANEL = 24;

export function panelsOf(graph: Graph, groups: Lists): Panels {
  const count = groups.starts.length - 1;
  const builder = new PanelBuilder(graph, count);
  for (let group = 0; group < count; group++) builder.addGroup(groups, group);
  return builder.finish();
}

class PanelBuilder {
  private readonly graph: Graph;
  private readonly slots: Int32Array;
  private readonly slotOf: Int32Array;
  /** The vertex in each slot. An idle slot has that of the slot before it. */
  private readonly vertexAt: Int32Array;
  private readonly panelOf: Int32Array;
  private readonly firsts: Int32Array;
  /** The first panel that has each vertex among its columns; -1 until it is placed. */
  private readonly homeOf: Int32Array;
  /** For each panel: the first later one that it updates, or 0; and one past its last row so far. */
  private readonly parent: Int32Array;
  private readonly reach: Int32Array;
  /** For each pair, the panels that have it as a row. */
  private readonly starts: Int32Array;
  private holders: Int32Array;
  private held = 0;
  private pairs = 0;
  private count = 0;

  constructor(graph: Graph, groups: number) {
    const size = graph.members.entries.length;
    const mostPairs = (size + groups) >> 1;
    this.graph = graph;
    this.slots = new Int32Array(2 * mostPairs);
    this.slotOf = new Int32Array(size);
    this.vertexAt = new Int32Array(2 * mostPairs);
    this.panelOf = new Int32Array(mostPairs);
    this.firsts = new Int32Array(mostPairs + 1);
    this.homeOf = new Int32Array(graph.count).fill(-1);
    this.parent = new Int32Array(mostPairs);
    this.reach = new Int32Array(mostPairs);
    this.starts = new Int32Array(mostPairs + 1);
    this.holders = new Int32Array(16 * mostPairs);
  }

  addGroup(groups: Lists, group: number): void {
    const first = this.pairs;
    const width = this.fillSlots(groups, group) - first;
    const parts = Math.ceil(width / WIDEST_PANEL);
    for (let part = 1; part <= parts; part++) {
      const end = first + Math.round((width * part) / parts);
      while (this.pairs < end) this.addPair(this.pairs++);
      this.firsts[++this.count] = end;
    }
  }

  finish(): Panels {
    const { count, pairs, slotOf } = this;
    const starts = this.starts.subarray(0, pairs + 1);
    return {
      count,
      firsts: this.firsts.subarray(0, count + 1),
      rows: holdersOf(count, { starts, entries: this.holders.subarray(0, this.held) }),
      panelOf: this.panelOf.subarray(0, pairs),
      slots: this.slots.subarray(0, 2 * pairs),
      slotOf,
    };
  }

  /** Gives the pair after the last. */
  private fillSlots(groups: Lists, group: number): number {
    const vertices = groups.entries;
    const { slots, slotOf, vertexAt } = this;
    const { starts, entries } = this.graph.members;
    let slot = 2 * this.pairs;
    for (let v = groups.starts[group]; v < groups.starts[group + 1]; v++) {
      for (let k = starts[vertices[v]]; k < starts[vertices[v] + 1]; k++, slot++) {
        slots[slot] = entries[k];
        slotOf[entries[k]] = slot;
        vertexAt[slot] = vertices[v];
      }
    }
    if (slot % 2 === 1) {
      slots[slot] = -1;
      vertexAt[slot] = vertexAt[slot - 1];
    }
    return (slot + 1) >> 1;
  }

  /** A pair is a row of the panels of its vertices and their neighbours, and of all that those update. */
  private addPair(pair: number): void {
    const { vertexAt, count: own } = this;
    this.holders = withRoomFor(this.held + own + 1, this.holders);
    this.panelOf[pair] = this.holders[this.held++] = own;
    this.reach[own] = pair + 1;
    this.addVertex(vertexAt[2 * pair], pair);
    if (vertexAt[2 * pair + 1] !== vertexAt[2 * pair]) this.addVertex(vertexAt[2 * pair + 1], pair);
    this.starts[pair + 1] = this.held;
  }

  private addVertex(vertex: number, pair: number): void {
    const { homeOf } = this;
    const { starts, entries } = this.graph.adjacency;
    if (homeOf[vertex] < 0) homeOf[vertex] = this.count;
    this.climb(homeOf[vertex], pair);
    for (let k = starts[vertex], end = starts[vertex + 1]; k < end; k++) {
      if (homeOf[entries[k]] >= 0) this.climb(homeOf[entries[k]], pair);
    }
  }

  private climb(from: number, pair: number): void {
    const { parent, reach, holders } = this;
    for (let panel = from; reach[panel] <= pair; panel = parent[panel]) {
      reach[panel] = pair + 1;
      holders[this.held++] = panel;
      if (parent[panel] === 0) parent[panel] = this.count;
    }
  }
}
