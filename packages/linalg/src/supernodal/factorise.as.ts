import {
  ADDRESS,
  BEGUN_PANEL,
  BEGUN_ROW,
  BLOCK_BYTES,
  descriptorOf,
  DESTINATIONS,
  ENTRY_COUNT,
  FACTORS,
  FACTORS_END,
  HEIGHT,
  keptFlag,
  LOWER_SCRATCH,
  magnitude,
  PIVOTS,
  RECIPROCALS,
  ROWS,
  STRETCH,
  SUBTRACTED,
  subtractProduct,
  TARGETS,
  UPPER,
  UPPER_SCRATCH,
  VALUES,
  WIDTH,
  word,
} from './layout.as';
import { resume } from './changes.as';
import { update } from './update.as';

/** As in simd.ts. */
const STRETCHES: u32 = 64;

export function factorisePanels(first: usize, end: usize): void {
  for (let k = first; k < end; k++) {
    const panel = descriptorOf(k);
    const from = load<u8>(keptFlag(panel, 0)) ? resume(panel) : 0;
    runRows(panel, from, word(panel + HEIGHT));
  }
}

/** Gives the number of rows that are left to `updatePart`. */
export function beginPanel(k: usize): usize {
  const panel = descriptorOf(k);
  let from = word(panel + WIDTH);
  if (load<u8>(keptFlag(panel, 0))) from = resume(panel);
  else runRows(panel, 0, from);
  store<usize>(BEGUN_PANEL, panel);
  store<usize>(BEGUN_ROW, from);
  return word(panel + HEIGHT) - from;
}

/** The rows below a panel's own each update another pair of columns, so they can go to any thread. */
export function updatePart(_record: usize, part: u32, parts: u32): void {
  const panel = word(BEGUN_PANEL);
  runRows(panel, firstRowOf(panel, part, parts), firstRowOf(panel, part + 1, parts));
}

/** The updates form a triangle, which this cuts into strips of equal area. */
function firstRowOf(panel: usize, part: u32, parts: u32): usize {
  const below = word(panel + HEIGHT) - word(BEGUN_ROW);
  return word(panel + HEIGHT) - usize(f64(below) * sqrt(f64(parts - part) / f64(parts)));
}

function runRows(panel: usize, first: usize, last: usize): void {
  if (word(UPPER) == 0) symmetricPanel(panel, first, last);
  else unsymmetricPanel(panel, first, last);
}

export function symmetricPanel(panel: usize, first: usize, last: usize): void {
  inline.always(factorisePanel(panel, first, last, true));
}

export function unsymmetricPanel(panel: usize, first: usize, last: usize): void {
  inline.always(factorisePanel(panel, first, last, false));
}

/** Clears one of so many stretches of the factors, which lie end to end from `FACTORS`. */
export function clearFactors(stretch: u32, stretches: u32): void {
  const bytes = u64(word(FACTORS_END) - word(FACTORS));
  const from = usize((bytes * stretch) / stretches);
  memory.fill(word(FACTORS) + from, 0, usize((bytes * (stretch + 1)) / stretches) - from);
}

/** The first touch of fresh memory takes longer than many a factorisation, so threads share it. */
export function clearPart(_record: usize, part: u32, parts: u32): void {
  clearFactors(word(STRETCH) * parts + part, STRETCHES * parts);
}

/** Into factors that have been cleared. */
export function loadValues(): void {
  let value = word(VALUES);
  let destination = word(DESTINATIONS);
  const end = value + 8 * word(ENTRY_COUNT);
  for (; value + 24 < end; value += 32, destination += 16) {
    store<u64>(load<usize>(destination), load<u64>(value));
    store<u64>(load<usize>(destination, 4), load<u64>(value, 8));
    store<u64>(load<usize>(destination, 8), load<u64>(value, 16));
    store<u64>(load<usize>(destination, 12), load<u64>(value, 24));
  }
  for (; value < end; value += 8, destination += 4) store<u64>(word(destination), load<u64>(value));
}

