// The twin of panel-tables.ts. A large model would otherwise spend longer here than in a factorisation.
import { Words } from '../words.as';
import {
  ADDRESS,
  BLOCK_BYTES,
  descriptorOf,
  DESTINATIONS,
  DIAGONALS,
  FACTORS,
  HEIGHT,
  PAIR_BYTES,
  PANEL_COUNT,
  PLACES,
  ROWS,
  SLOT_COUNT,
  SPARE,
  TARGETS,
  UPPER,
  VALUES,
  VECTOR,
  WIDTH,
  word,
} from './layout.as';

/** The tables of `Panels`, and the address of the next free word. */
let firsts = changetype<Words>(0);
let rowStarts = changetype<Words>(0);
let rows = changetype<Words>(0);
let panelOf = changetype<Words>(0);
let slotOf = changetype<Words>(0);
let next: usize = 0;

export function writeTables(
  size: i32,
  firstPairs: Words,
  starts: Words,
  entries: Words,
  panelOfPair: Words,
  slotOfEquation: Words,
  slots: Words,
  rowStart: Words,
  columns: Words,
  diagonals: Words,
): void {
  firsts = firstPairs;
  rowStarts = starts;
  rows = entries;
  panelOf = panelOfPair;
  slotOf = slotOfEquation;
  const count = i32(word(PANEL_COUNT));
  describePanels(count);
  next = descriptorOf(count);
  for (let k = 0; k < count; k++) writePanel(k);
  next = word(DESTINATIONS);
  for (let i = 0; i < size; i++)
    writeDestinations(slotOf[i], columns, rowStart[i], rowStart[i + 1]);
  for (let slot = 0; slot < i32(word(SLOT_COUNT)); slot++)
    writeSlot(slot, slots[slot], diagonals[slot]);
}

function append(value: usize): void {
  store<usize>(next, value);
  next += 4;
}

function describePanels(count: i32): void {
  for (let k = 0, address = word(FACTORS); k < count; k++) {
    const panel = descriptorOf(k);
    store<usize>(panel + ADDRESS, address);
    store<i32>(panel + WIDTH, firsts[k + 1] - firsts[k]);
    store<i32>(panel + HEIGHT, rowStarts[k + 1] - rowStarts[k]);
    address += BLOCK_BYTES * word(panel + WIDTH) * word(panel + HEIGHT);
  }
}

export function writePanel(k: i32): void {
  const panel = descriptorOf(k);
  const end = rowStarts[k + 1];
  store<usize>(panel + ROWS, next);
  for (let j = rowStarts[k]; j < end; j++) append(PAIR_BYTES * rows[j]);
  let target = next;
  store<usize>(panel + TARGETS, target);
  next += 8 * word(panel + HEIGHT);
  for (let j = rowStarts[k], owner = -1; j < end; j++, target += 8) {
    if (panelOf[rows[j]] != owner) writeOffsets((owner = panelOf[rows[j]]), j, end);
    const origin = word(descriptorOf(owner) + ADDRESS);
    store<usize>(target, origin + BLOCK_BYTES * (rows[j] - firsts[owner]));
    store<usize>(target, next - 4 * (end - j), 4);
  }
}

function writeOffsets(panel: i32, from: i32, to: i32): void {
  const stride = BLOCK_BYTES * word(descriptorOf(panel) + WIDTH);
  const top = rowStarts[panel];
  for (let i = from, place = top + rows[from] - firsts[panel]; i < to; i++, place++) {
    if (rows[place] != rows[i]) place = placeOf(rows[i], place, rowStarts[panel + 1] - 1);
    append(stride * (place - top));
  }
}

export function writeDestinations(slot: i32, columns: Words, from: i32, to: i32): void {
  const upper = word(UPPER);
  let origin: usize = 0;
  for (let k = from, owner = -1, pair = -1; k < to; k++) {
    const other = slotOf[columns[k]];
    const mirrored = upper == 0 ? slot < other : slot >> 1 < other >> 1;
    const row = select<i32>(other, slot, mirrored);
    const column = slot + other - row;
    if (panelOf[column >> 1] != owner || row >> 1 != pair) {
      origin = originOf((owner = panelOf[column >> 1]), (pair = row >> 1));
    }
    append(select<usize>(upper, 0, mirrored) + origin + PAIR_BYTES * column + 8 * (row & 1));
  }
}

function writeSlot(slot: i32, equation: i32, diagonal: i32): void {
  const idle = equation < 0;
  store<usize>(word(PLACES) + 4 * slot, idle ? word(SPARE) : word(VECTOR) + 8 * equation);
  store<usize>(word(DIAGONALS) + 4 * slot, idle ? word(SPARE) + 8 : word(VALUES) + 8 * diagonal);
  if (idle) append(originOf(panelOf[slot >> 1], slot >> 1) + PAIR_BYTES * slot + 8);
}

function originOf(panel: i32, pair: i32): usize {
  const descriptor = descriptorOf(panel);
  const row = placeOf(pair, rowStarts[panel], rowStarts[panel + 1] - 1) - rowStarts[panel];
  return (
    word(descriptor + ADDRESS) + BLOCK_BYTES * (word(descriptor + WIDTH) * row - firsts[panel])
  );
}

/** Halves the range without a branch, which could not be foretold. */
function placeOf(pair: i32, first: i32, last: i32): i32 {
  for (let count = last - first + 1; count > 1; count -= count >> 1) {
    const middle = first + (count >> 1);
    first = select<i32>(middle, first, rows[middle] <= pair);
  }
  return first;
}
