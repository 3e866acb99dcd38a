import assert from 'node:assert/strict';
import { runInNewContext } from 'node:vm';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { installPackages } from './tarballs.mjs';

const PAGE = `import { runStrainHistory, steel02 } from '@ductile/materials';
const steel = steel02({ yieldStress: 400, modulus: 200e3, hardeningRatio: 0.01 });
show(runStrainHistory(steel, [0.02])[0].stress);`;

const PACKAGES = /^(@ductile\/(core|materials)|fp-ts|io-ts)\//;
const PARTS_OF_THE_LAW =
  /\/dist\/(steel\/(steel02|menegotto-pinto|isotropic-growth)|kernel\/|testing\/|round-off|power)/;

/** Bundles one law for a browser as a user would, with none of our own bundler's settings. */
export async function checkSteelBundle(tarballs, scratch) {
  await installPackages(scratch, ['@ductile/materials'], tarballs);
  const { outputFiles, metafile } = await build({
    stdin: { contents: PAGE, resolveDir: scratch },
    absWorkingDir: scratch,
    bundle: true,
    minify: true,
    platform: 'browser',
    metafile: true,
    write: false,
  });
  const [{ text, contents }] = outputFiles;
  const files = Object.entries(Object.values(metafile.outputs)[0].inputs)
    .filter(([file, { bytesInOutput }]) => bytesInOutput > 0 && file !== '<stdin>')
    .map(([file]) => file.replace('node_modules/', ''));

  assert.deepEqual(
    files.filter((file) => !PACKAGES.test(file)),
    [],
  );
  // Every declaration of a component opens in this way.
  assert.deepEqual(text.match(/(?<=name:")\w+(?=",summary:)/g), ['Steel02']);
  const laws = files.filter((file) => file.startsWith('@ductile/materials/'));
  assert.deepEqual(
    laws.filter((file) => !PARTS_OF_THE_LAW.test(file)),
    [],
  );

  let stress;
  runInNewContext(text, { show: (value) => (stress = value) });
  // Far past yield, the curve lies on its asymptote.
  assert.ok(Math.abs(stress - (400 + 2000 * 0.018)) < 1e-6, `the bundle gives ${stress}`);
  const size = (bytes) => `${(bytes.length / 1000).toFixed(1)} kB`;
  return `Steel02 alone is ${size(contents)} minified, and ${size(gzipSync(contents))} gzipped.`;
}
