import { applyMatrix, IDENTITY, invert, multiply, type Matrix } from '../../curve/matrix';
import { parse } from '../../path-data/parse';
import { toCurves } from '../../path-data/to-curves';
import { boundingBox, transformOf, viewMatrix, viewportOf } from '../read/coordinate-systems';
import { moveChildren } from '../read/elements';
import { addBeside, generateId, resolveReference, URL_VALUE } from '../read/references';
import { listSkipped, type SceneNode } from '../read/scene';
import { matrixText } from '../read/transform-list';
import { buildCopy } from '../read/tree';
import { declaredValue, setStyle, specifiedValue } from '../style/properties';
import { BoundPath } from '../write/bound-path';
import { bindMaskRegion } from './filter-and-mask-region';
import { createPlain, createReplacement } from './replacement';

/** Binds the children of a clip or a mask, and puts them in the given element. */
type BindChildren = (node: SceneNode, into: SVGElement) => void;

/** The copies of clips and masks that are being made, by their originals, to catch a cycle. */
export type Open = Map<Element, SceneNode>;

/**
 * Gives `holder` a copy of its clip or mask that bends in the coordinates of `user`. The two differ
 * when a clip has a clip of its own.
 */
export function bindClipOrMask(
  name: 'clip-path' | 'mask',
  user: SceneNode,
  holder: SceneNode,
  open: Open,
  bindChildren: BindChildren,
  shapes: () => BoundPath[],
): void {
  const { scene, toRoot = IDENTITY } = user;
  const value = specifiedValue(holder, name);
  const url = URL_VALUE.exec(value)?.[1];
  if (!url && value.includes('('))
    listSkipped(holder, `a CSS ${name} does not bend; use an SVG element`);
  const isClip = name === 'clip-path';
  const resource = resolveReference(holder, url);
  if (resource?.localName !== (isClip ? 'clipPath' : name)) return;

  const unitsName = isClip ? 'clipPathUnits' : 'maskContentUnits';
  const relative = resource.getAttribute(unitsName) === 'objectBoundingBox';
  if (resource.matches(scene.settings.ignore) || (relative && scene.settings.local)) return;
  const box = relative && boundingBox(user);
  if (box && !(box.width && box.height)) return;
  const units: Matrix = box ? [box.width, 0, 0, box.height, box.x, box.y] : IDENTITY;

  // Users in the same place share a clip. A cycle is kept as one, for the browser to break.
  const likeness = `${resource.id} ${scene.roots.length} ${toRoot} ${units}`;
  let copy = open.get(resource) ?? scene.clips.get(likeness);
  if (!copy) {
    copy = buildCopy(user, resource);
    createReplacement(copy);
    addBeside(resource, copy.element, user);
    const inner = multiply(isClip ? transformOf(copy) : IDENTITY, units);
    copy.toRoot = multiply(toRoot, inner);

    // The box changes as its shape bends, so its units are fixed in a transform.
    let content = copy.element;
    if (box) {
      content.setAttribute(unitsName, 'userSpaceOnUse');
      if (isClip) {
        setStyle(copy, 'transform-origin', '0 0');
      } else {
        content = createPlain(copy, 'g');
        scene.edits.append(copy.element, content);
      }
      setStyle(copy, 'transform', matrixText(inner), content);
    }

    open.set(resource, copy);
    bindChildren(copy, content);
    if (!isClip) bindMaskRegion(user, copy, shapes());
    else if (specifiedValue(copy, name))
      bindClipOrMask(name, user, copy, open, bindChildren, shapes);
    else scene.clips.set(likeness, copy);
    open.delete(resource);
  }
  if (!open.has(resource)) user.clipsAndMasks.push(copy);
  setStyle(holder, name, value.replace(URL_VALUE, `url(#${copy.element.id})`));
}

/** Gives an inner viewport the size that its `<use>` sets, and swaps its implicit clip for one that bends. */
export function bindViewport(node: SceneNode): void {
  const { scene, source, element } = node;
  const { edits, settings } = scene;
  const box = viewportOf(node);
  for (const name of node.parent?.isExpandedUse ? ['width', 'height'] : []) {
    const given = node.parent?.source.getAttribute(name);
    if (given) element.setAttribute(name, given);
  }
  const overflow = declaredValue(node, 'overflow')[0] || source.getAttribute('overflow');
  if (/visible|auto/.test(overflow ?? '') || node.isIgnored || settings.local) return;
  if (box.width <= 0 || box.height <= 0) return;

  const d = `M${box.x} ${box.y}h${box.width}v${box.height}H${box.x}Z`;
  const frame = toCurves(parse(d)[0], settings.degree);
  const [group, clip, path] = ['g', 'clipPath', 'path'].map((tag) => createPlain(node, tag));
  const xy = applyMatrix(invert(viewMatrix(node)), frame.xy);
  const shape = new BoundPath(node, path, 'frame', d, { ...frame, xy });
  shape.visible = false;
  node.clipsAndMasks.push({ ...node, tag: 'clipPath', children: [], clipsAndMasks: [], shape });

  clip.id = generateId(scene);
  clip.append(path);
  group.setAttribute('clip-path', `url(#${clip.id})`);
  // Browsers hide the overflow by a rule of their own, which only a style outranks everywhere.
  edits.style(element, 'overflow', 'visible', declaredValue(node, 'overflow')[1]);
  edits.plan(() => {
    moveChildren(element, group);
    element.append(group, clip);
    return () => {
      while (group.firstChild) group.before(group.firstChild);
      group.remove();
      clip.remove();
    };
  });
}
