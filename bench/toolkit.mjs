// The path toolkit and the booleans beside their peers, in Node. Every turn gets freshly parsed paths.
import paper from 'paper/dist/paper-core.js';
import Commander from 'svg-path-commander';
import { SVGPathData } from 'svg-pathdata';
import svgpath from 'svgpath';
import * as booleans from '../dist/boolean.mjs';
import * as toolkit from '../dist/path.mjs';
import { logos } from './artwork.mjs';
import { fixed, race, report } from './measure.mjs';

const { getPathBBox, getPointAtLength, getTotalLength, getClosestPoint, parsePathString } =
  Commander;

paper.setup([24, 24]);
paper.settings.insertItems = false;

const OUTLINES = logos(100);
const toPaper = (d) => paper.PathItem.create(d);
const fresh = (parse, list, use) => ({
  prepare: () => list.map(parse),
  run: (paths) => paths.map(use),
});
const resultOf = ({ prepare, run }) => run(prepare());
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i));

function text() {
  const trips = {
    ours: [toolkit.parse, toolkit.stringify],
    svgpath: [svgpath, String],
    'svg-pathdata': [(d) => new SVGPathData(d), (path) => path.encode()],
  };
  const list = Object.values(trips);
  const all = logos(500);
  const tasks = {
    parse: list.map(
      ([parse]) =>
        () =>
          all.map((d) => parse(d)),
    ),
    stringify: list.map(([parse, write]) =>
      fresh(
        (d) => parse(d),
        all,
        (path) => write(path),
      ),
    ),
    both: list.map(
      ([parse, write]) =>
        () =>
          all.map((d) => write(parse(d))),
    ),
  };
  return Object.entries(tasks).map(([task, contenders]) => {
    const [ours, ...peers] = race(contenders, 21);
    return {
      task,
      'ours ms': fixed(ours),
      'svgpath ×': fixed(peers[0] / ours, 1),
      'svg-pathdata ×': fixed(peers[1] / ours, 1),
    };
  });
}

/** paper finds a point by length on one subpath only, so that task gets each logo's longest. */
function queries() {
  const longest = (d) =>
    String(toolkit.subpaths(d).sort((a, b) => toolkit.length(b) - toolkit.length(a))[0]);
  const target = [7.3, 11.9];
  const gap = ([x, y], point) => Math.hypot(point.x - x, point.y - y);
  const along = (at) => times(1000, (i) => at(i / 1000))[500];
  const tasks = {
    length: [OUTLINES, 15, toolkit.length, (path) => path.length, getTotalLength],
    bounds: [
      OUTLINES,
      15,
      (path) => toolkit.bounds(path).width,
      (path) => path.bounds.width,
      (path) => getPathBBox(path).width,
    ],
    '1,000 pointAt': [
      logos(6).map(longest),
      11,
      (path) => along((share) => toolkit.pointAt(path, share)[0]),
      (path) => along((share) => path.getPointAt(share * path.length).x),
      (path, _, __, total = getTotalLength(path)) =>
        along((share) => getPointAtLength(path, share * total).x),
    ],
    '1 nearest': [
      logos(40),
      15,
      (path) => toolkit.nearest(path, target).distance,
      (path) => gap(target, path.getNearestPoint(target)),
      (path) => gap(target, getClosestPoint(path, { x: target[0], y: target[1] })),
    ],
  };
  return Object.entries(tasks).map(([task, [list, rounds, ...uses]]) => {
    const parsers = [toolkit.parse, toPaper, parsePathString];
    const contenders = uses.map((use, i) =>
      fresh(
        (d) => parsers[i](d),
        list,
        (path) => use(path),
      ),
    );
    const [mine, papers] = contenders.slice(0, 2).map(resultOf);
    // The two turn arcs into different cubics.
    const apart = Math.max(
      ...mine.map((value, i) => Math.abs(value - papers[i]) / Math.max(value, 24)),
    );
    if (!(apart < 2e-3)) throw new Error(`${task} differs from paper's by ${apart}`);
    const [ours, ...peers] = race(contenders, rounds);
    return {
      task,
      paths: list.length,
      'ours ms': fixed(ours),
      'paper ×': fixed(peers[0] / ours, 1),
      'svg-path-commander ×': fixed(peers[1] / ours, 1),
    };
  });
}

function combining() {
  const list = logos(40);
  const next = (i, paths) => paths[(i + 1) % paths.length];
  const tasks = {
    intersections: [(a, b) => toolkit.intersections(a, b), (a, b) => a.getIntersections(b)],
    unite: [(a, b) => booleans.unite([a, b]), (a, b) => a.unite(b)],
    subtract: [(a, b) => booleans.subtract(a, b), (a, b) => a.subtract(b)],
    'offset by 0.5': [(a) => booleans.offset(a, 0.5)],
    'outlineStroke of 1': [(a) => booleans.outlineStroke(a, 1)],
  };
  return Object.entries(tasks).map(([task, uses]) => {
    const contenders = uses.map((use, k) =>
      fresh(
        (d) => [toolkit.parse, toPaper][k](d),
        list,
        (path, i, paths) => use(path, next(i, paths)),
      ),
    );
    const [ours, papers] = race(contenders, 3).map((time) => time / list.length);
    return {
      task,
      'ours ms each': fixed(ours),
      ...(papers && { 'paper ×': fixed(papers / ours) }),
    };
  });
}

/** The same logos side by side, once and ten times over. */
function growth() {
  const sheetOf = (count, turn) =>
    String(
      toolkit.merge(
        times(count, (i) =>
          toolkit.translate(toolkit.rotate(OUTLINES[i % 20], turn, [12, 12]), [
            25 * (i % 20),
            25 * Math.floor(i / 20),
          ]),
        ),
      ),
    );
  const roundTrip = ([a]) => toolkit.stringify(toolkit.parse(String(a)));
  const tasks = [
    ['parse and stringify', 20, roundTrip],
    // Its cost for each logo steps up once, where the arrays grow large, so it is timed beyond that too.
    ['parse and stringify', 200, roundTrip],
    ['length', 20, ([a]) => toolkit.length(a)],
    ['bounds', 20, ([a]) => toolkit.bounds(a)],
    ['nearest', 20, ([a]) => toolkit.nearest(a, [100, 10])],
    ['intersections', 20, ([a, b]) => toolkit.intersections(a, b)],
    ['unite', 20, (paths) => booleans.unite(paths)],
  ];
  return tasks.map(([task, count, run]) => {
    const sheets = [count, 10 * count].map((size) => [sheetOf(size, 0), sheetOf(size, 30)]);
    // The small sheet is done ten times over, so that both turns meet as many collections.
    const contenders = sheets.map((pair, i) => ({
      prepare: () => times(i ? 1 : 10, () => pair.map((d) => toolkit.parse(d))),
      run: (pairs) => pairs.map(run),
    }));
    const [tenSmall, large] = race(contenders, task === 'unite' ? 3 : 9);
    const small = tenSmall / 10;
    return {
      task,
      logos: count,
      ms: fixed(small),
      'ten times as many, ms': fixed(large),
      times: fixed(large / small, 1),
    };
  });
}

export function run() {
  report('500 logos to and from text; × is how much longer the peer takes', text());
  report('queries', queries());
  report('pairs of logos', combining());
  report('growth', growth());
}
