import type { Graph } from './graph.js';

/**
 * Breadth-first levels of a graph, found again and again in the same arrays. Level k has the
 * vertices of `queue` from `starts[k]` to `starts[k + 1]`, and the neighbours of all vertices lie
 * end to end in one table.
 */
export class Levels {
  /** A search goes only where this is 1. */
  readonly open: Uint8Array;
  readonly queue: Int32Array;
  readonly starts: Int32Array;
  depth = 0;
  private readonly first: Int32Array;
  private readonly adjacent: Int32Array;

  constructor({ count, adjacency }: Graph) {
    this.open = new Uint8Array(count).fill(1);
    this.queue = new Int32Array(count);
    this.starts = new Int32Array(count + 2);
    this.first = adjacency.starts;
    this.adjacent = adjacency.entries;
  }

  /** The number of vertices that the last search reached. */
  get size(): number {
    return this.starts[this.depth];
  }

  /** Searches from the vertices that `queue` holds from `from` to `to`. */
  searchFrom(from: number, to: number, open = this.open): void {
    const { queue, starts, first, adjacent } = this;
    let end = 0;
    for (let k = from; k < to; k++) open[(queue[end++] = queue[k])] = 0;
    let depth = 0;
    for (let head = 0; head < end;) {
      starts[depth++] = head;
      for (const levelEnd = end; head < levelEnd; head++) {
        const vertex = queue[head];
        for (let k = first[vertex], last = first[vertex + 1]; k < last; k++) {
          const other = adjacent[k];
          if (open[other] === 0) continue;
          open[other] = 0;
          queue[end++] = other;
        }
      }
    }
    starts[depth] = end;
    this.depth = depth;
    for (let k = 0; k < end; k++) open[queue[k]] = 1;
  }

  searchFromVertex(vertex: number, open = this.open): void {
    this.queue[0] = vertex;
    this.searchFrom(0, 1, open);
  }

  /** Searches again, until it starts from about the farthest vertex from the rest. */
  deepen(open = this.open): void {
    const { queue, starts, first } = this;
    for (let before = 0; this.depth > before;) {
      before = this.depth;
      let root = queue[starts[before - 1]];
      for (let k = starts[before - 1]; k < starts[before]; k++) {
        const vertex = queue[k];
        if (first[vertex + 1] - first[vertex] < first[root + 1] - first[root]) root = vertex;
      }
      this.searchFromVertex(root, open);
    }
  }

  touches(vertex: number, marked: Uint8Array): boolean {
    const { first, adjacent } = this;
    for (let k = first[vertex]; k < first[vertex + 1]; k++) if (marked[adjacent[k]]) return true;
    return false;
  }

  mark(level: number, marked: Uint8Array, value: 0 | 1): void {
    const { queue, starts } = this;
    for (let k = starts[level]; k < starts[level + 1]; k++) marked[queue[k]] = value;
  }
}
