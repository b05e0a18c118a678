import type { Path64, Point64 } from 'clipper2-ts';
import { checkSegmentCount } from '../checks/limits';
import { defaultTolerance } from '../checks/tolerance';
import type { Contour, ContourSet } from '../contours/contour';
import { splitPointsOf, type SplitPoint } from '../contours/intersect';
import { monotonePiecesOf, positionOnPiece, type MonotonePiece } from '../contours/monotone-pieces';
import { emptyExtent, growExtent, largerSide, type Extent } from '../curve/extent';
import { chordCountFor, chordErrorOf, pointOn, subsegment, type Segment } from '../curve/segment';
import { addScaled, clamp, cross, dot, perpendicular, subtract, type XY } from '../curve/vector';

/** One chord of a flattened segment, on the grid. */
export interface GridEdge {
  index: number;
  from: XY;
  to: XY;
  /** The segment, and its parameters at the two ends. */
  source: Segment;
  t: number;
  u: number;
  /** How far the segment's chords may be from it, in steps of the grid. */
  error: number;
}

/** The edges of a section of one piece, which are searched for together. */
export interface EdgeGroup {
  extent: Extent;
  edges: GridEdge[];
}

/** Below 9e7, Clipper's products are exact in a double. Above, it takes the slower `BigInt`. */
const USUAL_STEPS = 2 ** 25;
/** For drawings with very small parts. It leaves 13 bits of a double to Clipper's crossings. */
const MAX_STEPS = 2 ** 40;

/**
 * The grid lies askew, at an angle that no drawing has. Clipper treats level edges apart, and one
 * that doubles back on itself makes it give a wrong result, or never end.
 */
const AXIS = [Math.cos(0.3719), Math.sin(0.3719)];

/**
 * Closed contours as the integer polygons that Clipper takes, with a way back to the curves.
 *
 * Curves are first cut where they meet. So a crossing is an exact vertex of both polygons, and a
 * section that two contours share is flattened alike in both, which leaves no slivers between them.
 */
export class IntegerGrid {
  /** One for each contour. */
  readonly polygons = new Map<Contour, Path64>();
  readonly edges: GridEdge[] = [];
  readonly edgeGroups: EdgeGroup[] = [];
  /** The side of one cell. */
  readonly step: number;
  readonly #origin: XY;
  /** The exact point of each vertex and crossing, by its coordinates on the grid. */
  readonly #exact = new Map<string, XY>();

  constructor(contourSet: ContourSet, tolerance: number) {
    const { items, extent } = monotonePiecesOf(contourSet);
    const size = largerSide(extent) || 1;
    const errorOf = ({ contourSize }: MonotonePiece): number =>
      clamp(tolerance, contourSize / 1e8, defaultTolerance(contourSize)) / 2;
    const finest = items.reduce(
      (smallest, piece) => Math.min(smallest, errorOf(piece) || smallest),
      size,
    );
    const step = clamp(finest / 64, size / MAX_STEPS, size / USUAL_STEPS);
    this.step = step;
    this.#origin = [extent[0], extent[1]];

    const allowed = items.map((piece) => Math.max(errorOf(piece), step));
    const total = items.reduce((sum, { points }, i) => sum + chordCountFor(points, allowed[i]), 0);
    checkSegmentCount(total, 'use a larger tolerance or simpler paths');

    for (const contour of contourSet.contours) this.polygons.set(contour, []);
    splitPointsOf(contourSet).forEach((splitPoints, i) => {
      const piece = items[i];
      const source = contourSet.segments[piece.segment];
      const polygon = this.polygons.get(contourSet.contourBySegment[piece.segment]) ?? [];
      for (let k = 1; k < splitPoints.length; k++) {
        const edges = this.#flatten(source, piece, splitPoints[k - 1], splitPoints[k], allowed[i]);
        for (const { from } of edges) polygon.push({ x: from[0], y: from[1] });
      }
    });
  }

  /** Adds the edges of a piece of `source` between two split points, as a group, and gives them. */
  #flatten(
    source: Segment,
    piece: MonotonePiece,
    start: SplitPoint,
    end: SplitPoint,
    tolerance: number,
  ): GridEdge[] {
    const section = subsegment(piece.points, start.t, end.t);
    const chords = chordCountFor(section, tolerance);
    const error = Math.min(chordErrorOf(source), tolerance) / this.step;
    let from = this.#snap(start.point);
    let { t } = positionOnPiece(piece, start.t);
    // A vertex outranks a crossing that falls on the same point of the grid.
    if (start.t === 0 || !this.#exact.has(`${from}`)) this.#exact.set(`${from}`, start.point);

    const extent = growExtent(emptyExtent(), from);
    const first = this.edges.length;
    for (let chord = 1; chord <= chords; chord++) {
      const isLast = chord === chords;
      const to = this.#snap(isLast ? end.point : pointOn(section, chord / chords));
      if (to[0] === from[0] && to[1] === from[1]) continue;
      const onPiece = isLast ? end.t : start.t + ((end.t - start.t) * chord) / chords;
      const u = positionOnPiece(piece, onPiece).t;
      growExtent(extent, to);
      this.edges.push({ index: this.edges.length, from, to, source, t, u, error });
      from = to;
      t = u;
    }
    const edges = this.edges.slice(first);
    this.edgeGroups.push({ extent, edges });
    return edges;
  }

  #snap(point: XY): XY {
    const local = subtract(point, this.#origin);
    const { step } = this;
    return [Math.round(dot(AXIS, local) / step) + 0, Math.round(cross(AXIS, local) / step) + 0];
  }

  /** The point that a vertex of a result stands for: the exact one, if it is known. */
  pointOf({ x, y }: Point64): XY {
    const { step } = this;
    return (
      this.#exact.get(`${x},${y}`) ??
      addScaled(addScaled(this.#origin, AXIS, x * step), perpendicular(AXIS), y * step)
    );
  }
}
