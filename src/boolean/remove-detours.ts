import { nearestOn } from '../curve/nearest';
import { endOf, pointOn, subsegment, withEnds, type Segment } from '../curve/segment';

/** A segment of a result. If it is a part of one of the input, that is `source` from `t` to `u`. */
export interface ResultSegment {
  segment: Segment;
  source?: Segment;
  t: number;
  u: number;
  /** How far its flattening was from it. */
  error: number;
}

/** A detour of more segments than this is a feature of the drawing. */
const MAX_DETOUR_SEGMENTS = 3;

/**
 * The one segment that stands for two of the same source, if what lies between them follows it too.
 */
function bridge(
  first: ResultSegment,
  detour: ResultSegment[],
  last: ResultSegment,
): ResultSegment | undefined {
  const { source, t } = first;
  const direction = first.u - t;
  if (!source || source !== last.source) return undefined;
  if (direction * (last.t - first.u) < 0 || direction * (last.u - last.t) < 0) return undefined;
  const skipped = subsegment(source, first.u, last.t);
  const error = Math.max(first.error, last.error);
  const allowed = error + Math.max(...detour.map((result) => result.error));
  const isNear = (segment: Segment, others: Segment[]): boolean =>
    [0.25, 0.5, 0.75, 1].every((at) =>
      others.some((other) => nearestOn(other, pointOn(segment, at))[1] <= allowed),
    );
  const segments = detour.map(({ segment }) => segment);
  if (!isNear(skipped, segments) || !segments.every((segment) => isNear(segment, [skipped]))) {
    return undefined;
  }
  const segment = withEnds(subsegment(source, t, last.u), first.segment, endOf(last.segment));
  return { segment, source, t, u: last.u, error };
}

/**
 * Where two curves run closer than their flattening, the polygons cross over and back although the
 * curves do not. This takes such detours out, which are within the tolerance.
 */
export function removeDetours(ring: ResultSegment[]): ResultSegment[] {
  const kept: ResultSegment[] = [];
  for (const result of ring) {
    let bridged: ResultSegment | undefined;
    for (let count = 1; !bridged && count <= MAX_DETOUR_SEGMENTS && count < kept.length; count++) {
      bridged = bridge(kept[kept.length - count - 1], kept.slice(-count), result);
      if (bridged) kept.length -= count + 1;
    }
    kept.push(bridged ?? result);
  }
  return kept;
}
