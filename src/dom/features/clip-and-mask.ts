import { applyMatrix, IDENTITY, invert, multiply, type Matrix } from '../../curve/matrix';
import { toCurves } from '../../path-data/to-curves';
import { parse } from '../../path-data/parse';
import { moveChildren } from '../read/elements';
import { addBeside, follow, freshId, URL_VALUE } from '../read/references';
import { followMaskRegion } from './filter-and-mask-region';
import { skip, type Part } from '../read/scene';
import { Shape } from '../write/bound-path';
import { boundingBox, transformOf, viewMatrix, viewportOf } from '../read/coordinate-systems';
import { createPlain, dress } from './replacement';
import { declared, own, setStyle } from '../style/properties';
import { matrixText } from '../read/transform-list';
import { copyFor } from '../read/tree';

/** Binds the children of a clip or a mask, and puts them in the given element. */
type BindChildren = (part: Part, into: SVGElement) => void;

/** The copies of clips and masks that are being made, by their originals, to catch a cycle. */
export type Open = Map<Element, Part>;

/**
 * Gives `holder` a copy of its clip or mask that bends in the coordinates of `user`. The two differ
 * when a clip has a clip of its own.
 */
export function bendCut(
  name: 'clip-path' | 'mask',
  user: Part,
  holder: Part,
  open: Open,
  bindChildren: BindChildren,
  shapes: () => Shape[],
): void {
  const { scene, toRoot = IDENTITY } = user;
  const value = own(holder, name);
  const url = URL_VALUE.exec(value)?.[1];
  if (!url && value.includes('(')) skip(holder, `a CSS ${name} does not bend; use an SVG element`);
  const isClip = name === 'clip-path';
  const resource = follow(holder, url);
  if (resource?.localName !== (isClip ? 'clipPath' : name)) return;

  const unitsName = isClip ? 'clipPathUnits' : 'maskContentUnits';
  const relative = resource.getAttribute(unitsName) === 'objectBoundingBox';
  if (resource.matches(scene.settings.ignore) || (relative && scene.settings.local)) return;
  const box = relative && boundingBox(user);
  if (box && !(box.width && box.height)) return;
  const units: Matrix = box ? [box.width, 0, 0, box.height, box.x, box.y] : IDENTITY;

  // Users in the same place share a clip. A cycle is kept as one, for the browser to break.
  const likeness = `${resource.id} ${scene.roots.length} ${toRoot} ${units}`;
  let cut = open.get(resource) ?? scene.clips.get(likeness);
  if (!cut) {
    cut = copyFor(user, resource);
    dress(cut);
    addBeside(resource, cut.element, user);
    const inner = multiply(isClip ? transformOf(cut) : IDENTITY, units);
    cut.toRoot = multiply(toRoot, inner);

    // The box changes as its shape bends, so its units are fixed in a transform.
    let content = cut.element;
    if (box) {
      content.setAttribute(unitsName, 'userSpaceOnUse');
      if (isClip) {
        setStyle(cut, 'transform-origin', '0 0');
      } else {
        content = createPlain(cut, 'g');
        scene.edits.append(cut.element, content);
      }
      setStyle(cut, 'transform', matrixText(inner), content);
    }

    open.set(resource, cut);
    bindChildren(cut, content);
    if (!isClip) followMaskRegion(user, cut, shapes());
    else if (own(cut, name)) bendCut(name, user, cut, open, bindChildren, shapes);
    else scene.clips.set(likeness, cut);
    open.delete(resource);
  }
  if (!open.has(resource)) user.cuts.push(cut);
  setStyle(holder, name, value.replace(URL_VALUE, `url(#${cut.element.id})`));
}

/** Gives an inner viewport the size that its `<use>` sets, and swaps its implicit clip for one that bends. */
export function bendViewport(part: Part): void {
  const { scene, source, element } = part;
  const { edits, settings } = scene;
  const box = viewportOf(part);
  for (const name of part.parent?.expanded ? ['width', 'height'] : []) {
    const given = part.parent?.source.getAttribute(name);
    if (given) element.setAttribute(name, given);
  }
  const overflow = declared(part, 'overflow')[0] || source.getAttribute('overflow');
  if (/visible|auto/.test(overflow ?? '') || part.ignored || settings.local) return;
  if (box.width <= 0 || box.height <= 0) return;

  const d = `M${box.x} ${box.y}h${box.width}v${box.height}H${box.x}Z`;
  const frame = toCurves(parse(d)[0], settings.degree);
  const [group, clip, path] = ['g', 'clipPath', 'path'].map((tag) => createPlain(part, tag));
  const xy = applyMatrix(invert(viewMatrix(part)), frame.xy);
  const shape = new Shape(part, path, 'frame', d, { ...frame, xy });
  shape.visible = false;
  part.cuts.push({ ...part, tag: 'clipPath', children: [], cuts: [], shape });

  clip.id = freshId(scene);
  clip.append(path);
  group.setAttribute('clip-path', `url(#${clip.id})`);
  // Browsers hide the overflow by a rule of their own, which only a style outranks everywhere.
  edits.style(element, 'overflow', 'visible', declared(part, 'overflow')[1]);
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
