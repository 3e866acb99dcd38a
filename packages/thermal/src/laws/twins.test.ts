import { mechanicsOf, Memory, type MaterialSpec } from '@ductile/core';
import { concreteCM } from '@ductile/materials';
import { fibreSection, rectangularPatch } from '@ductile/sections';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { concrete02Thermal, concreteEcThermal } from './concrete-thermal.js';
import { elasticThermal } from './elastic-thermal.js';
import { steel02Thermal } from './scaled-laws.js';
import { steelEcThermal } from './steel-ec-thermal.js';
import { steel01Thermal } from './steel01-thermal.js';

const FIBRES = 15;
const POINTS = [0, 2];
const STRIDE = 4;

/** Two elements of one section, which may share their tables, each at two of its three points. */
function elements(material: MaterialSpec, dimensions: 2 | 3, kernels: boolean) {
  const [from, to] = [-1, 1].map((side) => ({ y: side, z: 0.5 * side }));
  const patch = rectangularPatch({ material, divisionsY: 5, divisionsZ: 3, from, to });
  const section = mechanicsOf(fibreSection({ parts: [patch] }));
  const memory = new Memory({ kernels });
  const conditions = { time: 0, timeStep: 0, transient: false };
  const placed = [0, 1].map(() => {
    const [deformation, force, tangent] = [1, 1, STRIDE].map((rows) =>
      memory.allocateTrial(3 * STRIDE * rows),
    );
    const arrays = { deformation, force, tangent };
    const site = { memory, conditions, dimensions, points: POINTS, stride: STRIDE, ...arrays };
    return { ...arrays, state: section.place(site) };
  });
  memory.keepStart();
  memory.commit();
  return { memory, placed };
}

const share = fc.integer({ min: -1e6, max: 1e6 }).map((value) => value / 1e6 + 1e-8);
const move = fc.record({
  size: fc.constantFrom(1e-5, 1e-3, 1e-3, 5e-3, 5e-3, 0.1),
  way: fc.tuple(share, share, share),
  rise: fc.constantFrom(0, 0, 30, 110, 170, -90),
  /** Fibres at one depth part company, or the second element is not heated as the first is. */
  across: fc.constantFrom(0, 0, 0, 0, 0, 0, 0, 7),
  lag: fc.constantFrom(0, 0, 0.5),
  fate: fc.constantFrom(
    'commit',
    'commit',
    'commit',
    'commit',
    'iterate',
    'revert',
    'revert and commit',
    'reset',
  ),
});

const heated = [
  elasticThermal,
  steelEcThermal,
  steel01Thermal,
  steel02Thermal,
  concrete02Thermal,
  concreteEcThermal,
];

it.each([...heated, concreteCM].map((law) => [law.declaration.name, law] as const))(
  'fibres of %s are the same in a kernel, through heating, cooling, reverts and resets',
  (_name, component) => {
    const materials = component.declaration.examples().map((values) => component(values));
    const path = fc.array(move, { minLength: 25, maxLength: 35 });
    const property = fc.property(
      fc.constantFrom(...materials),
      fc.constantFrom(2, 3),
      path,
      (material, dimensions, moves) => {
        const { initialTangent, heatedTwin, rowTwin } = mechanicsOf(material);
        expect(heatedTwin ?? rowTwin).toBeDefined();
        const both = [true, false].map((kernels) => elements(material, dimensions, kernels));
        let worst = 0;
        const compare = (read: (one: (typeof both)[0]) => number[], scale: number) => {
          const [fast, plain] = both.map(read);
          fast.forEach((value, i) => (worst = Math.max(worst, Math.abs(value - plain[i]) / scale)));
        };
        for (const { size, way, rise, across, lag, fate } of moves) {
          for (const { placed } of both) {
            placed.forEach(({ deformation, force, tangent, state }, e) => {
              for (let i = 0; state.temperatures && i < FIBRES; i++) {
                const change = (1 - e * lag) * rise * (1 - 0.2 * (i % 5)) + across * i;
                state.temperatures[i] = Math.min(
                  Math.max(state.temperatures[i] + change, 20),
                  1100,
                );
              }
              for (const p of POINTS)
                way.forEach((part, k) => (deformation[STRIDE * p + k] += (size * part) / (1 + p)));
              force.fill(0);
              tangent.fill(0);
              state.respond();
            });
          }
          compare(({ placed }) => placed.flatMap(({ force }) => [...force]), 0.01 * initialTangent);
          compare(
            ({ placed }) => placed.flatMap(({ tangent }) => [...tangent]),
            1e3 * initialTangent,
          );
          for (const { memory, placed } of both) {
            if (fate === 'reset') memory.reset();
            if (fate.startsWith('revert')) memory.revert();
            if (!fate.endsWith('commit')) continue;
            for (const { state } of placed) state.commit();
            memory.commit();
          }
          compare(
            ({ placed }) => [...placed[1].state.response(2, { name: 'fibreData' })!.read()],
            initialTangent,
          );
          if (fate !== 'commit') continue;
          // Either may take up the state of the other.
          const [fast, plain] = both.map(({ memory }) => memory.copyState());
          if (size === 5e-3)
            both.forEach(({ memory }, k) => memory.loadState(k === 0 ? plain : fast));
        }
        expect(worst).toBeLessThan(1e-11);
      },
    );
    fc.assert(property, { seed: 1973, numRuns: 15, endOnFailure: true });
  },
);
