import { childrenOf, CONTAINER_TAGS, hrefOf, isOutermost, isSVG, SHAPE_TAGS } from './elements';
import { findById, localIdOf } from './references';
import type { Scene, SceneNode } from './scene';

/** Reuse can multiply a small file without end, so the elements copied for it are counted. */
const MAX_COPIES = 50_000;
const MAX_DEPTH = 256;

/** What is drawn but has no outline to bend. */
export const NON_PATH_TAGS = /^(text|image|foreignObject)$/;

const serials = new WeakMap<Element, number>();
let lastSerial = 0;

export function isDrawn(element: Element): element is SVGElement {
  const tag = element.localName;
  return (
    isSVG(element) &&
    (tag === 'use' || [SHAPE_TAGS, CONTAINER_TAGS, NON_PATH_TAGS].some((kind) => kind.test(tag)))
  );
}

/** `twin` is what selectors are matched against. A copy's key goes on from that of its `user`. */
function createNode(
  scene: Scene,
  source: SVGElement,
  parent?: SceneNode,
  user?: SceneNode,
  matched: Element = source,
): SceneNode {
  const depth = ((user ?? parent)?.depth ?? 0) + 1;
  if (depth > MAX_DEPTH) {
    throw new RangeError(`Warp: the drawing nests over ${MAX_DEPTH} deep; ungroup some of it`);
  }
  if (user && ++scene.copies > MAX_COPIES) {
    throw new RangeError(`Warp: the drawing reuses over ${MAX_COPIES} elements; exclude some`);
  }
  if (!serials.has(source)) serials.set(source, ++lastSerial);
  return {
    scene,
    source,
    element: source,
    tag: source.localName,
    parent,
    children: [],
    key: `${user?.key ?? ''}/${serials.get(source)}`,
    depth,
    isCopy: !!user,
    isIgnored: false,
    rules: scene.sheets.match(matched),
    clipsAndMasks: [],
  };
}

/** The part of an element in its own place, with its ancestors but not its children. */
export function nodeOf(scene: Scene, source: SVGElement): SceneNode {
  let node = scene.nodes.get(source);
  if (!node) {
    const above = source.parentElement;
    node = createNode(
      scene,
      source,
      isSVG(above) && !isOutermost(source) ? nodeOf(scene, above) : undefined,
    );
    scene.nodes.set(source, node);
  }
  return node;
}

/** Whether the element is the source of this part or of one above it. */
function isWithin(node: SceneNode | undefined, element: Element): boolean {
  return !!node && (node.source === element || isWithin(node.parent, element));
}

/**
 * Reads what a part draws, down to its shapes, with a copy for each `<use>`. Nothing else is read
 * yet, so that a drawing past the limits is refused quickly.
 */
export function buildSubtree(node: SceneNode, matched: Element = node.source): SceneNode {
  const { scene, source, tag } = node;
  node.isIgnored ||= source.matches(scene.settings.ignore);
  if (node.isIgnored && !node.isCopy) return node;

  if (tag === 'use') {
    const used = findById(scene, source, localIdOf(hrefOf(source), source) ?? '');
    node.isExpandedUse = !!used && (used.localName === 'symbol' || isDrawn(used));
    if (!used || !node.isExpandedUse) return node;
    scene.uses.add(source);
    if (isWithin(node, used)) return node;
    // Selectors see what is used as a tree of its own, without its ancestors.
    const detached = scene.sheets.isEmpty ? used : used.ownerDocument.importNode(used, true);
    addChild(node, createNode(scene, used, node, node, detached), detached);
  } else if (!SHAPE_TAGS.test(tag) && !NON_PATH_TAGS.test(tag)) {
    const matchedChildren = childrenOf(matched);
    childrenOf(source).forEach((child, i) => {
      // Illustrator hides its private data behind an extension that no browser has.
      if (
        !isDrawn(child) ||
        /^(?!.*w3\.org)./.test(child.getAttribute('requiredExtensions') ?? '')
      ) {
        return;
      }
      const childNode = node.isCopy
        ? createNode(scene, child, node, node, matchedChildren[i])
        : nodeOf(scene, child);
      addChild(node, childNode, matchedChildren[i]);
    });
  }
  return node;
}

function addChild(parent: SceneNode, child: SceneNode, matched: Element): void {
  // Browsers leave `foreignObject` out of what is used.
  if (child.isCopy && child.tag === 'foreignObject') return;
  child.isIgnored = parent.isIgnored;
  parent.children.push(buildSubtree(child, matched));
}

/** A copy of a clip or a mask for one user. It inherits from where the original stands. */
export function buildCopy(user: SceneNode, resource: SVGElement): SceneNode {
  const { scene } = user;
  return buildSubtree(createNode(scene, resource, nodeOf(scene, resource).parent, user));
}
