import { arraysOf, groupedBy, lengthsOf, sameLists, type Lists } from '../sparse/cliques.js';
import type { SparsePattern } from '../sparse/pattern.js';

/** A pattern in which equations with the same couplings, such as those of a node, are one vertex. */
export class Graph {
  readonly count: number;
  /** The neighbours of each vertex, without itself. */
  readonly adjacency: Lists;
  /** The equations of each vertex. */
  readonly members: Lists;
  private neighbourArrays: number[][] | undefined = undefined;
  private equationArrays: number[][] | undefined = undefined;

  constructor(adjacency: Lists, members: Lists) {
    this.count = members.starts.length - 1;
    this.adjacency = adjacency;
    this.members = members;
  }

  /** The same two as arrays, made on first use. A large mesh does without them. */
  get neighbours(): number[][] {
    return (this.neighbourArrays ??= arraysOf(this.adjacency));
  }

  get equations(): number[][] {
    return (this.equationArrays ??= arraysOf(this.members));
  }
}

export function compressedGraph({ size, rowStart, columns }: SparsePattern): Graph {
  const rows = { starts: rowStart, entries: columns };
  const vertexOf = new Int32Array(size);
  /** The first equation of each vertex. */
  const leads = new Int32Array(size);
  let count = 0;
  let room = 0;
  for (let row = 0; row < size; row++) {
    const twin = nearestTwin(rows, row);
    vertexOf[row] = twin < row ? vertexOf[twin] : count;
    if (twin < row) continue;
    leads[count++] = row;
    room += rowStart[row + 1] - rowStart[row];
  }
  // What is not written costs no memory.
  const adjacency = { starts: new Int32Array(count + 1), entries: new Int32Array(room) };
  for (let vertex = 0; vertex < count; vertex++) {
    listNeighbours(rows, vertex, leads, vertexOf, adjacency);
  }
  return new Graph(adjacency, groupedBy(count, vertexOf));
}

/** Rows that are alike hold each other's diagonal, so a twin is among the row's own columns. */
function nearestTwin(rows: Lists, row: number): number {
  const { starts, entries } = rows;
  const last = entries[starts[row + 1] - 1];
  let diagonal = starts[row];
  while (entries[diagonal] < row) diagonal++;
  for (let k = diagonal - 1; k >= starts[row]; k--) {
    const other = entries[k];
    if (entries[starts[other + 1] - 1] === last && sameLists(rows, row, other)) return other;
  }
  return row;
}

function listNeighbours(
  rows: Lists,
  vertex: number,
  leads: Int32Array,
  vertexOf: Int32Array,
  { starts, entries }: Lists,
): void {
  const row = leads[vertex];
  let end = starts[vertex];
  for (let k = rows.starts[row], last = rows.starts[row + 1]; k < last; k++) {
    const column = rows.entries[k];
    const other = vertexOf[column];
    if (other !== vertex && leads[other] === column) entries[end++] = other;
  }
  starts[vertex + 1] = end;
}

/** The order of the equations, given that of the vertices. */
export function equationOrder({ members }: Graph, vertices: Iterable<number>): Int32Array {
  const { starts, entries } = members;
  const order = new Int32Array(entries.length);
  let next = 0;
  for (const vertex of vertices) {
    for (let k = starts[vertex]; k < starts[vertex + 1]; k++) order[next++] = entries[k];
  }
  return order;
}

/** The inverse of a permutation. */
export function positionsIn(order: ArrayLike<number>): Int32Array {
  const positions = new Int32Array(order.length);
  for (let k = 0; k < order.length; k++) positions[order[k]] = k;
  return positions;
}

/** Vertices coupled to far more than is usual, such as the master nodes of rigid floors. */
export function hubsOf({ count, adjacency }: Graph): number[] {
  const degrees = lengthsOf(adjacency);
  const usual = degrees.slice().sort()[Math.floor(0.85 * count)];
  const limit = Math.max(12, 2.5 * usual);
  const hubs: number[] = [];
  for (let vertex = 0; vertex < count; vertex++) if (degrees[vertex] > limit) hubs.push(vertex);
  return hubs;
}
