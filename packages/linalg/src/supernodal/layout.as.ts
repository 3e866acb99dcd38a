// The byte offsets of the words that layout.ts describes.

export const PANEL_COUNT: usize = 0;
export const PANELS: usize = 4;
export const ENTRY_COUNT: usize = 8;
export const VALUES: usize = 12;
export const DESTINATIONS: usize = 16;
export const FACTORS: usize = 20;
export const FACTORS_END: usize = 24;
export const UPPER: usize = 28;
export const PIVOTS: usize = 32;
export const SUBTRACTED: usize = 36;
export const WORK: usize = 40;
export const RECIPROCALS: usize = 44;
export const LOWER_SCRATCH: usize = 48;
export const UPPER_SCRATCH: usize = 52;
export const SLOT_COUNT: usize = 56;
export const VECTOR: usize = 60;
export const SPARE: usize = 64;
export const PLACES: usize = 68;
export const DIAGONALS: usize = 72;
export const REPORT: usize = 76;
export const PARTS: usize = 80;
export const BEGUN_PANEL: usize = 84;
export const BEGUN_ROW: usize = 88;
export const KEPT: usize = 92;
export const FORMER_VALUES: usize = 96;
export const OWNERS: usize = 100;
export const FOUR_VECTORS: usize = 104;
export const STRETCH: usize = 108;

export const ADDRESS: usize = 0;
export const WIDTH: usize = 4;
export const HEIGHT: usize = 8;
export const ROWS: usize = 12;
export const TARGETS: usize = 16;
export const DESCRIPTOR_BYTES: usize = 20;

export const PAIR_BYTES: usize = 16;
export const BLOCK_BYTES: usize = 32;

export function word(address: usize): usize {
  return load<usize>(address);
}

export function descriptorOf(panel: usize): usize {
  return word(PANELS) + DESCRIPTOR_BYTES * panel;
}

/** The address of the byte in KEPT for one of a panel's rows. */
export function keptFlag(panel: usize, row: usize): usize {
  return word(KEPT) + word(word(panel + ROWS) + 4 * row) / PAIR_BYTES;
}

export function magnitude(a: v128, b: v128): v128 {
  return f64x2.abs(f64x2.mul(a, b));
}

/** sum + a b */
export function addProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.add(sum, f64x2.mul(a, b));
}

/** sum - a b */
export function subtractProduct(sum: v128, a: v128, b: v128): v128 {
  return f64x2.sub(sum, f64x2.mul(a, b));
}
