import { emptyExtent, type Extent, growExtent } from '../curve/extent';
import { applyMatrix, type Matrix } from '../curve/matrix';
import { findRoots } from '../curve/roots';
import {
  endOf,
  hasLength,
  lineBetween,
  pointOn,
  polynomialOf,
  type Segment,
  startOf,
  subsegment,
} from '../curve/segment';
import { distance } from '../curve/vector';
import { closeContour, type Contour, contourFromSegments } from './contour';

/** What lies of a closed contour on one side of a line along an axis (Sutherland and Hodgman, 1974). */
function cropAtLine({ segments }: Contour, axis: number, edge: number, inward: number): Contour[] {
  const kept: Segment[] = [];
  for (const segment of segments) {
    const [constant, ...rest] = polynomialOf(segment, axis);
    const roots = findRoots([constant - edge, ...rest]).filter((t) => t > 0 && t < 1);
    const cuts = [0, ...roots.sort((a, b) => a - b), 1];
    cuts.slice(1).forEach((u, i) => {
      const piece = subsegment(segment, cuts[i], u);
      if ((pointOn(piece, 0.5)[axis] - edge) * inward < 0 || !hasLength(piece)) return;
      const last = kept.at(-1);
      if (last && distance(endOf(last), piece)) kept.push(lineBetween(endOf(last), piece));
      kept.push(piece);
    });
  }
  return kept.length ? [closeContour(contourFromSegments(kept))] : [];
}

/** Closed contours that fill, under either rule, what the given ones do inside an extent. */
export function cropContours(contours: Contour[], extent: Extent): Contour[] {
  return contours.flatMap((contour) => {
    const reach = contour.segments.reduce(growExtent, emptyExtent());
    return extent.reduce(
      (parts, edge, side) => {
        const inward = side < 2 ? 1 : -1;
        if ((reach[side] - edge) * inward >= 0) return parts;
        return parts.flatMap((part) => cropAtLine(part, side % 2, edge, inward));
      },
      [contour],
    );
  });
}

export function transformContours(contours: Contour[], matrix: Matrix): Contour[] {
  return contours.map(({ start, segments, closed }) => ({
    start: startOf(applyMatrix(matrix, start)),
    segments: segments.map((segment) => applyMatrix(matrix, segment)),
    closed,
  }));
}
