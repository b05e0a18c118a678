import { isIdentity, type Matrix, multiply } from '../../curve/matrix';
import {
  hasPlainTransform,
  isTransformAnimated,
  readTransform,
  transformMatrix,
  usesOwnBox,
} from '../read/coordinate-systems';
import { declaredValue, specifiedValue } from '../read/properties';
import type { SceneNode } from '../read/scene-node';
import { matrixText } from '../read/transform-list';
import type { Scene } from './scene';
import { setProperty } from './set-property';

/** Whether a `transform-origin` has a percentage or a keyword, and so depends on a box. */
function isRelativeOrigin(origin: string): boolean {
  return /%|left|right|top|bottom|center/i.test(origin);
}

/** Plans to put one matrix in the place of all the transform properties. */
function replaceTransform(scene: Scene, node: SceneNode, matrix: Matrix): void {
  setProperty(scene, node, 'transform', matrixText(matrix));
  setProperty(scene, node, 'transform-box', 'view-box');
  setProperty(scene, node, 'transform-origin', '0 0');
  for (const name of ['translate', 'rotate', 'scale', 'offset-path']) {
    if (specifiedValue(node, name, null)) setProperty(scene, node, name, 'none');
  }
}

/**
 * Plans to fix a node's transform in numbers wherever it depends on a box that bending or
 * `fitViewBox` will change, and to add `offset` to it.
 */
export function freezeTransform(scene: Scene, node: SceneNode, offset: Matrix): void {
  if (hasPlainTransform(node) && isIdentity(offset)) return;
  const { list, combined, origin, measured } = readTransform(node);
  const hasOwnBox = usesOwnBox(node);
  const isRelative = (name: string): boolean =>
    (declaredValue(node, name, null) || specifiedValue(node, name, null)).includes('%');
  // An animation would go on to measure its percentages against the box that we set.
  const isAnimated = isTransformAnimated(node);
  // A rule that we do not see may have percentages, which the browser does not tell.
  const isUnsure = node.cascade.isUncertain('transform') && !isIdentity(list);
  if (!isAnimated && ((hasOwnBox && (measured || isUnsure)) || isRelative('translate'))) {
    replaceTransform(scene, node, multiply(transformMatrix(node), offset));
    return;
  }
  if (!isIdentity(offset) || (!isAnimated && isRelative('transform'))) {
    setProperty(scene, node, 'transform', matrixText(multiply(list, offset)));
  }
  if (isIdentity(combined) || isAnimated) return;

  if (hasOwnBox) setProperty(scene, node, 'transform-box', 'view-box');
  if (hasOwnBox || isRelativeOrigin(declaredValue(node, 'transform-origin'))) {
    setProperty(scene, node, 'transform-origin', origin.map((value) => `${value}px`).join(' '));
  }
}
