import { FillRule as ClipperRule, ClipType } from 'clipper2-ts';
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
import type { FillRule } from '../contours/fill-rule';
import { Stroker, type LineCap, type LineJoin, type StrokeStyle } from '../contours/stroker';
import { emptyExtent, growExtent, largerSide, toBox } from '../curve/extent';
import type { Segment } from '../curve/segment';
import type { Path, PathLike } from '../path-data/path-interface';
import { clip, ringToContour } from './clip';
import { clipperRuleOf } from './operations';
import type { ResultSegment } from './remove-detours';

/** The options that `offset` and `outlineStroke` both take. */
export interface JoinOptions {
  /** As `stroke-linejoin`. By default `'miter'`. */
  join?: LineJoin;
  /** As `stroke-miterlimit`: a longer miter is bevelled. By default 4. */
  miterLimit?: number;
  /**
   * How far the result may lie from the true curve. By default 1/5,000 of its size, or 1% of the
   * distance if less.
   */
  tolerance?: number;
}

/** The options of `offset`. */
export interface OffsetOptions extends JoinOptions {
  /** How the closed subpaths are filled. By default `'nonzero'`. */
  fillRule?: FillRule;
}

/** The options of `outlineStroke`. */
export interface StrokeOptions extends JoinOptions {
  /** As `stroke-linecap`. By default `'butt'`. */
  cap?: LineCap;
}

function strokeStyleOf(
  contours: Contour[],
  radius: number,
  options: JoinOptions,
  other: string,
): StrokeStyle {
  const given = checkToleranceOptions(options, 'join', 'miterLimit', other);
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
 * What the rings run clockwise round, and the folds; `inward`, what they run round the other way,
 * less the folds.
 */
function fillRings(
  { rings, folds }: Stroker,
  { tolerance, minThickness }: StrokeStyle,
  inward = false,
): ResultSegment[][] {
  const operands = folds.length ? [rings, inward ? folds.map(reverseContour) : folds] : [rings];
  return inward
    ? clip(ClipType.Difference, operands, ClipperRule.Negative, tolerance, minThickness)
    : clip(ClipType.Union, operands, ClipperRule.Positive, tolerance, minThickness);
}

/** The parts of an open contour's stroke that lie along its left. */
function offsetOpenContour(contour: Contour, style: StrokeStyle): Contour[] {
  const stroker = new Stroker(style);
  const order = new Map<Segment | undefined, number>(
    stroker.addStroke(contour, 'round').map((segment, i) => [segment, i]),
  );
  const runs: ResultSegment[][] = [];
  for (const ring of fillRings(stroker, style)) {
    const kept = ring.map(({ source }) => order.has(source));
    const start = kept.indexOf(false) + 1;
    runs.push([]);
    for (let i = start; i < start + ring.length; i++) {
      if (kept[i % ring.length]) runs[runs.length - 1].push(ring[i % ring.length]);
      else runs.push([]);
    }
  }
  const orderOf = ([first]: ResultSegment[]): number => order.get(first.source) ?? 0;
  return runs
    .filter((run) => run.length > 0)
    .sort((a, b) => orderOf(a) - orderOf(b))
    .map((run) => ringToContour(run, false));
}

/**
 * Grows the fill of the closed subpaths by `distance`, or shrinks it if that is negative, whichever
 * way they run. One that ends at its start counts as closed. An open one gives the open curve
 * beside it: on its left, if `distance` is positive.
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

/** The shape that a stroke of `width` along the path would paint, as closed subpaths to fill. */
export function outlineStroke(path: PathLike, width: number, options: StrokeOptions = {}): Path {
  const { contours } = contourSetOf(path);
  const style = strokeStyleOf(contours, checkNumber('width', width, 0) / 2, options, 'cap');
  const cap = checkChoice<LineCap>('cap', options.cap ?? 'butt', ['butt', 'round', 'square']);
  const stroker = new Stroker(style);
  if (width > 0) {
    for (const contour of contours) stroker.addStroke(contour, cap);
  }
  return contoursToPath(fillRings(stroker, style).map((ring) => ringToContour(ring)));
}
