import {
  contourFromSegments,
  contoursToPathData,
  type Contour,
  type ContourSet,
} from '../contours/contour';
import { MeasuredContour } from '../contours/measured-contour';
import { nearestPiece } from '../contours/monotone-pieces';
import { axisAt } from '../curve/bezier';
import { applyMatrix, translation } from '../curve/matrix';
import { pointOn, subsegment } from '../curve/segment';
import { distance, scaleBy, subtract, type XY } from '../curve/vector';
import { sliceFractions } from './slice-fractions';
import { emptyPathData, progressFrom, type MorphEnd, type Track } from './track';

/** The points of a stroke that are tried as its anchor. */
const ANCHOR_PROBES = 48;
/** A stroke starts at an end unless its middle is nearer the ink by this share of the drawing. */
const END_PREFERENCE = 0.08;

/** Where a stroke starts to be drawn. */
export interface Anchor {
  fraction: number;
  /** Where that point of it is at first. */
  point: XY;
}

/** The point of some ink that is nearest to a point; the point itself, if there is no ink. */
export function nearestInk(ink: ContourSet, point: XY): XY {
  if (!ink.segments.length) return point;
  const [{ points }, t] = nearestPiece(ink, point);
  return pointOn(points, t);
}

/** With round caps, a stroke of no length is a dot. So it starts on the nearest ink, which hides that. */
export function findAnchor(stroke: MeasuredContour, ink: ContourSet, size: number): Anchor {
  const anchorAt = (fraction: number): Anchor & { gap: number } => {
    const own = stroke.pointAtFraction(fraction);
    const point = nearestInk(ink, own);
    return { fraction, point, gap: distance(own, point) };
  };
  // Probes miss a crossing by up to half their spacing. Of several crossings, the first is taken.
  const slack = stroke.length / ANCHOR_PROBES / 2;
  const probes = Array.from({ length: ANCHOR_PROBES + 1 }, (_, i) => anchorAt(i / ANCHOR_PROBES));
  const least = Math.min(...probes.map(({ gap }) => gap));
  const [first, last] = [probes[0], probes[ANCHOR_PROBES]];
  const end = last.gap < first.gap - slack ? last : first;
  if (!stroke.closed && end.gap <= least + END_PREFERENCE * size) return end;
  return probes.find(({ gap }) => gap <= least + slack) ?? first;
}

/**
 * A stroke that is a point at one end of the morph, and is drawn from there along its own course.
 * It keeps all its commands: those that are not drawn yet wait at its tips.
 */
export function drawOnTrack(contour: Contour, anchor: Anchor, collapsedAt: MorphEnd): Track {
  const whole = new MeasuredContour(contour);
  // A closed stroke is drawn both ways round, and closes opposite its anchor.
  const start = contour.closed ? 0.5 : anchor.fraction;
  const { segments, table, length } = contour.closed
    ? new MeasuredContour(sliceFractions(whole, anchor.fraction - 0.5, anchor.fraction + 0.5))
    : whole;
  const offset = subtract(anchor.point, table.pointAt(start * length));
  return {
    at(t) {
      const progress = Math.min(progressFrom(collapsedAt, t), 1);
      if (progress < 0) return emptyPathData();
      const tips = [0, 1].map((end) =>
        table.positionAt((start + progress * (end - start)) * length),
      );
      const drawn = segments.map((segment, i) => {
        if (i >= tips[0].segment && i <= tips[1].segment) {
          return subsegment(
            segment,
            i > tips[0].segment ? 0 : tips[0].t,
            i < tips[1].segment ? 1 : tips[1].t,
          );
        }
        const tip = tips[i < tips[0].segment ? 0 : 1];
        const point = pointOn(segments[tip.segment], tip.t);
        return segment.map((_, k) => point[axisAt(k)]);
      });
      const { verbs, xy } = contoursToPathData([contourFromSegments(drawn)]);
      return { verbs, xy: applyMatrix(translation(...scaleBy(offset, 1 - progress)), xy) };
    },
  };
}
