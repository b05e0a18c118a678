import { IDENTITY, invert, multiply } from '../../curve/matrix';
import { bindShape } from './shape';
import { bendCut, bendViewport, type Open } from './clip-and-mask';
import { childrenOf, hrefOf, isOutermost, SHAPE, subtree } from '../read/elements';
import { addDefs, follow, freshId, idIn } from '../read/references';
import { followFilter } from './filter-and-mask-region';
import { skip, type Part, type Scene } from '../read/scene';
import type { Shape } from '../write/bound-path';
import { GEOMETRY } from '../read/shape-geometry';
import { holdTransform, isViewport, matrixOf } from '../read/coordinate-systems';
import { dress } from './replacement';
import { declared, isHidden, setStyle } from '../style/properties';
import { copyFor, grow, isDrawn, partOf, RIGID } from '../read/tree';
import { pointAtCopy, replaceUse, shieldOtherUses } from './use';
import { measureView } from './view-box';

const REMEDIES: Record<string, string> = {
  text: 'call outlineText from warpline/text first',
  image: 'call meshImages from warpline/image first',
};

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

function listWhatStays(part: Part): void {
  const { source, tag } = part;
  if (RIGID.test(tag)) {
    skip(part, `<${tag}> does not bend; ${REMEDIES[tag] ?? 'convert it to paths'}`);
  }
  if (tag === 'use' && !part.children.length) {
    const url = hrefOf(source);
    follow(part, url);
    if (!url || idIn(url, source) !== undefined) {
      skip(part, 'it uses nothing drawable, or itself; mend its href');
    }
  }
  const moves = (child: Element): boolean =>
    GEOMETRY.test(child.getAttribute('attributeName') ?? '');
  if ((part.shape || part.expanded) && childrenOf(source).some(moves)) {
    skip(part, 'SMIL animation of its geometry does not bend; use animate()');
  }
}

/** Binds a dressed part whose `toRoot` is known, and all that it draws. */
function bind(part: Part, open: Open): void {
  const { scene, element, tag, children } = part;
  if (part.ignored && !part.copy) return;
  const start = scene.shapes.length;
  const shapes = (): Shape[] => scene.shapes.slice(start);
  const isRoot = scene.roots.includes(part);
  const isPage = tag === 'svg' && !isViewport(part);

  if (SHAPE.test(tag) && !part.ignored) bindShape(part);
  // The shape writes an inline `d` if it finds one, which outranks the rule that set it.
  if (part.shape && declared(part, 'd')[0]) setStyle(part, 'd', 'none');
  if (tag === 'text' && !part.ignored) bindTextPaths(part, open);
  listWhatStays(part);

  const [holder, offset] = part.expanded ? replaceUse(part) : [element, IDENTITY];
  if (!isPage) holdTransform(part, offset);
  bindChildren(part, holder, open);
  if (element.localName === 'use' && children.length) pointAtCopy(part);
  if (isViewport(part) && !isRoot) bendViewport(part);
  if (isHidden(part) && (!isRoot || isPage)) hide(shapes());
  if (isPage || part.ignored) return;

  followFilter(part, shapes);
  const drawn = scene.shapes.length;
  for (const name of ['clip-path', 'mask'] as const) {
    bendCut(name, part, part, open, (cut, into) => bindChildren(cut, into, open), shapes);
  }
  hide(scene.shapes.slice(drawn));
}

/** Binds something that is not drawn where it stands, in the coordinates of `user`. */
function bindDefinition(part: Part, user: Part, open: Open): void {
  part.toRoot = multiply(user.toRoot ?? IDENTITY, matrixOf(part));
  dress(part);
  bind(part, open);
}

/** Text cannot bend, but it can be set on a copy of its path that does. */
function bindTextPaths(text: Part, open: Open): void {
  const { scene } = text;
  const start = scene.shapes.length;
  for (const child of childrenOf(text.element)) {
    const path = child.localName === 'textPath' ? follow(text, hrefOf(child)) : undefined;
    if (!path?.closest('defs') || !SHAPE.test(path.localName)) continue;
    const copy = copyFor(text, path);
    copy.guide = true;
    bindDefinition(copy, text, open);
    scene.edits.append(addDefs(text), copy.element);
    copy.element.id = freshId(scene);
    scene.edits.attribute(child, 'href', `#${copy.element.id}`);
  }
  hide(scene.shapes.slice(start));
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
          const part = partOf(scene, each);
          if (!part.toRoot) bindDefinition(grow(part), root, open);
        }
      }
    }
  }
  for (const root of scene.roots) shieldOtherUses(root);

  measureView(scene);
  return scene;
}
