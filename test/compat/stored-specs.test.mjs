import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect } from 'chai';
import { describe, it } from 'mocha';
import * as imported from 'warpline';
import { fromRoot } from '../../scripts/browsers.mjs';

const FORMS = { import: imported, require: createRequire(import.meta.url)('warpline') };

/** A path's arc length is only approximated, so a later release may move a point by this share of the box. */
const ALLOWED = 1e-4;

for (const file of readdirSync(fromRoot('test/compat')).filter((name) =>
  /^specs-.*json$/.test(name),
)) {
  const { box, points, cases } = JSON.parse(readFileSync(fromRoot('test/compat', file), 'utf8'));
  describe(`the specs of ${file} give the same warps`, () => {
    for (const [title, { spec, results }] of Object.entries(cases)) {
      it(title, () => {
        for (const [form, { fromSpec }] of Object.entries(FORMS)) {
          const transformer = fromSpec(spec, box);
          points.forEach((point, i) => {
            const [x, y] = transformer(point);
            expect(Math.hypot(x - results[i][0], y - results[i][1]), form).to.be.below(
              ALLOWED * box.width,
            );
          });
        }
      });
    }
  });
}
