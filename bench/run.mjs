// `npm run bench -- [--peer OpenSees] [--threads N] [--repeat N] [--record [--solver S]...] [MODEL...]`
// Times bench/models as whole processes, in turn with a peer. A run with wrong results gets no time.
// --record runs the peer with each of its solvers, and keeps its results and its fastest solver.
import { spawnSync } from 'node:child_process';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { parseArgs } from 'node:util';
import { install } from '../tools/install.mjs';
import { node, root } from '../tools/workspace.mjs';
import { faultIn, resultsIn } from './results.mjs';

const MODELS = path.join(root, 'bench/models');
const REFERENCES = path.join(root, 'bench/references.json');
const SOLVERS = ['ProfileSPD', 'BandSPD', 'BandGeneral', 'SparseSYM', 'UmfPack'];
const USUAL_TOLERANCE = 1e-3;

const { values: options, positionals: chosen } = parseArgs({
  allowPositionals: true,
  options: {
    peer: { type: 'string' },
    threads: { type: 'string', default: '1' },
    repeat: { type: 'string', default: '3' },
    record: { type: 'boolean' },
    solver: { type: 'string', multiple: true, default: SOLVERS },
  },
});
const references = JSON.parse(fs.readFileSync(REFERENCES, 'utf8'));
const peerFile = options.peer && path.resolve(process.env.INIT_CWD ?? '.', options.peer);
const peer = [peerFile && fs.existsSync(peerFile) ? peerFile : options.peer];
const ductile = [
  process.execPath,
  path.join(root, 'apps/cli/bin/ductile.js'),
  '--threads',
  options.threads,
];

const median = (values) => values.toSorted((a, b) => a - b)[Math.floor(values.length / 2)];

function run([program, ...words], model, solver, timeout) {
  const cwd = fs.mkdtempSync(path.join(os.tmpdir(), 'ductile-bench-'));
  try {
    fs.cpSync(MODELS, cwd, { recursive: true });
    // OpenBLAS's threads slow OpenSees down on matrices this small.
    const env = { OPENBLAS_NUM_THREADS: '1', ...process.env, BENCH_SYSTEM: solver };
    const start = performance.now();
    const { status, error, stderr } = spawnSync(program, [...words, `${model}.tcl`], {
      cwd,
      env,
      timeout,
      input: '',
    });
    const seconds = (performance.now() - start) / 1000;
    const failure =
      status === 0 ? undefined : (error?.message ?? String(stderr).trim().split('\n').at(-1));
    return { seconds, failure, results: resultsIn(cwd) };
  } finally {
    fs.rmSync(cwd, { recursive: true });
  }
}

function toleranceOf(model) {
  const script = fs.readFileSync(path.join(MODELS, `${model}.tcl`), 'utf8');
  return Number(/^# tolerance: (\S+)/m.exec(script)?.[1] ?? USUAL_TOLERANCE);
}

function timed(command, model) {
  const { solver, results: reference } = references[model];
  const { seconds, failure, results } = run(command, model, solver);
  const fault = failure ?? faultIn(results, reference, toleranceOf(model));
  if (fault !== undefined) throw new Error(`${path.basename(command[0])}: ${fault}`);
  return seconds;
}

/** A solver may fail, as one for definite matrices does on softening; Ductile's run tells. */
function record(model) {
  const ours = run(ductile, model, SOLVERS[0]).results;
  let best;
  for (const solver of options.solver) {
    const { seconds, failure, results } = run(
      peer,
      model,
      solver,
      best && Math.ceil(1000 * best.seconds),
    );
    const fault = failure ?? faultIn(results, ours, toleranceOf(model));
    console.log(`${model}, ${solver}: ${fault ?? `${seconds.toFixed(2)} s`}`);
    if (fault === undefined) best = { seconds, solver, results };
  }
  if (best === undefined) throw new Error('the peer agrees with Ductile under none of its solvers');
  references[model] = { solver: best.solver, results: best.results };
  fs.writeFileSync(REFERENCES, `${JSON.stringify(references)}\n`);
}

function report(model) {
  const pairs = Array.from({ length: Number(options.repeat) }, () => ({
    ours: timed(ductile, model),
    theirs: options.peer && timed(peer, model),
  }));
  const seconds = (side) =>
    `${median(pairs.map((pair) => pair[side]))
      .toFixed(2)
      .padStart(6)} s`;
  const ratio = median(pairs.map(({ ours, theirs }) => theirs / ours)).toFixed(1);
  const beside = options.peer
    ? `, peer ${seconds('theirs')} with ${references[model].solver}, ${ratio} times`
    : '';
  console.log(`${model.padEnd(18)}${seconds('ours')}${beside}`);
}

const unknown = chosen.find((model) => !fs.existsSync(path.join(MODELS, `${model}.tcl`)));
if (unknown !== undefined || (options.record && !options.peer) || !(Number(options.repeat) >= 1)) {
  console.error(`Give models among ${Object.keys(references).join(', ')}; --record needs --peer.`);
  process.exit(2);
}
install();
node(['tools/build-cli.mjs']);
for (const model of chosen.length > 0 ? chosen : Object.keys(references)) {
  try {
    (options.record ? record : report)(model);
  } catch (error) {
    console.log(`${model.padEnd(18)}FAILED ${error.message}`);
    process.exitCode = 1;
  }
}
