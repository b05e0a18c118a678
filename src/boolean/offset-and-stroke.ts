import { ClipType } from 'clipper2-ts';
import { checkChoice } from '../checks/arguments';
import { checkNumber } from '../checks/geometry';
import { checkToleranceOptions, defaultTolerance } from '../checks/tolerance';
import {
  closeContour,
  contourSetOf,
  contoursToPath,
  extentOfContours,
  isEffectivelyClosed,
  reverseContour,
  type Contour,
} from '../contours/contour';
import { applyDashPattern, checkDashPattern, type DashPattern } from '../contours/dash';
import type { FillRule } from '../contours/fill-rule';
import { Stroker, type LineCap, type LineJoin, type StrokeStyle } from '../contours/stroker';
import { emptyExtent, growExtent, largerSide, toBox } from '../curve/extent';
import { clamp } from '../curve/vector';
import type { Path, PathLike } from '../path-data/path-interface';
import { clip, ringToContour } from './clip';
import { fillRings } from './fill-rings';
import { offsetOpenContour } from './offset-open';
import { clipperRuleOf } from './operations';

/** The options that {@link offset} and {@link outlineStroke} both take. */
export interface JoinOptions {
  /**
   * The shape of the corners, as in SVG's `stroke-linejoin`.
   *
   * @defaultValue `'miter'`
   */
  join?: LineJoin;
  /**
   * A miter that is longer than this limit becomes a bevel, as in SVG's `stroke-miterlimit`. It
   * must be 1 or more.
   *
   * @defaultValue 4
   */
  miterLimit?: number;
  /**
   * How far the result may be from the exact curve. A value above 1/8 of the distance is reduced to
   * that. For a stroke, the distance is half the width.
   *
   * @defaultValue 1/5,000 of the size of the result, or 1% of the distance if that is less
   */
  tolerance?: number;
}

/** The options of {@link offset}. */
export interface OffsetOptions extends JoinOptions {
  /**
   * The fill rule of the closed subpaths.
   *
   * @defaultValue `'nonzero'`
   */
  fillRule?: FillRule;
}

/** The options of {@link outlineStroke}. */
export interface StrokeOptions extends JoinOptions {
  /**
   * The shape of the ends of each open subpath and each dash, as in SVG's `stroke-linecap`.
   *
   * @defaultValue `'butt'`
   */
  cap?: LineCap;
  /**
   * The lengths of the dashes and the gaps, in turn, as in SVG's `stroke-dasharray`. The dashes are
   * those of {@link dash}.
   *
   * A dash of length 0 becomes a disc with round caps, a square that is not rotated with square
   * caps, and nothing with butt caps.
   *
   * @defaultValue `[]`, which is a solid stroke
   */
  dashArray?: readonly number[];
  /**
   * How far into the dash pattern each subpath starts, as in SVG's `stroke-dashoffset`.
   *
   * @defaultValue 0
   */
  dashOffset?: number;
}

/** The most dashes that one call outlines. A dash takes four edges or more, of a million in all. */
const MAX_DASHES = 100_000;

/**
 * The work grows with the pairs of dashes that lie within one stroke width. Caps make such a pair
 * cross, which costs far more. Either number takes some seconds.
 */
const MAX_CLOSE_PAIRS = 2e6;
const MAX_CROSSING_PAIRS = 5e4;

/** How many dashes of a pattern can be outlined. That is fewer if they are much finer than the width. */
function maxDashesOf({ lengths }: DashPattern, width: number, cap: LineCap): number {
  const period = lengths.reduce((sum, length) => sum + length, 0);
  const dashesPerWidth = (width * lengths.length) / (2 * period);
  const maxPairs = cap === 'butt' ? MAX_CLOSE_PAIRS : MAX_CROSSING_PAIRS;
  return Math.floor(clamp(maxPairs / dashesPerWidth, Math.sqrt(maxPairs), MAX_DASHES));
}

function strokeStyleOf(
  contours: Contour[],
  radius: number,
  options: JoinOptions,
  ...others: string[]
): StrokeStyle {
  const given = checkToleranceOptions(options, 'join', 'miterLimit', ...others);
  const extent = emptyExtent();
  for (const { segments } of contours) {
    for (const segment of segments) growExtent(extent, segment);
  }
  const size = largerSide(extent) + 2 * radius;
  // A tolerance near the radius would let the two sides of a stroke cross.
  const tolerance = Math.min(given ?? defaultTolerance(size), radius / (given ? 8 : 100));
  return {
    radius,
    join: checkChoice('join', options.join ?? 'miter', ['miter', 'round', 'bevel']),
    miterLimit: checkNumber('miterLimit', options.miterLimit ?? 4, 1),
    tolerance: Math.max(tolerance, size / 1e8),
    minThickness: Math.min(tolerance / 2, largerSide(extent) / 100),
  };
}

