// The elements' twins against their TypeScript, and threads against one, on whole analyses.
import { threadTeam } from '@ductile/core/node';
import {
  displacementBeam,
  elasticBeam,
  forceBeam,
  truss,
  uniformLoad,
  zeroLength,
} from '@ductile/elements';
import { legendre, lobatto } from '@ductile/integration';
import {
  concrete01,
  concrete02,
  elastic,
  fatigue,
  minMax,
  imkBilin,
  steel01,
  steel02,
} from '@ductile/materials';
import { equalDofs, Model, rigidFloor } from '@ductile/model';
import {
  aggregatedSection,
  fibreSection,
  rectangularPatch,
  straightLayer,
} from '@ductile/sections';
import { corotationalTransform, linearTransform, pDeltaTransform } from '@ductile/transforms';
import { concat, defer, tap } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { displacementTest, gravity, modifiedNewton, newton, timeHistory } from './index.js';

const concrete = {
  strength: -30e3,
  peakStrain: -0.002,
  residualStrength: -20e3,
  residualStrain: -0.02,
};
const steel = { yieldStress: 450e3, modulus: 200e6, hardeningRatio: 0.02 };

function section(core, bars) {
  const patch = (material, divisions, size) =>
    rectangularPatch({
      material,
      divisionsY: divisions,
      divisionsZ: divisions,
      from: { y: -size, z: -size },
      to: { y: size, z: size },
    });
  const layers = [-0.2, 0.2].map((y) =>
    straightLayer({
      material: bars,
      count: 3,
      barArea: 6e-4,
      from: { y, z: -0.2 },
      to: { y, z: 0.2 },
    }),
  );
  // In space, the core has more fibres than one job holds.
  const parts = [patch(core, 12, 0.24), patch(elastic({ modulus: 1e6 }), 2, 0.1), ...layers];
  return fibreSection({ parts, torsionalStiffness: 4e4 });
}

const side = {
  yieldStrength: 60,
  plasticRotation: 0.02,
  postCappingRotation: 0.2,
  cappingRatio: 1.1,
  residualRatio: 0.3,
  ultimateRotation: 0.5,
};
const hinge = imkBilin({ modulus: 2e5, positive: side });
const accelerations = Array.from(
  { length: 70 },
  (_, k) => 9 * Math.sin(k / 4) * Math.min(1, k / 15),
);

