// The mathematics of Bézier curves. Nothing in this folder knows of paths or of documents.
//
// This file works on one segment by itself, and `bezier.ts` on one that lies in a flat list of
// points. Both stand on `vector.ts`, `matrix.ts`, `extent.ts`, `roots.ts` and `quadrature.ts`.
//
// `arc-length.ts` measures one curve, `arc-length-table.ts` a list of them, and
// `inverse-arc-length.ts` is a quick way back from a length. `moments.ts`, `nearest.ts` and
// `intersect.ts` answer the other questions, and `box-tree.ts` finds the segments worth asking.
// `arc.ts`, `fit-points.ts` and `fitter.ts` make cubics of an arc, a polyline and a parametric
// curve.

import { blossom, controlPolygonLength, norm, weightedSum } from './bezier';
import type { Polynomial } from './roots';
import { angleBetween, type PointLike, type XY } from './vector';

/**
 * One line, quadratic or cubic by itself: x, y for each of its two to four points. Never changed.
 */
export type Segment = number[];

/**
 * A derivative below this fraction of the segment's size is rounding noise, and has no direction.
 */
const STATIONARY_SPEED = 1e-9;

export function degreeOf(segment: Segment): number {
  return segment.length / 2 - 1;
}

export function isLine(segment: Segment): boolean {
  return segment.length === 4;
}

function isQuadratic(segment: Segment): boolean {
  return segment.length === 6;
}

function isCubic(segment: Segment): boolean {
  return segment.length === 8;
}

export function startOf(segment: Segment): XY {
  return [segment[0], segment[1]];
}

export function endOf(segment: Segment): XY {
  return [segment[segment.length - 2], segment[segment.length - 1]];
}

export function pointsOf(xy: readonly number[]): XY[] {
  const points: XY[] = [];
  for (let i = 0; i < xy.length; i += 2) points.push([xy[i], xy[i + 1]]);
  return points;
}

export function lineBetween(a: PointLike, b: PointLike): Segment {
  return [a[0], a[1], b[0], b[1]];
}

/** The length of the control polygon, which the curve's own never exceeds. */
export function controlLengthOf(segment: Segment): number {
  return controlPolygonLength(segment, 0, degreeOf(segment));
}

/** Whether its points are not all the same. */
export function hasLength(segment: Segment): boolean {
  return controlLengthOf(segment) > 0;
}

export function totalControlLengthOf(segments: readonly Segment[]): number {
  return segments.reduce((sum, segment) => sum + controlLengthOf(segment), 0);
}

/** Summing differences keeps a coordinate that all the points share exact. */
function coordinateOf(segment: Segment, t: number, axis: number): number {
  const start = segment[axis];
  const first = segment[axis + 2] - start;
  if (isLine(segment)) return start + t * first;
  const second = segment[axis + 4] - start;
  const s = 1 - t;
  if (isQuadratic(segment)) return start + t * (2 * s * first + t * second);
  return start + t * (3 * s * (s * first + t * second) + t * t * (segment[axis + 6] - start));
}

export function pointOn(segment: Segment, t: number): XY {
  if (t === 1) return endOf(segment);
  return [coordinateOf(segment, t, 0), coordinateOf(segment, t, 1)];
}

/** The piece from `t` to `u`, which runs backwards if `u` is less. */
export function subsegment(segment: Segment, t: number, u: number): Segment {
  if (t === 0 && u === 1) return segment;
  const degree = degreeOf(segment);
  const piece: Segment = pointOn(segment, t);
  for (let i = 1; i < degree; i++) {
    const weights = blossom(degree, t, u, i);
    piece.push(weightedSum(segment, 0, weights, 0), weightedSum(segment, 0, weights, 1));
  }
  const [x, y] = pointOn(segment, u);
  piece.push(x, y);
  return piece;
}

/** A flat list of x, y pairs, such as a segment, from its last point to its first. */
export function reversePoints(xy: number[]): number[] {
  const reversed: number[] = [];
  for (let i = xy.length - 2; i >= 0; i -= 2) reversed.push(xy[i], xy[i + 1]);
  return reversed;
}

