import { memoize } from '../../collections/memoize';
import { IDENTITY, isInvertible, type Matrix, multiply } from '../../curve/matrix';
import { authoredParent, authoredSubtree, isOutermost, liveElementOf } from '../read/authored';
import { matrixToParent } from '../read/coordinate-systems';
import { childrenOf, isGraphicsElement, isNonPathTag, isShapeTag } from '../read/elements';
import { attributeOf, isHidden } from '../read/properties';
import { isGeometryAttribute } from '../read/property-names';
import { hrefOf, localIdOf } from '../read/references';
import type { SceneNode } from '../read/scene-node';
import type { SkippedCode } from '../read/skipped';
import { isInnerViewport } from '../read/viewport';
import { bindClipOrMask } from './clip-and-mask';
import { addDefs, assignId, resolveReference } from './definitions';
import { bindFilter } from './filter-and-mask-region';
import { hidePathsSince } from './paths';
import { createCopy, createReplacement } from './replacement';
import { listSkipped, type Scene } from './scene';
import { bindShape, bindStyledData } from './shape';
import { freezeTransform } from './transform';
import { bindUse, keepOtherUsesUnbent, pointAtCopy } from './use';
import { viewSizeOf } from './view-box';
import { bindViewport } from './viewport';

/** Why each kind of element that has no path is skipped. */
const NON_PATH_REASONS: Record<string, [code: SkippedCode, remedy: string]> = {
  text: ['text', 'Call outlineText from warpline/text first.'],
  image: ['image', 'Call meshImages from warpline/image first.'],
  foreignObject: ['foreign-object', 'Replace its content with SVG shapes.'],
};

/** The elements whose children are drawn only where something refers to them. */
const DEFINITION_TAGS = ['defs', 'clipPath', 'mask', 'symbol'];

function bindChildren(scene: Scene, node: SceneNode, container: SVGElement): void {
  for (const child of node.children) {
    const [outer, own] = [node.toRoot ?? IDENTITY, matrixToParent(child)];
    child.toRoot = own === IDENTITY ? outer : multiply(outer, own);
    if (child.isCopy) {
      createCopy(scene, child, node.element);
      scene.plan.children.push({ element: child.element, parent: container });
    } else {
      createReplacement(scene, child);
    }
    if (!isInvertible(child.toRoot)) {
      const reason =
        'The transform of this element flattens it, so it is warped in its own coordinates. Call refresh() when it becomes visible.';
      listSkipped(scene, child, 'singular-transform', reason);
      child.toRoot = IDENTITY;
    }
    bindNode(scene, child);
  }
}

function listWhatCannotBend(scene: Scene, node: SceneNode): void {
  const { source, tag } = node;
  if (isNonPathTag(tag)) {
    const [code, remedy] = NON_PATH_REASONS[tag];
    listSkipped(scene, node, code, `This <${tag}> does not bend. ${remedy}`);
  }
  if (tag === 'use' && !node.children.length) {
    const url = hrefOf(source);
    resolveReference(scene, node, url);
    if (!url || localIdOf(url, source) !== undefined) {
      listSkipped(
        scene,
        node,
        'broken-use',
        'This <use> refers to itself, or to nothing that can be drawn. Correct its href.',
      );
    }
  }
  const isGeometryAnimated = scene.tree.animations.namesOf(source).some(isGeometryAttribute);
  if ((isShapeTag(tag) || node.isExpandedUse) && isGeometryAnimated) {
    listSkipped(
      scene,
      node,
      'animated-geometry',
      'The geometry of this element is animated, and that animation does not bend. Use warp.animate() or <warp-svg> instead.',
    );
  }
}

/** A motion path bends only if it is drawn. */
function listUnbentMotion(scene: Scene, node: SceneNode): void {
  const { tree } = scene;
  for (const animation of tree.animations.smilOf(node.source)) {
    if (animation.localName !== 'animateMotion') continue;
    const mpath = animation.querySelector('mpath');
    const path = mpath && tree.ids.resolve(node.source, hrefOf(mpath));
    if (path && tree.findNode(path)) continue;
    listSkipped(
      scene,
      node,
      'motion-path',
      'This element moves along a path that does not bend. Draw that path in the SVG, and refer to it with <mpath>.',
    );
  }
}

