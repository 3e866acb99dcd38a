/** Lists that lie end to end: list k has the entries from `starts[k]` to `starts[k + 1]`. */
export interface Lists {
  readonly starts: Int32Array;
  readonly entries: Int32Array;
}

/** Copies cliques, since an iterator may reuse one array. Throws if an index is out of range. */
export function listsOf(size: number, cliques: Iterable<ArrayLike<number>>): Lists {
  const starts = [0];
  let entries: Int32Array = new Int32Array(16);
  let end = 0;
  for (const clique of cliques) {
    entries = withRoomFor(end + clique.length, entries);
    end = copyClique(size, clique, entries, end);
    starts.push(end);
  }
  return { starts: new Int32Array(starts), entries: entries.subarray(0, end) };
}

function copyClique(
  size: number,
  clique: ArrayLike<number>,
  entries: Int32Array,
  start: number,
): number {
  for (let k = 0; k < clique.length; k++) {
    const index = clique[k];
    if (!Number.isInteger(index) || index < 0 || index >= size) {
      throw new RangeError(`patternOf: index ${index} is not among the ${size} equations`);
    }
    entries[start + k] = index;
  }
  return start + clique.length;
}

export function withRoomFor(length: number, entries: Int32Array): Int32Array {
  if (length <= entries.length) return entries;
  // What is not written costs no memory.
  const grown = new Int32Array(4 * length);
  grown.set(entries);
  return grown;
}

/** Where each of `size` lists ends, if list k has an entry for each key that equals k. */
function endsOf(size: number, keys: Int32Array): Int32Array {
  const ends = new Int32Array(size + 1);
  for (let k = 0; k < keys.length; k++) ends[keys[k]]++;
  for (let i = 0; i < size; i++) ends[i + 1] += ends[i];
  return ends;
}

/** For each of `size` indices, the lists that hold it, ascending. */
export function holdersOf(size: number, lists: Lists): Lists {
  const starts = endsOf(size, lists.entries);
  const holders = { starts, entries: new Int32Array(lists.entries.length) };
  for (let list = lists.starts.length - 2; list >= 0; list--) prependHolder(holders, lists, list);
  return holders;
}

function prependHolder({ starts, entries }: Lists, lists: Lists, list: number): void {
  for (let k = lists.starts[list], end = lists.starts[list + 1]; k < end; k++) {
    entries[--starts[lists.entries[k]]] = list;
  }
}

/** For each of `size` keys, the places that have it, ascending; or else the values at those. */
export function groupedBy(size: number, keys: Int32Array, values?: Int32Array): Lists {
  const starts = endsOf(size, keys);
  const entries = new Int32Array(keys.length);
  for (let k = keys.length - 1; k >= 0; k--) entries[--starts[keys[k]]] = values?.[k] ?? k;
  return { starts, entries };
}

export function lengthsOf({ starts }: Lists): Int32Array {
  const lengths = new Int32Array(starts.length - 1);
  for (let k = 0; k < lengths.length; k++) lengths[k] = starts[k + 1] - starts[k];
  return lengths;
}

export function arraysOf({ starts, entries }: Lists): number[][] {
  const arrays: number[][] = [];
  for (let list = 0; list + 1 < starts.length; list++) {
    const array: number[] = [];
    for (let k = starts[list]; k < starts[list + 1]; k++) array.push(entries[k]);
    arrays.push(array);
  }
  return arrays;
}

export function sameLists({ starts, entries }: Lists, first: number, second: number): boolean {
  const length = starts[first + 1] - starts[first];
  if (length !== starts[second + 1] - starts[second]) return false;
  for (let k = 0; k < length; k++) {
    if (entries[starts[first] + k] !== entries[starts[second] + k]) return false;
  }
  return true;
}
