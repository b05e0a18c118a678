// `match: 'place'`: the points of a chart keep their x.

import {
  contourFromSegments,
  contoursToPathData,
  lastPointOf,
  reverseContour,
  type Contour,
} from '../../contours/contour';
import { emptyExtent, growExtent } from '../../curve/extent';
import { signedAreaAbout } from '../../curve/moments';
import { findRootBetween } from '../../curve/roots';
import {
  degreeOf,
  elevate,
  endOf,
  hasLength,
  lineBetween,
  pointOn,
  startOf,
  subsegment,
  type Segment,
} from '../../curve/segment';
import type { XY } from '../../curve/vector';
import { blendThrough, travelBetween, type Blend } from '../blend';
import type { Subpath } from '../subpaths';
import { blendAt } from '../track';

/** Vertex to vertex, counting those that coincide too, as a chart's code writes them. */
function blendByVertices(from: Segment[], to: Segment[]): Blend {
  const [a, b] = [from, to].map((segments) =>
    contoursToPathData([
      contourFromSegments(
        segments.map((segment, i) =>
          degreeOf(from[i]) === degreeOf(to[i]) ? segment : elevate(segment),
        ),
      ),
    ]),
  );
  return blendThrough(a, b);
}

/** 1 if x never falls along some segments, -1 if it never rises, and 0 if it does both or neither. */
function xDirectionOf(segments: Segment[]): number {
  const xs = segments.flatMap((segment) => [segment[0], endOf(segment)[0]]);
  const direction = Math.sign(xs[xs.length - 1] - xs[0]);
  return xs.every((x, i) => i === 0 || (x - xs[i - 1]) * direction >= 0) ? direction : 0;
}

/** Cuts a line of a chart at the given shares of its width. */
function cutAtShares(segments: Segment[], shares: number[]): Segment[][] {
  const [start, end] = [segments[0][0], endOf(segments[segments.length - 1])[0]];
  const shareOf = ([x]: XY): number => (x - start) / (end - start);
  const columns: Segment[][] = shares.map(() => []);
  let column = 0;
  for (const segment of segments) {
    let t = 0;
    while (shares[column] < shareOf(endOf(segment)) - 1e-9) {
      const share = shares[column];
      const u =
        shareOf(pointOn(segment, t)) > share - 1e-9
          ? t
          : findRootBetween((at) => shareOf(pointOn(segment, at)) - share, t, 1);
      if (u > t) columns[column].push(subsegment(segment, t, u));
      t = u;
      column++;
    }
    columns[column].push(subsegment(segment, t, 1));
  }
  return columns;
}

/** Two lines that run the same way in x, cut so that points with the same share of the width meet. */
function matchByX(from: Segment[], to: Segment[]): Segment[][] {
  const shares = [from, to].flatMap((segments) => {
    const [start, end] = [segments[0][0], endOf(segments[segments.length - 1])[0]];
    return segments.map((segment) => (endOf(segment)[0] - start) / (end - start));
  });
  const distinct = shares
    .sort((p, q) => p - q)
    .filter((share, i) => share > (shares[i - 1] ?? 0) + 1e-9);
  const [a, b] = [from, to].map((segments) => cutAtShares(segments, distinct));
  return [a, b].map((columns, side) =>
    columns.flatMap((column, i) => {
      // A step has two segments in one column, and the other line waits for the second.
      const tip = endOf(column[column.length - 1]);
      const missing = Math.max([b, a][side][i].length - column.length, 0);
      return [...column, ...Array.from({ length: missing }, () => lineBetween(tip, tip))];
    }),
  );
}

/** An area of a chart as its upper and its lower line, both from left to right. */
function linesOfArea({ segments }: Contour): Segment[][] | undefined {
  const [left, , right] = segments.reduce(
    (extent, segment) => growExtent(extent, endOf(segment)),
    emptyExtent(),
  );
  const isSide = (segment: Segment): boolean =>
    segment[0] === endOf(segment)[0] && [left, right].includes(segment[0]);
  const first = segments.findIndex((segment) => segment[0] === left && !isSide(segment));
  if (first < 0 || !segments.some((segment) => isSide(segment) && hasLength(segment))) {
    return undefined;
  }
  const rest = [...segments.slice(first), ...segments.slice(0, first)].filter(
    (segment) => !isSide(segment),
  );
  const turn = rest.findIndex((segment) => segment[0] === right);
  const lines = [
    rest.slice(0, turn),
    reverseContour(contourFromSegments(rest.slice(turn))).segments,
  ];
  if (turn < 1 || lines.some((line) => xDirectionOf(line) < 1)) return undefined;
  return signedAreaAbout(segments, startOf(segments[0])) < 0 ? lines.reverse() : lines;
}

function blendAreas(from: Contour, to: Contour): Blend | undefined {
  const [a, b] = [from, to].map(linesOfArea);
  if (!a || !b) return undefined;
  const [upper, lower] = [0, 1].map((line) => matchByX(a[line], b[line]));
  const [first, second] = [0, 1].map((side) => {
    const back = reverseContour(contourFromSegments(lower[side]));
    const right = lineBetween(endOf(upper[side][upper[side].length - 1]), back.start);
    return [
      ...upper[side],
      right,
      ...back.segments,
      lineBetween(lastPointOf(back), startOf(upper[side][0])),
    ];
  });
  return blendByVertices(first, second);
}

/** The blend of two lines, areas or bars of a chart; nothing, if they are none. */
export function blendByPlace(from: Subpath, to: Subpath): Blend | undefined {
  const [a, b] = [from.contour, to.contour];
  if (a.closed !== b.closed) return undefined;
  if (a.closed) {
    const byVertices =
      a.segments.length === b.segments.length && from.area * to.area >= 0
        ? blendByVertices(a.segments, b.segments)
        : undefined;
    const [best] = [byVertices, blendAreas(a, b)]
      .flatMap((blend) =>
        blend ? [{ blend, travel: travelBetween(blendAt(blend, 0), blendAt(blend, 1), 0) }] : [],
      )
      .sort((p, q) => p.travel - q.travel);
    return best?.blend;
  }
  const agreement = xDirectionOf(a.segments) * xDirectionOf(b.segments);
  const { segments } = agreement < 0 ? reverseContour(b) : b;
  if (a.segments.length === segments.length) return blendByVertices(a.segments, segments);
  if (!agreement) return undefined;
  const [first, second] = matchByX(a.segments, segments);
  return blendByVertices(first, second);
}
