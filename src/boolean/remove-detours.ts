import { nearestOn } from '../curve/nearest';
import { endOf, pointOn, slice, withEnds, type Segment } from '../curve/segment';

/** A segment of a result. If it is a part of one of the input, that is `source` from `t` to `u`. */
export interface Part {
  segment: Segment;
  source?: Segment;
  t: number;
  u: number;
  /** How far its flattening was from it. */
  error: number;
}

/** A detour of more parts than this is a feature of the drawing. */
const LONGEST_DETOUR = 3;

/** The one part that stands for two of the same source, if what lies between them follows it too. */
function bridge(first: Part, detour: Part[], last: Part): Part | undefined {
  const { source, t } = first;
  const way = first.u - t;
  if (!source || source !== last.source) return undefined;
  if (way * (last.t - first.u) < 0 || way * (last.u - last.t) < 0) return undefined;
  const skipped = slice(source, first.u, last.t);
  const error = Math.max(first.error, last.error);
  const allowed = error + Math.max(...detour.map((part) => part.error));
  const isNear = (segment: Segment, others: Segment[]): boolean =>
    [0.25, 0.5, 0.75, 1].every((at) =>
      others.some((other) => nearestOn(other, pointOn(segment, at))[1] <= allowed),
    );
  const segments = detour.map(({ segment }) => segment);
  if (!isNear(skipped, segments) || !segments.every((segment) => isNear(segment, [skipped]))) {
    return undefined;
  }
  const segment = withEnds(slice(source, t, last.u), first.segment, endOf(last.segment));
  return { segment, source, t, u: last.u, error };
}

/**
 * Where two curves run closer than their flattening, the polygons cross over and back although the
 * curves do not. This takes such detours out, which are within the tolerance.
 */
export function heal(parts: Part[]): Part[] {
  const kept: Part[] = [];
  for (const part of parts) {
    let whole: Part | undefined;
    for (let count = 1; !whole && count <= LONGEST_DETOUR && count < kept.length; count++) {
      whole = bridge(kept[kept.length - count - 1], kept.slice(-count), part);
      if (whole) kept.length -= count + 1;
    }
    kept.push(whole ?? part);
  }
  return kept;
}
