import type { Path64, Point64 } from 'clipper2-ts';
import { checkSegmentCount } from '../checks/limits';
import { defaultTolerance } from '../checks/tolerance';
import type { Contour, Figure } from '../contours/contour';
import { cutsOf } from '../contours/intersect';
import { piecesOf, placeOn, type Piece } from '../contours/monotone-pieces';
import { emptyExtent, growExtent, largerSide, type Extent } from '../curve/extent';
import { bulgeOf, chordsFor, pointOn, slice, type Segment } from '../curve/segment';
import { addScaled, clamp, cross, dot, perpendicular, subtract, type XY } from '../curve/vector';

/** One chord of a flattened segment, on the grid. */
export interface Edge {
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

/** The edges of a part of one piece, which are searched for together. */
export interface Span {
  extent: Extent;
  edges: Edge[];
}

/** Below 9e7, Clipper's products are exact in a double. Above, it takes the slower `BigInt`. */
const USUAL_STEPS = 2 ** 25;
/** For drawings with very small parts. It leaves 13 bits of a double to Clipper's crossings. */
const MOST_STEPS = 2 ** 40;

/**
 * The grid lies askew, at an angle that no drawing has. Clipper treats level edges apart, and one
 * that doubles back on itself makes it give a wrong result, or never end.
 */
const AXIS = [Math.cos(0.3719), Math.sin(0.3719)];

/**
 * Closed contours as the integer polygons that Clipper takes, with a way back to the curves.
 *
 * Curves are first cut where they meet. So a crossing is an exact vertex of both polygons, and a
 * stretch that two outlines share is flattened alike in both, which leaves no slivers between them.
 */
export class Grid {
  /** One for each contour. */
  readonly polygons = new Map<Contour, Path64>();
  readonly edges: Edge[] = [];
  readonly spans: Span[] = [];
  /** The side of one cell. */
  readonly step: number;
  readonly #origin: XY;
  /** The exact point of each vertex and crossing, by its place on the grid. */
  readonly #exact = new Map<string, XY>();

  constructor(figure: Figure, tolerance: number) {
    const { items, extent } = piecesOf(figure);
    const size = largerSide(extent) || 1;
    const errorOf = ({ scale }: Piece): number =>
      clamp(tolerance, scale / 1e8, defaultTolerance(scale)) / 2;
    const finest = items.reduce((least, piece) => Math.min(least, errorOf(piece) || least), size);
    const step = clamp(finest / 64, size / MOST_STEPS, size / USUAL_STEPS);
    this.step = step;
    this.#origin = [extent[0], extent[1]];

    const allowed = items.map((piece) => Math.max(errorOf(piece), step));
    const total = items.reduce((sum, { points }, i) => sum + chordsFor(points, allowed[i]), 0);
    checkSegmentCount(total, 'use a larger tolerance or simpler paths');

    for (const contour of figure.contours) this.polygons.set(contour, []);
    cutsOf(figure).forEach((cuts, i) => {
      const piece = items[i];
      const source = figure.segments[piece.segment];
      const polygon = this.polygons.get(figure.owners[piece.segment]) ?? [];
      for (let k = 1; k < cuts.length; k++) {
        const [start, end] = [cuts[k - 1], cuts[k]];
        const part = slice(piece.points, start.t, end.t);
        const chords = chordsFor(part, allowed[i]);
        const error = Math.min(bulgeOf(source), allowed[i]) / step;
        let from = this.#snap(start.point);
        const extent = growExtent(emptyExtent(), from);
        const first = this.edges.length;
        let { t } = placeOn(piece, start.t);
        if (!start.t || !this.#exact.has(`${from}`)) this.#exact.set(`${from}`, start.point);
        for (let chord = 1; chord <= chords; chord++) {
          const last = chord === chords;
          const to = this.#snap(last ? end.point : pointOn(part, chord / chords));
          const u = placeOn(piece, last ? end.t : start.t + ((end.t - start.t) * chord) / chords).t;
          if (to[0] === from[0] && to[1] === from[1]) continue;
          growExtent(extent, to);
          this.edges.push({ index: this.edges.length, from, to, source, t, u, error });
          polygon.push({ x: from[0], y: from[1] });
          from = to;
          t = u;
        }
        this.spans.push({ extent, edges: this.edges.slice(first) });
      }
    });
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
