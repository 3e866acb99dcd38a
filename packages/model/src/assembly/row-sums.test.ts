import { Memory } from '@ductile/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { RowSums, RowTerms } from './row-sums.js';
import { Workspace } from './workspace.js';

const SOURCES = 20;
const value = fc.integer({ min: -1000, max: 1000 }).map((count) => count / 7);

it.each([1, 6, 700])('gives the bits of the plain sums in %i rows, also in place', (size) => {
  const workspace = new Workspace(new Memory());
  const term = fc.tuple(fc.nat(size - 1), fc.integer({ min: 1, max: SOURCES - 1 }), value);
  const list = fc.array(term, { maxLength: 3 * size + 9, size: 'max' });
  const property = fc.property(list, value, fc.boolean(), (list, scale, inPlace) => {
    workspace.renew();
    // No term reads the first source, so its NaN must reach no sum.
    const source = workspace.copyOf(Array.from({ length: SOURCES }, (_, k) => Math.sin(k) / k));
    const base = workspace.copyOf(Array.from({ length: size }, (_, k) => Math.cos(k)));
    const out = inPlace ? base : workspace.allocate(size).fill(5);
    const terms = new RowTerms(2);
    const sums = new Map();
    for (const [row, at, weight] of list) {
      terms.add(row, 8 * at, weight);
      sums.set(row, (sums.get(row) ?? 0) + weight * source[at]);
    }
    const expected = [...out].map((old, row) =>
      sums.has(row) ? base[row] + scale * sums.get(row) : old,
    );
    new RowSums(workspace, terms, size).sum(out, base, scale, source.byteOffset);
    expect([...out]).toEqual(expected);
  });
  fc.assert(property, { seed: 2, numRuns: 25 });
});