/** Binds a node that has its element and its `toRoot`, and all that it draws. */
function bindNode(scene: Scene, node: SceneNode): void {
  const { element, tag, isIgnored } = node;
  if (isIgnored && !node.isCopy) return;
  const start = scene.drawing.paths.length;
  const isRoot = node === scene.roots.at(-1);
  const isOutermostSvg = tag === 'svg' && !isInnerViewport(node);

  if (isShapeTag(tag) && !isIgnored) {
    bindShape(scene, node);
    bindStyledData(scene, node);
  }
  if (tag === 'text' && !isIgnored) bindTextPaths(scene, node);
  listWhatCannotBend(scene, node);
  listUnbentMotion(scene, node);

  const { container, offset } = node.isExpandedUse
    ? bindUse(scene, node)
    : { container: element, offset: IDENTITY };
  if (!isOutermostSvg) freezeTransform(scene, node, offset);
  bindChildren(scene, node, container);
  if (element.localName === 'use' && node.children.length) pointAtCopy(scene, node);
  if (isInnerViewport(node) && !isRoot) bindViewport(scene, node);
  if (isHidden(node) && (!isRoot || isOutermostSvg)) hidePathsSince(scene, start);
  // An expanded paint reaches past the area that it is clipped to.
  if (attributeOf(node, 'data-warp') === 'paint') hidePathsSince(scene, start);
  if (isOutermostSvg || isIgnored) return;

  bindFilter(scene, node, start);
  const drawnEnd = scene.drawing.paths.length;
  const user = { node, start, bindChildren };
  bindClipOrMask(scene, 'clip-path', user);
  bindClipOrMask(scene, 'mask', user);
  hidePathsSince(scene, drawnEnd);
}

/** Binds something that is not drawn where it stands, in the coordinates of `user`. */
function bindDefinition(scene: Scene, node: SceneNode, user: SceneNode): void {
  node.toRoot = multiply(user.toRoot ?? IDENTITY, matrixToParent(node));
  bindNode(scene, node);
}

/** Text cannot bend, but it can be set on a copy of its path that does. */
function bindTextPaths(scene: Scene, text: SceneNode): void {
  const { tree, plan, drawing } = scene;
  const start = drawing.paths.length;
  for (const child of childrenOf(text.element)) {
    const path =
      child.localName === 'textPath' ? resolveReference(scene, text, hrefOf(child)) : undefined;
    if (!path || !isShapeTag(path.localName) || !liveElementOf(path).closest('defs')) continue;
    const copy = tree.buildCopy(text, path);
    copy.isTextPath = true;
    createCopy(scene, copy, child);
    bindDefinition(scene, copy, text);
    plan.children.push({ element: copy.element, parent: addDefs(scene, text) });
    plan.overrideAttribute(child, 'href', `#${assignId(scene, copy.element)}`);
  }
  hidePathsSince(scene, start);
}

/** An SVG that draws nothing exists for its definitions, such as a clip for an HTML element. */
function bindDefinitionsIn(scene: Scene, root: SceneNode): void {
  for (const element of authoredSubtree(root.source)) {
    if (
      !isGraphicsElement(element) ||
      !DEFINITION_TAGS.includes(authoredParent(element)?.localName ?? '')
    ) {
      continue;
    }
    if (scene.tree.nodeOf(element).toRoot) continue;
    const node = scene.tree.buildSubtree(element);
    createReplacement(scene, node);
    bindDefinition(scene, node, root);
  }
}

/** The parts of a drawing share their ancestors, so the matrix of each is read once. */
const sharedToViewBox: (node: SceneNode) => Matrix = /* @__PURE__ */ memoize((node: SceneNode) =>
  node.parent ? multiply(sharedToViewBox(node.parent), matrixToParent(node)) : IDENTITY,
);

/**
 * Reads one node of a larger drawing into a scene of its own. `toSpace` maps the drawing's `viewBox` to
 * the coordinates that transformers see.
 */
export function bindPart(scene: Scene, root: SceneNode, toSpace: Matrix): void {
  const toRoot = multiply(toSpace, sharedToViewBox(root));
  const isFlattened = !isInvertible(toRoot);
  scene.roots.push(root);
  root.toRoot = isFlattened ? IDENTITY : toRoot;
  bindNode(scene, root);
  if (isFlattened) hidePathsSince(scene, 0);
}

/** Reads the drawings of a target into the scene. The document does not change yet. */
export function bindScene(scene: Scene, sources: SVGElement[]): void {
  for (const root of sources.map((source) => scene.tree.buildSubtree(source))) {
    scene.roots.push(root);
    root.toRoot = IDENTITY;
    createReplacement(scene, root);
    bindNode(scene, root);
    const drawsNothing = !root.children.length && !root.isIgnored && isOutermost(root.source);
    if (sources.length === 1 && drawsNothing) bindDefinitionsIn(scene, root);
  }
  for (const root of scene.roots) keepOtherUsesUnbent(scene, root);
  scene.drawing.viewSize = viewSizeOf(scene);
}
