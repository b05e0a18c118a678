import { endTangent, pointDistance } from '../curve/bezier';
import {
  CLOSE,
  endsSubpath,
  forEachVerb,
  isSegmentVerb,
  LINE,
  MOVE,
  pointCountOf,
  type AnnotatedPath,
  type CurveVerb,
  type PathData,
  type Verb,
  type VertexKind,
} from './path-data';

/** The cosine of 3°. Files round their numbers, so a joint drawn smooth often turns a little. */
export const SMOOTH_COSINE = 0.9986;

/**
 * Relative commands that return to the start miss it by about this fraction of their coordinates.
 */
const COINCIDENCE_EPSILON = 1e-12;

/** Appends the control points after the start of a line, as a curve of the given degree. */
export function appendLineAsCurve(
  xy: number[],
  x1: number,
  y1: number,
  x2: number,
  y2: number,
  degree: number,
): number[] {
  for (let i = 1; i < degree; i++) {
    xy.push(x1 + ((x2 - x1) * i) / degree, y1 + ((y2 - y1) * i) / degree);
  }
  xy.push(x2, y2);
  return xy;
}

/** Whether the point `last` is back at the point `start`. */
export function pointsCoincide(xy: number[], start: number, last: number): boolean {
  const size = 1 + Math.abs(xy[2 * start]) + Math.abs(xy[2 * start + 1]);
  return pointDistance(xy, start, last) <= COINCIDENCE_EPSILON * size;
}

/**
 * Makes every edge of a path one that can bend: lines become curves of the given degree, and
 * the edge that a close implies is spelled out. With `fill`, so is the edge that closes an open
 * subpath for its fill. Drawn vertices with no turn are marked as smooth.
 */
export function toCurves(path: AnnotatedPath, degree: CurveVerb, fill = false): AnnotatedPath {
  const verbs: Verb[] = [];
  const vertexKinds: VertexKind[] = [];
  const xy: number[] = [];
  let start = 0;

  function lineTo(x: number, y: number, kind: VertexKind): void {
    appendLineAsCurve(xy, xy[xy.length - 2], xy[xy.length - 1], x, y, degree);
    verbs.push(degree);
    vertexKinds.push(kind);
  }

  function close(): void {
    const [x, y] = xy.slice(2 * start, 2 * start + 2);
    if (pointsCoincide(xy, start, xy.length / 2 - 1)) xy.splice(-2, 2, x, y);
    else lineTo(x, y, 'closing');
  }

  forEachVerb(path, (verb, first, i) => {
    const at = 2 * first + 2;
    if (verb === MOVE) start = xy.length / 2;
    if (verb === CLOSE) close();
    if (verb === LINE) {
      lineTo(path.xy[at], path.xy[at + 1], path.vertexKinds[i]);
    } else {
      for (let k = 0; k < 2 * pointCountOf(verb); k++) xy.push(path.xy[at + k]);
      verbs.push(verb);
      vertexKinds.push(path.vertexKinds[i]);
    }
    if (fill && verb !== CLOSE && endsSubpath(path.verbs, i)) close();
  });

  const curves = { verbs, vertexKinds, xy, arcError: path.arcError };
  forEachVertex(curves, (index, _, back, ahead) => {
    const smooth = back[0] * ahead[0] + back[1] * ahead[1] < -SMOOTH_COSINE;
    if (smooth && vertexKinds[index] === 'corner') vertexKinds[index] = 'smooth';
  });
  return curves;
}

/**
 * Calls `visit` for each vertex of a path whose closing edges are spelled out: with the index of
 * the verb that ends there, the index of its point, and the unit tangents that point back and
 * ahead from it. At an open end, the tangent that points off the path is zeros.
 */
export function forEachVertex(
  path: PathData,
  visit: (index: number, point: number, back: number[], ahead: number[]) => void,
): void {
  const { verbs, xy } = path;
  let move = 0;
  let start = 0;
  const leaving = (point: number, verb: Verb | undefined): number[] =>
    endTangent(xy, point, point + (isSegmentVerb(verb) ? verb : 0));
  forEachVerb(path, (verb, first, i) => {
    if (verb === MOVE) {
      move = i;
      start = first + 1;
    } else if (verb !== CLOSE) {
      const last = first + verb;
      const back = endTangent(xy, last, first);
      const closes = verbs[i + 1] === CLOSE;
      visit(i, last, back, closes ? leaving(start, verbs[move + 1]) : leaving(last, verbs[i + 1]));
      if (closes || endsSubpath(verbs, i)) {
        visit(move, start, closes ? back : [0, 0], leaving(start, verbs[move + 1]));
      }
    }
  });
}
