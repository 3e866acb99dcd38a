import { builtinModules } from 'node:module';

/** The esbuild options that bundle the workspace's packages for Node, with no build of their own. */
export const FROM_SOURCE = {
  bundle: true,
  format: 'esm',
  target: 'node20.19',
  // A dependency's ES modules let esbuild leave out what is not used. For the `node` platform,
  // RxJS would give CommonJS.
  platform: 'neutral',
  external: ['node:*', ...builtinModules],
  alias: { 'fp-ts/lib': 'fp-ts/es6' },
  conditions: ['@ductile/source', 'es2015', 'module'],
  mainFields: ['module', 'main'],
  // CommonJS dependencies call `require` for Node's own modules.
  banner: {
    js: `import { createRequire as requireFrom } from 'node:module';
const require = requireFrom(import.meta.url);`,
  },
  logLevel: 'warning',
};
