import { FillRule as ClipperRule, ClipType } from 'clipper2-ts';
import { checkChoice } from '../checks/arguments';
import { checkNumber } from '../checks/geometry';
import { checkToleranceOptions, defaultTolerance } from '../checks/tolerance';
import {
  closeUp,
  encloses,
  figureOf,
  pathOf,
  storageOf,
  turnRound,
  type Contour,
} from '../contours/contour';
import { Parallel, type Cap, type Join, type Style } from '../contours/stroker';
import { emptyExtent, growExtent, largerSide, toBox } from '../curve/extent';
import type { Segment } from '../curve/segment';
import { extentOf } from '../path-data/bounds';
import type { Path, PathLike } from '../path-data/path-interface';
import type { FillRule } from '../path/contains';
import { clip, toContour } from './clip';
import type { Part } from './remove-detours';
import { clipperRuleOf } from './operations';

interface JoinOptions {
  /** As `stroke-linejoin`. By default `'miter'`. */
  join?: Join;
  /** As `stroke-miterlimit`: a longer miter is bevelled. By default 4. */
  miterLimit?: number;
  /** How far the result may lie from the true curve. By default 1/5,000 of its size, or 1% of the distance if less. */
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
  cap?: Cap;
}

function styleOf(contours: Contour[], radius: number, options: JoinOptions, other: string): Style {
  const given = checkToleranceOptions(options, 'join', 'miterLimit', other);
  const extent = emptyExtent();
  for (const { segments } of contours) segments.reduce(growExtent, extent);
  const size = largerSide(extent) + 2 * radius;
  // A tolerance near the radius would let the two sides of a stroke cross.
  const tolerance = Math.min(given ?? defaultTolerance(size), radius / (given ? 8 : 100));
  return {
    radius,
    join: checkChoice('join', options.join ?? 'miter', ['miter', 'round', 'bevel']),
    miterLimit: checkNumber('miterLimit', options.miterLimit ?? 4, 1),
    tolerance: Math.max(tolerance, size / 1e8),
    thinnest: Math.min(tolerance / 2, largerSide(extent) / 100),
  };
}

/** What the rings run clockwise round, and the folds; `inward`, what they run round the other way, less the folds. */
function fill(
  { rings, folds }: Parallel,
  { tolerance, thinnest }: Style,
  inward = false,
): Part[][] {
  const shapes = folds.length ? [rings, inward ? folds.map(turnRound) : folds] : [rings];
  return inward
    ? clip(ClipType.Difference, shapes, ClipperRule.Negative, tolerance, thinnest)
    : clip(ClipType.Union, shapes, ClipperRule.Positive, tolerance, thinnest);
}

/** Draws the rings of a stroke, and gives the segments on the contour's left. */
function stroke(parallel: Parallel, contour: Contour, cap: Cap): Segment[] {
  const end = parallel.follow(contour);
  const left = [...parallel.segments];
  if (!end) {
    // SVG draws the caps of a subpath with no length along the x axis.
    if (contour.segments.length) {
      for (const way of [1, -1]) parallel.cap(cap, contour.start, [way, 0]);
    }
  } else {
    if (contour.closed) parallel.close();
    else parallel.cap(cap, ...end);
    const start = parallel.follow(turnRound(contour));
    if (start && !contour.closed) parallel.cap(cap, ...start);
  }
  parallel.close();
  return left;
}

/** The parts of an open contour's stroke that lie along its left. */
function leftOf(contour: Contour, style: Style): Contour[] {
  const parallel = new Parallel(style);
  const order = new Map<Segment | undefined, number>(
    stroke(parallel, contour, 'round').map((segment, i) => [segment, i]),
  );
  const lists: Part[][] = [];
  for (const ring of fill(parallel, style)) {
    const kept = ring.map(({ source }) => order.has(source));
    const start = kept.indexOf(false) + 1;
    lists.push([]);
    for (let i = start; i < start + ring.length; i++) {
      if (kept[i % ring.length]) lists[lists.length - 1].push(ring[i % ring.length]);
      else lists.push([]);
    }
  }
  const placeOf = ([first]: Part[]): number => order.get(first.source) ?? 0;
  return lists
    .filter(({ length }) => length)
    .sort((a, b) => placeOf(a) - placeOf(b))
    .map((parts) => toContour(parts, false));
}

/**
 * Grows the fill of the closed subpaths by `distance`, or shrinks it if that is negative, whichever
 * way they run. One that ends at its start counts as closed. An open one gives the open curve beside it: on its left, if `distance` is positive.
 */
export function offset(path: PathLike, distance: number, options: OffsetOptions = {}): Path {
  const { contours } = figureOf(path);
  const style = styleOf(contours, Math.abs(checkNumber('distance', distance)), options, 'fillRule');
  const rule = clipperRuleOf(options.fillRule);
  const open = contours.filter((contour) => !encloses(contour));
  const shape = contours.filter(encloses).map(closeUp);
  const region = clip(ClipType.Union, [shape], rule, style.tolerance).map((ring) =>
    toContour(ring),
  );
  if (!distance) return pathOf([...region, ...open]);

  // Run backwards, the fill winds -1, and the sweep on its inside takes that away.
  const facing = (contour: Contour): Contour => (distance < 0 ? turnRound(contour) : contour);
  const parallel = new Parallel(style);
  const { width, height } = toBox(extentOf(storageOf(region)));
  const vanishes = style.join !== 'bevel' && -2 * distance >= Math.min(width, height);
  for (const contour of vanishes ? [] : region) {
    parallel.follow(facing(contour));
    parallel.close();
  }
  const rings = fill(parallel, style, distance < 0);
  const beside = open.flatMap((contour) => leftOf(facing(contour), style).map(facing));
  return pathOf([...rings.map((ring) => toContour(ring)), ...beside]);
}

/** The shape that a stroke of `width` along the path would paint, as closed subpaths to fill. */
export function outlineStroke(path: PathLike, width: number, options: StrokeOptions = {}): Path {
  const { contours } = figureOf(path);
  const style = styleOf(contours, checkNumber('width', width, 0) / 2, options, 'cap');
  const cap = checkChoice<Cap>('cap', options.cap ?? 'butt', ['butt', 'round', 'square']);
  const parallel = new Parallel(style);
  for (const contour of width ? contours : []) stroke(parallel, contour, cap);
  return pathOf(fill(parallel, style).map((ring) => toContour(ring)));
}