/** Takes the rows from `first` up to `last`, each as the pair of columns that it stands for. */
function factorisePanel(panel: usize, first: usize, last: usize, symmetric: bool): void {
  const start = word(panel + ADDRESS);
  const stride = BLOCK_BYTES * word(panel + WIDTH);
  const end = start + stride * word(panel + HEIGHT);
  // From a place in the panel to the same place in Uᵀ and in the scratch panels.
  const upper = word(UPPER);
  const toLower = word(LOWER_SCRATCH) - start;
  const toUpper = word(UPPER_SCRATCH) - start;
  let target = word(panel + TARGETS) + 8 * first;
  let rows = word(panel + ROWS) + 4 * first;
  let finished = min(BLOCK_BYTES * first, stride);
  const stop = start + stride * last;
  for (let row = start + stride * first; row < stop; row += stride, target += 8) {
    if (finished > 0) {
      const column = word(target);
      const offsets = word(target + 4);
      inline.always(update(row, end, stride, row + toUpper, finished, column, offsets));
      if (!symmetric) {
        inline.always(
          update(
            row + upper,
            end + upper,
            stride,
            row + toLower,
            finished,
            column + upper,
            offsets,
          ),
        );
      }
    }
    if (finished < stride) {
      inline.always(eliminate(row + finished, end, stride, rows, toLower, toUpper, symmetric));
      finished += BLOCK_BYTES;
      rows += 4;
    }
  }
}

/** Takes the two pivots of a diagonal block, and finishes the columns below them. */
function eliminate(
  diagonal: usize,
  end: usize,
  stride: usize,
  rows: usize,
  toLower: usize,
  toUpper: usize,
  symmetric: bool,
): void {
  const slot = word(rows);
  const subtracted = word(SUBTRACTED);
  const upper = word(UPPER);
  const first = load<f64>(diagonal);
  const beneath = load<f64>(diagonal, 8);
  const above = symmetric ? beneath : load<f64>(diagonal, 16);
  const l = beneath / first;
  const u = symmetric ? l : above / first;
  const second = load<f64>(diagonal, 24) - l * above;
  const firstReciprocal = f64x2.splat(1 / first);
  const secondReciprocal = f64x2.splat(1 / second);
  store<f64>(diagonal, l, 8);
  store<f64>(diagonal, u, 16);
  store<f64>(word(PIVOTS) + slot, first);
  store<f64>(word(PIVOTS) + slot, second, 8);
  v128.store(word(RECIPROCALS) + slot, v128.shuffle<f64>(firstReciprocal, secondReciprocal, 0, 2));
  store<f64>(subtracted + slot, load<f64>(subtracted + slot, 8) + abs(l * above), 8);

  // The weights are made from the factors, as `resume` has to make them, so both give the same bits.
  const firstPivot = f64x2.splat(first);
  const secondPivot = f64x2.splat(second);
  const bothL = f64x2.splat(l);
  const bothU = f64x2.splat(u);
  for (let block = diagonal + stride; block < end; block += stride) {
    const left = v128.load(block);
    const right = subtractProduct(v128.load(block, 16), left, bothU);
    const leftFactor = f64x2.mul(left, firstReciprocal);
    const rightFactor = f64x2.mul(right, secondReciprocal);
    v128.store(block, leftFactor);
    v128.store(block, rightFactor, 16);
    let top = f64x2.mul(leftFactor, firstPivot);
    let bottom = f64x2.mul(rightFactor, secondPivot);
    v128.store(block + toLower, top);
    v128.store(block + toLower, bottom, 16);
    if (!symmetric) {
      top = v128.load(block + upper);
      bottom = subtractProduct(v128.load(block + upper, 16), top, bothL);
      const topFactor = f64x2.mul(top, firstReciprocal);
      const bottomFactor = f64x2.mul(bottom, secondReciprocal);
      v128.store(block + upper, topFactor);
      v128.store(block + upper, bottomFactor, 16);
      top = f64x2.mul(topFactor, firstPivot);
      bottom = f64x2.mul(bottomFactor, secondPivot);
      v128.store(block + toUpper, top);
      v128.store(block + toUpper, bottom, 16);
    }
    rows += 4;
    const sum = subtracted + word(rows);
    const terms = f64x2.add(magnitude(leftFactor, top), magnitude(rightFactor, bottom));
    v128.store(sum, f64x2.add(v128.load(sum), terms));
  }
}
