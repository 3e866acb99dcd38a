import { Memory } from '@ductile/core';
import { expect, it } from 'vitest';
import { ScatterSums } from './scatter-sums.js';
import { Workspace } from './workspace.js';

it('adds each term to a copy of the base, or in place', () => {
  const workspace = new Workspace(new Memory());
  const [out, base, after, sources] = [7, 7, 2, 40].map((length) => workspace.allocate(length));
  sources.forEach((_, k) => (sources[k] = k * k));
  base.forEach((_, row) => (base[row] = row + 0.5));
  const sums = ScatterSums.of(workspace, 40);
  const totals = Array(7).fill(0);
  for (let k = 0; k < 30; k++) {
    sums.add((k * k) % 7, 8 * k);
    totals[(k * k) % 7] += sources[k];
  }
  sums.sum(out.fill(NaN), base, 2, sources.byteOffset);
  expect([...out]).toEqual(totals.map((total, row) => row + 0.5 + 2 * total));
  sums.sum(out, out, -2, sources.byteOffset);
  expect([...out, ...after]).toEqual([...base, 0, 0]);
});
