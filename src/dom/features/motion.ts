// What cannot bend, such as a gradient or a filter's region, moves by the affine map that best
// fits the motion of the paths that it belongs to.

import { IDENTITY, invert, multiply } from '../../curve/matrix';
import { trackMotion } from '../../pipeline/drawing';
import { fitAffine } from '../../pipeline/fit-affine';
import type { Frame } from '../../pipeline/frame';
import { recordOf, type Motion } from '../read/edit-record';
import type { SceneNode } from '../read/scene-node';
import { spaceOf } from './paths';
import type { Scene } from './scene';

const NO_MOTION: Motion = { map: IDENTITY, missX: 0, missY: 0 };

/**
 * Gives the function that fits the motion of some paths in a frame, in a node's own coordinates.
 * `follower` is the element that moves with them, where a later Warp finds how far it has come.
 */
export function motionOf(
  scene: Scene,
  node: SceneNode,
  indices: number[],
  follower: Element,
): (frame: Frame) => Motion {
  const { drawing, targets, paths, startMotions } = scene;
  for (const index of indices) trackMotion(drawing.paths[index]);
  const record = recordOf(follower);
  const startsBent = indices.some((index) => paths.get(targets.paths[index].element)?.startsBent);
  const start = (startsBent && (startMotions.get(follower) ?? record.motion)) || NO_MOTION;
  startMotions.set(follower, start);

  const space = spaceOf(scene, node);
  const inverse = invert(space);
  const [a, b, c, d] = inverse.map(Math.abs);
  return (frame) => {
    const [map, x, y] = fitAffine(indices.map((index) => frame[index].motion ?? [[], []]));
    record.motion = {
      map: multiply(inverse, map, space, start.map),
      missX: a * x + c * y + start.missX,
      missY: b * x + d * y + start.missY,
    };
    return record.motion;
  };
}
