// Where yielding is local, most of a matrix is as it was. A panel is kept if neither its entries nor
// any panel that updates it have changed. All that a changed panel updates has changed too, so a kept
// panel has only to repeat its updates from some row on. The bits are those of a whole factorisation.
import {
  ADDRESS,
  BLOCK_BYTES,
  descriptorOf,
  DESTINATIONS,
  ENTRY_COUNT,
  FACTORS,
  FORMER_VALUES,
  HEIGHT,
  KEPT,
  keptFlag,
  LOWER_SCRATCH,
  magnitude,
  OWNERS,
  PAIR_BYTES,
  PANEL_COUNT,
  PIVOTS,
  ROWS,
  SLOT_COUNT,
  SUBTRACTED,
  UPPER,
  UPPER_SCRATCH,
  VALUES,
  WIDTH,
  word,
} from './layout.as';

/** Notes the values that have just been factorised, and the panel of each. */
export function startTracking(): void {
  const upper = word(UPPER);
  for (let k: usize = 0; k < word(ENTRY_COUNT); k++) {
    let address = word(word(DESTINATIONS) + 4 * k);
    if (address - word(FACTORS) >= upper) address -= upper;
    store<usize>(word(OWNERS) + 4 * k, keptFlag(panelAt(address), 0));
  }
  memory.copy(word(FORMER_VALUES), word(VALUES), 8 * word(ENTRY_COUNT));
}

function panelAt(address: usize): usize {
  let low: usize = 0;
  let high = word(PANEL_COUNT) - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (word(descriptorOf(middle) + ADDRESS) <= address) low = middle;
    else high = middle - 1;
  }
  return descriptorOf(low);
}

/** In place of clearing and loading all: takes only the panels that cannot be kept. False if there are none. */
export function loadChanges(): bool {
  const count = word(ENTRY_COUNT);
  const values = word(VALUES);
  const former = word(FORMER_VALUES);
  const owners = word(OWNERS);
  let changed = false;
  memory.fill(word(KEPT), 1, word(SLOT_COUNT) / 2);
  for (let k: usize = 0; k < count; k++) {
    const bits = load<u64>(values + 8 * k);
    if (bits == load<u64>(former + 8 * k)) continue;
    store<u64>(former + 8 * k, bits);
    store<u8>(word(owners + 4 * k), 0);
    changed = true;
  }
  if (!changed) return false;
  for (let k: usize = 0; k < word(PANEL_COUNT); k++) clearIfChanged(descriptorOf(k));
  const destinations = word(DESTINATIONS);
  for (let k: usize = 0; k < count; k++) {
    if (load<u8>(word(owners + 4 * k))) continue;
    store<u64>(word(destinations + 4 * k), load<u64>(values + 8 * k));
  }
  return true;
}

/** Passes the change on to the first panel that this one updates. */
function clearIfChanged(panel: usize): void {
  const width = word(panel + WIDTH);
  const height = word(panel + HEIGHT);
  const flags = keptFlag(panel, 0);
  let kept: u8 = 1;
  for (let j: usize = 0; j < width; j++) kept &= load<u8>(flags + j);
  if (kept) return;
  for (let j: usize = 0; j < width; j++) store<u8>(flags + j, 0);
  if (height > width) store<u8>(keptFlag(panel, width), 0);
  const bytes = BLOCK_BYTES * width * height;
  memory.fill(word(panel + ADDRESS), 0, bytes);
  if (word(UPPER) != 0) memory.fill(word(panel + ADDRESS) + word(UPPER), 0, bytes);
  memory.fill(word(SUBTRACTED) + word(word(panel + ROWS)), 0, PAIR_BYTES * width);
}

/**
 * Gives the first row of a kept panel whose columns have changed. For that row and the rest, it does
 * what the panel's elimination did beside its factors: the weights, and the terms of the pivots.
 */
export function resume(panel: usize): usize {
  const height = word(panel + HEIGHT);
  const stride = BLOCK_BYTES * word(panel + WIDTH);
  const start = word(panel + ADDRESS);
  const upper = word(UPPER);
  const toLower = word(LOWER_SCRATCH) - start;
  const toUpper = word(UPPER_SCRATCH) - start;
  const pivots = word(PIVOTS) + word(word(panel + ROWS));
  let first = height;
  for (; !load<u8>(keptFlag(panel, first - 1)); first--) {
    const row = start + stride * (first - 1);
    const terms = word(SUBTRACTED) + word(word(panel + ROWS) + 4 * (first - 1));
    let sum = v128.load(terms);
    for (let block = row, at = pivots; block < row + stride; block += BLOCK_BYTES, at += 16) {
      const left = v128.load(block);
      const right = v128.load(block, 16);
      const top = f64x2.mul(v128.load(block + upper), v128.load64_splat(at));
      const bottom = f64x2.mul(v128.load(block + upper, 16), v128.load64_splat(at, 8));
      v128.store(block + toUpper, top);
      v128.store(block + toUpper, bottom, 16);
      if (upper != 0) {
        v128.store(block + toLower, f64x2.mul(left, v128.load64_splat(at)));
        v128.store(block + toLower, f64x2.mul(right, v128.load64_splat(at, 8)), 16);
      }
      sum = f64x2.add(sum, f64x2.add(magnitude(left, top), magnitude(right, bottom)));
    }
    v128.store(terms, sum);
  }
  return first;
}
