// Whether an outline crosses itself, and how far a morph travels, by code that is not the library's.
import { createRequire } from 'node:module';

const { pointAt, segmentsOf } = createRequire(import.meta.url)('../test/support/oracle.js');

/** Absolute path data as a closed polyline, with eight chords to a curve. */
function polylineOf(d) {
  const points = segmentsOf(d).flatMap((segment) => {
    const chords = segment.length > 2 ? 8 : 1;
    return Array.from({ length: chords + 1 }, (_, i) => pointAt(segment, i / chords));
  });
  const apart = (p, q) => Math.hypot(p[0] - q[0], p[1] - q[1]) > 1e-9;
  return [...points, points[0]].filter((point, i, all) => !i || apart(point, all[i - 1]));
}

export function crossesItself(d) {
  const points = polylineOf(d);
  const side = (a, b, p) => (b[0] - a[0]) * (p[1] - a[1]) - (b[1] - a[1]) * (p[0] - a[0]);
  for (let i = 1; i < points.length; i++) {
    for (let j = i + 2; j < points.length - (i === 1 ? 1 : 0); j++) {
      const [a, b, c, e] = [points[i - 1], points[i], points[j - 1], points[j]];
      if (side(a, b, c) * side(a, b, e) < 0 && side(c, e, a) * side(c, e, b) < 0) return true;
    }
  }
  return false;
}

/** The mean length of the ways that the outline's points go, each weighed by its share of the outline. */
export function travelOf(frameAt) {
  const frames = [0.001, 0.25, 0.5, 0.75, 0.999].map((t) =>
    segmentsOf(frameAt(t).replace(/Z/g, '')),
  );
  const gap = (p, q) => Math.hypot(p[0] - q[0], p[1] - q[1]);
  let [sum, total] = [0, 0];
  frames[2].forEach((segment, i) => {
    const places = frames.map((segments) => pointAt(segments[i], 0.5));
    const weight = gap(segment[0], segment.at(-1));
    sum += weight * places.slice(1).reduce((way, place, k) => way + gap(place, places[k]), 0);
    total += weight;
  });
  return sum / total;
}
