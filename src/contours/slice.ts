import type { SegmentPosition } from '../curve/arc-length-table';
import { hasLength, lineBetween, pointOn, type Segment, subsegment } from '../curve/segment';
import { type Contour, contourFromSegments } from './contour';

/** Two positions on one list of segments, in order. */
export type PositionRange = [from: SegmentPosition, to: SegmentPosition];

/**
 * A cut that is this near to a vertex, in the parameter, misses it only by rounding. The sliver
 * between the two would get a join of its own in a stroke.
 */
const SLIVER = 1e-11;

/** The positions at which a list of segments starts and ends. */
export function wholeRangeOf(segments: Segment[]): PositionRange {
  return [
    { segment: 0, t: 0 },
    { segment: segments.length - 1, t: 1 },
  ];
}

/** The segments between two positions. Each has a length, so there may be none. */
export function sliceSegments(segments: Segment[], [from, to]: PositionRange): Segment[] {
  const slices: Segment[] = [];
  for (let i = from.segment; i <= to.segment; i++) {
    const t = i > from.segment ? 0 : from.t;
    const u = i < to.segment ? 1 : to.t;
    if (u - t > (from.segment < to.segment ? SLIVER : 0)) {
      slices.push(subsegment(segments[i], t, u));
    }
  }
  return slices.filter(hasLength);
}

/** The open contour between two positions. It is a dot if there is no length between them. */
export function sliceContour(segments: Segment[], range: PositionRange): Contour {
  const slices = sliceSegments(segments, range);
  if (slices.length) return contourFromSegments(slices);
  const point = pointOn(segments[range[0].segment], range[0].t);
  return contourFromSegments([lineBetween(point, point)]);
}

/**
 * One contour for each of some ranges that follow each other. What runs through the start of a
 * closed contour is one piece, and comes last, so that a stroke has a join there and no caps.
 */
export function sliceRanges(
  { segments, closed }: Pick<Contour, 'segments' | 'closed'>,
  ranges: PositionRange[],
): Contour[] {
  const slices = ranges.map((range) => sliceContour(segments, range));
  if (!closed || !ranges.length) return slices;
  const [from, to] = [ranges[0][0], ranges[ranges.length - 1][1]];
  const reachesStart = from.segment === 0 && from.t === 0;
  const reachesEnd = to.segment === segments.length - 1 && to.t === 1;
  if (!reachesStart || !reachesEnd) return slices;
  const [first, last] = [slices[0], slices[slices.length - 1]];
  if (first === last) return [{ ...first, closed }];
  const joined = { ...last, segments: [...last.segments, ...first.segments.filter(hasLength)] };
  return [...slices.slice(1, -1), joined];
}
