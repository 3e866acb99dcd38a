import { Memory } from '@ductile/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { TermList } from './term-list.js';
import { Workspace } from './workspace.js';

const SIZE = 20;
const index = fc.integer({ min: 0, max: SIZE - 1 });
const value = fc.double({ min: -1, max: 1, noNaN: true });

it('gives the same bits in its kernel as in its plain loop, also in place', () => {
  const workspace = new Workspace(new Memory());
  const terms = fc.array(fc.tuple(index, index, value), { minLength: 120, maxLength: 150 });
  const vector = fc.array(value, { minLength: SIZE, maxLength: SIZE });
  fc.assert(
    fc.property(terms, vector, value, fc.boolean(), (terms, start, scale, inPlace) => {
      workspace.renew();
      const list = new TermList(workspace, terms.length);
      terms.forEach((term, k) => list.set(k, ...term));
      const [source, target] = [workspace.allocate(SIZE), workspace.allocate(SIZE)];
      source.set(start);
      const plainSource = Float64Array.from(start);
      const plain = inPlace ? plainSource : new Float64Array(SIZE);
      list.addPlainly(plain, plainSource, scale, 3, 110);
      list.add(inPlace ? source : target, source, scale, 3, 110);
      expect([...(inPlace ? source : target)]).toEqual([...plain]);
    }),
    { seed: 1, numRuns: 30 },
  );
});

it('uses the same memory again for each new set of equations, starting from zero', () => {
  const workspace = new Workspace(new Memory());
  const take = () => [100, 5000, 3].map((length) => workspace.allocate(length));
  const first = take();
  for (const array of first) array.fill(1);
  workspace.renew();
  const second = take();
  expect(second.map(({ byteOffset }) => byteOffset)).toEqual(first.map((one) => one.byteOffset));
  expect(second.every((array) => array.every((entry) => entry === 0))).toBe(true);
});
