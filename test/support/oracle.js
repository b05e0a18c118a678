// Plane geometry that shares nothing with the library, as the truth for the tests and the benchmark.

/** Reads absolute M, L, Q, C and Z into subpaths: `{ segments, closed }`, a segment being its points. */
function readPath(d) {
  const subpaths = [];
  let start;
  let current;
  for (const [, letter, text] of d.matchAll(/([A-DF-Za-df-z])([^A-DF-Za-df-z]*)/g)) {
    const size = { M: 1, L: 1, Q: 2, C: 3, Z: 0 }[letter];
    if (size === undefined) throw new Error(`Unexpected command ${letter}`);
    const numbers = (text.match(/-?[\d.]+(e[+-]?\d+)?/g) ?? []).map(Number);
    const points = numbers.flatMap((x, i) => (i % 2 ? [] : [[x, numbers[i + 1]]]));
    if (letter === 'M') {
      start = current = points[0];
      subpaths.push({ segments: [], closed: false });
    } else if (letter === 'Z') {
      if (String(current) !== String(start)) subpaths.at(-1).segments.push([current, start]);
      subpaths.at(-1).closed = true;
      current = start;
    } else {
      for (let i = 0; i < points.length; i += size) {
        subpaths.at(-1).segments.push([current, ...points.slice(i, i + size)]);
        current = points[i + size - 1];
      }
    }
  }
  return subpaths;
}

function segmentsOf(d) {
  return readPath(d).flatMap(({ segments }) => segments);
}

/** By de Casteljau's algorithm. */
function pointAt(points, t) {
  const xs = points.map(([x]) => x);
  const ys = points.map(([, y]) => y);
  for (let n = points.length - 1; n > 0; n--) {
    for (let i = 0; i < n; i++) {
      xs[i] += t * (xs[i + 1] - xs[i]);
      ys[i] += t * (ys[i + 1] - ys[i]);
    }
  }
  return [xs[0], ys[0]];
}

function gapBetween([ax, ay], [bx, by]) {
  return Math.sqrt((ax - bx) ** 2 + (ay - by) ** 2);
}

function distanceToEdge([x, y], [[ax, ay], [bx, by]]) {
  const along = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2);
  const t = Math.min(Math.max(along || 0, 0), 1);
  return gapBetween([x, y], [ax + t * (bx - ax), ay + t * (by - ay)]);
}

/** The image of a path under `f` as edges no longer than `gap`, and flat to within `gap / 500`. */
function flatten(d, gap, f = (point) => point) {
  const edges = [];
  for (const segment of segmentsOf(d)) {
    const at = (t) => f(pointAt(segment, t));
    const halve = (t, a, u, b, depth) => {
      const middle = at((t + u) / 2);
      // Measured from the chord's own middle, since a fold can hide along the chord.
      const bulge = gapBetween(middle, [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2]);
      const fine = gapBetween(a, b) <= gap && bulge <= gap / 500;
      if ((fine && depth > 2) || depth > 20) {
        edges.push([a, b]);
        return;
      }
      halve(t, a, (t + u) / 2, middle, depth + 1);
      halve((t + u) / 2, middle, u, b, depth + 1);
    };
    halve(0, at(0), 1, at(1), 0);
  }
  return edges;
}

function farthest(from, to, cell, limit) {
  const grid = new Map();
  const keyOf = ([x, y]) => Math.floor(x / cell) * 1e6 + Math.floor(y / cell);
  for (const edge of to) {
    const key = keyOf(edge[0]);
    if (!grid.has(key)) grid.set(key, []);
    grid.get(key).push(edge);
  }
  const around = [0, -1e6, 1e6].flatMap((column) => [column, column - 1, column + 1]);
  let worst = 0;
  for (const point of from.flat()) {
    let least = Infinity;
    const visit = (edges = []) => {
      for (const edge of edges) {
        least = Math.min(least, distanceToEdge(point, edge));
        if (least <= worst) break;
      }
    };
    for (const offset of around) if (least > worst) visit(grid.get(keyOf(point) + offset));
    if (least > worst && least > cell / 2) visit(to);
    worst = Math.max(worst, least);
    if (worst > limit) break;
  }
  return worst;
}

/**
 * The greatest distance, in either direction, between `drawn` and the image of `source` under `f`.
 * The search stops at the first distance over `limit`.
 */
function distanceBetween(drawn, source, gap, f, limit = Infinity) {
  const [a, b] = [flatten(drawn, gap), flatten(source, gap, f)];
  return Math.max(farthest(a, b, 2 * gap, limit), farthest(b, a, 2 * gap, limit));
}

/** The length of a segment, by 64 chords. */
function lengthOf(segment, f = (point) => point) {
  const points = Array.from({ length: 65 }, (_, i) => f(pointAt(segment, i / 64)));
  return points.slice(1).reduce((sum, point, i) => sum + gapBetween(point, points[i]), 0);
}

/** The turn, in degrees, at each joint between two segments of a subpath. */
function turnsOf(d) {
  const heading = (points) => {
    const next = points.find((point) => gapBetween(point, points[0]) > 0) ?? points[0];
    return Math.atan2(next[1] - points[0][1], next[0] - points[0][0]);
  };
  return readPath(d).flatMap(({ segments }) =>
    segments.slice(1).map((segment, i) => {
      const turn = heading(segment) - heading([...segments[i]].reverse());
      return { point: segment[0], degrees: (Math.acos(-Math.cos(turn)) * 180) / Math.PI };
    }),
  );
}

function countPoints(d) {
  return (d.match(/-?[\d.]+(e[+-]?\d+)?/g) ?? []).length / 2;
}

module.exports = { readPath, segmentsOf, pointAt, distanceBetween, lengthOf, turnsOf, countPoints };
