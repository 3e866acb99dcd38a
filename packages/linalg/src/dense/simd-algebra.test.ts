import fc from 'fast-check';
import { expect, it } from 'vitest';
import { largestDifference, randomFrom, range } from '../sparse/structures.fixture.js';
import { plainAlgebra } from './algebra.js';
import { SimdAlgebra } from './simd-algebra.js';

function exercise(algebra, seed, length, count) {
  const random = randomFrom(seed);
  const filled = (size) => {
    const vector = algebra.vector(size);
    for (let i = 0; i < size; i++) vector[i] += random();
    return vector;
  };
  const [x, y] = [filled(length), filled(length)];
  const basis = range(count).map(() => filled(length));
  const [starts, columns] = [algebra.integers(length + 1), algebra.integers(length)];
  for (let i = 1; i < length; i++) [starts[i + 1], columns[i - 1]] = [i, i >> 1];
  algebra.addScaled(x, 0.3, y);
  algebra.scale(x, 0.01);
  const shares = algebra.projections(x, basis);
  algebra.subtractCombination(x, basis, shares);
  algebra.multiply({ starts, columns, values: filled(length) }, x, y);
  return Float64Array.of(algebra.dot(x, y), ...shares, ...y);
}

it('does what the plain algebra does, also on arrays that it has taken back', () => {
  const simd = new SimdAlgebra();
  const lengths = fc.integer({ min: 1, max: 1500 });
  const property = fc.property(fc.integer(), lengths, fc.nat(10), (...given) => {
    const found = simd.briefly(() => exercise(simd, ...given));
    expect(largestDifference(found, exercise(plainAlgebra, ...given))).toBeLessThan(1e-9);
  });
  fc.assert(property, { seed: 1, numRuns: 25 });
});
