// Following a reference to a clip, a mask, a filter or a paint, and adding our own version of one.

import { authoredParent, outermostOf } from '../read/authored';
import { recordOf } from '../read/edit-record';
import { isShapeTag } from '../read/elements';
import { localIdOf } from '../read/references';
import { outermostNodeOf, type SceneNode } from '../read/scene-node';
import { generateId, ownedElement } from '../write/elements';
import { listSkipped, type Scene } from './scene';

const MAX_QUOTED_LENGTH = 60;

/** The element that a URL leads to. One in another file is listed, and never fetched. */
export function resolveReference(
  scene: Scene,
  node: SceneNode,
  url: string,
): SVGElement | undefined {
  if (!url) return undefined;
  if (localIdOf(url, node.source) === undefined) {
    const reason = `This element refers to "${url.slice(0, MAX_QUOTED_LENGTH)}", which is in another file. Copy that content into the SVG.`;
    listSkipped(scene, node, 'external-reference', reason);
  }
  return scene.tree.ids.resolve(node.source, url);
}

/** Plans to give an element a generated id, which is the same in every reading. */
export function assignId({ plan, tree, roots }: Scene, element: SVGElement): string {
  const record = recordOf(element);
  record.generatedId ??= generateId(tree.ids, roots[0].source);
  plan.overrideAttribute(element, 'id', record.generatedId);
  return record.generatedId;
}

/** The `<svg>` that is being read. */
function currentSvgOf({ roots }: Scene): SceneNode {
  return outermostNodeOf(roots[roots.length - 1]);
}

/**
 * Plans to add our version of a definition beside the original, where it inherits the same. A
 * sprite elsewhere in the page stays untouched.
 *
 * @returns the `url()` of the new element
 */
export function addBeside(scene: Scene, original: SVGElement, element: SVGElement): string {
  const svg = currentSvgOf(scene);
  const parent = outermostOf(original) === svg.source ? authoredParent(original) : null;
  // A definition may be the child of a shape or a `<use>`, which is replaced.
  const canHold = parent && !isShapeTag(parent.localName) && parent.localName !== 'use';
  const place = canHold ? parent : svg.element;
  scene.plan.definitions.push({ element, parent: place });
  return `url(#${assignId(scene, element)})`;
}

/** Plans to add a place for a node's copies that are only referred to. */
export function addDefs(scene: Scene, owner: SceneNode): SVGElement {
  const element = ownedElement(owner.element, 'defs', 'defs');
  scene.plan.definitions.push({ element, parent: currentSvgOf(scene).element });
  return element;
}
