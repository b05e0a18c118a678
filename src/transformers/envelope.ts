import { checkOptions } from '../checks/arguments';
import { checkBox } from '../checks/geometry';
import { lastPointOf, reverseContour, singleContourOf, type Contour } from '../contours/contour';
import { splitAtStationaryPoints } from '../contours/cusps';
import { MeasuredContour, pointSamplerOf } from '../contours/measured-contour';
import type { Box } from '../curve/extent';
import { cross, distance, subtract, type XY } from '../curve/vector';
import { isPath, type PathLike } from '../path-data/path-interface';
import { splitIntoEdges } from './envelope-from-outline';
import type { Bend } from './move-point';
import { transformerOverBox } from './over-box';

/**
 * The edges of an {@link envelope}. Each edge may be drawn in either direction. If a side does not
 * meet the top or the bottom edge, it is moved so that it does.
 */
export interface EnvelopeEdges {
  /** The path that the top edge of the box moves to. */
  top: PathLike;
  /** The path that the bottom edge of the box moves to. */
  bottom: PathLike;
  /** The path that the left side of the box moves to. By default the side is straight. */
  left?: PathLike;
  /** The path that the right side of the box moves to. By default the side is straight. */
  right?: PathLike;
}

type EdgeContours = [top: Contour, bottom: Contour, left?: Contour, right?: Contour];

/**
 * A straight side should be short, but that counts for this little beside a given side that fits…
 */
const STRAIGHT_WEIGHT = 1e-3;
/** …and where nothing else decides, the edges run to the right. */
const RIGHTWARD_WEIGHT = 1e-6;

function measureEdge(edge: Contour): MeasuredContour {
  return new MeasuredContour(edge, splitAtStationaryPoints);
}

/** Whether an edge is reversed in one of the sixteen ways, which has a bit for each edge. */
function isFlipped(flips: number, edge: number): boolean {
  return ((flips >> edge) & 1) === 1;
}

/** Turns the edges so that their ends meet best: the one of the sixteen ways that costs least. */
function orient(edges: EdgeContours): EdgeContours {
  const quarters = [edges[0], edges[1]]
    .map(measureEdge)
    .map((edge) => [0.25, 0.3, 0.7, 0.75].map((fraction) => edge.pointAtFraction(fraction)));
  const costOf = (flips: number): number => {
    /** The start (`end` 0) or the end (1) of edge i, as it runs under these flips. */
    const endOf = (edge: Contour, i: number, end: number): XY =>
      isFlipped(flips, i) === (end === 1) ? edge.start : lastPointOf(edge);
    let cost = 0;
    for (const end of [0, 1]) {
      const [above, below] = [endOf(edges[0], 0, end), endOf(edges[1], 1, end)];
      const side = edges[2 + end];
      cost += side
        ? distance(endOf(side, 2 + end, 0), above) + distance(endOf(side, 2 + end, 1), below)
        : STRAIGHT_WEIGHT * distance(above, below);
      cost += (end ? -1 : 1) * RIGHTWARD_WEIGHT * (above[0] + below[0]);
    }
    // Closed edges and upright ones leave a tie, which goes to the way that neither twists nor
    // mirrors.
    const [upper, lower] = quarters.map((points, i) =>
      isFlipped(flips, i) ? [...points].reverse() : points,
    );
    const down = subtract(lower[0], upper[0]);
    const mirrored = cross(subtract(upper[1], upper[0]), down) < 0 ? RIGHTWARD_WEIGHT / 1000 : 0;
    return (
      cost +
      (STRAIGHT_WEIGHT + mirrored) * (distance(upper[0], lower[0]) + distance(upper[3], lower[3]))
    );
  };
  const costs = Array.from({ length: 16 }, (_, flips) => costOf(flips));
  const best = costs.indexOf(Math.min(...costs));
  const oriented = (edge: Contour, i: number): Contour =>
    isFlipped(best, i) ? reverseContour(edge) : edge;
  const [top, bottom, left, right] = edges;
  return [
    oriented(top, 0),
    oriented(bottom, 1),
    left && oriented(left, 2),
    right && oriented(right, 3),
  ];
}

function readEdges(given: EnvelopeEdges): EdgeContours {
  checkOptions(given, ['top', 'bottom', 'left', 'right']);
  const side = (name: 'left' | 'right'): Contour | undefined =>
    given[name] === undefined ? undefined : singleContourOf(given[name], name);
  return orient([
    singleContourOf(given.top, 'top'),
    singleContourOf(given.bottom, 'bottom'),
    side('left'),
    side('right'),
  ]);
}

/** Adds `weight` times the way from a side's chord to the side itself, at v. */
function sideCorrectionOf(side: Contour): (to: XY, v: number, weight: number) => void {
  const pointAt = pointSamplerOf(measureEdge(side));
  const [start, end] = [side.start, lastPointOf(side)];
  return (to, v, weight) => {
    const on = pointAt(v);
    for (let i = 0; i < 2; i++) to[i] += weight * (on[i] - start[i] - v * (end[i] - start[i]));
  };
}

function isEdges(shape: EnvelopeEdges | PathLike): shape is EnvelopeEdges {
  return typeof shape === 'object' && shape !== null && !Array.isArray(shape) && !isPath(shape);
}

/**
 * Creates a transformer that fits a drawing between edges, or into a closed outline. The border of
 * the box is placed on the edges, evenly by length. The inside is blended from the edges as a Coons
 * patch.
 *
 * For an outline, it uses the largest subpath, and finds four corners on it:
 *
 * - If the outline has exactly four corners, the corners of the box move to them. The drawing stays
 *   as upright as possible, wherever the outline starts and whichever way it runs.
 * - For any other outline, it uses the points that are nearest to the corners of the outline's
 *   bounding box, or sharp vertices close to those points.
 * - The second rule also applies to a curved shield or diamond, which has one corner at the top,
 *   one straight below it and one on each side. Its own corners would tilt the drawing.
 *
 * A deeply concave outline can fold the drawing over itself. In that case, pass the four edges
 * yourself, or use {@link mesh}.
 *
 * @param box - The part of the drawing to fit, usually `warp.bounds()`.
 * @param shape - The edges, or a closed outline as path data or a `Path`.
 * @throws `RangeError` if the outline encloses no area.
 *
 * @example
 * ```js
 * import { envelope } from 'warpline';
 *
 * warp.deform(envelope(warp.bounds(), { top: 'M0 30Q100 -20 200 30', bottom: 'M0 100H200' }));
 * ```
 */
export function envelope(box: Box, shape: EnvelopeEdges | PathLike): Bend {
  const checked = checkBox('box', box);
  return envelopeBetween(checked, isEdges(shape) ? readEdges(shape) : splitIntoEdges(shape));
}

/** The Coons patch of edges that run to the right and downwards. */
export function envelopeBetween(box: Box, edges: EdgeContours): Bend {
  const topAt = pointSamplerOf(measureEdge(edges[0]));
  const bottomAt = pointSamplerOf(measureEdge(edges[1]));
  const [left, right] = [edges[2], edges[3]].map((side) => side && sideCorrectionOf(side));
  return transformerOverBox(box, (u, v) => {
    const above = topAt(u);
    const below = bottomAt(u);
    const to: XY = [above[0] + v * (below[0] - above[0]), above[1] + v * (below[1] - above[1])];
    left?.(to, v, 1 - u);
    right?.(to, v, u);
    return to;
  });
}
