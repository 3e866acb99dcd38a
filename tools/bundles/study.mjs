// The studies are bundled apart from the rest of the CLI, in study/: the coordinator, whose queue
// is a chunk of its own; the engine of each thread, with its loader; and the script from which piscina
// starts a thread.
// The page that shows a study is in study/page/.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { build } from 'esbuild';
import { FROM_SOURCE } from '../bundling.mjs';
import { replaceFile, root } from '../workspace.mjs';
import { FOR_BROWSERS } from './dashboard.mjs';
import { PRECOMPILED, precompiledFiles } from './precompiled.mjs';

const SOURCE = path.join(root, 'apps/cli/src/study');

/** Optional dependencies with native code, or for other databases, which their users do without. */
const LEFT_OUT = ['@napi-rs/nice', 'msgpackr-extract', 'pg', 'redis', 'supports-color'];

export async function buildStudy(folder) {
  const outdir = path.join(folder, 'study');
  const piscina = createRequire(path.join(root, 'packages/studies/')).resolve('piscina');
  const bundle = (options) =>
    build({
      ...FROM_SOURCE,
      external: [...FROM_SOURCE.external, ...LEFT_OUT],
      absWorkingDir: root,
      outdir,
      metafile: true,
      write: false,
      ...options,
    });
  const engine = await bundle({
    ...PRECOMPILED,
    entryPoints: [path.join(SOURCE, 'thread.ts')],
    entryNames: 'engine-[hash]',
    // A thread starts no pool and joins no queue, but esbuild keeps whatever is imported on demand.
    external: [...FROM_SOURCE.external, '*/queue-executor.js', '*/queue-worker.js'],
    logOverride: { 'empty-import-meta': 'silent' },
  });
  const engineFiles = await precompiledFiles(engine);
  const commonJs = { format: 'cjs', banner: { js: "'use strict';" } };
  const bundles = await Promise.all([
    bundle({
      entryPoints: [path.join(SOURCE, 'work.ts')],
      outExtension: { '.js': '.mjs' },
      splitting: true,
      // piscina looks for worker.js beside itself.
      define: { __dirname: 'import.meta.dirname' },
    }),
    bundle({
      ...commonJs,
      entryPoints: { thread: path.join(SOURCE, 'loader.ts') },
      outExtension: { '.js': '.cjs' },
      define: { THREAD_BUNDLE: JSON.stringify(path.basename(engineFiles[0].path)) },
    }),
    bundle({ ...commonJs, entryPoints: [path.join(path.dirname(piscina), 'worker.js')] }),
    build({
      ...FOR_BROWSERS,
      entryPoints: { app: path.join(root, 'apps/dashboard/src/study/main.tsx') },
      outdir: path.join(outdir, 'page'),
    }),
  ]);
  const files = [...engineFiles, ...bundles.flatMap(({ outputFiles }) => outputFiles)];
  files.push({ path: path.join(outdir, 'package.json'), contents: '{ "type": "commonjs" }\n' });
  // The entry goes last, so that a study which starts meanwhile finds all its chunks.
  const isEntry = (file) => Number(path.basename(file.path) === 'work.mjs');
  files.sort((a, b) => isEntry(a) - isEntry(b));
  for (const file of files) replaceFile(file.path, file.contents);
  for (const name of fs
    .readdirSync(outdir)
    .filter((one) => /\.mjs$|^engine-.*\.cjs(\.bytecode)?$/.test(one))) {
    const file = path.join(outdir, name);
    if (!files.some((kept) => kept.path === file)) fs.rmSync(file, { force: true });
  }
  return [engine, ...bundles].flatMap(({ metafile }) => Object.keys(metafile.inputs));
}
