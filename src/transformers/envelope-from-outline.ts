import { throwArgumentError } from '../checks/arguments';
import {
  closeContour,
  contourFromSegments,
  contourSetOf,
  extentOfContours,
  reverseContour,
  type Contour,
} from '../contours/contour';
import { comparePositions, type SegmentPosition } from '../curve/arc-length-table';
import { cornersOf, toBox } from '../curve/extent';
import { applyMatrix } from '../curve/matrix';
import { signedAreaAbout } from '../curve/moments';
import { nearestAmong } from '../curve/nearest';
import { hasLength, subsegment, turnBetween, type Segment } from '../curve/segment';
import { distance } from '../curve/vector';
import { findFourCorners, MIN_CORNER_ANGLE } from './four-corners';

/** A sharp vertex can be a corner if it is at most this many times as far from where one should be. */
const SNAP_FACTOR = 1.3;

/** The position that is nearest to a corner of the outline's bounds, or a sharp vertex near it. */
function cornerNear(normalized: Segment[], corner: number[], snapFactor: number): SegmentPosition {
  const [position, nearest] = nearestAmong(normalized, corner);
  let best = position;
  let minDistance = snapFactor * nearest;
  normalized.forEach((points, segment) => {
    const turn = turnBetween(normalized.at(segment - 1) ?? points, points);
    if (turn > MIN_CORNER_ANGLE && distance(points, corner) < minDistance) {
      best = { segment, t: 0 };
      minDistance = distance(points, corner);
    }
  });
  return best;
}

/** The positions that stand for the corners of the outline's bounds, clockwise from the top left. */
function cornersNearBounds(segments: Segment[]): SegmentPosition[] {
  // Corners are looked for with the bounds made square, so that a wide shape is like a tall one.
  const { x, y, width, height } = toBox(extentOfContours([contourFromSegments(segments)]));
  const normalized = segments.map((points) =>
    applyMatrix([1 / width, 0, 0, 1 / height, -x / width, -y / height], points),
  );
  const corners = cornersOf({ x: 0, y: 0, width: 1, height: 1 });
  const snapped = corners.map((corner) => cornerNear(normalized, corner, SNAP_FACTOR));
  // A vertex that two corners want goes to neither, or a whole edge would shrink into it.
  return snapped.map((position, i) =>
    snapped.some((other, k) => k !== i && comparePositions(position, other) === 0)
      ? cornerNear(normalized, corners[i], 1)
      : position,
  );
}

/** The part of a closed contour from one position on to another. */
function sliceAround(segments: Segment[], from: SegmentPosition, to: SegmentPosition): Contour {
  const last = to.segment + (comparePositions(to, from) < 0 ? segments.length : 0);
  const slices: Segment[] = [];
  for (let i = from.segment; i <= last; i++) {
    slices.push(
      subsegment(segments[i % segments.length], i > from.segment ? 0 : from.t, i < last ? 1 : to.t),
    );
  }
  return contourFromSegments(slices);
}

/**
 * Cuts the largest subpath of an outline into a top and a bottom that run right, and sides that run
 * down.
 */
export function splitIntoEdges(
  outline: unknown,
  name = 'outline',
): [top: Contour, bottom: Contour, left: Contour, right: Contour] {
  let contour: Contour | undefined;
  let area = 0;
  for (const each of contourSetOf(outline, name).contours) {
    const eachArea = signedAreaAbout(each.segments, each.start);
    if (Math.abs(eachArea) > Math.abs(area)) {
      contour = closeContour(each);
      area = eachArea;
    }
  }
  if (!contour) {
    throwArgumentError(
      name,
      'a path that encloses some area and does not cross itself',
      String(outline),
      RangeError,
    );
  }
  const segments = (area < 0 ? reverseContour(contour) : contour).segments.filter(hasLength);

  const found =
    findFourCorners(segments)?.map((segment) => ({ segment, t: 0 })) ?? cornersNearBounds(segments);
  // On an outline that crosses itself they may be out of order.
  const sorted = [...found].sort(comparePositions);
  const first = sorted.indexOf(found[0]);
  const [top, right, bottom, left] = found.map((_, i) =>
    sliceAround(segments, sorted[(first + i) % 4], sorted[(first + i + 1) % 4]),
  );
  return [top, reverseContour(bottom), reverseContour(left), right];
}
