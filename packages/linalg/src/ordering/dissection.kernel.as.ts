// The twin of `Dissection` and `Levels`, for `completeDissection`. Every table has a word for each vertex.
import { Words } from '../words.as';

const NONE = changetype<Words>(0);
let first = NONE;
let adjacent = NONE;
let weights = NONE;
let open = NONE;
let unseen = NONE;
let marked = NONE;
let queue = NONE;
let starts = NONE;
/** The separators of the stage in hand. The last, which starts at `cutStart`, may yet be replaced. */
let cuts = NONE;
let cutStart = 0;
let cutEnd = 0;
let depth = 0;
let score = 0.0;

/**
 * `order` has the hubs from `end` on; it gets the leaves from its start, and each stage before the
 * last. `room` has six tables of zeros, each two words longer than the count.
 */
export function dissect(
  count: i32,
  end: i32,
  leaf: i32,
  mostDepth: i32,
  adjacencyStarts: Words,
  adjacencyEntries: Words,
  vertexWeights: Words,
  order: Words,
  room: usize,
): void {
  const bytes = 4 * usize(count + 2);
  first = adjacencyStarts;
  adjacent = adjacencyEntries;
  weights = vertexWeights;
  open = changetype<Words>(room);
  unseen = changetype<Words>(room + bytes);
  marked = changetype<Words>(room + 2 * bytes);
  queue = changetype<Words>(room + 3 * bytes);
  starts = changetype<Words>(room + 4 * bytes);
  cuts = changetype<Words>(room + 5 * bytes);
  for (let vertex = 0; vertex < count; vertex++) open[vertex] = 1;
  for (let k = end; k < count; k++) open[order[k]] = 0;
  for (let stage = 1, leaves = 0; leaves < end; stage++) {
    cutEnd = 0;
    for (let vertex = 0; vertex < count; vertex++) unseen[vertex] = open[vertex];
    for (let start = 0; start < count; start++) {
      if (unseen[start]) leaves = cutPart(start, stage < mostDepth ? leaf : count, order, leaves);
    }
    end -= cutEnd;
    for (let k = 0; k < cutEnd; k++) order[end + k] = cuts[k];
  }
}

/** Gives the number of leaves, to which it adds a part that is not to be cut. */
export function cutPart(start: i32, leaf: i32, order: Words, leaves: i32): i32 {
  searchFromVertex(start, open);
  const size = starts[depth];
  for (let k = 0; k < size; k++) unseen[queue[k]] = 0;
  if (size > leaf) deepen(open);
  if (size <= leaf || depth <= 2) {
    for (let k = 0; k < size; k++) {
      open[queue[k]] = 0;
      order[leaves + k] = queue[k];
    }
    return leaves + size;
  }
  cutStart = cutEnd;
  score = Infinity;
  tryCut();
  // The far boundary waits among the leaves to come, of which this part has as many.
  const boundary = size - starts[depth - 1];
  for (let k = 0; k < boundary; k++) order[leaves + k] = queue[size - boundary + k];
  mark(depth - 1, 1);
  searchFromVertex(order[leaves], marked);
  deepen(marked);
  for (let k = 0; k < boundary; k++) marked[order[leaves + k]] = 0;
  searchFrom(0, (starts[depth] + 2) / 3, open);
  tryCut();
  searchFrom(starts[depth - 1], size, open);
  tryCut();
  for (let k = cutStart; k < cutEnd; k++) open[cuts[k]] = 0;
  return leaves;
}

export function searchFrom(from: i32, to: i32, allowed: Words): void {
  let end = to - from;
  for (let k = 0; k < end; k++) {
    queue[k] = queue[from + k];
    allowed[queue[k]] = 0;
  }
  depth = 0;
  for (let head = 0; head < end;) {
    starts[depth++] = head;
    for (const levelEnd = end; head < levelEnd; head++) {
      // Each neighbour is written, and kept only if it was open, so there is no branch to foretell.
      for (let k = first[queue[head]], last = first[queue[head] + 1]; k < last; k++) {
        const other = adjacent[k];
        queue[end] = other;
        end += allowed[other];
        allowed[other] = 0;
      }
    }
  }
  starts[depth] = end;
  for (let k = 0; k < end; k++) allowed[queue[k]] = 1;
}

function searchFromVertex(vertex: i32, allowed: Words): void {
  queue[0] = vertex;
  searchFrom(0, 1, allowed);
}

function degreeOf(vertex: i32): i32 {
  return first[vertex + 1] - first[vertex];
}

function deepen(allowed: Words): void {
  for (let before = 0; depth > before;) {
    before = depth;
    let root = queue[starts[depth - 1]];
    for (let k = starts[depth - 1]; k < starts[depth]; k++) {
      if (degreeOf(queue[k]) < degreeOf(root)) root = queue[k];
    }
    searchFromVertex(root, allowed);
  }
}

function mark(level: i32, value: i32): void {
  for (let k = starts[level]; k < starts[level + 1]; k++) marked[queue[k]] = value;
}

function weightOf(from: i32, to: i32): f64 {
  let sum = 0;
  for (let k = from; k < to; k++) sum += weights[queue[k]];
  return f64(sum);
}

export function tryCut(): void {
  const total = weightOf(0, starts[depth]);
  let best = -1;
  let before = 0.0;
  for (let level = 0; level < depth - 1; level++) {
    const weight = weightOf(starts[level], starts[level + 1]);
    const share = weight / (before * (total - before - weight));
    before += weight;
    if (!(share < score)) continue;
    best = level;
    score = share;
  }
  if (best < 0) return;
  cutEnd = cutStart;
  mark(best + 1, 1);
  for (let k = starts[best]; k < starts[best + 1]; k++) {
    let touches = 0;
    for (let n = first[queue[k]]; n < first[queue[k] + 1]; n++) touches |= marked[adjacent[n]];
    if (touches) cuts[cutEnd++] = queue[k];
  }
  mark(best + 1, 0);
}
