import { readFileSync } from 'node:fs';
import { MemoryHost, toText } from '@ductile/tcl';
import { describe, expect, it } from 'vitest';
import { TclEngine } from '../../tcl-engine.js';

const FRAME = `model basic -ndm 2
node 1 0 0; node 2 0 3; node 3 4 3; node 4 4 0; node 5 4 0; node 6 4.3 3.7
fix 1 1 1 1; fix 4 1 1 1; equalDOF 4 5 1 2; rigidLink beam 3 6
mass 2 20 20 1; mass 3 20 20 1; mass 5 0 0 1; mass 6 3 3 1
uniaxialMaterial Concrete02 1 -30e3 -0.002 -8e3 -0.012 0.1 2.1e3 0.6e6
uniaxialMaterial Steel02 2 460e3 200e6 0.015 18 0.925 0.15
uniaxialMaterial IMKBilin 3 5e4 0.03 0.17 0.4 40 1.1 0.4 0.03 0.17 0.4 40 1.1 0.4 1.2 1.2 1.2 1 1 1 1 1
uniaxialMaterial Viscous 4 20 1
section Fiber 1 { patch rect 1 6 1 -0.2 -0.15 0.2 0.15; fiber 0.16 0 8e-4 2; fiber -0.16 0 8e-4 2 }
geomTransf Corotational 1; geomTransf Linear 2
element forceBeamColumn 1 1 2 1 "Lobatto 1 4"; element dispBeamColumn 2 5 3 3 1 1
element forceBeamColumn 3 2 3 2 "Lobatto 1 4"; element zeroLength 4 4 5 -mat 3 -dir 6
element truss 5 1 3 1 4
pattern Plain 1 Linear { eleLoad -ele 3 -type -beamUniform -20; load 2 0 -50 0 }
test NormDispIncr 1e-9 200; algorithm Newton; integrator LoadControl 0.25; analysis Static
database File state
`;
const GRAVITY = 'analyze 4; loadConst -time 0;';
const SHAKE = 'pattern UniformExcitation 2 1 -accel {Sine 0 9 0.4 -factor 9}; analysis Transient;';
const PUSH = 'pattern Plain 2 Linear { load 2 100 0 0; eleLoad -ele 1 -type -beamUniform 2 };';
const READ = `list [getTime] [nodeDisp 2] [nodeVel 6] [nodeAccel 6] [eleResponse 1 force] \
[eleResponse 3 force] [eleResponse 4 force] [reactions -dynamic] [nodeReaction 1]`;

function evaluate(script: string, host = new MemoryHost()): string {
  const engine = new TclEngine({ host });
  try {
    return toText(engine.interpreter.evaluate(script, 'a.tcl'));
  } finally {
    engine.close();
  }
}

const NEWMARK = `${SHAKE} integrator Newmark 0.5 0.25;`;
const modal = 'eigen 2; modalDamping 0.03;';
const CASES: [name: string, setUp: string, step: string, damping?: string][] = [
  ['Newmark with Rayleigh damping', NEWMARK, '0.01', 'rayleigh 0.1 0.001 0.001 0.002;'],
  ['modal damping', NEWMARK, '0.01', modal],
  ['force filters', `damping Uniform 1 0.05 1 20; region 1 -ele 1 2 -damp 1; ${NEWMARK}`, '0.01'],
  ['HHT', `${SHAKE} integrator HHT 0.8; algorithm KrylovNewton;`, '0.01'],
  ['TRBDF2', `integrator TRBDF2; ${SHAKE} algorithm BFGS;`, '0.01'],
  ['central differences', `${SHAKE} integrator CentralDifference; algorithm Linear;`, '0.0001'],
  [
    'adaptive load control',
    `${PUSH} integrator LoadControl 0.002 5 0.001 0.02; algorithm ModifiedNewton;`,
    '',
  ],
  ['displacement control', `${PUSH} integrator DisplacementControl 2 1 0.0002 5 1e-4 2e-3;`, ''],
  ['arc length', `${PUSH} integrator ArcLength 0.002 0;`, ''],
  ['least displacement', `${PUSH} integrator MinUnbalDispNorm 0.002 5 0.001 0.02;`, ''],
];

