import { readFileSync } from 'node:fs';
import { expect } from 'chai';
import fc from 'fast-check';
import { withoutArcs } from '../../bench/artwork.mjs';
import { bulge, fromSpec, mix, smudge, twirl, warpPath, wave as sine } from '../../src';
import { dOf, SEEDED, warpOf, warpOfPath, wave } from '../support/drawing';
import { countPoints, distanceBetween, turnsOf } from '../support/oracle';
import { warpsFor } from '../support/warps';

/** A coast of some thousand edges, most of them far shorter than a pixel. */
const COAST = withoutArcs(
  /\bd="([^"]+)"\s+aria-label="Norway"|aria-label="Norway"\s+d="([^"]+)"/
    .exec(readFileSync('node_modules/@svg-maps/world/world.svg', 'utf8'))
    .slice(1)
    .join(''),
);

/** A spiral in a square of 100, of `count` lines or curves. */
function spiral(count, command) {
  const at = (i) =>
    [Math.cos, Math.sin]
      .map((axis) => (50 + (10 + (38 * i) / count) * axis((20 * i) / count)).toFixed(5))
      .join(' ');
  const segment = (i) =>
    command === 'L' ? `L${at(i + 1)}` : `C${at(i + 1 / 3)} ${at(i + 2 / 3)} ${at(i + 1)}`;
  return `M${at(0)}${Array.from({ length: count }, (_, i) => segment(i)).join('')}`;
}

/** The transformer with a count of its calls, and with no region unless one is given. */
function counted(transformer, region) {
  const wrapped = Object.assign((point) => ++wrapped.calls && transformer(point), {
    calls: 0,
    region,
  });
  return wrapped;
}

const allData = (warp) => warp.paths.map(({ pathElement }) => pathElement.getAttribute('d'));

describe('short segments', () => {
  for (const [command, count, most] of [
    ['L', 3000, 2.2],
    ['C', 6000, 3.3],
  ]) {
    const d = spiral(count, command).split(command, 601).join(command);
    const options = { tolerance: 0.05, step: command === 'L' ? 1 : 3 };
    it(`take few calls each, if they are ${command}`, () => {
      const f = counted(wave);
      warpPath(d, f, options);
      expect(f.calls / 600).to.be.below(most);
    });

    it(`stay within the tolerance under every kind of warp, if they are ${command}`, () => {
      const lens = bulge({ center: [60, 50], radius: 20, strength: 1 });
      for (const [name, f] of Object.entries({
        ...warpsFor(100),
        lens,
        fold: ([x, y]) => [Math.abs(5 * x - 251.3), y],
      })) {
        expect(distanceBetween(warpPath(d, f, options), d, 0.5, f), name).to.be.at.most(0.05);
      }
    });
  }

  it('keep a smooth outline smooth', () => {
    for (const { degrees } of turnsOf(
      warpPath(spiral(3000, 'C'), warpsFor(100).twirl, { step: 10, tolerance: 0.2, precision: 9 }),
    )) {
      expect(degrees).to.be.below(1.3);
    }
  });
});

describe("a transformer's region", () => {
  const circles = Array.from(
    { length: 100 },
    (_, i) => `<circle cx="${5 + 10 * (i % 10)}" cy="${5 + 10 * Math.floor(i / 10)}" r="3"/>`,
  );
  const content = `${circles.join('')}<g transform="rotate(20 50 50)"><path d="${spiral(2000, 'L')}Z" fill="url(#g)"/></g><linearGradient id="g" gradientUnits="userSpaceOnUse"/>`;
  const point = fc.tuple(fc.integer({ min: -20, max: 120 }), fc.integer({ min: -20, max: 120 }));
  const brush = fc
    .tuple(point, fc.integer({ min: 0, max: 40 }), fc.nat(2))
    .map(
      ([center, radius, kind]) =>
        [
          bulge({ center, radius, strength: 0.7 }),
          twirl({ center, radius, angle: 50 }),
          smudge({ from: center, to: [center[0] + 5, center[1]], radius }),
        ][kind],
    );

  it('changes no result, whatever the frames before were', () => {
    const [quick, plain] = [warpOf(content), warpOf(content)];
    const transformer = fc.oneof(
      brush,
      fc.array(brush, { maxLength: 3 }),
      brush.map((each) => mix(each, 0.5)),
      fc.constant(wave),
    );
    const property = fc.property(transformer, (f) => {
      quick.deform(f);
      plain.deform([f].flat().map((each) => counted(each)));
      expect(quick.element.innerHTML.replace(/warp-\d+/g, '')).to.equal(
        plain.element.innerHTML.replace(/warp-\d+/g, ''),
      );
    });
    fc.assert(property, { ...SEEDED, numRuns: 30 });
  });

  it('spares the shapes, and the parts of a long path, that lie outside it', () => {
    const lens = bulge({ center: [90, 90], radius: 8, strength: 0.5 });
    for (const warp of [warpOf(circles.join('')), warpOfPath(spiral(20_000, 'L'))]) {
      const [all, some] = [counted(lens), counted(lens, lens.region)];
      warp.deform(all);
      warp.deform(some);
      expect(some.calls).to.be.below(all.calls / 10);
    }
  });

  it('passes through mix and specs, but not past a warp that has none', () => {
    const box = { x: 0, y: 0, width: 100, height: 100 };
    const spec = (x) => ({ type: 'twirl', center: [x, 0.5], radius: 0.1, angle: 9 });
    const region = { x: 10, y: 40, width: 60, height: 20 };
    expect(
      fromSpec({ type: 'mix', amount: 2, transformer: [spec(0.2), spec(0.6)] }, box).region,
    ).to.eql(region);
    expect(
      mix([fromSpec(spec(0.2), box), sine({ amplitude: 1, wavelength: 9 })], 1).region,
    ).to.equal(undefined);
  });

  it('must be a box', () => {
    expect(() => warpPath('M0 0H1', counted(wave, [0, 0, 1, 1]))).to.throw(TypeError, 'region');
  });
});

describe('simplify', () => {
  const options = { tolerance: 0.2, step: 5, simplify: true };

  it('drops much of a coast, and stays within the tolerance where the warp magnifies', () => {
    expect(countPoints(warpPath(COAST, wave, options))).to.be.below(0.7 * countPoints(COAST));
    const lens = bulge({ center: [510, 230], radius: 30, strength: 1 });
    for (const [name, f] of Object.entries({
      wave,
      lens,
      lenses: (point) => lens(lens(lens(point))),
      tall: ([x, y]) => [x, 9 * y],
      huge: ([x, y]) => [40 * x, 40 * y],
    })) {
      expect(
        distanceBetween(warpPath(COAST, f, options), COAST, name === 'huge' ? 10 : 1, f),
        name,
      ).to.be.at.most(0.2);
    }
  });

  it('keeps the same vertices from frame to frame, and works them out once', () => {
    const warp = warpOfPath(COAST);
    const visited = [0, 1, 2].map((t) => {
      const points = [];
      warp.deform(([x, y]) => points.push(x, y) && [x + t, y + Math.sin(x / 40 + t)], options);
      return `${points}`;
    });
    expect(new Set(visited).size).to.equal(1);
    const simplified = countPoints(dOf(warp));
    warp.deform((point) => point, { ...options, simplify: false });
    expect(countPoints(dOf(warp))).to.be.above(1.4 * simplified);
  });

  it('leaves large curves, markers and a tiny island in place', () => {
    const curves = 'M0 0C0 50 50 50 50 0C50 -50 100 -50 100 0';
    expect(warpPath(curves, (point) => point, options)).to.equal(curves);
    expect(warpPath('M0 0H0.01V0.01H0ZM100 0H101', (point) => point, options)).to.equal(
      'M0 0L0.01 0.01ZM100 0L101 0',
    );
    const marked = warpOf(
      '<marker id="m"/><path d="M0 0H50H100" fill="none" marker-end="url(#m)"/>',
    );
    marked.deform((point) => point, options);
    expect(dOf(marked)).to.equal('M0 0L50 0L100 0');
    expect(() => warpPath(curves, wave, { simplify: 1 })).to.throw(TypeError, 'simplify');
  });
});

describe('the copies of a shape in local space', () => {
  const tiles = (count) =>
    `<defs><path id="t" d="M0 0H40V40Z"/></defs>${Array.from({ length: count }, (_, i) => `<use href="#t" x="${40 * i}"/>`).join('')}`;

  it('are bent once for all, through every pass', () => {
    const [one, nine] = [1, 9].map((count) => {
      const warp = warpOf(tiles(count), { space: 'local' });
      const f = counted(wave);
      const steps = [
        () => warp.deform(f),
        () => warp.interpolate(4),
        () => warp.transform(f),
        () => warp.refresh(),
        () => warp.transform(f),
        () => warp.transform(f),
        () => warp.deform(f),
        () => warp.reset(),
        () => warp.transform(f),
      ];
      const drawn = steps.map((step) => {
        step();
        return [...new Set(allData(warp))];
      });
      return { drawn, calls: f.calls };
    });
    expect(nine).to.eql(one);
  });
});
