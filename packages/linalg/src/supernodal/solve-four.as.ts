// The substitutions of solve.as.ts for four right-hand sides, which share one pass over the factors.
// A slot has its four numbers in two registers, so a pair takes 64 bytes.
import {
  addProduct,
  ADDRESS,
  BLOCK_BYTES,
  descriptorOf,
  FOUR_VECTORS,
  HEIGHT,
  PANEL_COUNT,
  PARTS,
  RECIPROCALS,
  ROWS,
  subtractProduct,
  UPPER,
  WIDTH,
  word,
} from './layout.as';

const SLOT_BYTES: usize = 32;

export function solveFour(): void {
  let first: usize = 0;
  let slot: usize = 0;
  for (let part = word(PARTS); first < word(PANEL_COUNT); part += 8) {
    const end = word(part);
    if (isLoaded(slot, word(part + 4))) {
      for (let k = first; k < end; k++) forwardFour(descriptorOf(k));
      for (let k = end; k > first; k--) backFour(descriptorOf(k - 1));
    }
    first = end;
    slot = word(part + 4);
  }
}

function isLoaded(first: usize, end: usize): bool {
  const vectors = word(FOUR_VECTORS);
  for (let at = vectors + SLOT_BYTES * first; at < vectors + SLOT_BYTES * end; at += 8) {
    if (load<f64>(at) != 0) return true;
  }
  return false;
}

function pairOf(panel: usize, row: usize): usize {
  return word(FOUR_VECTORS) + 4 * word(word(panel + ROWS) + 4 * row);
}

function combination(a: v128, b: v128, c: v128, d: v128): v128 {
  return addProduct(f64x2.mul(a, b), c, d);
}

/** One slot loses a multiple of another. */
function subtractSlot(slot: usize, factor: usize, other: usize): void {
  const both = v128.load64_splat(factor);
  v128.store(slot, subtractProduct(v128.load(slot), both, v128.load(other)));
  v128.store(slot, subtractProduct(v128.load(slot, 16), both, v128.load(other, 16)), 16);
}

export function forwardFour(panel: usize): void {
  const stride = BLOCK_BYTES * word(panel + WIDTH);
  const own = pairOf(panel, 0);
  for (
    let i: usize = 0, row = word(panel + ADDRESS);
    i < word(panel + HEIGHT);
    i++, row += stride
  ) {
    const pair = pairOf(panel, i);
    const end = row + min(BLOCK_BYTES * i, stride);
    let top0 = v128.load(pair);
    let top1 = v128.load(pair, 16);
    let bottom0 = v128.load(pair, 32);
    let bottom1 = v128.load(pair, 48);
    for (let block = row, known = own; block < end; block += BLOCK_BYTES, known += 2 * SLOT_BYTES) {
      const left0 = v128.load(known);
      const left1 = v128.load(known, 16);
      const right0 = v128.load(known, 32);
      const right1 = v128.load(known, 48);
      let onLeft = v128.load64_splat(block);
      let onRight = v128.load64_splat(block, 16);
      top0 = f64x2.sub(top0, combination(onLeft, left0, onRight, right0));
      top1 = f64x2.sub(top1, combination(onLeft, left1, onRight, right1));
      onLeft = v128.load64_splat(block, 8);
      onRight = v128.load64_splat(block, 24);
      bottom0 = f64x2.sub(bottom0, combination(onLeft, left0, onRight, right0));
      bottom1 = f64x2.sub(bottom1, combination(onLeft, left1, onRight, right1));
    }
    v128.store(pair, top0);
    v128.store(pair, top1, 16);
    v128.store(pair, bottom0, 32);
    v128.store(pair, bottom1, 48);
    if (end < row + stride) subtractSlot(pair + SLOT_BYTES, end + 8, pair);
  }
}

/** Row by row from the last, so that the factors are read in the reverse of their order in memory. */
export function backFour(panel: usize): void {
  const width = word(panel + WIDTH);
  const stride = BLOCK_BYTES * width;
  const upper = word(UPPER);
  const own = pairOf(panel, 0);
  const reciprocals = word(RECIPROCALS) + word(word(panel + ROWS));
  for (let k: usize = 0; k < 4 * width; k++) {
    const at = own + 16 * k;
    v128.store(at, f64x2.mul(v128.load(at), v128.load64_splat(reciprocals + 8 * (k >> 1))));
  }
  for (let i = word(panel + HEIGHT); i-- > 0;) {
    const row = word(panel + ADDRESS) + stride * i;
    const pair = pairOf(panel, i);
    if (i < width) subtractSlot(pair, row + BLOCK_BYTES * i + 16, pair + SLOT_BYTES);
    const top0 = v128.load(pair);
    const top1 = v128.load(pair, 16);
    const bottom0 = v128.load(pair, 32);
    const bottom1 = v128.load(pair, 48);
    let column = row + upper + BLOCK_BYTES * min(i, width);
    for (let slot = own + 2 * SLOT_BYTES * min(i, width); slot > own;) {
      slot -= SLOT_BYTES;
      column -= 16;
      const onTop = v128.load64_splat(column);
      const onBottom = v128.load64_splat(column, 8);
      const first = combination(onTop, top0, onBottom, bottom0);
      const second = combination(onTop, top1, onBottom, bottom1);
      v128.store(slot, f64x2.sub(v128.load(slot), first));
      v128.store(slot, f64x2.sub(v128.load(slot, 16), second), 16);
    }
  }
}