/**
 * Grows or shrinks a shape by a distance, or returns the curve that runs beside an open path.
 *
 * The fill of the closed subpaths grows if `distance` is positive, and shrinks if it is negative.
 * Their direction does not matter. A subpath counts as closed if it has a `Z` or ends at its start.
 * A closed subpath without any area disappears, so use {@link outlineStroke} for a dot or a line.
 *
 * An open subpath becomes an open curve, which lies on its left if `distance` is positive. Where
 * the subpath crosses itself, so does that curve.
 *
 * @throws `RangeError` if the result needs more than 1,000,000 edges, or crosses itself too often.
 *
 * @example
 * ```js
 * import { area } from 'warpline/path';
 *
 * area(offset('M0 0H10V10H0Z', 1)); // 144
 * offset('M0 0H10V10', 1); // M0 -1L11 -1L11 10
 * ```
 */
export function offset(path: PathLike, distance: number, options: OffsetOptions = {}): Path {
  const { contours } = contourSetOf(path);
  const style = strokeStyleOf(
    contours,
    Math.abs(checkNumber('distance', distance)),
    options,
    'fillRule',
  );
  const rule = clipperRuleOf(options.fillRule);
  const open = contours.filter((contour) => !isEffectivelyClosed(contour));
  const closed = contours.filter(isEffectivelyClosed).map(closeContour);
  const region = clip(ClipType.Union, [closed], rule, style.tolerance).map((ring) =>
    ringToContour(ring),
  );
  if (!distance) return contoursToPath([...region, ...open]);

  // Run backwards, the fill winds -1, and the sweep on its inside takes that away.
  const orient = (contour: Contour): Contour => (distance < 0 ? reverseContour(contour) : contour);
  const stroker = new Stroker(style);
  const { width, height } = toBox(extentOfContours(region));
  const vanishes = style.join !== 'bevel' && -2 * distance >= Math.min(width, height);
  if (!vanishes) {
    for (const contour of region) {
      stroker.addLeftSide(orient(contour));
      stroker.closeRing();
    }
  }
  const rings = fillRings(stroker, style, distance < 0);
  const offsetCurves = open.flatMap((contour) =>
    offsetOpenContour(orient(contour), style).map(orient),
  );
  return contoursToPath([...rings.map((ring) => ringToContour(ring)), ...offsetCurves]);
}

/**
 * Returns the shape that a stroke along a path would paint, as closed subpaths that you can fill.
 *
 * @param width - The full width of the stroke.
 * @throws `RangeError` if there would be more than 100,000 dashes. The limit is lower for dashes
 *   that are much shorter than the stroke is wide. It also throws if the result needs more than
 *   1,000,000 edges, or crosses itself too often.
 *
 * @example
 * ```js
 * import { bounds, subpaths } from 'warpline/path';
 *
 * bounds(outlineStroke('M0 0H10', 2)); // { x: 0, y: -1, width: 10, height: 2 }
 * subpaths(outlineStroke('M0 0H10', 2, { dashArray: [2, 2] })).length; // 3
 * ```
 */
export function outlineStroke(path: PathLike, width: number, options: StrokeOptions = {}): Path {
  const { contours } = contourSetOf(path);
  const style = strokeStyleOf(
    contours,
    checkNumber('width', width, 0) / 2,
    options,
    'cap',
    'dashArray',
    'dashOffset',
  );
  const cap = checkChoice<LineCap>('cap', options.cap ?? 'butt', ['butt', 'round', 'square']);
  const pattern = checkDashPattern(options.dashArray ?? [], options.dashOffset ?? 0);
  const stroker = new Stroker(style);
  if (width > 0) {
    const dashes = pattern
      ? applyDashPattern(contours, pattern, maxDashesOf(pattern, width, cap))
      : contours;
    for (const dash of dashes) stroker.addStroke(dash, cap);
  }
  return contoursToPath(fillRings(stroker, style).map((ring) => ringToContour(ring)));
}
