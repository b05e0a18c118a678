// Makes the bundles that rollup.config.js lists. Rollup's own command makes them one at a time, and
// is idle while Terser works in another thread.
//
// With `--if-stale`, it does nothing if neither the source nor dist/ has changed since the last build.
// npm runs `prepare` twice in an install from git: as it installs the tools, and as it packs.
import { rollup } from 'rollup';
import { digestOf, isSavedDigest, saveDigest } from './digest.mjs';
import { buildFontLibraries } from './font-libraries.mjs';

/** What a build reads and writes. */
const BUILD_PATHS = [
  'src',
  'package.json',
  'package-lock.json',
  'rollup.config.js',
  'scripts/build.mjs',
  'scripts/font-libraries.mjs',
  'scripts/manifest.cjs',
  'generated',
  'tsconfig.json',
  'build',
  'dist',
];

/** `npm ci` empties node_modules, so it always builds. */
const DIGEST_FILE = 'node_modules/.cache/warpline/build-digest';

const isStale = () => !isSavedDigest(DIGEST_FILE, digestOf(BUILD_PATHS));

async function makeBundle(options) {
  const bundle = await rollup(options);
  for (const output of [options.output].flat()) {
    await bundle.write(output);
    console.log(`Built ${output.file ?? output.dir}`);
  }
  await bundle.close();
}

async function build() {
  const { default: config } = await import('../rollup.config.js');
  // The first step compiles the source, and each of the others reads only its result and the font libraries.
  const [compilation, ...bundles] = config;
  await Promise.all([makeBundle(compilation), buildFontLibraries()]);
  await Promise.all(bundles.map(makeBundle));
  saveDigest(DIGEST_FILE, digestOf(BUILD_PATHS));
}

if (!process.argv.includes('--if-stale') || isStale()) await build();
