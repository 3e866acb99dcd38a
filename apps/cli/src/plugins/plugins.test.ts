import fs from 'node:fs';
import path from 'node:path';
import { connectRun, openRun } from '@ductile/runs';
import { filter, firstValueFrom } from 'rxjs';
import { describe, expect, it } from 'vitest';
import { runInNewContext } from 'node:vm';
import { WebSocket } from 'ws';
import { root, tableOf, workbench } from '../cli.fixture.js';

const examples = ['plug-ins', 'projects/own-algorithm'].flatMap((name) => {
  const folder = path.join(root, 'examples', name);
  const files = fs.readdirSync(folder).filter((file) => /\.(ts|tcl)$/.test(file));
  return files.map((file) => [file, fs.readFileSync(path.join(folder, file), 'utf8')]);
});

const FILES = {
  ...Object.fromEntries(examples),
  'all.ts': `export * from './index.js';
export * from './shamanskii.js';`,
  // A push that yields the column, then ten steps of swinging back.
  'swing.tcl': `source mast.tcl
puts stdout [nodeDisp 3 1]
puts stdout [eleResponse 3 axialForce]
puts stdout [eleResponse 1 section 1 fiber 50 0 stress]
remove loadPattern 1
integrator ImplicitEuler
analysis Transient
analyze 10 0.01
puts stdout [nodeDisp 3 1]`,
};
const PLUGINS = ['--plugin', './all.ts', '--plugin', 'armstrong-frederick.ts'];
const SECTION = { scene: 0, element: 0, station: 0 };

const outlineOf = (source) =>
  firstValueFrom(source.outline.pipe(filter(({ status }) => status !== 'running')));

async function expectReplay(source, stress: number) {
  const { stages } = await outlineOf(source);
  const pushed = stages.find(({ kind }) => kind === 'static');
  const fibres = await source.fibres(SECTION, pushed.first + pushed.count - 1);
  expect(fibres.stress.at(-1)).toBeCloseTo(stress, 6);
}

function served(test, program) {
  const ending = new AbortController();
  test.onTestFinished(() => ending.abort());
  const options = { openSocket: (address) => new WebSocket(address), signal: ending.signal };
  return new Promise((resolve, reject) => {
    program.child.stderr.on('data', (text) => {
      if (/http\S+/.test(text)) resolve(connectRun(/http\S+/.exec(text)[0], options));
    });
    void program.ended.then(({ stderr }) => reject(new Error(stderr)));
  });
}

describe.concurrent('a plug-in of all eight kinds', () => {
  it('runs in Tcl and in threads, and its run is drawn and replayed', async (test) => {
    const bench = workbench(test, FILES);
    const first = await bench.run([
      ...PLUGINS,
      'swing.tcl',
      '--threads',
      '1',
      '--save',
      'a.ductile',
    ]);
    expect(first).toMatchObject({ status: 0, stderr: '' });
    const [push, tension, stress, swung] = tableOf(first.stdout).flat().map(Number);
    expect(tension).toBeCloseTo((2e6 / 5000) * 0.6 * push, -3);
    expect(stress).toBeGreaterThan(350);
    expect(swung).toBeLessThan(0.9 * push);
    expect(tableOf(bench.read('peak.out'))).toEqual([
      ['1', push.toPrecision(12).replace(/0+$/, '')],
    ]);

    const saved = openRun(fs.readFileSync(path.join(bench.folder, 'a.ductile')));
    expect((await saved.scene(0)).elements[2]).toMatchObject({
      type: 'TautCable',
      shape: 'bar',
      fields: expect.arrayContaining([expect.objectContaining({ name: 'cable tension' })]),
    });
    await expect(saved.fibres(SECTION, 5)).rejects.toThrow(/ArmstrongFrederick; give the plug-in/);

    const viewer = bench.start('view', 'a.ductile', '--no-open', ...PLUGINS);
    await expectReplay(await served(test, viewer), stress);
    const live = bench.start('swing.tcl', '--threads', '2', '--live', '--no-open', ...PLUGINS);
    await expectReplay(await served(test, live), stress);
    live.child.kill('SIGINT');
    expect((await live.ended).stdout).toBe(first.stdout);

    // The end of a report's script gives the page its components, with no evaluation of text.
    await bench.run(['report', 'a.ductile', ...PLUGINS]);
    const page = bench.read('a.html');
    expect(page).not.toContain(bench.folder);
    const script = page.slice(page.indexOf('var ductilePage'), page.lastIndexOf('</script>'));
    const window = { TextDecoder, TextEncoder, atob };
    runInNewContext(script, window, { contextCodeGeneration: { strings: false } });
    const names = (await window.ductilePlugIns).map(({ declaration }) => declaration.name);
    expect(names).toHaveLength(8);
    const components = await window.ductilePlugIns;
    const bytes = fs.readFileSync(path.join(bench.folder, 'a.ductile'));
    await expectReplay(openRun(bytes, { components }), stress);
  });

  it('is described by help, and passes check', async (test) => {
    const bench = workbench(test, FILES);
    const listed = (await bench.run([...PLUGINS, 'help'])).stdout.split(/\s+/);
    const names = `ArmstrongFrederick ElasticTube Midpoints TautCable Shamanskii ImplicitEuler
      ConjugateGradients Peak`.split(/\s+/);
    expect(listed).toEqual(expect.arrayContaining(names));
    const { stdout } = await bench.run(['check', 'swing.tcl', ...PLUGINS]);
    expect(stdout).toMatch(/swing.tcl: no errors/);
  });

  it('serves a study, whose shards are merged', async (test) => {
    const study = {
      model: 'mast.tcl',
      plugins: ['all.ts'],
      gravity: 9810,
      records: [1, 2].map((seed) => ({ synthetic: { seed, duration: 1 } })),
      analysis: { integrator: { type: 'ImplicitEuler' }, algorithm: { type: 'Shamanskii' } },
      demands: { drift: { type: 'drift', nodes: [1, 3] } },
    };
    const bench = workbench(test, { ...FILES, 'study.yaml': JSON.stringify(study) });
    const law = PLUGINS.slice(2);
    for (const shard of ['1/2', '2/2']) {
      const { status, stderr } = await bench.run(['study', 'study.yaml', '--shard', shard, ...law]);
      expect(status, stderr).toBe(0);
    }
    const { stdout } = await bench.run([...law, 'study', 'merge', 'study.yaml']);
    expect(stdout).toMatch(/^2 runs, 2 of them from the store: 2 completed/);
    const { runs } = JSON.parse(bench.read('study.results/results.json'));
    expect(runs[0].demands.drift).toBeGreaterThan(0.04);
    expect(runs[0].demands.drift).not.toBe(runs[1].demands.drift);
  });
});

