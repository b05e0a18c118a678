import { isIdentity, multiply, type Matrix } from '../../curve/matrix';
import { readTransform, usesOwnBox } from '../read/coordinate-systems';
import { attributeOf, declarationOf } from '../read/properties';
import type { SceneNode } from '../read/scene-node';
import { matrixText } from '../read/transform-list';
import type { Scene } from './scene';
import { setProperty } from './set-property';

/** Whether a `transform-origin` has a percentage or a keyword, and so depends on a box. */
function isRelativeOrigin(origin: string): boolean {
  return /%|left|right|top|bottom|center/i.test(origin);
}

/**
 * Plans to fix a node's transform in numbers wherever it depends on a box that bending or
 * `fitViewBox` will change, and to add `offset` to it.
 */
export function freezeTransform(scene: Scene, node: SceneNode, offset: Matrix): void {
  const { list, combined, origin } = readTransform(node);
  if (!isIdentity(offset) || declarationOf(node, 'transform').value.includes('%')) {
    setProperty(scene, node, 'transform', matrixText(multiply(list, offset)));
  }
  if (isIdentity(combined)) return;

  const hasOwnBox = usesOwnBox(node);
  if (hasOwnBox) setProperty(scene, node, 'transform-box', 'view-box');
  const originText =
    declarationOf(node, 'transform-origin').value || attributeOf(node, 'transform-origin');
  if (hasOwnBox || isRelativeOrigin(originText)) {
    setProperty(scene, node, 'transform-origin', origin.map((value) => `${value}px`).join(' '));
  }
}
