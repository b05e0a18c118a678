import { IDENTITY, isIdentity, type Matrix } from '../../curve/matrix';
import { authoredSubtree, isAdded, liveElementOf, outermostOf } from '../read/authored';
import { useOffset } from '../read/coordinate-systems';
import { isSvgElement, rootOf } from '../read/elements';
import { specifiedValue } from '../read/properties';
import { OFFSET_EFFECTS } from '../read/property-names';
import { hrefOf, localIdOf, urlIn } from '../read/references';
import { outermostNodeOf, type SceneNode } from '../read/scene-node';
import { matrixText } from '../read/transform-list';
import { isWithin } from '../read/tree';
import { ownedClone, ownedElement } from '../write/elements';
import { addDefs, assignId } from './definitions';
import { createPlainElement } from './replacement';
import type { Scene } from './scene';

/** Where the copy for a `<use>` goes. */
interface UseContent {
  container: SVGElement;
  /** The offset that the replacement's own transform must take. */
  offset: Matrix;
}

export function bindUse(scene: Scene, use: SceneNode): UseContent {
  // One in a clip stays a `<use>`, and Firefox takes no definitions inside a clip.
  if (use.element.localName === 'use') return { container: addDefs(scene, use), offset: IDENTITY };

  const offset = useOffset(use);
  const hasEffect = OFFSET_EFFECTS.some((name) => urlIn(specifiedValue(use, name)));
  if (hasEffect || isIdentity(offset)) return { container: use.element, offset };

  // In a group of its own, the offset outlasts an animation of the transform.
  const group = createPlainElement(scene, use, 'offset', 'g');
  scene.plan.overrideAttribute(group, 'transform', matrixText(offset));
  scene.plan.children.push({ element: group, parent: use.element });
  return { container: group, offset: IDENTITY };
}

/** Points a `<use>` in a clip at its bent copy. */
export function pointAtCopy(scene: Scene, { element, children: [copy] }: SceneNode): void {
  scene.plan.overrideAttribute(element, 'href', `#${assignId(scene, copy.element)}`);
  scene.targets.usesInClips.push(element);
}

/** Passes the id of an element that bends to an unbent copy of it. */
function passIdToCopy(scene: Scene, svg: SVGElement, node: SceneNode, id: string): void {
  const { plan } = scene;
  const defs = ownedElement(node.element, 'unbent defs', 'defs');
  const copy = ownedClone(defs, 'unbent', node.source);
  plan.definitions.push({ element: defs, parent: svg }, { element: copy, parent: defs });
  plan.overrideAttribute(copy, 'id', id);
  assignId(scene, node.element);
}

/**
 * A `<use>` that is left alone, or that belongs to another copy of the file, would show an element
 * that we bend. It gets an unbent copy to show, so that it draws what it did.
 */
export function keepOtherUsesUnbent(scene: Scene, root: SceneNode): void {
  const { tree } = scene;
  const svg = outermostNodeOf(root).source;
  const isOtherUse = (use: Element): boolean => !tree.expandedUses.has(use) && !isAdded(use);
  const uses = new Set<Element>(
    [...rootOf(liveElementOf(svg)).querySelectorAll('use')].filter(isOtherUse),
  );
  const visited = new Set<Element>([svg]);
  // A set's iterator also visits what is added on the way.
  for (const use of uses) {
    const id = localIdOf(hrefOf(use), use);
    const used = id && tree.ids.find(svg, id);
    if (!used || visited.has(used) || !isSvgElement(use)) continue;
    // A `<use>` in another SVG that has no such id of its own is a mirror, and is meant to follow.
    if (outermostOf(use) !== svg && tree.ids.find(use, id) === used) continue;
    visited.add(used);
    for (const inner of authoredSubtree(used)) if (inner.localName === 'use') uses.add(inner);

    const node = tree.findNode(used);
    if (node?.toRoot && !node.isIgnored && isWithin(node, root.source)) {
      passIdToCopy(scene, svg, node, id);
    }
  }
}
