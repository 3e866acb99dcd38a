import {
  addProduct,
  ADDRESS,
  BLOCK_BYTES,
  DESCRIPTOR_BYTES,
  HEIGHT,
  PAIR_BYTES,
  PANEL_COUNT,
  PANELS,
  PARTS,
  PLACES,
  RECIPROCALS,
  ROWS,
  SPARE,
  UPPER,
  WIDTH,
  word,
  WORK,
} from './layout.as';

/** A part that carries no load, such as the membrane of a flat slab, does not move: it is passed over. */
export function solve(): void {
  let panel: usize = 0;
  let slot: usize = 0;
  for (let part = word(PARTS); panel < word(PANEL_COUNT); part += 8) {
    const panelEnd = word(part);
    const slotEnd = word(part + 4);
    if (gather(slot, slotEnd)) {
      substitute(word(PANELS) + DESCRIPTOR_BYTES * panel, DESCRIPTOR_BYTES * (panelEnd - panel));
      scatter(slot, slotEnd);
    }
    panel = panelEnd;
    slot = slotEnd;
  }
}

/** Takes slots from the caller's vector, and says whether any is not zero. */
function gather(first: usize, end: usize): bool {
  const places = word(PLACES);
  const work = word(WORK);
  let bits: u64 = 0;
  for (let slot = first; slot < end; slot++) {
    const entry = load<u64>(word(places + 4 * slot));
    store<u64>(work + 8 * slot, entry);
    bits |= entry;
  }
  return bits << 1 != 0;
}

function scatter(first: usize, end: usize): void {
  const places = word(PLACES);
  const work = word(WORK);
  for (let slot = first; slot < end; slot++) {
    store<u64>(word(places + 4 * slot), load<u64>(work + 8 * slot));
  }
  store<f64>(word(SPARE), 0);
}

/** Both passes take a panel in strips of up to three pairs of columns, whose unknowns stay in registers. */
function substitute(first: usize, length: usize): void {
  const work = word(WORK);
  const end = first + length;
  for (let panel = first; panel < end; panel += DESCRIPTOR_BYTES) {
    const width = word(panel + WIDTH);
    let column: usize = 0;
    for (; column + 3 <= width; column += 3) Strip.forward(work, panel, column, 3);
    if (width - column == 2) Strip.forward(work, panel, column, 2);
    else if (width > column) Strip.forward(work, panel, column, 1);
  }
  for (let panel = end; panel > first;) {
    panel -= DESCRIPTOR_BYTES;
    let column = word(panel + WIDTH);
    for (; column >= 3; column -= 3) Strip.back(work, panel, column - 3, 3);
    if (column == 2) Strip.back(work, panel, 0, 2);
    else if (column == 1) Strip.back(work, panel, 0, 1);
  }
}

function firstOf(pair: v128): v128 {
  return v128.shuffle<f64>(pair, pair, 0, 0);
}

function secondOf(pair: v128): v128 {
  return v128.shuffle<f64>(pair, pair, 1, 1);
}

/** The count of a strip's pairs is a constant at each call, so that what it rules out is left out. */
class Strip {
  @inline static forward(work: usize, panel: usize, column: usize, count: usize): void {
    const stride = BLOCK_BYTES * word(panel + WIDTH);
    let rows = word(panel + ROWS) + 4 * column;
    const end = word(panel + ROWS) + 4 * word(panel + HEIGHT);
    let row = word(panel + ADDRESS) + (stride + BLOCK_BYTES) * column;
    const own = work + word(rows);
    const a = Strip.throughLower(row, v128.load(own));
    const a0 = firstOf(a);
    const a1 = secondOf(a);
    v128.store(own, a);
    let b0 = a0;
    let b1 = a0;
    let c0 = a0;
    let c1 = a0;
    if (count > 1) {
      row += stride;
      const rest = f64x2.sub(
        v128.load(own, 16),
        Strip.product(v128.load(row), v128.load(row, 16), a0, a1),
      );
      const b = Strip.throughLower(row + BLOCK_BYTES, rest);
      b0 = firstOf(b);
      b1 = secondOf(b);
      v128.store(own, b, 16);
    }
    if (count > 2) {
      row += stride;
      const known = f64x2.add(
        Strip.product(v128.load(row), v128.load(row, 16), a0, a1),
        Strip.product(v128.load(row, 32), v128.load(row, 48), b0, b1),
      );
      const c = Strip.throughLower(row + 2 * BLOCK_BYTES, f64x2.sub(v128.load(own, 32), known));
      c0 = firstOf(c);
      c1 = secondOf(c);
      v128.store(own, c, 32);
    }
    for (rows += 4 * count; rows < end; rows += 4) {
      row += stride;
      let known = Strip.product(v128.load(row), v128.load(row, 16), a0, a1);
      if (count > 1)
        known = f64x2.add(known, Strip.product(v128.load(row, 32), v128.load(row, 48), b0, b1));
      if (count > 2)
        known = f64x2.add(known, Strip.product(v128.load(row, 64), v128.load(row, 80), c0, c1));
      const pair = work + word(rows);
      v128.store(pair, f64x2.sub(v128.load(pair), known));
    }
  }