describe.each(CASES)('a run under %s', (_name, setUp, step, damping = '') => {
  const steps = (count: number) => `if {[analyze ${count} ${step}]} {error failed};`;
  const start = `${FRAME}${GRAVITY}${damping}${setUp}`;

  it('resumes bit for bit in a model that has only been built, and again in the same one', () => {
    const unbroken = evaluate(`${start}${steps(51)}${READ}`);
    const host = new MemoryHost();
    const saved = evaluate(`${start}${steps(27)} save 7; ${READ}`, host);
    expect(evaluate(`${FRAME}${setUp} restore 7; ${READ}`, host)).toBe(saved);
    expect(evaluate(`${FRAME}${setUp} restore 7; ${steps(24)}${READ}`, host)).toBe(unbroken);
    const again = `${start}${steps(40)} restore 7; save 8; restore 8; ${steps(24)}${READ}`;
    expect(evaluate(again, host)).toBe(unbroken);
  });
});

describe('restore', () => {
  const host = new MemoryHost();
  evaluate(`${FRAME}${GRAVITY} save 1`, host);

  it.each([
    ['node 2 0 3;', 'node 2 0 3.01;', /other nodes/],
    ['mass 2 20 20', 'mass 2 21 20', /other masses:/],
    ['fix 1 1 1 1', 'fix 1 1 1 0', /other constraints:/],
    ['460e3', '461e3', /other elements:/],
    ['beamUniform -20', 'beamUniform -21', /pattern that this model lacks/],
    [FRAME, 'database File state;', /build the same model first/],
    ['File state', 'File other', /no file other.1.state/],
    ['File state', 'MySQL state', /only the type File/],
    ['database File state', '', /no database/],
  ])('refuses another model or database (%#)', (old, changed, message) => {
    expect(() => evaluate(`${FRAME.replace(old, changed)} restore 1`, host)).toThrow(message);
  });

  it('starts a newer pattern afresh, and says that OpenSees differs', () => {
    const script = `${FRAME}${GRAVITY}${PUSH} analyze 1; loadConst; restore 1; analyze 1; ${READ}`;
    expect(evaluate(script, host)).toBe(evaluate(`${FRAME}${GRAVITY}${PUSH} analyze 1; ${READ}`));
    expect(host.stderr).toContain('difference restore-keeps-patterns');
  });

  it('still resets to the unstrained model', () => {
    expect(evaluate(`${FRAME} restore 1; reset; eleResponse 1 force`, host)).toBe(
      evaluate(`${FRAME} eleResponse 1 force`),
    );
  });

  it.each([
    ['spring', 2, 12],
    ['column', 8, 10],
  ])('opens a state of format 1, of a %s', (stem, node, digits) => {
    const sample = (name: string) => readFileSync(new URL(`sample/${name}`, import.meta.url));
    const files = { [`${stem}.1.state`]: sample(`${stem}.1.state`) };
    const model = sample(`${stem}.tcl`).toString();
    const resumed = evaluate(
      `${model} restore 1; analyze 30 0.02; nodeDisp ${node} 1`,
      new MemoryHost({ files }),
    );
    expect(Number(resumed)).toBeCloseTo(
      Number(evaluate(`${model} analyze 60 0.02; nodeDisp ${node} 1`)),
      digits,
    );
  });
});

it('says that a tangent which is factorised once is not saved', () => {
  const host = new MemoryHost();
  evaluate(`${FRAME} algorithm Linear -factorOnce; analyze 1; save 1`, host);
  expect(host.stderr).toContain('factorised once is not saved');
});

it('refuses to save a load whose pattern has gone', () => {
  expect(() => evaluate(`${FRAME}${GRAVITY} remove loadPattern 1; save 1`)).toThrow(
    /still carries/,
  );
});
