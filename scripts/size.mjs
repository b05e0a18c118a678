// Checks the size budgets: minified and gzipped, as a user's bundler would leave them.
import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import terser from '@rollup/plugin-terser';
import { rollup } from 'rollup';
import { fromRoot } from './browsers.mjs';

async function bundleOf(name) {
  const source = `export { ${name} } from ${JSON.stringify(fromRoot('dist/index.mjs'))};`;
  const entry = {
    resolveId: (id) => (id === 'entry' ? id : null),
    load: (id) => (id === 'entry' ? source : null),
  };
  const bundle = await rollup({ input: 'entry', plugins: [entry, terser()] });
  return (await bundle.generate({ format: 'es' })).output[0].code;
}

const budgets = [
  ['dist/warp.js', readFileSync(fromRoot('dist/warp.js')), 22_000],
  ['Warp alone', await bundleOf('Warp'), 15_000],
  ['warpPath alone', await bundleOf('warpPath'), 6_000],
];
for (const [name, code, budget] of budgets) {
  const size = gzipSync(code, { level: 9 }).length;
  console.log(`${name}: ${size} of ${budget} bytes${size > budget ? ', over budget' : ''}`);
  if (size > budget) process.exitCode = 1;
}
