// Checks the sizes, minified and gzipped, as a user's bundler would leave them. Each has the budget
// that it is meant to meet. One that does not yet has a ceiling just above its size, which fails CI.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import terser from '@rollup/plugin-terser';
import { rollup } from 'rollup';
import { fromRoot } from './browsers.mjs';

async function bundleOf(names, file = 'index') {
  const source = `export ${names} from ${JSON.stringify(fromRoot(`dist/${file}.mjs`))};`;
  const entry = {
    resolveId: (id) => (id === 'entry' ? id : null),
    load: (id) => (id === 'entry' ? source : null),
  };
  const bundle = await rollup({
    input: 'entry',
    external: [/font-files/],
    plugins: [entry, terser()],
  });
  return (await bundle.generate({ format: 'es' })).output[0].code;
}

const bundles = [
  ['dist/warp.js', readFileSync(fromRoot('dist/warp.js')), 22_000, 36_200],
  ['Warp alone', await bundleOf('{ Warp }'), 15_000, 25_400],
  ['warpPath alone', await bundleOf('{ warpPath }'), 6_000, 7_300],
  ['length and pointAt', await bundleOf('{ length, pointAt }', 'path'), 5_000],
  ['warpline/path', await bundleOf('*', 'path'), 16_000, 24_000],
  ['warpline/text', await bundleOf('*', 'text'), 10_000],
  ['dist/warp-text.js', readFileSync(fromRoot('dist/warp-text.js')), 10_000],
];
for (const [name, code, budget, ceiling = budget] of bundles) {
  const size = gzipSync(code, { level: 9 }).length;
  const verdict = size > budget ? `OVER its budget of ${budget}` : `within its budget of ${budget}`;
  console.log(`${name}: ${size} bytes, ${verdict}; CI fails above ${ceiling}`);
  if (size > ceiling) process.exitCode = 1;
}

// Each warp is known by a word that only its own code has.
const MARKS = {
  preset: 'shellLower',
  perspective: 'quadrilateral',
  envelope: 'some area',
  mesh: '2 rows',
  cage: 'not all in line',
  pins: 'similarity',
  alongPath: 'spine',
  wave: 'wavelength',
  noise: 'seed',
  bulge: 'strength',
  StretchTransform: 'addAnchor',
};
for (const name of Object.keys(MARKS)) {
  const code = await bundleOf(`{ ${name} }`);
  const held = Object.entries({ ...MARKS, Warp: 'fitViewBox' })
    .filter(([, mark]) => code.includes(mark))
    .map(([each]) => each);
  console.log(`${name} alone: ${gzipSync(code, { level: 9 }).length} bytes, and holds ${held}`);
  if (`${held}` !== name) process.exitCode = 1;
}
