// Bundles the CLI from the workspace's source. Usage: build-cli.mjs [FOLDER [PART...]]
// The folder, apps/cli/dist by default, then holds ductile.mjs, which runs from anywhere.
// Beside it go the parts that are named, or else all of them; `none` names none.
import fs from 'node:fs';
import path from 'node:path';
import { build } from 'esbuild';
import { buildKernels } from './build-kernels.mjs';
import { buildDashboard } from './bundles/dashboard.mjs';
import { PRECOMPILED, precompiledFiles } from './bundles/precompiled.mjs';
import { buildStudio } from './bundles/studio.mjs';
import { buildStudy } from './bundles/study.mjs';
import { FROM_SOURCE } from './bundling.mjs';
import { isMain, replaceFile, root } from './workspace.mjs';

const SOURCE = path.join(root, 'apps/cli/src');

/** What the CLI loads on demand. Each gives the paths of the files that went into it. */
const PARTS = { dashboard: buildDashboard, studio: buildStudio, study: buildStudy };

const ENTRY = `#!/usr/bin/env node
import { createRequire } from 'node:module';
createRequire(import.meta.url)('./start.cjs');
`;

/** Gives the paths of the files that went into the bundle. */
export async function buildCli(
  folder = path.join(root, 'apps/cli/dist'),
  parts = Object.keys(PARTS),
) {
  await buildKernels();
  const outdir = path.resolve(folder);
  const chunks = path.join(outdir, 'chunks');
  const bundle = (options) =>
    build({
      ...FROM_SOURCE,
      absWorkingDir: root,
      outdir,
      metafile: true,
      write: false,
      ...options,
    });

  const [commands, engine] = await Promise.all([
    bundle({
      entryPoints: {
        'command-line': path.join(SOURCE, 'command-line.ts'),
        'plugin-engine': path.join(SOURCE, 'plugins/engine.ts'),
      },
      outExtension: { '.js': '.mjs' },
      entryNames: 'chunks/[name]-[hash]',
      chunkNames: 'chunks/[name]-[hash]',
      splitting: true,
    }),
    bundle({
      ...PRECOMPILED,
      entryPoints: [path.join(SOURCE, 'engine/thread.ts')],
      entryNames: 'chunks/engine-[hash]',
    }),
  ]);
  const files = [...(await precompiledFiles(engine)), ...commands.outputFiles];

  const names = files.map((file) => path.basename(file.path));
  const chunkOf = (entry) => `chunks/${names.find((name) => name.startsWith(`${entry}-`))}`;
  const BUNDLES = JSON.stringify({
    commandLine: chunkOf('command-line'),
    engine: chunkOf('engine'),
    pluginEngine: chunkOf('plugin-engine'),
  });
  const starters = await bundle({
    outExtension: { '.js': '.cjs' },
    format: 'cjs',
    banner: {},
    entryPoints: {
      engine: path.join(SOURCE, 'engine/loader.ts'),
      start: path.join(SOURCE, 'main.ts'),
    },
    define: { BUNDLES },
  });

  // Chunks are named for their contents and go first, so a run that starts meanwhile is whole.
  for (const file of [...files, ...starters.outputFiles]) replaceFile(file.path, file.contents);
  replaceFile(path.join(outdir, 'ductile.mjs'), ENTRY, 0o755);

  for (const name of fs.readdirSync(chunks)) {
    const file = path.join(chunks, name);
    const isOurs = /-[A-Z\d]{8}\.[cm]?js(\.bytecode)?$/.test(name);
    if (isOurs && !files.some((kept) => kept.path === file)) fs.rmSync(file, { force: true });
  }
  const others = await Promise.all(parts.map((part) => PARTS[part]?.(outdir) ?? []));
  return [commands, engine, starters]
    .flatMap(({ metafile }) => Object.keys(metafile.inputs))
    .concat(...others);
}

if (isMain(import.meta.url)) {
  const [folder, ...parts] = process.argv.slice(2);
  await buildCli(folder, parts.length > 0 ? parts : undefined).catch((error) => {
    // esbuild has printed its own errors.
    if (!error.errors) console.error(error.message);
    process.exit(1);
  });
}
