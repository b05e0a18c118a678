import { arcToCubics } from '../curve/arc';
import { fitFunction } from '../curve/fit-function';
import { Fitter } from '../curve/fitter';
import {
  backwards,
  degreeOf,
  endOf,
  lineBetween,
  pointOn,
  sizeOf,
  startOf,
  tangentOn,
  withEnds,
  type Segment,
} from '../curve/segment';
import {
  addScaled,
  angleBetween,
  cross,
  distance,
  perpendicular,
  RADIANS_PER_DEGREE,
  subtract,
  type XY,
} from '../curve/vector';
import { chain, through, type Contour } from './contour';
import { stretchesOf, type Stretch } from './cusps';
import { reduceContour } from './reduce';
import { simplifyContour } from './simplify';

export type Join = 'miter' | 'round' | 'bevel';
export type Cap = 'butt' | 'round' | 'square';

export interface Style {
  /** Above 0. */
  radius: number;
  join: Join;
  miterLimit: number;
  tolerance: number;
  /** A part of the result that is thinner than this is left over from the fitting. */
  thinnest: number;
}

/** A turn of more degrees than this is as good as a reversal. */
const SPIKE = 175;

/**
 * Draws the far edge of what a normal sweeps on the left of a path, which is the outside of a
 * clockwise one. The edge may cross itself, but it runs clockwise round every point that is swept,
 * once for each time (Nehab, 2020). So the positive fill rule leaves exactly the swept area.
 */
export class Parallel {
  /** The edge that is being drawn. */
  segments: Segment[] = [];
  /** The finished rings. */
  readonly rings: Contour[] = [];
  /** What is swept past the centres of tight bends. These may wind either way, so they are filled apart. */
  readonly folds: Contour[] = [];
  readonly #style: Style;
  readonly #fitter = new Fitter();

  constructor(style: Style) {
    this.#style = style;
  }

  #beside(point: XY, tangent: XY): XY {
    return addScaled(point, perpendicular(tangent), -this.#style.radius);
  }

