import { expect } from 'chai';
import fc from 'fast-check';
import { Warp } from '../../src';
import { prepare } from '../../src/all';
import { expandAppearance } from '../../src/appearance';
import * as P from '../../src/path';
import { SAMPLES } from '../support/appearance.mjs';
import { SEEDED, svgOf, wave } from '../support/drawing';

async function outlineOf(d, attributes) {
  const svg = svgOf(`<path d="${d}" fill="none" stroke="red" ${attributes}/>`);
  await expandAppearance(svg);
  return P.parse(svg.querySelector('g > path').getAttribute('d'));
}

const codesOf = ({ skipped }) => skipped.map(({ code }) => code);
const rejection = (promise) =>
  promise.then(
    () => undefined,
    (error) => error,
  );

describe('expandAppearance', () => {
  it('fills, for a round stroke, just the points within half its width of the path', async () => {
    const point = fc.tuple(fc.integer({ min: 0, max: 100 }), fc.integer({ min: 0, max: 100 }));
    const points = (count) => fc.array(point, { minLength: count, maxLength: count });
    await fc.assert(
      fc.asyncProperty(
        points(7),
        fc.integer({ min: 1, max: 25 }),
        points(40),
        async (controls, radius, probes) => {
          const d = `M${controls[0]}C${controls.slice(1, 4)}Q${controls.slice(4, 6)}L${controls[6]}`;
          const outline = await outlineOf(
            d,
            `stroke-width="${2 * radius}" stroke-linecap="round" stroke-linejoin="round"`,
          );
          for (const probe of probes) {
            const { distance } = P.nearest(d, probe);
            if (Math.abs(distance - radius) > 0.1)
              expect(P.contains(outline, probe)).to.equal(distance < radius);
          }
        },
      ),
      { ...SEEDED, numRuns: 100 },
    );
  });

  it('cuts dashes by their offset and pathLength', async () => {
    const outline = await outlineOf(
      'M0 0H100',
      'stroke-width="2" pathLength="10" stroke-dasharray="3 1" stroke-dashoffset="1"',
    );
    const spans = P.subpaths(outline)
      .map((dash) => P.bounds(dash))
      .map(({ x, width }) => [x, x + width]);
    expect(spans).to.eql([
      [0, 20],
      [30, 60],
      [70, 100],
    ]);
  });

  for (const order of ['restore destroy', 'destroy restore']) {
    it(`gives back the very nodes after ${order}`, async () => {
      const svg = svgOf(Object.values(SAMPLES).join(''));
      const [markup, nodes] = [svg.outerHTML, [...svg.querySelectorAll('*')]];
      const { restore } = await prepare(svg, { text: false, images: false });
      const warp = new Warp(svg);
      warp.deform(wave);
      expect(svg.querySelector(':scope > rect')).to.equal(null);
      for (const call of order.split(' ')) ({ restore, destroy: () => warp.destroy() })[call]();
      expect(svg.outerHTML).to.equal(markup);
      expect([...svg.querySelectorAll('*')]).to.have.ordered.members(nodes);
    });
  }

  it('works on a bound drawing, once that is refreshed', async () => {
    const svg = svgOf('<rect width="10" height="10" stroke="red" stroke-width="4"/>');
    const markup = svg.outerHTML;
    const warp = new Warp(svg);
    const { restore } = await expandAppearance(svg);
    warp.refresh();
    expect(warp.bounds()).to.eql({ x: -2, y: -2, width: 14, height: 14 });
    restore();
    warp.refresh();
    expect(warp.bounds()).to.eql({ x: 0, y: 0, width: 10, height: 10 });
    warp.destroy();
    expect(svg.outerHTML).to.equal(markup);
  });

  it('shares its work between calls that overlap, until the last restores', async () => {
    const svg = svgOf(Object.values(SAMPLES).join(''));
    const markup = svg.outerHTML;
    const first = await expandAppearance(svg);
    const expanded = svg.outerHTML;
    const second = await expandAppearance(svg);
    first.restore();
    expect(svg.outerHTML).to.equal(expanded).and.not.to.equal(markup);
    second.restore();
    expect(svg.outerHTML).to.equal(markup);
  });

  it('expands only the kinds that are asked for', async () => {
    const kinds = {
      gradients: SAMPLES.gradient,
      patterns: SAMPLES.pattern,
      strokes: SAMPLES.strokes,
    };
    for (const [kind, markup] of Object.entries(kinds)) {
      const svg = svgOf(markup);
      const before = svg.outerHTML;
      await expandAppearance(svg, { [kind]: false });
      expect(svg.outerHTML).to.equal(before);
    }
    const svg = svgOf(SAMPLES['dashes and markers']);
    await expandAppearance(svg, { markers: false });
    expect(
      [...svg.querySelectorAll('g > path')].map((path) => path.getAttribute('stroke-opacity')),
    ).to.eql([null, '0']);
  });

  it('lists dashes, tiles and markers that are past their limits', async () => {
    const vertices = Array.from({ length: 30_000 }, (_, i) => `${i % 99} ${i % 7}`);
    const svg = svgOf(`<path d="M0 0H100" stroke="red" stroke-dasharray=".0001"/>
      <pattern id="p" width=".001" height=".001" patternUnits="userSpaceOnUse"><rect width="1" height="1"/></pattern>
      <rect width="100" height="100" fill="url(#p)"/>
      <marker id="m"><circle r="1"/></marker><path d="M${vertices}" fill="none" marker-mid="url(#m)"/>`);
    expect(codesOf(await expandAppearance(svg))).to.eql([
      'too-many-dashes',
      'too-many-tiles',
      'too-large',
    ]);
    expect(svg.querySelectorAll('*').length).to.be.below(20);
  });

  it('refuses a wrong root or option, and changes nothing', async () => {
    const svg = svgOf(SAMPLES.strokes);
    const markup = svg.outerHTML;
    const calls = [
      expandAppearance(null),
      expandAppearance(svg, { stroke: true }),
      expandAppearance(svg, { strokes: 1 }),
      prepare(svg, { text: 'yes' }),
    ];
    for (const call of calls.map(rejection)) expect(await call).to.be.instanceOf(TypeError);
    expect(svg.outerHTML).to.equal(markup);
  });
});
