import { checkOptions } from '../checks/arguments';
import { checkNumber } from '../checks/geometry';
import { groupBy } from '../collections/group-by';
import { endsAt, figureOf, type Contour, type Figure } from '../contours/contour';
import { eachContact } from '../contours/intersect';
import { closest, piecesOf, placeOn, slackOf } from '../contours/monotone-pieces';
import { comparePlaces, type ArcLengthTable, type Place } from '../curve/arc-length-table';
import { distanceBetweenExtents } from '../curve/box-tree';
import { OFF_CENTRE } from '../curve/intersect';
import { pointOn } from '../curve/segment';
import { distance, type XY } from '../curve/vector';
import type { PathLike } from '../path-data/path-interface';
import { lengthsOf, located, type Located } from './location';
import { eachEdgeHit } from './stroke-intersections';

/** A place where two outlines meet. */
export interface Intersection {
  point: XY;
  /** Where it is on the first path; with a `strokeWidth`, the nearest place there. */
  a: Located;
  /** Where it is on the second. */
  b: Located;
}

export interface IntersectionOptions {
  /** Finds where `b` meets the edge of a round stroke of this width along `a`. */
  strokeWidth?: number;
}

interface Hit {
  point: XY;
  a: Place;
  b: Place;
  slack: number;
  vertex?: boolean;
  shared?: boolean;
}

/** Curves that only touch stay within the slack for about this many slacks: 1/10,000 of their size. */
const SHORTEST_SHARED = 1e5;

function hitsOf(a: Figure, b: Figure, radius: number): Hit[] {
  const hits: Hit[] = [];
  if (!radius) {
    eachContact(a, b, (contact, onA, onB) => {
      hits.push({
        ...contact,
        a: placeOn(onA, contact.t),
        b: placeOn(onB, contact.u),
        slack: slackOf(onA, onB),
      });
    });
    return hits;
  }
  const { extent, items } = piecesOf(a);
  for (const piece of piecesOf(b).items) {
    const slack = slackOf({ ...piece, scale: radius });
    if (!items.length || distanceBetweenExtents(extent, piece.extent) > radius + slack) continue;
    eachEdgeHit(a, radius, piece, slack, (u, shared) => {
      const point = pointOn(piece.points, u);
      const [onA, t] = closest(a, point);
      hits.push({ point, a: placeOn(onA, t), b: placeOn(piece, u), slack, shared });
    });
  }
  return hits;
}

/** The hits of a run at which `b` doubles back. A shared stretch ends there, though `b` does not leave it. */
function turnsIn(run: Hit[], table: ArcLengthTable): Hit[] {
  return run.slice(1).filter(({ point, b, slack }, i) => {
    const [at, reach] = [table.lengthAt(b), SHORTEST_SHARED * slack];
    const spread = distance(table.pointAt(at - reach), table.pointAt(at + reach));
    return spread <= 4 * slack && distance(point, run[i].point) > 4 * slack;
  });
}

/** Joins the hits along one contour of `b` into runs, between which it leaves `a`. */
function runsOf(hits: Hit[], contour: Contour, b: Figure, miss: (point: XY) => number): Hit[] {
  const table = lengthsOf(b);
  const stays = (from: Place, to: Place, slack: number): boolean => {
    const [start, end] = [table.lengthAt(from), table.lengthAt(to)];
    if (end - start <= 4 * slack) return true;
    return miss(table.pointAt(start + OFF_CENTRE * (end - start))) <= 2 * slack;
  };
  const runs: Hit[][] = [];
  hits.forEach((hit, i) => {
    const last = hits[i - 1];
    if (!last || !stays(last.b, hit.b, Math.max(last.slack, hit.slack))) runs.push([]);
    runs[runs.length - 1].push(hit);
  });

  const [head, tail] = [hits[0], hits[hits.length - 1]];
  let first = head.b.segment;
  while (b.owners[first - 1] === contour) first--;
  const seam =
    endsAt(contour, contour.start) &&
    stays({ segment: first, t: 0 }, head.b, head.slack) &&
    stays(tail.b, { segment: first + contour.segments.length - 1, t: 1 }, tail.slack);
  if (seam && runs.length < 2) return [head, ...turnsIn(hits, table)];
  if (seam) {
    // The contour's end is its start, and is reported as that.
    const before = (runs.pop() ?? []).filter(
      ({ point, slack }) => distance(point, head.point) > 4 * slack,
    );
    runs[0] = [...before, ...runs[0]];
  }

  return runs.flatMap((run) => {
    const [start, end] = [run[0], run[run.length - 1]];
    const long = run.some(
      ({ point, slack }) => distance(point, start.point) > SHORTEST_SHARED * slack,
    );
    if (long && run.some(({ shared }) => shared)) {
      return [...new Set([start, ...turnsIn(run, table), end])];
    }
    return run.includes(head) && seam
      ? head
      : (run.find(({ vertex }) => vertex) ?? run[run.length >> 1]);
  });
}

/**
 * Where two outlines meet, in order along `b`. A crossing, a touch and a hit on a vertex each come
 * once. A stretch that the two share gives its two ends, and a shared loop its start.
 */
export function intersections(
  a: PathLike,
  b: PathLike,
  options: IntersectionOptions = {},
): Intersection[] {
  const [first, second] = [figureOf(a, 'a'), figureOf(b, 'b')];
  checkOptions(options, ['strokeWidth']);
  const radius = checkNumber('strokeWidth', options.strokeWidth ?? 0, 0) / 2;
  const inOrder = (one: Hit, other: Hit): number =>
    comparePlaces(one.b, other.b) || comparePlaces(one.a, other.a);

  const found = hitsOf(first, second, radius).sort(inOrder);
  const byContour = groupBy(found, (hit) => second.owners[hit.b.segment]);
  const miss = (point: XY): number => Math.abs(closest(first, point)[2] - radius);
  return [...byContour]
    .flatMap(([contour, hits]) => runsOf(hits, contour, second, miss).sort(inOrder))
    .map((hit) => ({ point: hit.point, a: located(first, hit.a), b: located(second, hit.b) }));
}
