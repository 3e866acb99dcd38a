import { expect, it } from 'vitest';
import { Memory } from '../memory/memory.js';
import { PointRow } from './point-row.js';

// A module that exports one empty function under both of a row's names.
const name = (text: string) => [text.length, ...new TextEncoder().encode(text), 0, 0];
const exported = [2, ...name('respondInRow'), ...name('commitInRow')];
const bytes = [0, 97, 115, 109, 1, 0, 0, 0, 1, 4, 1, 96, 0, 0, 3, 2, 1, 0];
const module = new WebAssembly.Module(
  Uint8Array.from([...bytes, 7, exported.length, ...exported, 10, 4, 1, 2, 0, 11]),
);
const twin = { kernel: { module: () => module }, scratchSize: 2 ** 20, constants: () => [] };

it('gives rows only so much of a memory, and does not count one that is made again', () => {
  const memory = new Memory();
  const members = [{ twin, history: memory.allocateHistory(2), at: 0 }];
  const make = () => PointRow.of(members, memory);
  let [, footprint] = memory.track(make);
  [, footprint] = memory.remake(footprint, make, (row) => expect(row).toBeDefined());
  memory.remake(footprint, make, (row) => expect(row).toBeDefined());
  expect(Array.from({ length: 10 }, make).filter(Boolean)).toHaveLength(7);
});
