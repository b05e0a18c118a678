// Related Lucide icons, and what a morph between two does wrong, judged by code that is not the library's.
import { readdirSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { JSDOM } from 'jsdom';

const { pointAt, segmentsOf } = createRequire(import.meta.url)('../test/support/oracle.js');

const FOLDER = 'node_modules/lucide-static/icons';

/** The icons are 24 units wide, and their strokes 2. These are in the same units. */
const STEP = 0.4;
const SAME = 0.02;
const MOVED = 0.1;
/** Strokes that cross, or only touch, are near each other for fewer samples than this. */
const MIN_SHARED_SAMPLES = 5;

/** All the shapes of an icon as one path. `toolkit` is `warpline/path`. */
export function iconPath(name, toolkit) {
  const svg = JSDOM.fragment(readFileSync(`${FOLDER}/${name}.svg`, 'utf8')).querySelector('svg');
  return toolkit.stringify(
    toolkit.merge([...svg.children].map((shape) => toolkit.fromElement(shape))),
    { precision: 4 },
  );
}

/** Each icon whose name is another's with one more word, and that other: `eye` and `eye-off`. */
export function relatedPairs(toolkit, every = 1) {
  const names = new Set(readdirSync(FOLDER).map((file) => file.replace('.svg', '')));
  const pairs = [...names]
    .map((name) => [name.replace(/-[^-]+$/, ''), name])
    .filter(([base, name]) => base !== name && names.has(base))
    .filter((_, i) => i % every === 0)
    .map((pair) => ({
      name: pair.join(' to '),
      paths: pair.map((name) => iconPath(name, toolkit)),
    }));
  // Some icons have several names.
  return [...new Map(pairs.map((pair) => [pair.paths.join(), pair])).values()];
}

const gap = (p, q) => Math.hypot(p[0] - q[0], p[1] - q[1]);

/** For each segment, points on it that are at most `STEP` apart. */
function samplesOf(d) {
  return segmentsOf(d).map((segment) => {
    const length = segment.slice(1).reduce((sum, point, i) => sum + gap(point, segment[i]), 0);
    const count = Math.max(Math.ceil(length / STEP), segment.length > 2 ? 6 : 1);
    return Array.from({ length: count + 1 }, (_, i) => pointAt(segment, i / count));
  });
}

function distanceTo(lines, [x, y]) {
  let least = Infinity;
  for (const line of lines) {
    for (let i = 1; i < line.length; i++) {
      const [a, b] = [line[i - 1], line[i]];
      const [dx, dy] = [b[0] - a[0], b[1] - a[1]];
      const t = Math.min(
        Math.max(((x - a[0]) * dx + (y - a[1]) * dy) / (dx * dx + dy * dy) || 0, 0),
        1,
      );
      least = Math.min(least, (a[0] + t * dx - x) ** 2 + (a[1] + t * dy - y) ** 2);
    }
  }
  return Math.sqrt(least);
}

const farthest = (points, lines) => Math.max(0, ...points.map((point) => distanceTo(lines, point)));
const apart = (a, b) => Math.max(farthest(a.flat(), b), farthest(b.flat(), a));

/** The points of `a` that are inside a stretch that `b` has too. */
function sharedPoints(a, b) {
  const runs = [[]];
  for (const point of a.flat()) {
    const last = runs.at(-1).at(-1);
    const isShared = distanceTo(b, point) < SAME;
    if (!isShared || (last && gap(last, point) > 2 * STEP)) runs.push([]);
    if (isShared) runs.at(-1).push(point);
  }
  const lengthOf = (run) => run.slice(1).reduce((sum, point, i) => sum + gap(point, run[i]), 0);
  return runs
    .filter((run) => lengthOf(run) >= (MIN_SHARED_SAMPLES - 1) * STEP)
    .flatMap((run) => run.slice(1, -1));
}

/** Whether a morph moves a shared part, pops at an end, or loses an upright or level symmetry. */
export function faultsOf(between, paths) {
  const [from, to] = paths.map(samplesOf);
  const frames = [0.1, 0.3, 0.5, 0.8].map((t) => samplesOf(between(t)));
  const shared = sharedPoints(from, to);
  const lopsidedness = (mirror) => (lines) => farthest(lines.flat().map(mirror), lines);
  const mirrors = [([x, y]) => [24 - x, y], ([x, y]) => [x, 24 - y]].map(lopsidedness);
  const common = mirrors.filter((errorOf) => errorOf(from) < SAME && errorOf(to) < SAME);
  return {
    moves: frames.some((frame) => farthest(shared, frame) > MOVED),
    pops:
      Math.max(apart(from, samplesOf(between(0.001))), apart(to, samplesOf(between(0.999)))) >
      MOVED,
    isSymmetric: common.length > 0,
    losesSymmetry: common.some((errorOf) => frames.some((frame) => errorOf(frame) > MOVED)),
  };
}