function frame(dimensions, transformOf, options) {
  const model = new Model({ dimensions, onNotice: () => undefined, ...options });
  const inSpace = dimensions === 3;
  const transform = transformOf(inSpace ? { xzVector: [0.1, 0.2, 1] } : {});
  const one = section(concrete02({ ...concrete, tensileStrength: 0 }), steel02(steel));
  const other = section(
    concrete01(concrete),
    minMax({ material: fatigue({ material: steel01(steel) }), maxStrain: 0.2 }),
  );
  const inertias = inSpace ? { inertiaY: 2e-3, shearModulus: 1e7, torsionConstant: 3e-3 } : {};
  // Extras: shear, and in space a second torsion.
  const extras = inSpace ? ['shearZ', 'torsion', 'shearY'] : ['shearY'];
  const laws = extras.map((resultant, k) => ({
    resultant,
    material: elastic({ modulus: 3e5 / (k + 1) }),
  }));
  const sheared = aggregatedSection({ laws, section: one });
  const kinds = [
    forceBeam({ transform, integration: lobatto({ section: one, points: 4 }) }),
    displacementBeam({ transform, integration: legendre({ section: other, points: 3 }) }),
    elasticBeam({ transform, area: 0.2, modulus: 3e7, inertiaZ: 1e-3, ...inertias }),
    displacementBeam({ transform, integration: legendre({ section: one, points: 2 }) }),
    forceBeam({ transform, integration: lobatto({ section: other, points: 3 }) }),
    forceBeam({ transform, integration: lobatto({ section: sheared, points: 4 }) }),
    displacementBeam({ transform, integration: legendre({ section: sheared, points: 3 }) }),
  ];
  let count = 0;
  const member = (i, j) => model.addElement(kinds[count++ % kinds.length], [i, j]);
  const floors = [0, 3, 6].map((y) =>
    [0, 5, 11].map((x) => {
      const at = [x + y / 10, y, x / 7].slice(0, dimensions);
      return model.addNode(y === 0 ? { at, fixed: true } : { at, mass: { x: 15, y: 15 } });
    }),
  );
  const beams = floors.slice(1).flatMap((floor, below) => {
    floor.forEach((node, k) => member(floors[below][k], node));
    const end = model.addNode({ at: floor[0].coordinates });
    const material = below === 0 ? hinge : elastic({ modulus: 1e5 });
    model.addElement(zeroLength({ materials: [material], directions: ['rz'] }), [floor[0], end]);
    model.addConstraint(
      equalDofs(
        floor[0],
        end,
        end.dofs.filter((dof) => dof !== 'rz'),
      ),
    );
    return [member(end, floor[1]), member(floor[1], floor[2])];
  });
  const ties = [
    truss({ material: steel02(steel), area: 1.1e-4 }),
    truss({ corotational: true, material: steel01(steel), area: 1.1e-4 }),
    truss({ corotational: true, material: elastic({ modulus: 2e6 }), area: 1.1e-4 }),
  ];
  ties.forEach((tie, k) => model.addElement(tie, [floors[0][k], floors[1][(k + 1) % 3]]));
  const springs = zeroLength({
    materials: [
      steel01({ ...steel, yieldStress: 2, modulus: 900 }),
      elastic({ modulus: 500 }),
      hinge,
    ],
    directions: ['x', 'y', 'rz'],
    orientation: { x: [2, 1, 0], y: [-1, 2, 0] },
  });
  model.addElement(springs, [
    model.addNode({ at: floors[1][2].coordinates, fixed: true }),
    floors[1][2],
  ]);
  if (inSpace) model.addConstraint(rigidFloor(floors[2][1], [floors[2][2]], 'y'));
  return { model, beams, late: () => model.addElement(kinds[2], [floors[1][2], floors[2][1]]) };
}

/** Every element's end forces at every step, then the iterations. */
function response(dimensions, transformOf, options, algorithm = newton()) {
  const { model, beams, late } = frame(dimensions, transformOf, options);
  const method = { test: displacementTest({ tolerance: 1e-11, maxIterations: 400 }), algorithm };
  const loads = beams.map((element) => ({ element, load: uniformLoad({ y: -20 }) }));
  const motion = { timeStep: 0.01, accelerations };
  const forces = [];
  let iterations = 0;
  let failure;
  const shaking = defer(() => {
    late();
    model.setRayleigh({ mass: 0.2, current: 1e-5, committed: 2e-5, initial: 1e-3 });
    return timeHistory(model, { motions: { x: motion }, ...method });
  });
  const read = (state) =>
    state.elements.flatMap((one) =>
      Array.from(state.elementResponse(one, { name: 'globalForce' }).read()),
    );
  concat(gravity(model, { loads, steps: 2, ...method }), shaking)
    .pipe(
      tap((step) => {
        forces.push(...step.read(read));
        iterations += step.iterations;
      }),
    )
    .subscribe({ error: (error) => (failure = error) });
  if (failure) throw failure;
  return { forces, iterations, twins: model.system().elements.twins?.members.length ?? 0 };
}

const offset = (transformOf, dimensions) => (values) =>
  transformOf({
    ...values,
    jointOffsets: [0.1, 0.2, -0.1, -0.15, -0.2, 0.05].slice(0, 2 * dimensions),
  });