  /** From the bottom up, so that the newest unknowns are needed last. */
  @inline static back(work: usize, panel: usize, column: usize, count: usize): void {
    const upper = word(UPPER);
    const stride = BLOCK_BYTES * word(panel + WIDTH);
    const height = word(panel + HEIGHT);
    const last = word(panel + ROWS) + 4 * (column + count - 1);
    let rows = word(panel + ROWS) + 4 * (height - 1);
    let row = word(panel + ADDRESS) + upper + stride * (height - 1) + BLOCK_BYTES * column;
    let a0 = f64x2.splat(0);
    let a1 = a0;
    let b0 = a0;
    let b1 = a0;
    let c0 = a0;
    let c1 = a0;
    for (; rows > last; rows -= 4, row -= stride) {
      const known = v128.load(work + word(rows));
      a0 = addProduct(a0, v128.load(row), known);
      a1 = addProduct(a1, v128.load(row, 16), known);
      if (count > 1) b0 = addProduct(b0, v128.load(row, 32), known);
      if (count > 1) b1 = addProduct(b1, v128.load(row, 48), known);
      if (count > 2) c0 = addProduct(c0, v128.load(row, 64), known);
      if (count > 2) c1 = addProduct(c1, v128.load(row, 80), known);
    }
    const slot = word(last) - PAIR_BYTES * (count - 1);
    if (count > 2) {
      const c = Strip.throughUpper(work, slot + 32, row - upper + 2 * BLOCK_BYTES, c0, c1);
      a0 = addProduct(a0, v128.load(row), c);
      a1 = addProduct(a1, v128.load(row, 16), c);
      b0 = addProduct(b0, v128.load(row, 32), c);
      b1 = addProduct(b1, v128.load(row, 48), c);
      row -= stride;
    }
    if (count > 1) {
      const b = Strip.throughUpper(work, slot + 16, row - upper + BLOCK_BYTES, b0, b1);
      a0 = addProduct(a0, v128.load(row), b);
      a1 = addProduct(a1, v128.load(row, 16), b);
      row -= stride;
    }
    Strip.throughUpper(work, slot, row - upper, a0, a1);
  }

  /** The two columns of a block, times a pair whose values each fill a register. */
  @inline private static product(left: v128, right: v128, first: v128, second: v128): v128 {
    return addProduct(f64x2.mul(left, first), right, second);
  }

  @inline private static throughLower(diagonal: usize, pair: v128): v128 {
    const first = f64x2.extract_lane(pair, 0);
    return f64x2(first, f64x2.extract_lane(pair, 1) - load<f64>(diagonal, 8) * first);
  }

  /** Finishes the pair at a slot. The lanes of `left` and of `right` add up to what is known of each. */
  @inline private static throughUpper(
    work: usize,
    slot: usize,
    diagonal: usize,
    left: v128,
    right: v128,
  ): v128 {
    const known = f64x2.add(
      v128.shuffle<f64>(left, right, 0, 2),
      v128.shuffle<f64>(left, right, 1, 3),
    );
    const scaled = f64x2.mul(v128.load(work + slot), v128.load(word(RECIPROCALS) + slot));
    const rest = f64x2.sub(scaled, known);
    const second = f64x2.extract_lane(rest, 1);
    const pair = f64x2(f64x2.extract_lane(rest, 0) - load<f64>(diagonal, 16) * second, second);
    v128.store(work + slot, pair);
    return pair;
  }
}
