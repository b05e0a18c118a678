// npm run accuracy: the true error of `warpPath` on real outlines, as a share of its tolerance.
import { createRequire } from 'node:module';
import { logos, withoutArcs } from './artwork.mjs';

const require = createRequire(import.meta.url);
const { countPoints, distanceBetween } = require('../test/support/oracle.js');
const { warpsFor } = require('../test/support/warps.js');
const { warpPath } = require('../dist/warp.js');

const SIZE = 24;
const outlines = logos(Number(process.argv[2] ?? 300)).map(withoutArcs);
const total = (paths) => paths.reduce((sum, d) => sum + countPoints(d), 0);

const rows = [];
for (const tolerance of [SIZE / 5000, SIZE / 500]) {
  for (const [warp, f] of Object.entries(warpsFor(SIZE))) {
    const drawn = outlines.map((d) => warpPath(d, f, { tolerance }));
    const errors = drawn.map((d, i) => distanceBetween(d, outlines[i], 0.1, f) / tolerance);
    const over = errors.filter((error) => error > 1).length;
    if (over) process.exitCode = 1;
    rows.push({
      warp,
      tolerance,
      'worst share': +Math.max(...errors).toFixed(2),
      over,
      'points per source point': +(total(drawn) / total(outlines)).toFixed(2),
    });
  }
}
console.table(rows);