describe.each([
  ['plane, linear', 2, linearTransform],
  ['plane, P-Delta', 2, pDeltaTransform],
  ['plane, corotational', 2, corotationalTransform],
  ['space, linear', 3, linearTransform],
  ['space, P-Delta', 3, pDeltaTransform],
  ['space, corotational', 3, corotationalTransform],
  ['plane, offset', 2, offset(pDeltaTransform, 2)],
  ['space, offset', 3, offset(corotationalTransform, 3)],
])('%s', (name, dimensions, transformOf) => {
  const algorithms = [
    ['Newton', newton()],
    ['the initial stiffness', modifiedNewton({ stiffness: 'initial' })],
  ];
  // The second takes many iterations, and asks nothing more of the kinematics.
  it.each(name.endsWith('P-Delta') ? algorithms : algorithms.slice(0, 1))(
    'gives the forces of the TypeScript in as many iterations of %s',
    (_method, algorithm) => {
      const plain = response(dimensions, transformOf, { kernels: false }, algorithm);
      const tuned = response(dimensions, transformOf, {}, algorithm);
      const peak = plain.forces.reduce((most, force) => Math.max(most, Math.abs(force)), 0);
      const gap = plain.forces.reduce(
        (most, force, k) => Math.max(most, Math.abs(force - tuned.forces[k])),
        0,
      );
      expect([plain.twins, tuned.twins]).toEqual([0, 17]);
      expect(gap).toBeLessThan(1e-7 * peak);
      expect(Math.abs(tuned.iterations / plain.iterations - 1)).toBeLessThan(0.02);
    },
  );
});

describe.each([
  ['plane', 2, pDeltaTransform],
  ['space', 3, pDeltaTransform],
  ['space, offset', 3, offset(pDeltaTransform, 3)],
])('a frame of elastic members and hinges: %s', (_name, dimensions, transformOf) => {
  function sway(kernels) {
    const model = new Model({ dimensions, kernels, onNotice: () => undefined });
    const transform = transformOf(dimensions === 3 ? { xzVector: [0.1, 0.2, 1] } : {});
    const inertias = { inertiaY: 2e-2, shearModulus: 1e7, torsionConstant: 3e-2 };
    const values = { transform, area: 0.2, modulus: 3e7, inertiaZ: 1e-2 };
    const column = elasticBeam(dimensions === 3 ? { ...values, ...inertias } : values);
    let below = model.addNode({ at: [0, 0, 0].slice(0, dimensions), fixed: true });
    const loads = [1, 2, 3, 4].map((floor) => {
      const foot = model.addNode({ at: below.coordinates });
      const at = [floor / 50, 2 * floor, floor / 40].slice(0, dimensions);
      const tied = foot.dofs.filter((dof) => dof !== 'rz');
      model.addElement(zeroLength({ materials: [hinge], directions: ['rz'] }), [below, foot]);
      model.addConstraint(equalDofs(below, foot, tied));
      below = model.addNode({ at, mass: { x: 4, y: 4 } });
      model.addElement(column, [foot, below]);
      return { node: below, force: { y: -60 } };
    });
    const test = displacementTest({ tolerance: 1e-12, maxIterations: 400 });
    const motions = { x: { timeStep: 0.01, accelerations } };
    const steps = [];
    // The change of algorithm and back takes the sum from its affine form to the general one.
    const stages = [newton(), newton({ stiffness: 'initialThenCurrent' })].map((algorithm) =>
      timeHistory(model, { motions, test, algorithm }),
    );
    concat(gravity(model, { loads, steps: 2, test }), ...stages).subscribe((step) =>
      steps.push([step.iterations, step.read((one) => one.nodeValue('displacement', below, 'x'))]),
    );
    return { steps, affine: model.system().tangent.twinTangents?.affine !== undefined };
  }

  it('sums its tangent from the axial forces and the slopes alone', () => {
    const [plain, tuned] = [false, true].map(sway);
    expect([plain.affine, tuned.affine]).toEqual([false, true]);
    expect(tuned.steps).toHaveLength(plain.steps.length);
    expect(plain.steps.length).toBeGreaterThan(100);
    plain.steps.forEach(([iterations, sway], k) => {
      expect(tuned.steps[k][0]).toBe(iterations);
      expect(tuned.steps[k][1]).toBeCloseTo(sway, 10);
    });
  });
});

it.each([2, 3])('gives the same bits on %i threads as on one', (threads) => {
  const alone = response(3, corotationalTransform, {});
  const team = threadTeam({ threads, always: true });
  try {
    // The workers join whenever they have started.
    do expect(response(3, corotationalTransform, { team })).toEqual(alone);
    while (team.partsHelped < 1000);
  } finally {
    team.close();
  }
});

it.each([0, 1.5, 65, NaN])('refuses %s threads', (threads) => {
  expect(() => threadTeam({ threads })).toThrow(/whole number from 1 to 64/);
});
