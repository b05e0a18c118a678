// Morphing beside flubber and polymorph-js, in Node, on logos of one contour that are 240 units wide.
import { fab } from '@fortawesome/free-brands-svg-icons';
import flubber from 'flubber';
import polymorph from 'polymorph-js';
import { morph } from '../dist/morph.mjs';
import * as toolkit from '../dist/path.mjs';
import { logos } from './artwork.mjs';
import { crossesItself, travelOf } from './crossings.mjs';
import { faultsOf, relatedPairs } from './icon-pairs.mjs';
import { fixed, race, report } from './measure.mjs';

const { close, polygon, scale, stringify, subpaths } = toolkit;

const PAIRS = 300;

const LIBRARIES = {
  ours: morph,
  flubber: (a, b) => flubber.interpolate(a, b),
  'polymorph-js': (a, b, precision = 2) => polymorph.interpolate([a, b], { precision }),
};

const mean = (values) => values.reduce((sum, value) => sum + value, 0) / values.length;

/** Each logo is 24 units wide. The search's weights were tuned on the first set, and never on the second. */
const LOGO_SETS = {
  'Simple Icons': () => logos(4000),
  'Font Awesome': () => Object.values(fab).map(({ icon }) => String(scale(icon[4], 24 / 512))),
};

function quality(set) {
  const shapes = [...new Set(set)]
    .filter((d) => subpaths(d).length === 1)
    .map((d) => stringify(close(scale(d, 10)), { precision: 2 }))
    .filter((d) => !crossesItself(d));
  const pairs = Array.from({ length: PAIRS }, (_, i) =>
    [i, 11 * i + 5 + Math.floor(i / shapes.length)].map((k) => shapes[k % shapes.length]),
  ).filter(([a, b]) => a !== b);

  const makers = Object.values(LIBRARIES);
  const morphs = makers.map((make) => pairs.map(([a, b]) => make(a, b)));
  const setUps = race(
    makers.map((make) => () => pairs.slice(0, 60).map(([a, b]) => make(a, b))),
    3,
  );
  let t = 0.1;
  const frames = race(
    morphs.map((list) => () => list.map((frameAt) => frameAt((t += 1e-5)))),
    21,
  );
  const tangled = (list, times) =>
    list.filter((frameAt) => times.some((time) => crossesItself(frameAt(time)))).length;
  return Object.keys(LIBRARIES).map((name, i) => ({
    name,
    pairs: pairs.length,
    'cross at ¼ ½ ¾': tangled(morphs[i], [0.25, 0.5, 0.75]),
    'at .2 .45 .8': tangled(morphs[i], [0.2, 0.45, 0.8]),
    // polymorph-js leaves out the segments that round to a point, so it is asked for more digits.
    travel: fixed(
      mean((i < 2 ? morphs[i] : pairs.map(([a, b]) => makers[i](a, b, 10))).map(travelOf)),
      1,
    ),
    characters: Math.round(mean(morphs[i].map((frameAt) => frameAt(0.37).length))),
    'frame µs': fixed((1000 * frames[i]) / pairs.length, 1),
    'set-up ms': fixed(setUps[i] / 60),
  }));
}

function icons() {
  const pairs = relatedPairs(toolkit);
  const faults = pairs.map(({ name, paths }) => ({ name, ...faultsOf(morph(...paths), paths) }));
  return ['moves', 'pops', 'losesSymmetry'].map((fault) => {
    const names = faults.filter((each) => each[fault]).map(({ name }) => name);
    const judged = fault === 'losesSymmetry' ? faults.filter((each) => each.isSymmetric) : faults;
    return {
      fault,
      pairs: judged.length,
      faulty: names.length,
      which: names.slice(0, 5).join(', '),
    };
  });
}

function growth() {
  const flower = (count, petals) =>
    String(
      polygon(
        Array.from({ length: count }, (_, i) => {
          const angle = (2 * Math.PI * i) / count;
          const radius = 100 + 30 * Math.sin(petals * angle) + (i % 2);
          return [radius * Math.cos(angle), radius * Math.sin(angle)];
        }),
      ),
    );
  return [100, 1000, 10_000].map((segments) => {
    const [a, b] = [flower(segments, 5), flower(segments + 2, 7)];
    return { segments, 'set-up ms': fixed(race([() => morph(a, b)], 3)[0], 1) };
  });
}

export function run() {
  for (const [name, load] of Object.entries(LOGO_SETS))
    report(`morphs between logos of ${name}`, quality(load()));
  report('morphs between related icons', icons());
  report('morphs between large outlines', growth());
}
