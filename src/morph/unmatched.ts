import { contoursToPathData } from '../contours/contour';
import { startOf } from '../curve/segment';
import type { Blend } from './blend';
import { budTrack, followParent } from './bud';
import type { MorphContext } from './context';
import type { GroupMotion } from './motion';
import { newStrokeTrack } from './plan-strokes';
import { unrotatePoints } from './rotation';
import { woundContourOf, type Subpath } from './subpaths';
import { otherEnd, type MorphEnd, type Track } from './track';

/** Subpaths that are paired with each other, because their parents are. */
export interface Siblings {
  from: Subpath[];
  to: Subpath[];
  motion: GroupMotion;
  /** Whether they all take that motion. Otherwise each may rotate by itself. */
  moveAsOne: boolean;
  parent?: Blend;
}

/**
 * The track of a subpath that only one `end` has, which is the first of `members`. The others lie in
 * it, and grow with it from a point that stays where it is in its parent.
 */
export function unmatchedTrack(
  members: Subpath[],
  end: MorphEnd,
  siblings: Siblings,
  context: MorphContext,
): Track {
  const [subpath] = members;
  const collapsedAt = otherEnd(end);
  if (!subpath.nearlyClosed) return newStrokeTrack(subpath.contour, collapsedAt, context);

  const { parent, motion } = siblings;
  const { verbs, xy } = contoursToPathData(
    members.map((each) => woundContourOf(each, context.winding)),
  );
  const turned = end === 'to' ? motion.rotation : undefined;
  const center = startOf(unrotatePoints(subpath.mass.center, turned));
  const seed = parent ? followParent(center, parent[end], parent[collapsedAt]) : center;
  const data = { verbs, xy: unrotatePoints(xy, turned) };
  return budTrack({ data, center, seed, collapsedAt, rotation: motion.rotation }, context);
}