/** The same curve, with the same parameter, as a cubic. */
export function elevate(segment: Segment): Segment {
  if (isCubic(segment)) return segment;
  const last = segment.length - 2;
  const third = (end: number, next: number): number =>
    segment[end] + ((segment[next] - segment[end]) * last) / 6;

  const handles = [third(0, 2), third(1, 3), third(last, last - 2), third(last + 1, last - 1)];
  return [...startOf(segment), ...handles, ...endOf(segment)];
}

/** Moves the ends of a segment. The handles of a cubic follow, so its tangents stay. */
export function withEnds(segment: Segment, start: PointLike, end: PointLike): Segment {
  const moved = [...segment];
  const last = segment.length - 2;
  for (const axis of [0, 1]) {
    moved[axis] = start[axis];
    moved[last + axis] = end[axis];
    if (!isCubic(segment)) continue;
    moved[2 + axis] += start[axis] - segment[axis];
    moved[4 + axis] += end[axis] - segment[last + axis];
  }
  return moved;
}

/** One coordinate (axis 0 is x, 1 is y) as a polynomial in t. */
export function polynomialOf(segment: Segment, axis: number): Polynomial {
  const start = segment[axis];
  const d0 = segment[axis + 2] - start;
  if (isLine(segment)) return [start, d0];
  const d1 = segment[axis + 4] - segment[axis + 2];
  if (isQuadratic(segment)) return [start, 2 * d0, d1 - d0];
  const d2 = segment[axis + 6] - segment[axis + 4];
  return [start, 3 * d0, 3 * (d1 - d0), d0 - 2 * d1 + d2];
}

function derivativeCoordinateOf(segment: Segment, t: number, order: number, axis: number): number {
  const d0 = segment[axis + 2] - segment[axis];
  if (isLine(segment)) return order < 2 ? d0 : 0;
  const d1 = segment[axis + 4] - segment[axis + 2];
  const degree = degreeOf(segment);
  // The derivative is at² + bt + degree × d0.
  const a = degree < 3 ? 0 : 3 * (d0 - 2 * d1 + (segment[axis + 6] - segment[axis + 4]));
  const b = degree * (degree - 1) * (d1 - d0);
  if (order < 2) return (a * t + b) * t + degree * d0;
  return order < 3 ? 2 * a * t + b : 2 * a;
}

/** The first, second or third derivative. */
export function derivativeOn(segment: Segment, t: number, order = 1): XY {
  return [
    derivativeCoordinateOf(segment, t, order, 0),
    derivativeCoordinateOf(segment, t, order, 1),
  ];
}

/**
 * The unit tangent. Where the curve stands still it is the limit from ahead, or at the end from
 * behind. Zeros, if the segment has no length.
 */
export function tangentOn(segment: Segment, t: number): XY {
  const minSpeed = STATIONARY_SPEED * controlLengthOf(segment);
  for (let order = 1; order < 4; order++) {
    const x = derivativeCoordinateOf(segment, t, order, 0);
    const y = derivativeCoordinateOf(segment, t, order, 1);
    const speed = norm(x, y);
    const signed = order === 2 && t > 1 - 1e-6 ? -speed : speed;
    if (speed > minSpeed) return [x / signed + 0, y / signed + 0];
  }
  return [0, 0];
}

/** The degrees, clockwise on screen, by which a path turns from one segment into the next. */
export function turnBetween(before: Segment, after: Segment): number {
  return angleBetween(tangentOn(before, 1), tangentOn(after, 0));
}

/** A proved bound on how far a segment is from its chord at equal parameter (Wang, 1984). */
export function chordErrorOf(segment: Segment): number {
  let largest = 0;
  for (let i = 0; i + 5 < segment.length; i += 2) {
    const x = segment[i] - 2 * segment[i + 2] + segment[i + 4];
    largest = Math.max(largest, norm(x, segment[i + 1] - 2 * segment[i + 3] + segment[i + 5]));
  }
  return largest * (isCubic(segment) ? 0.75 : 0.25);
}

/** How many chords, evenly spaced in t, stay within `tolerance` of the segment. */
export function chordCountFor(segment: Segment, tolerance: number): number {
  return Math.ceil(Math.sqrt(chordErrorOf(segment) / tolerance)) || 1;
}