describe.concurrent('a plug-in', () => {
  const law = (name: string, respond = '') => `import { defineLaw } from '@ductile/core';
export const law = defineLaw({ name: '${name}', summary: 'Mine.', parameters: {}, history: [],
  create: () => ({ initialTangent: 1, respond(_past, point) { ${respond} } }) });`;

  it.for([
    ['let x: = 1', /^ductile: plug-in mine.ts failed to load: mine.ts:1: Unexpected token\n$/],
    [law('Steel02'), /^ductile: plug-in mine.ts: uniaxialMaterial Steel02 is already in use.*\n$/],
  ])('that cannot be enrolled gets one plain line: %#', async ([text, message], test) => {
    const bench = workbench(test, { 'mine.ts': text });
    const { status, stdout, stderr } = await bench.run(['--plugin', 'mine.ts'], {
      input: 'puts stdout 1',
    });
    expect([status, stdout]).toEqual([1, '']);
    expect(stderr).toMatch(message);
  });

  it('comes from a package, prints at once, and is blamed for its own fault', async (test) => {
    const bench = workbench(test);
    const files = {
      'laws/package.json': '{ "type": "module", "exports": { ".": { "import": "./main.js" } } }',
      'laws/main.js': `import word from 'word';\n${law('Mine', 'console.log(word); point.no.such;')}`,
      'word/index.js': 'module.exports = "hello";',
    };
    for (const [name, text] of Object.entries(files)) {
      const file = path.join(bench.folder, 'node_modules', name);
      fs.mkdirSync(path.dirname(file), { recursive: true });
      fs.writeFileSync(file, text);
    }
    const input = 'uniaxialMaterial Mine 1; testUniaxialMaterial 1';
    const { status, stdout, stderr } = await bench.run(['--plugin', 'laws'], { input });
    expect([status, stdout]).toEqual([1, 'hello\n']);
    expect(stderr).toMatch(/stdin:1: .*a plug-in failed at .*laws\/main.js:4: Cannot read/);
  });

  it('is refused by a command that has no use for it', async (test) => {
    const { status, stderr } = await workbench(test).run(['--plugin', 'a.ts', 'motion', 'a.AT2']);
    expect([status, stderr]).toEqual([
      2,
      'error: --plugin does not apply to motion: leave it out\n',
    ]);
  });

  it('ends with the script, though it leaves a timer running', async (test) => {
    const timer = `export * from './cable.js'; setInterval(() => undefined, 1000);`;
    const bench = workbench(test, { ...FILES, 'timer.ts': timer, 'a.tcl': 'puts stdout done' });
    const { status, stdout } = await bench.run(['--plugin', './timer.ts', 'a.tcl']);
    expect([status, stdout]).toEqual([0, 'done\n']);
  });
});
