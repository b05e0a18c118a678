import type { Box } from '../../curve/extent';
import { translation, type Matrix } from '../../curve/matrix';
import { viewBoxMatrix } from './aspect-ratio';
import { attributeLength, isSizeName, outerSide, readBox, viewBoxOf } from './lengths';
import type { SceneNode } from './scene-node';

/** Whether the node is an inner `<svg>`, or a `<symbol>` that is drawn. */
export function isInnerViewport({ tag, isCopy, parent }: SceneNode): boolean {
  if (tag === 'symbol') return isCopy;
  return tag === 'svg' && (isCopy || parent !== undefined);
}

/** Where an inner `<svg>` or a `<symbol>` lies in its parent. */
export function viewportOf(node: SceneNode): Box {
  return readBox((name, axis) =>
    isSizeName(name) ? outerSide(node, axis) : (attributeLength(node, name, axis) ?? 0),
  );
}

/** From the coordinates inside a viewport to those round it. */
export function viewportMatrix(node: SceneNode): Matrix {
  const viewport = viewportOf(node);
  const viewBox = viewBoxOf(node);
  return viewBox
    ? viewBoxMatrix(node.source, viewBox, viewport)
    : translation(viewport.x, viewport.y);
}
