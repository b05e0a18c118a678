import { applyNormalizeSteps, TO_PATH } from '../../path-data/normalize';
import { LOSSLESS_DECIMALS } from '../../path-data/rounding';
import { isShapeTag } from '../read/elements';
import type { SceneNode } from '../read/scene-node';
import { authoredPathOf } from '../read/shape-geometry';
import { createReplacement, suppressMarkers } from './replacement';
import type { Scene } from './scene';

/**
 * Plans the path data that some of the normalising steps give, with no binding. `calls` holds the
 * steps of each call so far.
 */
export function planNormalizeSteps(scene: Scene, node: SceneNode, calls: number[]): void {
  if (node.isCopy || node.isIgnored) return;
  for (const child of node.children) planNormalizeSteps(scene, child, calls);
  if (!isShapeTag(node.tag)) return;

  // The other steps concern paths alone.
  const first = calls.findIndex((steps) =>
    node.tag === 'path' ? steps > TO_PATH : steps & TO_PATH,
  );
  if (first < 0) return;
  let { d } = authoredPathOf(node);
  for (const steps of calls.slice(first)) {
    d = applyNormalizeSteps(d, steps, scene.settings.degree, LOSSLESS_DECIMALS);
  }
  createReplacement(scene, node);
  suppressMarkers(scene, node);
  scene.plan.overrideAttribute(node.element, 'd', d);
}
