import { IDENTITY, isIdentity, type Matrix } from '../../curve/matrix';
import { offsetOf } from '../read/coordinate-systems';
import {
  cloneWithoutIds,
  createSvgElement,
  hrefOf,
  isSVG,
  outermostOf,
  subtree,
} from '../read/elements';
import { addDefs, findById, generateId, localIdOf } from '../read/references';
import type { SceneNode } from '../read/scene';
import { matrixText } from '../read/transform-list';
import { specifiedValue } from '../style/properties';
import { createPlain } from './replacement';

/**
 * Prepares what takes the place of a `<use>`.
 *
 * @returns the element that is to hold the copy, and any offset that its own transform must take
 */
export function replaceUse(use: SceneNode): [holder: SVGElement, offset: Matrix] {
  // One in a clip stays a `<use>`, and Firefox takes no definitions inside a clip.
  if (use.element.localName === 'use') return [addDefs(use), IDENTITY];

  // These effects work in the offset coordinates, so the offset cannot go below them.
  const offset = offsetOf(use);
  const effects = ['clip-path', 'mask', 'filter'].some((name) =>
    specifiedValue(use, name).includes('url('),
  );
  if (effects || isIdentity(offset)) return [use.element, offset];

  // In a group of its own, the offset outlasts an animation of the transform.
  const group = createPlain(use, 'g');
  group.setAttribute('transform', matrixText(offset));
  use.scene.edits.append(use.element, group);
  return [group, IDENTITY];
}

/** Points a `<use>` in a clip at its bent copy. */
export function pointAtCopy({ scene, element, children: [copy] }: SceneNode): void {
  copy.element.id = generateId(scene);
  element.removeAttribute('xlink:href');
  element.setAttribute('href', `#${copy.element.id}`);
  // When the copy changes, WebKit takes the clip for empty unless the clip's children have changed too.
  scene.followers.push(() => element.replaceWith(element));
}

/**
 * A `<use>` that is left alone, or that belongs to another copy of the file, would show an element
 * that we bend. Its id passes to an unbent copy, so that such a `<use>` draws what it did.
 */
export function shieldOtherUses({ scene, source }: SceneNode): void {
  const top = outermostOf(source);
  const everywhere = (top.getRootNode() as Element).querySelectorAll<Element>('use');
  const uses = new Set([...everywhere].filter((use) => !scene.uses.has(use)));
  const shielded = new Set<Element>([top]);
  for (const use of uses) {
    const id = localIdOf(hrefOf(use), use) ?? '';
    const used = findById(scene, top, id);
    if (!used || shielded.has(used) || !isSVG(use)) continue;
    // A `<use>` in another SVG that has no such id of its own is a mirror, and is meant to follow.
    if (!top.contains(use) && findById(scene, use, id) === used) continue;
    shielded.add(used);
    for (const inner of subtree(used)) if (inner.localName === 'use') uses.add(inner);

    const part = scene.nodes.get(used);
    if (!part?.toRoot || part.isIgnored || !source.contains(used)) continue;
    const defs = createSvgElement(top, 'defs');
    defs.appendChild(cloneWithoutIds(used)).id = id;
    scene.edits.attribute(part.element, 'id', generateId(scene));
    scene.edits.append(top, defs);
  }
}
