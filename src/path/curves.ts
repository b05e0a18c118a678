import { checkChoice, checkOptions, throwArgumentError } from '../checks/arguments';
import {
  checkBoolean,
  checkFunction,
  checkNumber,
  checkPoint,
  checkPoints,
} from '../checks/geometry';
import {
  checkToleranceOptions,
  defaultTolerance,
  type ToleranceOptions,
} from '../checks/tolerance';
import {
  contourFromPoints,
  contourFromSegments,
  contourSetOf,
  contoursToPath,
  lastPointOf,
  type Contour,
} from '../contours/contour';
import { emptyExtent, growExtent, largerSide } from '../curve/extent';
import { fitFunction } from '../curve/fit-function';
import { endOf, hasLength, isLine, lineBetween, type Segment } from '../curve/segment';
import { addScaled, distance, lerp, subtract, type PointLike, type XY } from '../curve/vector';
import type { Path, PathLike } from '../path-data/path-interface';
import type { ClosedOptions } from './closed-options';
import { polyline } from './lines-and-polygons';

/** The options of {@link roundPolygon}. */
export interface RoundPolygonOptions {
  /**
   * How far the control points lie along the way from the middle of an edge (0) to the corner (1).
   *
   * @defaultValue 2/3
   */
  tension?: number;
  /**
   * Use `'c'` for cubic curves, or `'q'` for quadratic curves that bulge equally far. Quadratic
   * curves join smoothly only if `tension` is 2/3.
   *
   * @defaultValue `'c'`
   */
  curveType?: 'q' | 'c';
}

/**
 * The first samples of a function. A prime, so that no round number of waves hides between them.
 */
const FORMULA_INTERVALS = 1021;

/** The samples that tell its size, for the default tolerance. A prime too. */
const SIZE_INTERVALS = 61;

/** De Casteljau's algorithm takes the square of this for each sample. */
const MAX_CONTROL_POINTS = 200;

function fitToPath(at: (t: number) => XY, tolerance: number | undefined): Path {
  const extent = emptyExtent();
  for (let i = 0; i <= SIZE_INTERVALS; i++) growExtent(extent, at(i / SIZE_INTERVALS));
  const size = largerSide(extent) || 1;
  return contoursToPath([
    contourFromSegments(
      fitFunction(at, FORMULA_INTERVALS, Math.min(tolerance ?? defaultTolerance(size), size)),
    ),
  ]);
}

/**
 * Creates a Bézier curve of any degree from its control points.
 *
 * Two points make a line, three a quadratic curve, and four a cubic curve. A curve with more points
 * is approximated by cubic curves. The default `tolerance` for that is 1/5,000 of the larger side
 * of the curve's bounding box.
 *
 * @throws `RangeError` if there are more than 200 points.
 *
 * @example
 * ```js
 * bezier([[0, 0], [5, 10], [10, 0]]); // M0 0Q5 10 10 0
 * ```
 */
export function bezier(points: readonly PointLike[], options: ToleranceOptions = {}): Path {
  const tolerance = checkToleranceOptions(options);
  const controls = checkPoints('points', points);
  if (controls.length < 2) return polyline(controls);
  if (controls.length < 5) return contoursToPath([contourFromSegments([controls.flat()])]);
  checkNumber('points.length', controls.length, 0, MAX_CONTROL_POINTS);
  return fitToPath((t) => {
    const xy = controls.flat();
    for (let end = xy.length - 2; end > 0; end -= 2) {
      for (let i = 0; i < end; i++) xy[i] = (1 - t) * xy[i] + t * xy[i + 2];
    }
    return [xy[0], xy[1]];
  }, tolerance);
}

/**
 * Creates a path of cubic curves that follows a function.
 *
 * The default `tolerance` is 1/5,000 of the larger side of the curve's bounding box. A detail that
 * is narrower than 1/1,000 of the range from `from` to `to` can be missed.
 *
 * @param f - Returns the point of the curve for a value `t`.
 * @param from - The first value of `t`.
 * @param to - The last value of `t`.
 *
 * @example
 * ```js
 * const parabola = formula((t) => [t, t * t], 0, 3);
 * pointAt(parabola, 1); // [3, 9]
 * ```
 */
