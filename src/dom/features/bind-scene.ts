import { IDENTITY, invert, multiply } from '../../curve/matrix';
import { freezeTransform, isViewport, matrixOf } from '../read/coordinate-systems';
import { childrenOf, hrefOf, isOutermost, SHAPE_TAGS, subtree } from '../read/elements';
import { addDefs, generateId, localIdOf, resolveReference } from '../read/references';
import { listSkipped, type Scene, type SceneNode } from '../read/scene';
import { GEOMETRY_ATTRIBUTES } from '../read/shape-geometry';
import { buildCopy, buildSubtree, isDrawn, nodeOf, NON_PATH_TAGS } from '../read/tree';
import { declaredValue, isHidden, setStyle } from '../style/properties';
import type { BoundPath } from '../write/bound-path';
import { bindClipOrMask, bindViewport, type Open } from './clip-and-mask';
import { bindFilter } from './filter-and-mask-region';
import { createReplacement } from './replacement';
import { bindShape } from './shape';
import { pointAtCopy, replaceUse, shieldOtherUses } from './use';
import { measureView } from './view-box';

const REMEDIES: Record<string, string> = {
  text: 'call outlineText from warpline/text first',
  image: 'call meshImages from warpline/image first',
};

function hide(shapes: BoundPath[]): void {
  for (const shape of shapes) shape.visible = false;
}

function bindChildren(node: SceneNode, into: SVGElement, open: Open): void {
  const { edits } = node.scene;
  for (const child of node.children) {
    child.toRoot = multiply(node.toRoot ?? IDENTITY, matrixOf(child));
    createReplacement(child);
    if (child.isCopy) edits.append(into, child.element);
    if (!invert(child.toRoot).every(Number.isFinite)) {
      listSkipped(
        child,
        'its transform flattens it, so it bends in its own space; refresh() once it shows',
      );
      child.toRoot = IDENTITY;
    }
    bind(child, open);
  }
}

function listWhatStays(node: SceneNode): void {
  const { source, tag } = node;
  if (NON_PATH_TAGS.test(tag)) {
    listSkipped(node, `<${tag}> does not bend; ${REMEDIES[tag] ?? 'convert it to paths'}`);
  }
  if (tag === 'use' && !node.children.length) {
    const url = hrefOf(source);
    resolveReference(node, url);
    if (!url || localIdOf(url, source) !== undefined) {
      listSkipped(node, 'it uses nothing drawable, or itself; mend its href');
    }
  }
  const moves = (child: Element): boolean =>
    GEOMETRY_ATTRIBUTES.test(child.getAttribute('attributeName') ?? '');
  if ((node.shape || node.isExpandedUse) && childrenOf(source).some(moves)) {
    listSkipped(node, 'SMIL animation of its geometry does not bend; use animate()');
  }
}

/** Binds a dressed part whose `toRoot` is known, and all that it draws. */
function bind(node: SceneNode, open: Open): void {
  const { scene, element, tag, children } = node;
  if (node.isIgnored && !node.isCopy) return;
  const start = scene.shapes.length;
  const shapes = (): BoundPath[] => scene.shapes.slice(start);
  const isRoot = scene.roots.includes(node);
  const isPage = tag === 'svg' && !isViewport(node);

  if (SHAPE_TAGS.test(tag) && !node.isIgnored) bindShape(node);
  // The shape writes an inline `d` if it finds one, which outranks the rule that set it.
  if (node.shape && declaredValue(node, 'd')[0]) setStyle(node, 'd', 'none');
  if (tag === 'text' && !node.isIgnored) bindTextPaths(node, open);
  listWhatStays(node);

  const [holder, offset] = node.isExpandedUse ? replaceUse(node) : [element, IDENTITY];
  if (!isPage) freezeTransform(node, offset);
  bindChildren(node, holder, open);
  if (element.localName === 'use' && children.length) pointAtCopy(node);
  if (isViewport(node) && !isRoot) bindViewport(node);
  if (isHidden(node) && (!isRoot || isPage)) hide(shapes());
  if (isPage || node.isIgnored) return;

  bindFilter(node, shapes);
  const drawn = scene.shapes.length;
  for (const name of ['clip-path', 'mask'] as const) {
    bindClipOrMask(name, node, node, open, (cut, into) => bindChildren(cut, into, open), shapes);
  }
  hide(scene.shapes.slice(drawn));
}

/** Binds something that is not drawn where it stands, in the coordinates of `user`. */
function bindDefinition(node: SceneNode, user: SceneNode, open: Open): void {
  node.toRoot = multiply(user.toRoot ?? IDENTITY, matrixOf(node));
  createReplacement(node);
  bind(node, open);
}

/** Text cannot bend, but it can be set on a copy of its path that does. */
function bindTextPaths(text: SceneNode, open: Open): void {
  const { scene } = text;
  const start = scene.shapes.length;
  for (const child of childrenOf(text.element)) {
    const path = child.localName === 'textPath' ? resolveReference(text, hrefOf(child)) : undefined;
    if (!path?.closest('defs') || !SHAPE_TAGS.test(path.localName)) continue;
    const copy = buildCopy(text, path);
    copy.isTextPath = true;
    bindDefinition(copy, text, open);
    scene.edits.append(addDefs(text), copy.element);
    copy.element.id = generateId(scene);
    scene.edits.attribute(child, 'href', `#${copy.element.id}`);
  }
  hide(scene.shapes.slice(start));
}

/** Reads the drawings in a target into the scene. The document does not change yet. */
export function readScene(scene: Scene, sources: SVGElement[]): Scene {
  const open: Open = new Map();
  for (const root of sources.map((source) => buildSubtree(nodeOf(scene, source)))) {
    scene.roots.push(root);
    root.toRoot = IDENTITY;
    createReplacement(root);
    bind(root, open);
    // An SVG that draws nothing exists for its definitions, such as a clip for an HTML element.
    if (
      sources.length === 1 &&
      !root.children.length &&
      !root.isIgnored &&
      isOutermost(root.source)
    ) {
      for (const each of subtree(root.source).slice(1)) {
        const parent = each.parentElement?.localName ?? '';
        if (/^(defs|clipPath|mask|symbol)$/.test(parent) && isDrawn(each)) {
          const node = nodeOf(scene, each);
          if (!node.toRoot) bindDefinition(buildSubtree(node), root, open);
        }
      }
    }
  }
  for (const root of scene.roots) shieldOtherUses(root);

  measureView(scene);
  return scene;
}
