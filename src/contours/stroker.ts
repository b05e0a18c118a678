import { arcToCubics } from '../curve/arc';
import { fitFunction } from '../curve/fit-function';
import { Fitter } from '../curve/fitter';
import { offsetGentleCurve } from '../curve/offset';
import {
  controlLengthOf,
  endOf,
  hasLength,
  isLine,
  lineBetween,
  pointOn,
  reversePoints,
  type Segment,
  startOf,
  tangentOn,
  turnBetween,
  withEnds,
} from '../curve/segment';
import {
  addScaled,
  angleBetween,
  cross,
  distance,
  negate,
  perpendicular,
  RADIANS_PER_DEGREE,
  subtract,
  type XY,
} from '../curve/vector';
import { type Contour, contourFromPoints, contourFromSegments, reverseContour } from './contour';
import { type SmoothSection, splitAtCusps } from './cusps';
import { reduceContour } from './reduce';
import { simplifyContour } from './simplify';

/** The shape of a stroke's corners, as in SVG's `stroke-linejoin`. */
export type LineJoin = 'miter' | 'round' | 'bevel';

/** The shape of a stroke's ends, as in SVG's `stroke-linecap`. */
export type LineCap = 'butt' | 'round' | 'square';

export interface StrokeStyle {
  /** Above 0. */
  radius: number;
  join: LineJoin;
  miterLimit: number;
  tolerance: number;
  /** A part of the result that is thinner than this is left over from the fitting. */
  minThickness: number;
}

/** A turn of more degrees than this is as good as a reversal. */
const MIN_SPIKE_ANGLE = 175;

/**
 * Draws the far edge of what a normal sweeps on the left of a path, which is the outside of a
 * clockwise one. The edge may cross itself, but it runs clockwise round every point that is swept,
 * once for each time (Nehab, 2020). So the positive fill rule leaves exactly the swept area.
 */
export class Stroker {
  /** The edge that is being drawn. */
  segments: Segment[] = [];
  /** The finished rings. */
  readonly rings: Contour[] = [];
  /**
   * What is swept past the centres of tight bends. These may wind either way, so they are filled
   * apart.
   */
  readonly folds: Contour[] = [];
  /** The joins at the tips of spikes. Both sides of a stroke may draw the same ones. */
  readonly spikeTips = new Set<Segment>();
  readonly #style: StrokeStyle;
  readonly #fitter = new Fitter();

  constructor(style: StrokeStyle) {
    this.#style = style;
  }

  #offsetPoint(point: XY, tangent: XY): XY {
    return addScaled(point, perpendicular(tangent), -this.#style.radius);
  }

