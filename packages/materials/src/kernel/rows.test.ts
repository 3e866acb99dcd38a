import { LawPoint, mechanicsOf, Memory, PointRow, type MaterialSpec } from '@ductile/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { concreteCM } from '../concrete/chang-mander/concrete-cm.js';
import { concrete01 } from '../concrete/concrete01.js';
import { concrete02 } from '../concrete/concrete02.js';
import { steelMPF } from '../steel/steel-mpf.js';
import { steel01 } from '../steel/steel01.js';
import { steel02 } from '../steel/steel02.js';
import { examplesOf, uniform } from '../testing/examples.fixture.js';

const [unconfined] = concreteCM.declaration.examples();
const [rebar] = steelMPF.declaration.examples();
const [cover] = concrete02.declaration.examples();
const unusual: Record<string, MaterialSpec[]> = {
  ConcreteCM: [
    concreteCM({ ...unconfined, compressionShape: 12.07, tensionShape: 1 }),
    concreteCM({ ...unconfined, tensionShape: 4, tensionCriticalRatio: 2, gradualClosure: true }),
    concreteCM({ ...unconfined, monotonic: true }),
  ],
  SteelMPF: [steelMPF({ ...rebar, sharpness: 400 }), steelMPF({ ...rebar, sharpness: 2 })],
  Concrete02: [
    concrete02({ ...cover, unloadingRatio: 1, tensionSoftening: 0 }),
    concrete02({ ...cover, residualStrength: 0, unloadingRatio: 0, tensionSoftening: -1 }),
  ],
};

const move = fc.record({
  size: fc.constantFrom(0, 1e-6, 1e-4, 1e-4, 1e-3, 1e-3, 5e-3),
  ways: fc.array(uniform(-1, 1), { minLength: 7, maxLength: 7 }),
  /** So many commits of this step, one after another, or a trial that is abandoned. */
  commits: fc.constantFrom(0, 1, 1, 4),
});

const components = [steelMPF, concreteCM, steel01, steel02, concrete01, concrete02];

it.each(components.map((law) => [law.declaration.name, law] as const))(
  'the row twin of %s equals the law, and either may take any turn',
  (name, component) => {
    const specs = [...examplesOf(component), ...(unusual[name] ?? [])];
    const served = specs.map((spec) => mechanicsOf(spec)).filter((law) => law.rowTwin);
    const memory = new Memory();
    const row = fc.array(fc.constantFrom(...served), { minLength: 1, maxLength: 7 });
    const path = fc.array(move, { minLength: 40, maxLength: 60 });
    const property = fc.property(row, path, (laws, moves) => {
      const histories = laws.map((law) => memory.allocate(law.historySize));
      laws.forEach((law, k) => law.start(histories[k], 0));
      const plain = histories.map((history) => history.slice());
      const members = laws.map((law, k) => ({ twin: law.rowTwin!, history: histories[k], at: 0 }));
      const twin = PointRow.of(members, memory)!;
      const [point, mixed] = [new LawPoint(), new LawPoint()];
      const committed = laws.map(() => 0);
      let worst = 0;
      for (const { size, ways, commits } of moves) {
        for (let step = 0; step < Math.max(commits, 1); step++) {
          laws.forEach((_, k) => (twin.points[4 * k] = committed[k] + size * ways[k]));
          twin.respond();
          laws.forEach((law, k) => {
            const [strain, stress, tangent] = twin.points.subarray(4 * k);
            point.strain = mixed.strain = strain;
            law.respond(plain[k], 0, point);
            law.respond(histories[k], 0, mixed);
            for (const other of [point, mixed]) {
              const gaps = [(stress - other.stress) / 0.002, (tangent - other.tangent) / 1e4];
              worst = Math.max(worst, ...gaps.map((gap) => Math.abs(gap) / law.initialTangent));
            }
            if (commits === 0) return;
            committed[k] = strain;
            law.commit(plain[k], 0, point);
          });
          if (commits > 0) twin.commit();
        }
      }
      expect(worst).toBeLessThan(1e-11);
    });
    fc.assert(property, { seed: 1973, numRuns: 100, endOnFailure: true });
  },
);

it('leaves the row twin behind when a law is spread into another', () => {
  const law = mechanicsOf(concrete02(cover));
  expect(law.rowTwin).toBeDefined();
  expect({ ...law }.rowTwin).toBeUndefined();
});
