import { throwArgumentError } from '../checks/arguments';
import { ArcLengthTable, type SegmentPosition } from '../curve/arc-length-table';
import { extrema } from '../curve/bezier';
import { inverseArcLength } from '../curve/inverse-arc-length';
import {
  controlLengthOf,
  degreeOf,
  derivativeOn,
  lineBetween,
  pointOn,
  subsegment,
  tangentOn,
  type Segment,
} from '../curve/segment';
import { addScaled, distance, type XY } from '../curve/vector';
import { contourSetOf, joinContours, type Contour } from './contour';

/** A path argument as one unbroken contour: its subpaths are joined by lines. */
export function singleContourOf(path: unknown, name: string): Contour {
  const { contours } = contourSetOf(path, name);
  const drawn = contours.filter(({ segments }) => segments.length);
  const [contour] = joinContours((drawn.length ? drawn : contours).map((each) => [each]));
  return contour ?? throwArgumentError(name, 'a path with a point in it', String(path), RangeError);
}

/** Cuts a segment where it stands still and turns back. */
function splitAtStationaryPoints(segment: Segment): Segment[] {
  const stands = (t: number): boolean =>
    t > 1e-6 &&
    t < 1 - 1e-6 &&
    distance(derivativeOn(segment, t), [0, 0]) < 1e-6 * controlLengthOf(segment);
  const turns = [0, 1]
    .flatMap((axis) => extrema(segment, 0, degreeOf(segment), axis))
    .filter(stands);
  // Both coordinates turn at a cusp, and one of them twice.
  const stops = [0, ...turns.sort((a, b) => a - b).filter((t, i) => !(t - turns[i - 1] < 1e-4)), 1];
  return stops.slice(1).map((t, i) => subsegment(segment, stops[i], t));
}

/** A contour to be followed by arc length. Past its ends it goes straight on. */
export class Track {
  /** Each has a length and no cusp, unless the whole contour is a point. */
  readonly segments: Segment[];
  readonly table: ArcLengthTable;
  readonly length: number;
  #inverse?: (length: number) => SegmentPosition;

  constructor({ start, segments }: Contour) {
    const long = segments.filter(controlLengthOf).flatMap(splitAtStationaryPoints);
    this.segments = long.length ? long : [lineBetween(start, start)];
    this.table = new ArcLengthTable(this.segments);
    this.length = this.table.total;
  }

  positionAt(length: number): SegmentPosition {
    this.#inverse ??= inverseArcLength(this.segments, this.table);
    return this.#inverse(length);
  }

  pointAt(length: number): XY {
    const { segment, t } = this.positionAt(length);
    const point = pointOn(this.segments[segment], t);
    const beyond = length < 0 ? length : Math.max(length - this.length, 0);
    return beyond ? addScaled(point, tangentOn(this.segments[segment], t), beyond) : point;
  }
}