  #offsetPointOn(segment: Segment, t: number): XY {
    return this.#offsetPoint(pointOn(segment, t), tangentOn(segment, t));
  }

  /** Adds a segment. One that nearly meets the last is moved to it, a curve sooner than a line. */
  #add(segment: Segment): void {
    const { segments } = this;
    const last = segments.at(-1);
    const separation = last ? distance(endOf(last), segment) : 0;
    if (!last || !separation) {
      segments.push(segment);
    } else if (separation > this.#style.tolerance / 4) {
      segments.push(lineBetween(endOf(last), segment), segment);
    } else if (!isLine(segment)) {
      segments.push(withEnds(segment, endOf(last), endOf(segment)));
    } else {
      const moved = withEnds(last, last, segment);
      if (this.spikeTips.has(last)) this.spikeTips.add(moved);
      segments.splice(-1, 1, moved, segment);
    }
  }

  #addLines(...points: XY[]): void {
    for (const line of contourFromPoints(points).segments) this.#add(line);
  }

  #addArc(from: XY, to: XY, large = false): void {
    const { radius, tolerance } = this.#style;
    const [pieces] = arcToCubics(
      ...from,
      [radius, radius, 0, Number(large), 1, ...to],
      tolerance / 2,
    );
    let start = from;
    for (const piece of pieces) {
      this.#add([...start, ...piece]);
      start = endOf(piece);
    }
  }

  /**
   * Where the edges beside two lines cross inside a corner, if both are long enough to be cut
   * there.
   */
  #innerCrossing(before: Segment, after: Segment): XY | undefined {
    if (!isLine(before) || !isLine(after)) return undefined;
    const arriving = tangentOn(before, 1);
    const halfTurn = (turnBetween(before, after) * RADIANS_PER_DEGREE) / 2;
    const setback = -this.#style.radius * Math.tan(halfTurn);
    const fits =
      setback > 0 && 2 * setback <= Math.min(controlLengthOf(before), controlLengthOf(after));
    return fits
      ? addScaled(this.#offsetPoint(startOf(after), arriving), arriving, -setback)
      : undefined;
  }

  #addJoin(before: SmoothSection, after: SmoothSection): void {
    const { radius, miterLimit, tolerance } = this.#style;
    const join = after.afterCusp ? 'round' : this.#style.join;
    const vertex = startOf(after.segment);
    const [arriving, leaving] = [tangentOn(before.segment, 1), tangentOn(after.segment, 0)];
    const [from, to] = [this.#offsetPoint(vertex, arriving), this.#offsetPoint(vertex, leaving)];
    const turn = angleBetween(arriving, leaving);
    const half = (Math.abs(turn) * RADIANS_PER_DEGREE) / 2;
    if (distance(from, to) <= tolerance / 4) return;
    const first = this.segments.length;
    if (join === 'round' && (turn > 0 || turn < -MIN_SPIKE_ANGLE)) {
      // At the tip of a spike the tangents cannot tell its outside, and a round join suits both
      // sides.
      this.#addArc(from, to, turn < 0);
    } else if (turn < 0) {
      // On the inside, going through the vertex keeps what both neighbours sweep whole.
      this.#addLines(from, vertex, to);
    } else if (join === 'bevel' || miterLimit * Math.cos(half) < 1) {
      this.#addLines(from, to);
    } else {
      this.#addLines(from, addScaled(from, arriving, radius * Math.tan(half)), to);
    }
    if (Math.abs(turn) > MIN_SPIKE_ANGLE) {
      for (const segment of this.segments.slice(first)) this.spikeTips.add(segment);
    }
  }

  /**
   * Where the normals at `t` and `u` cross within the radius, as they do in a bend that is tighter.
   */
  #normalsCrossing(segment: Segment, t: number, u: number): XY | undefined {
    const start = pointOn(segment, t);
    const chord = subtract(pointOn(segment, u), start);
    const m = perpendicular(tangentOn(segment, t));
    const n = perpendicular(tangentOn(segment, u));
    const alongM = -cross(chord, n) / cross(m, n);
    const alongN = -cross(chord, m) / cross(m, n);
    const isSwept = (along: number): boolean => along > 0 && along < this.#style.radius;
    return isSwept(alongM) && isSwept(alongN) ? addScaled(start, m, -alongM) : undefined;
  }

  #addCurve({ segment, parameters }: SmoothSection): void {
    const { tolerance } = this.#style;
    const at = (t: number): XY => this.#offsetPointOn(segment, t);

    const crossings = parameters
      .slice(1)
      .map((u, i) => this.#normalsCrossing(segment, parameters[i], u));
    const isFolded = crossings.map((crossing) => crossing !== undefined);
    for (let first = 0, end = 1; first < crossings.length; first = end++) {
      while (end < crossings.length && isFolded[end] === isFolded[first]) end++;
      const [t, u] = [parameters[first], parameters[end]];
      const intervals = 4 + 2 * (end - first);
      const curves = fitFunction(
        (s) => at(s === 1 ? u : t + s * (u - t)),
        intervals,
        tolerance / 4,
        this.#fitter,
      );
      if (isFolded[first]) {
        // What lies past the crossings is swept backwards, so it gets a ring of its own.
        const fold = [
          at(t),
          ...crossings.slice(first, end).filter((point) => point !== undefined),
          at(u),
        ];
        this.#addLines(...fold);
        this.folds.push(
          contourFromSegments(
            [...contourFromPoints(fold).segments, ...curves.map(reversePoints).reverse()],
            true,
          ),
        );
      } else {
        // The fitter matches the source's parameter too, which takes more cubics than the shape
        // does.
        const fewer = simplifyContour(reduceContour(contourFromSegments(curves)), tolerance / 2);
        for (const curve of fewer.segments) this.#add(curve);
      }
    }
  }

  /** Most segments are straight or gently bent, and need no search for cusps and folds. */
  #sectionsOf(segment: Segment): (SmoothSection & { offset?: Segment[] })[] {
    const { radius, tolerance } = this.#style;
    const whole = { segment, parameters: [0, 1], afterCusp: false };
    if (isLine(segment)) return hasLength(segment) ? [whole] : [];
    const offset = offsetGentleCurve(segment, radius, tolerance / 2);
    return offset ? [{ ...whole, offset }] : splitAtCusps(segment, tolerance / 16);
  }

  /** Draws along a contour, and gives its last point and tangent; nothing, if it has no length. */
  addLeftSide({ segments, closed }: Contour): [XY, XY] | undefined {
    const sections = segments.flatMap((segment) => this.#sectionsOf(segment));
    const last = sections.at(-1);
    const nexts = sections.map((section, i) =>
      section !== last || closed ? (sections[i + 1] ?? sections[0]) : undefined,
    );
    const innerCrossings = nexts.map(
      (next, i) => next && this.#innerCrossing(sections[i].segment, next.segment),
    );
    sections.forEach((section, i) => {
      const { segment } = section;
      const next = nexts[i];
      const side = (t: number): XY => this.#offsetPointOn(segment, t);
      if (section.offset) section.offset.forEach((curve) => this.#add(curve));
      else if (!isLine(segment)) this.#addCurve(section);
      else this.#addLines(innerCrossings.at(i - 1) ?? side(0), innerCrossings[i] ?? side(1));
      if (next && !innerCrossings[i]) this.#addJoin(section, next);
    });
    return last && [endOf(last.segment), tangentOn(last.segment, 1)];
  }

  /** Goes round an open end, from its left to its right. */
  #addCap(cap: LineCap, point: XY, tangent: XY): void {
    const left = this.#offsetPoint(point, tangent);
    const right = this.#offsetPoint(point, negate(tangent));
    const out = (corner: XY): XY => addScaled(corner, tangent, this.#style.radius);
    if (cap === 'round') this.#addArc(left, right);
    else if (cap === 'square') this.#addLines(left, out(left), out(right), right);
    else this.#addLines(left, right);
  }

  /** Draws the rings of a stroke, and gives the segments on the contour's left. */
  addStroke(contour: Contour, cap: LineCap): Segment[] {
    const end = this.addLeftSide(contour);
    const left = [...this.segments];
    if (!end) {
      // Browsers draw the caps of a subpath or a dash with no length along the x axis.
      if (contour.segments.length) {
        for (const direction of [1, -1]) this.#addCap(cap, contour.start, [direction, 0]);
      }
    } else {
      if (contour.closed) this.closeRing();
      else this.#addCap(cap, ...end);
      const start = this.addLeftSide(reverseContour(contour));
      if (start && !contour.closed) this.#addCap(cap, ...start);
    }
    this.closeRing();
    return left;
  }

  /** Ends a ring. */
  closeRing(): void {
    const { segments } = this;
    if (!segments.length) return;
    // A line of no length draws the last segment to the start, and is then taken off.
    this.#add(lineBetween(segments[0], segments[0]));
    this.rings.push(contourFromSegments(segments.slice(0, -1), true));
    this.segments = [];
  }
}
