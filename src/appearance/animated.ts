import type { PaintName } from '../dom/read/paint';
import { declarationOf } from '../dom/read/properties';
import { isGeometryAttribute } from '../dom/read/property-names';
import type { SceneNode } from '../dom/read/scene-node';
import type { NodeTree } from '../dom/read/tree';
import type { Paint } from './expansion';

/** Whether a property of a node, or of one that it inherits from, is animated. */
function isAnimated(
  tree: NodeTree,
  node: SceneNode | undefined,
  test: (name: string) => boolean,
): boolean {
  return (
    node !== undefined &&
    (tree.animations.namesOf(node.source).some(test) || isAnimated(tree, node.parent, test))
  );
}

/** Whether a shape's stroke is animated in a way that an outline could not follow, or is set up to be. */
export function hasAnimatedStroke(tree: NodeTree, node: SceneNode): boolean {
  return (
    declarationOf(node, 'transition-property').value.includes('stroke-dash') ||
    isAnimated(tree, node, (name) => name.startsWith('stroke'))
  );
}

/** Whether a shape's geometry is animated, or the choice or the layout of its gradients and patterns. */
export function hasAnimatedLayout(
  tree: NodeTree,
  node: SceneNode,
  { fill, stroke }: Record<PaintName, Paint>,
): boolean {
  return (
    tree.animations.namesOf(node.source).some(isGeometryAttribute) ||
    [...fill.chain, ...stroke.chain].some((server) => tree.animations.namesOf(server).length > 0) ||
    (fill.chain.length > 0 && isAnimated(tree, node, (name) => name === 'fill'))
  );
}