  #besideOn(segment: Segment, t: number): XY {
    return this.#beside(pointOn(segment, t), tangentOn(segment, t));
  }

  /** Adds a segment. One that nearly meets the last is moved to it, a curve sooner than a line. */
  #add(segment: Segment): void {
    const { segments } = this;
    const last = segments.at(-1);
    const apart = last ? distance(endOf(last), segment) : 0;
    if (!last || !apart) {
      segments.push(segment);
    } else if (apart > this.#style.tolerance / 4) {
      segments.push(lineBetween(endOf(last), segment), segment);
    } else if (degreeOf(segment) > 1) {
      segments.push(withEnds(segment, endOf(last), endOf(segment)));
    } else {
      segments.splice(-1, 1, withEnds(last, last, segment), segment);
    }
  }

  #addLines(...points: XY[]): void {
    for (const line of through(points).segments) this.#add(line);
  }

  #addArc(from: XY, to: XY, large = false): void {
    const { radius, tolerance } = this.#style;
    const [pieces] = arcToCubics(...from, [radius, radius, 0, +large, 1, ...to], tolerance / 2);
    pieces.forEach((piece, i) => this.#add([...(i ? endOf(pieces[i - 1]) : from), ...piece]));
  }

  /** Where the edges beside two lines cross inside a corner, if both are long enough to be cut there. */
  #meeting(before: Segment, after: Segment): XY | undefined {
    if (degreeOf(before) > 1 || degreeOf(after) > 1) return undefined;
    const arriving = tangentOn(before, 1);
    const back =
      -this.#style.radius *
      Math.tan((angleBetween(arriving, tangentOn(after, 0)) * RADIANS_PER_DEGREE) / 2);
    const fits = back > 0 && 2 * back <= Math.min(sizeOf(before), sizeOf(after));
    return fits ? addScaled(this.#beside(startOf(after), arriving), arriving, -back) : undefined;
  }

  #addJoin(before: Stretch, after: Stretch): void {
    const { radius, miterLimit, tolerance } = this.#style;
    const join = after.afterCusp ? 'round' : this.#style.join;
    const vertex = startOf(after.segment);
    const [arriving, leaving] = [tangentOn(before.segment, 1), tangentOn(after.segment, 0)];
    const [from, to] = [this.#beside(vertex, arriving), this.#beside(vertex, leaving)];
    const turn = angleBetween(arriving, leaving);
    const half = (Math.abs(turn) * RADIANS_PER_DEGREE) / 2;
    if (distance(from, to) <= tolerance / 4) return;
    // At the tip of a spike the tangents cannot tell its outside, and a round join suits both sides.
    if (join === 'round' && (turn > 0 || turn < -SPIKE)) this.#addArc(from, to, turn < 0);
    // On the inside, the way through the vertex keeps both neighbours' sweeps whole.
    else if (turn < 0) this.#addLines(from, vertex, to);
    else if (join === 'bevel' || miterLimit * Math.cos(half) < 1) this.#addLines(from, to);
    else this.#addLines(from, addScaled(from, arriving, radius * Math.tan(half)), to);
  }

  #addCurve({ segment, stops }: Stretch): void {
    const { radius, tolerance } = this.#style;
    const at = (t: number): XY => this.#besideOn(segment, t);

    // Where a curve bends more tightly than the radius, its normals cross on their way out.
    const crossings = stops.slice(1).map((u, i) => {
      const [p, q] = [pointOn(segment, stops[i]), pointOn(segment, u)];
      const [m, n] = [stops[i], u].map((t) => perpendicular(tangentOn(segment, t)));
      const reaches = [n, m].map((normal) => -cross(subtract(q, p), normal) / cross(m, n));
      return reaches.every((reach) => reach > 0 && reach < radius) && addScaled(p, m, -reaches[0]);
    });
    for (let first = 0, end = 1; first < crossings.length; first = end++) {
      while (end < crossings.length && !crossings[end] === !crossings[first]) end++;
      const [t, u] = [stops[first], stops[end]];
      const gaps = 4 + 2 * (end - first);
      const curves = fitFunction(
        (s) => at(s === 1 ? u : t + s * (u - t)),
        gaps,
        tolerance / 4,
        this.#fitter,
      );
      if (crossings[first]) {
        // What lies past the crossings is swept backwards, so it gets a ring of its own.
        const fold = [
          at(t),
          ...crossings.slice(first, end).filter((point) => point !== false),
          at(u),
        ];
        this.#addLines(...fold);
        this.folds.push(
          chain([...through(fold).segments, ...curves.map(backwards).reverse()], true),
        );
      } else {
        // The fitter matches the source's parameter too, which takes more cubics than the shape does.
        const fewer = simplifyContour(reduceContour(chain(curves)), tolerance / 2);
        for (const curve of fewer.segments) this.#add(curve);
      }
    }
  }

  /** Draws along a contour, and gives its last point and tangent; nothing, if it has no length. */
  follow({ segments, closed }: Contour): [XY, XY] | undefined {
    const stretches = segments.flatMap((segment) =>
      stretchesOf(segment, this.#style.tolerance / 16),
    );
    const last = stretches.at(-1);
    const nexts = stretches.map((stretch, i) =>
      stretch !== last || closed ? (stretches[i + 1] ?? stretches[0]) : undefined,
    );
    const meetings = nexts.map(
      (next, i) => next && this.#meeting(stretches[i].segment, next.segment),
    );
    stretches.forEach((stretch, i) => {
      const { segment } = stretch;
      const next = nexts[i];
      const side = (t: number): XY => this.#besideOn(segment, t);
      if (degreeOf(segment) > 1) this.#addCurve(stretch);
      else this.#addLines(meetings.at(i - 1) ?? side(0), meetings[i] ?? side(1));
      if (next && !meetings[i]) this.#addJoin(stretch, next);
    });
    return last && [endOf(last.segment), tangentOn(last.segment, 1)];
  }

  /** Goes round an open end, from its left to its right. */
  cap(cap: Cap, point: XY, tangent: XY): void {
    const [left, right] = [
      this.#beside(point, tangent),
      this.#beside(point, subtract([0, 0], tangent)),
    ];
    const out = (corner: XY): XY => addScaled(corner, tangent, this.#style.radius);
    if (cap === 'round') this.#addArc(left, right);
    else this.#addLines(left, ...(cap === 'square' ? [out(left), out(right)] : []), right);
  }

  /** Ends a ring. */
  close(): void {
    const { segments } = this;
    if (!segments.length) return;
    // A line of no length draws the last segment to the start, and is then taken off.
    this.#add(lineBetween(segments[0], segments[0]));
    this.rings.push(chain(segments.slice(0, -1), true));
    this.segments = [];
  }
}
