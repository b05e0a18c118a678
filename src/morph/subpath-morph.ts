import { directionAt, lerp } from '../curve/vector';
import { CLOSE, LINE, type PathData } from '../path-data/path-data';
import type { Blend } from './blend';
import type { Rotation } from './rotation';

/** An end of a morph: t is 0 at `from`, and 1 at `to`. */
export type MorphEnd = 'from' | 'to';

/** One subpath of a morph. With a `rotation`, its blend is in the coordinates that rotate. */
export interface SubpathMorph {
  blend: Blend;
  hasClose: boolean;
  rotation?: Rotation;
  /** The end of the morph at which it is a point, if it has no partner. */
  collapsedAt?: MorphEnd;
  /** Whether it is then a stroke, and encloses nothing. */
  isStroke?: boolean;
}

/** Whether t has overshot the end at which a subpath is a point, where it would grow again. */
export function hasVanishedAt({ collapsedAt }: SubpathMorph, t: number): boolean {
  return (collapsedAt === 'from' && t < 0) || (collapsedAt === 'to' && t > 1);
}

/** Adds a subpath as it is at t. */
export function appendSubpathAt(
  { verbs, xy }: PathData,
  { blend, hasClose, rotation }: SubpathMorph,
  t: number,
): void {
  const { from, to, bow } = blend;
  // The close draws the last line by itself.
  const impliedLines = hasClose && blend.verbs.at(-1) === LINE ? 1 : 0;
  for (let i = 0; i < blend.verbs.length - impliedLines; i++) verbs.push(blend.verbs[i]);
  if (hasClose) verbs.push(CLOSE);

  const first = xy.length;
  // Past the ends, points go straight on.
  const bowWeight = Math.max(4 * t * (1 - t), 0);
  for (let i = 0; i < from.length - 2 * impliedLines; i++) {
    xy.push(from[i] + t * (to[i] - from[i]) + bowWeight * bow[i]);
  }
  if (!rotation) return;
  const [cos, sin] = directionAt(t * rotation.angle);
  const center = lerp(rotation.from, rotation.to, t);
  for (let i = first; i < xy.length; i += 2) {
    const x = xy[i] - rotation.from[0];
    const y = xy[i + 1] - rotation.from[1];
    xy[i] = center[0] + cos * x - sin * y;
    xy[i + 1] = center[1] + sin * x + cos * y;
  }
}
