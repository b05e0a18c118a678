import { IDENTITY, type Matrix, multiply } from '../../curve/matrix';
import { boundingBox, transformMatrix } from '../read/coordinate-systems';
import { specifiedValue } from '../read/properties';
import { URL_VALUE } from '../read/references';
import type { SceneNode } from '../read/scene-node';
import { matrixText } from '../read/transform-list';
import { addBeside, assignId, resolveReference } from './definitions';
import { bindMaskRegion } from './filter-and-mask-region';
import { createCopy, createPlainElement } from './replacement';
import { listSkipped, type Scene } from './scene';
import { setProperty } from './set-property';

/** The two properties that cut an element, each with the element that it refers to. */
const KINDS = {
  'clip-path': { tag: 'clipPath', units: 'clipPathUnits', code: 'css-clip-path' },
  mask: { tag: 'mask', units: 'maskContentUnits', code: 'css-mask' },
} as const;

/** A node that is clipped or masked. */
export interface ClipUser {
  node: SceneNode;
  /** The index of its first path. */
  start: number;
  /** Binds the children of a clip or a mask, and puts them in the given element. */
  bindChildren(scene: Scene, resource: SceneNode, into: SVGElement): void;
}

/**
 * The box changes as its shape bends, so bounding-box units are fixed in a transform.
 *
 * @returns the element that is to hold the content
 */
function freezeUnits(scene: Scene, copy: SceneNode, unitsName: string, matrix: Matrix): SVGElement {
  let content = copy.element;
  scene.plan.overrideAttribute(content, unitsName, 'userSpaceOnUse');
  if (copy.tag === 'clipPath') {
    setProperty(scene, copy, 'transform-origin', '0 0');
  } else {
    content = createPlainElement(scene, copy, 'units', 'g');
    scene.plan.children.push({ element: content, parent: copy.element });
  }
  setProperty(scene, copy, 'transform', matrixText(matrix), content);
  return content;
}

/** A copy of a clip or a mask that bends in the user's coordinates, if it is to have one. */
function bentCopyOf(
  scene: Scene,
  name: keyof typeof KINDS,
  resource: SVGElement,
  user: ClipUser,
  holder: SceneNode,
): SceneNode | undefined {
  const { tree, settings, openResources, clips } = scene;
  const { toRoot = IDENTITY } = user.node;
  const isClip = name === 'clip-path';
  const isRelative = resource.getAttribute(KINDS[name].units) === 'objectBoundingBox';
  if (tree.isIgnored(resource) || (isRelative && settings.isLocal)) return undefined;
  const box = isRelative ? boundingBox(user.node) : undefined;
  if (box && !(box.width && box.height)) return undefined;
  const units: Matrix = box ? [box.width, 0, 0, box.height, box.x, box.y] : IDENTITY;

  // Users in the same place share a clip. A cycle is kept as one, for the browser to break.
  const key = `${resource.id} ${scene.roots.length} ${toRoot} ${units}`;
  const known = openResources.get(resource) ?? clips.get(key);
  if (known) return known;

  const copy = tree.buildCopy(user.node, resource);
  createCopy(scene, copy, holder.element);
  addBeside(scene, resource, copy.element);
  const toUser = multiply(isClip ? transformMatrix(copy) : IDENTITY, units);
  copy.toRoot = multiply(toRoot, toUser);
  const content = box ? freezeUnits(scene, copy, KINDS[name].units, toUser) : copy.element;

  openResources.set(resource, copy);
  user.bindChildren(scene, copy, content);
  if (!isClip) bindMaskRegion(scene, user.node, copy, user.start);
  else if (specifiedValue(copy, name)) bindClipOrMask(scene, name, user, copy);
  else clips.set(key, copy);
  openResources.delete(resource);
  return copy;
}

/** Points `holder` at a bent copy of its clip or mask. It is the user itself, or a clip that has a clip of its own. */
export function bindClipOrMask(
  scene: Scene,
  name: keyof typeof KINDS,
  user: ClipUser,
  holder = user.node,
): void {
  const value = specifiedValue(holder, name);
  if (!value) return;
  const urls = new RegExp(URL_VALUE, 'gi');
  if (value.replace(urls, '').includes('(')) {
    const { code, tag } = KINDS[name];
    const reason = `The CSS ${name} of this element does not bend. Use a <${tag}> element instead.`;
    listSkipped(scene, holder, code, reason);
  }
  // A mask may have several layers.
  const copies = new Map<string, SceneNode>();
  for (const url of new Set(Array.from(value.matchAll(urls), ([, address]) => address))) {
    const resource = resolveReference(scene, holder, url);
    const copy =
      resource?.localName === KINDS[name].tag && bentCopyOf(scene, name, resource, user, holder);
    if (copy) copies.set(url, copy);
  }
  const [first, second] = copies.values();
  if (!first) return;
  if (!second && !scene.openResources.has(first.source)) user.node.clipsAndMasks.push(first);
  const bent = value.replace(urls, (layer, url: string) => {
    const copy = copies.get(url);
    return copy ? `url(#${assignId(scene, copy.element)})` : layer;
  });
  setProperty(scene, holder, name, bent);
}