export function formula(
  f: (t: number) => PointLike,
  from = 0,
  to = 1,
  options: ToleranceOptions = {},
): Path {
  checkFunction('f', f);
  checkNumber('from', from);
  checkNumber('to', to);
  return fitToPath((fraction) => {
    const t = fraction === 1 ? to : from + fraction * (to - from);
    return checkPoint(`f(${t})`, f(t));
  }, checkToleranceOptions(options));
}

/**
 * Creates a smooth curve that passes through all the points.
 *
 * The curve is a centripetal Catmull–Rom spline, so no single segment has a loop.
 *
 * @example
 * ```js
 * const curve = throughPoints([[0, 0], [10, 10], [20, 0]]);
 * vertices(curve); // [[0, 0], [10, 10], [20, 0]]
 * ```
 */
export function throughPoints(points: readonly PointLike[], options: ClosedOptions = {}): Path {
  checkOptions(options, ['closed']);
  const closed = checkBoolean('closed', options.closed);
  const nodes = checkPoints('points', points).filter(
    (p, i, all) => i === 0 || distance(p, all[i - 1]) > 0,
  );
  if (closed && nodes.length > 1 && !distance(nodes[0], nodes[nodes.length - 1])) nodes.pop();
  if (nodes.length < 3) {
    return contoursToPath(nodes.length ? [contourFromPoints(nodes, closed)] : []);
  }

  /** The handle of node i that points to node i + `direction`. The formula is Yuksel's (2011). */
  const handle = (i: number, direction: number): XY => {
    const at = (k: number): XY | undefined => nodes[closed ? (k + nodes.length) % nodes.length : k];
    const back = at(i - direction);
    const node = at(i) ?? nodes[0];
    const ahead = at(i + direction) ?? node;
    // An open end has no curvature.
    if (!back) return lerp(node, handle(i + direction, -direction), 0.5);
    const [a, b] = [distance(back, node) ** 0.5, distance(node, ahead) ** 0.5];
    const pull = addScaled(subtract(ahead, node), subtract(node, back), (b / a) ** 2);
    return addScaled(node, pull, a / (3 * (a + b)));
  };
  const segments = nodes
    .slice(closed ? 0 : 1)
    .map((_, i) =>
      [nodes[i], handle(i, 1), handle(i + 1, -1), nodes[(i + 1) % nodes.length]].flat(),
    );
  return contoursToPath([contourFromSegments(segments, closed)]);
}

/**
 * Turns a polygon into a smooth shape, with a curve from the middle of each edge to the middle of
 * the next edge.
 *
 * To round the corners with a given radius, use {@link roundCorners}.
 *
 * @throws `RangeError` if the path has curves. You can turn them into lines with {@link flatten}.
 *
 * @example
 * ```js
 * roundPolygon('M0 0H10V10', { curveType: 'q' }); // M0 0L5 0Q10 0 10 5L10 10
 * ```
 */
export function roundPolygon(path: PathLike, options: RoundPolygonOptions = {}): Path {
  const { contours, segments } = contourSetOf(path);
  checkOptions(options, ['tension', 'curveType']);
  const { tension = 2 / 3, curveType = 'c' } = options;
  checkNumber('tension', tension, 0, 1);
  checkChoice('curveType', curveType, ['q', 'c']);
  if (!segments.every(isLine)) {
    throwArgumentError(
      'path',
      'made of straight lines only (call flatten first)',
      String(path),
      RangeError,
    );
  }

  const middleOf = (edge: Segment): XY => lerp(edge, endOf(edge), 0.5);
  const roundContour = (contour: Contour): Contour => {
    const edges = contour.segments.filter(hasLength);
    if (edges.length < 2) return contour;
    const curves = edges.slice(contour.closed ? 0 : 1).map((_, i) => {
      const corner = endOf(edges[i]);
      const ends = [edges[i], edges[(i + 1) % edges.length]].map(middleOf);
      const controls =
        curveType === 'c'
          ? ends.flatMap((end) => lerp(end, corner, tension))
          : lerp(lerp(ends[0], ends[1], 0.5), corner, 1.5 * tension);
      return [...ends[0], ...controls, ...ends[1]];
    });
    if (contour.closed) return contourFromSegments(curves, true);
    const tail = lineBetween(middleOf(edges[edges.length - 1]), lastPointOf(contour));
    return contourFromSegments([lineBetween(contour.start, curves[0]), ...curves, tail]);
  };
  return contoursToPath(contours.map(roundContour));
}
