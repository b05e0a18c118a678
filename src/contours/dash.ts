import type { SegmentPosition } from '../curve/arc-length-table';
import { hasLength, lineBetween, pointOn, type Segment, subsegment } from '../curve/segment';
import { type Contour, contourFromSegments } from './contour';
import type { MeasuredContour } from './measured-contour';

/** The stretches of a length that a pattern paints, as SVG's "dash positions" algorithm gives them. */
function dashPositions(length: number, pattern: number[], offset: number): [number, number][] {
  const period = pattern.reduce((sum, each) => sum + each, 0);
  const positions: [number, number][] = [];
  let start = -(((offset % period) + period) % period);
  for (let i = 0; start < length || (start === 0 && !length && !i); i++) {
    const end = start + pattern[i % pattern.length];
    if (i % 2 === 0 && (end > 0 || start === 0)) {
      positions.push([Math.max(start, 0), Math.min(end, length)]);
    }
    start = end;
  }
  return positions;
}

function segmentsBetween(
  segments: Segment[],
  from: SegmentPosition,
  to: SegmentPosition,
): Segment[] {
  return segments
    .slice(from.segment, to.segment + 1)
    .map((segment, i) =>
      subsegment(segment, i ? 0 : from.t, from.segment + i === to.segment ? to.t : 1),
    )
    .filter(hasLength);
}

/** `pattern` has an even number of lengths, dashes and gaps in turn, whose sum is above 0. */
export function dashContour(
  measured: MeasuredContour,
  pattern: number[],
  offset: number,
): Contour[] {
  const { segments, table, length, closed } = measured;
  const positions = dashPositions(length, pattern, offset);
  const dashes = positions.map(([start, end]) => {
    const from = table.positionAt(start);
    const point = pointOn(segments[from.segment], from.t);
    const pieces = end > start ? segmentsBetween(segments, from, table.positionAt(end)) : [];
    return contourFromSegments(pieces.length ? pieces : [lineBetween(point, point)]);
  });

  // A dash that runs through the start of a closed contour has a join there, and no caps.
  const [first, last] = [dashes[0], dashes.at(-1)];
  if (!closed || !last || positions[0][0] > 0 || positions[positions.length - 1][1] < length) {
    return dashes;
  }
  if (first === last) return [{ ...first, closed }];
  return [...dashes.slice(1, -1), contourFromSegments([...last.segments, ...first.segments])];
}
