import { childrenOf, CONTAINER, hrefOf, isOutermost, isSVG, SHAPE } from './elements';
import { findId, idIn } from './references';
import type { Part, Scene } from './scene';

/** Reuse can multiply a small file without end, so the elements copied for it are counted. */
const MAX_COPIES = 50_000;
const MAX_DEPTH = 256;

/** What is drawn but has no outline to bend. */
export const RIGID = /^(text|image|foreignObject)$/;

const serials = new WeakMap<Element, number>();
let lastSerial = 0;

export function isDrawn(element: Element): element is SVGElement {
  const tag = element.localName;
  return (
    isSVG(element) && (tag === 'use' || [SHAPE, CONTAINER, RIGID].some((kind) => kind.test(tag)))
  );
}

/** `twin` is what selectors are matched against. A copy's key goes on from that of its `user`. */
function createPart(
  scene: Scene,
  source: SVGElement,
  parent?: Part,
  user?: Part,
  twin: Element = source,
): Part {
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
    copy: !!user,
    ignored: false,
    rules: scene.sheets.match(twin),
    cuts: [],
  };
}

/** The part of an element in its own place, with its ancestors but not its children. */
export function partOf(scene: Scene, source: SVGElement): Part {
  let part = scene.parts.get(source);
  if (!part) {
    const above = source.parentElement;
    part = createPart(
      scene,
      source,
      isSVG(above) && !isOutermost(source) ? partOf(scene, above) : undefined,
    );
    scene.parts.set(source, part);
  }
  return part;
}

/** Whether the element is the source of this part or of one above it. */
function isWithin(part: Part | undefined, element: Element): boolean {
  return !!part && (part.source === element || isWithin(part.parent, element));
}

/**
 * Reads what a part draws, down to its shapes, with a copy for each `<use>`. Nothing else is read
 * yet, so that a drawing past the limits is refused quickly.
 */
export function grow(part: Part, twin: Element = part.source): Part {
  const { scene, source, tag } = part;
  part.ignored ||= source.matches(scene.settings.ignore);
  if (part.ignored && !part.copy) return part;

  if (tag === 'use') {
    const used = findId(scene, source, idIn(hrefOf(source), source) ?? '');
    part.expanded = !!used && (used.localName === 'symbol' || isDrawn(used));
    if (!used || !part.expanded) return part;
    scene.uses.add(source);
    if (isWithin(part, used)) return part;
    // Selectors see what is used as a tree of its own, without its ancestors.
    const detached = scene.sheets.isEmpty ? used : used.ownerDocument.importNode(used, true);
    addChild(part, createPart(scene, used, part, part, detached), detached);
  } else if (!SHAPE.test(tag) && !RIGID.test(tag)) {
    const twins = childrenOf(twin);
    childrenOf(source).forEach((child, i) => {
      // Illustrator hides its private data behind an extension that no browser has.
      if (
        !isDrawn(child) ||
        /^(?!.*w3\.org)./.test(child.getAttribute('requiredExtensions') ?? '')
      ) {
        return;
      }
      const childPart = part.copy
        ? createPart(scene, child, part, part, twins[i])
        : partOf(scene, child);
      addChild(part, childPart, twins[i]);
    });
  }
  return part;
}

function addChild(parent: Part, child: Part, twin: Element): void {
  // Browsers leave `foreignObject` out of what is used.
  if (child.copy && child.tag === 'foreignObject') return;
  child.ignored = parent.ignored;
  parent.children.push(grow(child, twin));
}

/** A copy of a clip or a mask for one user. It inherits from where the original stands. */
export function copyFor(user: Part, resource: SVGElement): Part {
  const { scene } = user;
  return grow(createPart(scene, resource, partOf(scene, resource).parent, user));
}
