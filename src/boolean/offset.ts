import { ClipType, FillRule as ClipperRule } from 'clipper2-ts';
import { checkChoice } from '../check';
import { checkNumber } from '../check-geometry';
import { emptyExtent, include, largerSide } from '../curve/extent';
import type { Segment } from '../curve/segment';
import type { Path, PathLike } from '../path/brand';
import { figureOf, pathOf, turnRound, type Contour } from '../path/contours';
import type { FillRule } from '../toolkit/contains';
import { toleranceIn } from '../toolkit/options';
import { clip, toContour } from './clip';
import { clipperRuleOf } from './operations';
import { Parallel, type Cap, type Join, type Style } from './parallel';
import type { Part } from './heal';

interface JoinOptions {
  /** As `stroke-linejoin`. By default `'miter'`. */
  join?: Join;
  /** As `stroke-miterlimit`: a longer miter is bevelled. By default 4. */
  miterLimit?: number;
  /** How far the result may lie from the true curve. By default 1/5,000 of its size, or 1% of the distance if less. */
  tolerance?: number;
}

export interface OffsetOptions extends JoinOptions {
  /** How the closed subpaths are filled. By default `'nonzero'`. */
  fillRule?: FillRule;
}

export interface StrokeOptions extends JoinOptions {
  /** As `stroke-linecap`. By default `'butt'`. */
  cap?: Cap;
}

function styleOf(contours: Contour[], radius: number, options: JoinOptions, other: string): Style {
  const given = toleranceIn(options, 'join', 'miterLimit', other);
  const extent = emptyExtent();
  for (const { segments } of contours) segments.reduce(include, extent);
  const size = largerSide(extent) + 2 * radius;
  // A tolerance near the radius would let the two sides of a stroke cross.
  const tolerance = Math.min(given ?? size / 5000, radius / (given ? 8 : 100));
  return {
    radius,
    join: checkChoice('join', options.join ?? 'miter', ['miter', 'round', 'bevel']),
    miterLimit: checkNumber('miterLimit', options.miterLimit ?? 4, 1),
    tolerance: Math.max(tolerance, size / 1e8),
  };
}

function fill({ rings }: Parallel, rule: ClipperRule, { tolerance }: Style): Part[][] {
  return clip(ClipType.Union, [rings], rule, tolerance, tolerance / 2);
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
  const left = new Set<Segment | undefined>(stroke(parallel, contour, 'butt'));
  return fill(parallel, ClipperRule.Positive, style).flatMap((ring) => {
    const start = ring.findIndex(({ source }) => !left.has(source)) + 1;
    const lists: Part[][] = [[]];
    for (const part of [...ring.slice(start), ...ring.slice(0, start)]) {
      if (left.has(part.source)) lists[lists.length - 1].push(part);
      else lists.push([]);
    }
    return lists.filter(({ length }) => length).map((parts) => toContour(parts, !start));
  });
}

/**
 * Grows the fill of the closed subpaths by `distance`, or shrinks it if that is negative, whichever
 * way they run. An open subpath gives the open curve beside it: on its left, if `distance` is positive.
 */
export function offset(path: PathLike, distance: number, options: OffsetOptions = {}): Path {
  const { contours } = figureOf(path);
  const style = styleOf(contours, Math.abs(checkNumber('distance', distance)), options, 'fillRule');
  const rule = clipperRuleOf(options.fillRule);
  const open = contours.filter(({ closed }) => !closed);
  const shape = contours.filter(({ closed }) => closed);
  const region = clip(ClipType.Union, [shape], rule, style.tolerance).map((ring) =>
    toContour(ring),
  );
  if (!distance) return pathOf([...region, ...open]);

  // Run backwards, the fill winds -1, and the sweep on its inside takes that away.
  const facing = (contour: Contour): Contour => (distance < 0 ? turnRound(contour) : contour);
  const parallel = new Parallel(style);
  for (const contour of region) {
    parallel.follow(facing(contour));
    parallel.close();
  }
  const rings = fill(parallel, distance < 0 ? ClipperRule.Negative : ClipperRule.Positive, style);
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
  return pathOf(fill(parallel, ClipperRule.Positive, style).map((ring) => toContour(ring)));
}
