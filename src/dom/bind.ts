import { IDENTITY, invert, multiply } from '../curve/matrix';
import { checkCount, countPoints } from '../pipeline/geometry';
import { bindShape } from './bind-shape';
import { bendCut, bendViewport, type Open } from './clips';
import {
  childrenOf,
  cloneWithoutIds,
  create,
  isOutermost,
  outermostOf,
  SHAPE,
  subtree,
} from './elements';
import { findId, follow, freshId, hrefOf, idIn } from './references';
import { followFilter } from './regions';
import { skip, type Part, type Scene } from './scene';
import type { Shape } from './shape';
import { holdTransform, isViewport, matrixOf } from './spaces';
import { dress } from './stand-in';
import { isHidden } from './style';
import { grow, isDrawn, partOf, RIGID } from './tree';
import { measureView } from './view-box';

function hide(shapes: Shape[]): void {
  for (const shape of shapes) shape.visible = false;
}

function bindChildren(part: Part, into: SVGElement, open: Open): void {
  const { edits } = part.scene;
  for (const child of part.children) {
    child.toRoot = multiply(part.toRoot ?? IDENTITY, matrixOf(child));
    dress(child);
    if (child.copy) edits.append(into, child.element);
    if (!invert(child.toRoot).every(Number.isFinite)) {
      skip(
        child,
        'its transform flattens it, so it bends in its own space; refresh() once it shows',
      );
      child.toRoot = IDENTITY;
    }
    bind(child, open);
  }
}

/** A place for the copy that a `<use>` in a clip points at. Firefox takes none inside the clip. */
function holderForClipUse({ scene, element }: Part): SVGElement {
  const defs = create(element, 'defs');
  scene.edits.insert(defs, () => element.parentElement?.after(defs));
  return defs;
}

/** Binds a dressed part whose `toRoot` is known, and all that it draws. */
function bind(part: Part, open: Open): void {
  const { scene, source, element, tag, children } = part;
  if (part.ignored && !part.copy) return;
  const start = scene.shapes.length;
  const shapes = (): Shape[] => scene.shapes.slice(start);
  const isRoot = scene.roots.includes(part);
  const isPage = tag === 'svg' && !isViewport(part);
  if (!isPage) holdTransform(part);

  if (SHAPE.test(tag) && !part.ignored) bindShape(part);
  if (RIGID.test(tag)) skip(part, `<${tag}> does not bend; convert it to paths`);
  if (tag === 'text' && !part.ignored) bindTextPaths(part, open);
  if (tag === 'use' && !children.length) {
    const url = hrefOf(source);
    follow(part, url);
    if (!url || idIn(url, source) !== undefined)
      skip(part, 'it uses nothing drawable, or itself; mend its href');
  }

  const inClip = element.localName === 'use' && children.length > 0;
  bindChildren(part, inClip ? holderForClipUse(part) : element, open);
  if (inClip) {
    children[0].element.id = freshId(scene);
    element.removeAttribute('xlink:href');
    element.setAttribute('href', `#${children[0].element.id}`);
  }
  if (isViewport(part) && !isRoot) bendViewport(part);
  if (isHidden(part) && !isRoot) hide(shapes());
  if (isPage || part.ignored) return;

  followFilter(part, shapes);
  const drawn = scene.shapes.length;
  for (const name of ['clip-path', 'mask'] as const) {
    bendCut(name, part, part, open, (cut, into) => bindChildren(cut, into, open), shapes);
  }
  hide(scene.shapes.slice(drawn));
}

/** Binds something that is not drawn where it stands, in its own place. */
function bindDefinition(part: Part, user: Part, open: Open): void {
  if (part.toRoot) return;
  part.toRoot = multiply(user.toRoot ?? IDENTITY, matrixOf(part));
  dress(grow(part));
  bind(part, open);
}

/** Text cannot bend, but the path that it is set on can. */
function bindTextPaths(text: Part, open: Open): void {
  const { scene } = text;
  const start = scene.shapes.length;
  for (const child of childrenOf(text.source)) {
    const path = child.localName === 'textPath' ? follow(text, hrefOf(child)) : undefined;
    if (path?.closest('defs') && scene.roots.some(({ source }) => source.contains(path))) {
      bindDefinition(partOf(scene, path), text, open);
    }
  }
  hide(scene.shapes.slice(start));
}

/**
 * A `<use>` that is left alone, or that belongs to another copy of the file, would show an element
 * that we bend. Its id passes to an unbent copy, so that such a `<use>` draws what it did.
 */
function shieldOtherUses(scene: Scene, { source }: Part): void {
  const top = outermostOf(source);
  const shielded = new Set<Element>();
  for (const use of (top.getRootNode() as Element).querySelectorAll('use')) {
    const id = (!scene.uses.has(use) && idIn(hrefOf(use), use)) || '';
    const used = findId(scene, top, id);
    const part = used && scene.parts.get(used);
    if (!used || !part?.toRoot || part.ignored || !source.contains(used) || used === top) continue;
    // A `<use>` in another SVG that has no such id of its own is a mirror, and is meant to follow.
    if (shielded.has(used) || (!top.contains(use) && findId(scene, use, id) === used)) continue;
    shielded.add(used);
    const defs = create(top, 'defs');
    defs.appendChild(cloneWithoutIds(used)).id = id;
    scene.edits.attribute(part.element, 'id', freshId(scene));
    scene.edits.append(top, defs);
  }
}

/** Reads the drawings in a target into the scene. The document does not change yet. */
export function readScene(scene: Scene, sources: SVGElement[]): Scene {
  const open: Open = new Map();
  for (const root of sources.map((source) => grow(partOf(scene, source)))) {
    scene.roots.push(root);
    root.toRoot = IDENTITY;
    dress(root);
    bind(root, open);
    // An SVG that draws nothing exists for its definitions, such as a clip for an HTML element.
    if (
      sources.length === 1 &&
      !root.children.length &&
      !root.ignored &&
      isOutermost(root.source)
    ) {
      for (const each of subtree(root.source).slice(1)) {
        const parent = each.parentElement?.localName ?? '';
        if (/^(defs|clipPath|mask|symbol)$/.test(parent) && isDrawn(each)) {
          bindDefinition(partOf(scene, each), root, open);
        }
      }
    }
  }
  for (const root of scene.roots) shieldOtherUses(scene, root);
  const count = countPoints(scene.shapes.map(({ geometry }) => geometry));
  checkCount(count, scene.settings.maxPoints, 'raise it, or exclude some shapes');
  measureView(scene);
  return scene;
}
