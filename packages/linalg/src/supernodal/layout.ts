/*
 * The memory that the kernel and its twin work on. Addresses are in bytes.
 *
 * A panel of L is a row-major array of 2 x 2 blocks, each of them column-major. The panels of Uᵀ lie
 * likewise, UPPER bytes further on; when the matrix is symmetric that is 0. Blocks on the diagonal
 * are kept whole in L. The tables are 32-bit words, and the first of them is this header.
 */
export const Header = {
  PANEL_COUNT: 0,
  PANELS: 1,
  ENTRY_COUNT: 2,
  VALUES: 3,
  DESTINATIONS: 4,
  FACTORS: 5,
  FACTORS_END: 6,
  UPPER: 7,
  /** Four vectors with a number for each slot. */
  PIVOTS: 8,
  SUBTRACTED: 9,
  WORK: 10,
  RECIPROCALS: 11,
  /** The current panels of L D and Uᵀ D. */
  LOWER_SCRATCH: 12,
  UPPER_SCRATCH: 13,
  SLOT_COUNT: 14,
  /** The right-hand side and then the solution, in the caller's order. */
  VECTOR: 15,
  /** What idle slots take for their entry of that vector. A zero follows it, for their diagonal. */
  SPARE: 16,
  /** For each slot, the address of its entry of the vector, and of its diagonal among the values. */
  PLACES: 17,
  DIAGONALS: 18,
  REPORT: 19,
  /** For each run of panels that is coupled to no other, the panel and the slot at which it ends. */
  PARTS: 20,
  /** The descriptor of the panel whose updates threads are to share, and the first row of those. */
  BEGUN_PANEL: 21,
  BEGUN_ROW: 22,
  /** A byte for each pair, which is 1 if its columns stand as the last factorisation left them. */
  KEPT: 23,
  /**
   * For each entry, its value at the last factorisation, and the address of its panel's first byte
   * in KEPT. Both are 0 where it would not pay to look for changes.
   */
  FORMER_VALUES: 24,
  OWNERS: 25,
  /** Four right-hand sides, side by side for each slot; 0 if there is no room. */
  FOUR_VECTORS: 26,
  /** The stretch of the factors that threads are to clear. */
  STRETCH: 27,
  LENGTH: 28,
} as const;

/** The words that describe a panel. */
export const Descriptor = {
  ADDRESS: 0,
  WIDTH: 1,
  HEIGHT: 2,
  /** A table of where the pair of each row stands in a vector. */
  ROWS: 3,
  /**
   * Two words for each row, taken as a column that this panel updates: the address of that column,
   * and a table of how far on from it the blocks of this row and the later ones lie.
   */
  TARGETS: 4,
  LENGTH: 5,
} as const;

export const PAIR_BYTES = 16;
export const BLOCK_BYTES = 32;
