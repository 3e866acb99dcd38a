import { holdersOf, listsOf, sameLists, withRoomFor, type Lists } from './cliques.js';

/** The rows of one node lie this near each other. */
const TWIN_REACH = 6;
/** A row of a mesh comes nearly in order, and is sorted sooner in place than through a view. */
const SHORT_ROW = 96;

/** Compressed rows: both triangles, columns sorted, the diagonal always present. */
export interface SparsePattern {
  size: number;
  rowStart: Int32Array;
  columns: Int32Array;
}

/** The pattern in which each clique, such as an element's equations, couples all its indices. */
export function patternOf(size: number, cliques: Iterable<ArrayLike<number>>): SparsePattern {
  if (!Number.isInteger(size) || size < 0) {
    throw new RangeError(`patternOf: the size is ${size}; give a whole number, 0 or more`);
  }
  const members = listsOf(size, cliques);
  const holders = holdersOf(size, members);
  const rowStart = new Int32Array(size + 1);
  const seenIn = new Int32Array(size).fill(-1);
  // Room for most meshes. What is not written costs no memory.
  let columns: Int32Array = new Int32Array(size + 16 * members.entries.length);
  let end = 0;
  for (let row = 0; row < size; row++) {
    columns = withRoomFor(end + size, columns);
    const twin = twinOf(row, holders);
    if (twin < 0) end = gatherRow(row, holders, members, seenIn, columns, end);
    else end = appendUpTo(size, columns, rowStart[twin], rowStart[twin + 1], columns, end);
    rowStart[row + 1] = end;
  }
  return { size, rowStart, columns: columns.subarray(0, end) };
}

/** A recent row that is in the same cliques, and so has the same columns; or -1. */
function twinOf(row: number, holders: Lists): number {
  if (holders.starts[row] === holders.starts[row + 1]) return -1;
  for (let other = row - 1; other >= Math.max(0, row - TWIN_REACH); other--) {
    if (sameLists(holders, row, other)) return other;
  }
  return -1;
}

/** Writes the sorted columns of a row from `start`, and gives their end. */
function gatherRow(
  row: number,
  holders: Lists,
  { starts, entries }: Lists,
  seenIn: Int32Array,
  columns: Int32Array,
  start: number,
): number {
  let end = start;
  for (let h = holders.starts[row]; h < holders.starts[row + 1]; h++) {
    const clique = holders.entries[h];
    for (let k = starts[clique]; k < starts[clique + 1]; k++) {
      if (seenIn[entries[k]] === row) continue;
      seenIn[entries[k]] = row;
      columns[end++] = entries[k];
    }
  }
  if (seenIn[row] !== row) columns[end++] = row;
  if (end - start > SHORT_ROW) columns.subarray(start, end).sort();
  else sortByInsertion(columns, start, end);
  return end;
}

function sortByInsertion(values: Int32Array, start: number, end: number): void {
  for (let i = start + 1; i < end; i++) {
    const value = values[i];
    let k = i;
    for (; k > start && values[k - 1] > value; k--) values[k] = values[k - 1];
    values[k] = value;
  }
}

/** Where an entry stands in `columns`. Throws if the pattern does not hold it. */
export function entryOf(pattern: SparsePattern, row: number, column: number): number {
  const { rowStart, columns } = pattern;
  let low = rowStart[row];
  let high = rowStart[row + 1];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (columns[middle] === column) return middle;
    if (columns[middle] < column) low = middle + 1;
    else high = middle;
  }
  throw new RangeError(
    `The sparse pattern has no entry (${row}, ${column}): put both indices in one clique`,
  );
}

/** The lower triangle with the diagonal, which thus ends each row. */
export function lowerTriangle({ size, rowStart, columns }: SparsePattern): SparsePattern {
  const lowerStart = new Int32Array(size + 1);
  const lower = new Int32Array((columns.length + size) >> 1);
  let end = 0;
  for (let row = 0; row < size; row++) {
    end = appendUpTo(row, columns, rowStart[row], rowStart[row + 1], lower, end);
    lowerStart[row + 1] = end;
  }
  return { size, rowStart: lowerStart, columns: lower };
}

/** Copies a short stretch as far as the value `last`, and gives the end of the copy. */
function appendUpTo(
  last: number,
  source: Int32Array,
  from: number,
  to: number,
  target: Int32Array,
  start: number,
): number {
  let end = start;
  for (let k = from; k < to && source[k] <= last; k++) target[end++] = source[k];
  return end;
}

/** Calls `visit` for every entry, row by row. */
export function forEachEntry(
  { size, rowStart, columns }: SparsePattern,
  visit: (row: number, column: number, entry: number) => void,
): void {
  for (let row = 0; row < size; row++) {
    for (let k = rowStart[row]; k < rowStart[row + 1]; k++) visit(row, columns[k], k);
  }
}
