import { frameDofs, mechanicsOf, Memory, type ElementSpec } from '@ductile/core';
import { concrete02, concreteCM, elastic, fsam, hysteretic } from '@ductile/materials';
import { minMax, steelMPF } from '@ductile/materials';
import { expect, it } from 'vitest';
import { expectClose } from '../rig.fixture.js';
import { mvlem, mvlem3d, sfiMvlem, sfiMvlem3d } from './index.js';

const concretes = concreteCM.declaration.examples().map((values) => concreteCM(values));
const [steel, growing] = steelMPF.declaration.examples().map((values) => steelMPF(values));
const SIZES = { thicknesses: [0.4, 0.2, 0.25], widths: [0.5, 1, 0.5] };
const LINES = {
  ...SIZES,
  steelRatios: [0.02, 0.004, 0.01],
  concretes: concretes.with(1, concrete02(concrete02.declaration.examples()[1])),
  steels: [steel, growing, steel],
  shear: hysteretic(hysteretic.declaration.examples()[0]),
};
const panelOf = (concrete, steelY = growing) =>
  fsam({
    steelX: steel,
    steelY,
    concrete,
    steelRatioX: 0.005,
    steelRatioY: 0.01,
    frictionCoefficient: 0.3,
    dowelRatio: 0.01,
  });
const PANELS = { ...SIZES, materials: concretes.map((concrete) => panelOf(concrete)) };
const UPRIGHT = [0, 1.5].map((y) => [1, y]);
const TILTED = [0, 2, 2, 0].map((x, i) => [0.6 * x, 0.8 * x, i < 2 ? 0 : 1.5]);

/** An element that its TypeScript drives, with or without kernels, or else its twin does. */
function wall(spec: ElementSpec, nodes: number[][], driver: 'plain' | 'rows' | 'twin') {
  const memory = new Memory({ kernels: driver !== 'plain' });
  const dimensions = nodes[0].length as 2 | 3;
  const element = mechanicsOf(spec).place({
    memory,
    dimensions,
    conditions: { time: 0, timeStep: 1, transient: false },
    nodes: nodes.map((at) => ({ position: at, coordinates: at, dofs: frameDofs[dimensions] })),
    notify: () => undefined,
  });
  const size = element.force.length;
  const [moved, matrix] = [size, size * size].map((length) => memory.allocate(length));
  const { routines } = memory;
  const record = driver === 'twin' ? element.twin!(routines!) : undefined;
  const call = (field: number, array?: Float64Array) => {
    const number = new Uint32Array(routines!.memory.buffer, record, 3)[field];
    const { module, name } = routines!.sources[number - 1];
    const table = Reflect.get(routines!, 'table');
    instances[name] ??= new WebAssembly.Instance(module, {
      env: { memory: routines!.memory, table },
    });
    expect(
      (instances[name].exports[name] as CallableFunction)(record, array?.byteOffset),
    ).toBeFalsy();
  };
  const instances: Record<string, WebAssembly.Instance> = {};
  const results = () => {
    if (record) call(2, matrix);
    else element.tangent(matrix);
    return { force: [...element.force], tangent: [...matrix] };
  };
  return {
    element,
    memory,
    hasTwin: record !== undefined,
    trial(displacement: number[]) {
      moved.set(displacement);
      if (record) call(0, moved);
      else element.update(moved, moved);
      return results();
    },
    commit() {
      if (record) call(1);
      else element.commit();
      memory.commit();
      return results();
    },
  };
}

const cycle = (step: number, size: number) =>
  Array.from(
    { length: size },
    (_, dof) => 4e-7 * step ** 2 * Math.sin(0.1 * step * (1 + dof / 7) + dof),
  );

const wrapped = minMax({ material: steel, maxStrain: 0.1 });

it.each([
  ['MVLEM', mvlem(LINES), UPRIGHT, true],
  ['MVLEM_3D', mvlem3d({ ...LINES, shear: elastic({ modulus: 900 }) }), TILTED, true],
  ['SFI_MVLEM', sfiMvlem(PANELS), UPRIGHT, true],
  ['SFI_MVLEM_3D', sfiMvlem3d(PANELS), TILTED, true],
  [
    'MVLEM with a wrapped bar',
    mvlem({ ...LINES, steels: [steel, wrapped, steel] }),
    UPRIGHT,
    false,
  ],
  [
    'SFI_MVLEM with a wrapped bar',
    sfiMvlem({ ...SIZES, materials: PANELS.materials.with(2, panelOf(concretes[0], wrapped)) }),
    UPRIGHT,
    false,
  ],
])('%s is the same in kernels, through cracking and reverts', (_name, spec, nodes, hasTwin) => {
  const [plain, ...fast] = (['plain', 'rows', 'twin'] as const).map((by) => wall(spec, nodes, by));
  expect(fast[1].hasTwin).toBe(hasTwin);
  const size = plain.element.force.length;
  const compare = (act: (one: typeof plain) => ReturnType<typeof plain.commit>) => {
    const { force, tangent } = act(plain);
    for (const result of fast.map(act)) {
      expectClose(result.force, force, 1e-10);
      expectClose(result.tangent, tangent, 1e-8);
    }
  };
  for (let step = 1; step < (size < 20 ? 120 : 50); step++) {
    compare((one) => one.trial(cycle(step, size)));
    compare((one) => one.commit());
    if (step % 10 !== 0) continue;
    compare((one) => {
      one.trial(cycle(step - 7, size));
      one.memory.revert();
      return one.commit();
    });
  }
  const reports = [
    'panelStrain',
    'concreteStress',
    'steelStress',
    'barsX',
    'barsY',
    'strut1',
    'strut2',
  ];
  for (const name of [...reports, 'interlock1', 'interlock2', 'crackPattern', 'stress']) {
    const read = ({ element }) => [...(element.response({ name, material: 3 })?.read() ?? [0])];
    for (const one of fast) expectClose(read(one), read(plain), 1e-9);
  }
});
