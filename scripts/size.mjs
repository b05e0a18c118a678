// Checks the sizes, minified and gzipped, as a user's bundler would leave them.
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

// Each ceiling, in bytes, is about a tenth above the bundle's size. It is there to catch an accident,
// such as a dependency that is bundled by mistake. A commit that needs more raises it.
const bundles = [
  ['dist/warp.js', readFileSync(fromRoot('dist/warp.js')), 71_000],
  ['Warp alone', await bundleOf('{ Warp }'), 56_500],
  ['warpPath alone', await bundleOf('{ warpPath }'), 11_900],
  ['length and pointAt', await bundleOf('{ length, pointAt }', 'path'), 4_900],
  ['warpline/path', await bundleOf('*', 'path'), 37_600],
  ['morph alone', await bundleOf('{ morph }', 'morph'), 36_200],
  ['warpline/morph', await bundleOf('*', 'morph'), 62_000],
  ['warpline/text', await bundleOf('*', 'text'), 21_700],
  ['dist/warp-appearance.js', readFileSync(fromRoot('dist/warp-appearance.js')), 43_600],
  ['dist/warp-all.js', readFileSync(fromRoot('dist/warp-all.js')), 135_000],
  ['dist/warp-handles.js', readFileSync(fromRoot('dist/warp-handles.js')), 27_500],
  ['dist/warp-text.js', readFileSync(fromRoot('dist/warp-text.js')), 22_000],
  ['dist/warp-fontkit.js', readFileSync(fromRoot('dist/warp-fontkit.js')), 360_000],
];
for (const [name, code, ceiling] of bundles) {
  const size = gzipSync(code, { level: 9 }).length;
  const verdict = size > ceiling ? 'OVER' : 'within';
  console.log(`${name}: ${size} bytes, ${verdict} its ceiling of ${ceiling}`);
  if (size > ceiling) process.exitCode = 1;
}

// Each warp is known by a word that only its own code has.
const MARKS = {
  preset: 'shellLower',
  perspective: 'quadrilateral',
  envelope: 'some area',
  mesh: '2 rows',
  cage: 'not all on one line',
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
