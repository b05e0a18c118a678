import { AnimationIndex } from './animations';
import { authoredAttributes, authoredChildren, liveElementOf, outermostOf } from './authored';
import { authoredClone } from './authored-clone';
import { AuthoredView } from './authored-view';
import { needsUnknownExtension, suitsLanguage } from './conditions';
import { childrenOf, hasBrowser, isGraphicsElement, isNonPathTag, isShapeTag } from './elements';
import { hrefOf, IdResolver } from './references';
import { type Cascade, createNode, type SceneNode, svgParentOf } from './scene-node';
import { type MatchedRule, namesIn, StyleRules } from './style-rules';
import { writeHookOf } from './write-hook';

/** Matches what the page has marked to be left alone. */
export const IGNORE_MARKER = '[data-warp=ignore]';

const NEEDS_CASCADE = /var\(|calc\(/;

/** What pages set on all their elements, and what means nothing to a shape. */
const BOX_PROPERTY = /^(box-sizing|margin|padding|border|outline|cursor|user-select)/;

function setsDrawingProperty(style: CSSStyleDeclaration): boolean {
  return !namesIn(style).every((name) => BOX_PROPERTY.test(name));
}

/** Reuse can multiply a small file without end, so the elements copied for it are counted. */
const MAX_COPIES = 50_000;
const MAX_DEPTH = 256;

export function checkDepth(depth: number): void {
  if (depth > MAX_DEPTH) {
    throw new RangeError(
      `Warp: the drawing is nested more than ${MAX_DEPTH} levels deep. Remove some of its groups.`,
    );
  }
}

/** Whether the element is the source of this node or of one above it. */
export function isWithin(node: SceneNode | undefined, element: Element): boolean {
  return node !== undefined && (node.source === element || isWithin(node.parent, element));
}

/** The nodes of one reading of a target. */
export class NodeTree implements Cascade {
  readonly ids = new IdResolver();
  readonly animations = new AnimationIndex(this.ids);
  /** Whether the target is in the page of a browser, which runs the cascade. */
  readonly isLive: boolean;
  readonly rules: StyleRules;
  isReading = false;
  /** The `<use>` elements that were expanded. */
  readonly expandedUses = new Set<Element>();
  readonly #ignoreSelector: string;
  /** The node of each element in its own place. */
  readonly #nodes = new Map<Element, SceneNode>();
  readonly #view = new AuthoredView();
  #copyCount = 0;

  constructor(target: Element, ignoreSelector: string, rules = new StyleRules(target)) {
    this.rules = rules;
    this.isLive = target.isConnected && hasBrowser(target);
    this.#ignoreSelector = ignoreSelector;
  }

  /** Runs some work during which the document does not change, so that each attribute is read only once. */
  read<T>(work: () => T): T {
    this.isReading = true;
    try {
      return work();
    } finally {
      this.isReading = false;
    }
  }

  isUncertain(name: string): boolean {
    return this.rules.isUncertain(name);
  }

  animationState(source: Element, name: string): 'running' | 'filling' | undefined {
    return this.animations.stateOf(source, name);
  }

  isIgnored(source: SVGElement): boolean {
    // The hook of a mesh moves its triangles. In a clone or a saved file they bend as any path does.
    const mark = source.getAttribute('data-warp');
    if (mark === 'triangles') {
      return writeHookOf(source.previousElementSibling ?? source) !== undefined;
    }
    if (this.#ignoreSelector === IGNORE_MARKER) return mark === 'ignore';
    return this.#view.elementFor(source).matches(this.#ignoreSelector);
  }

  /** The style rules that match an element as it is authored. */
  match(source: SVGElement): MatchedRule[] {
    if (this.rules.isEmpty) return [];
    // In a page the selectors are rewritten, so a replacement matches as its original would.
    return this.rules.match(this.isLive ? liveElementOf(source) : this.#view.elementFor(source));
  }

  /** The node of an element in its own place, if it has been read. */
  findNode(source: Element): SceneNode | undefined {
    return this.#nodes.get(source);
  }

  /** The node of an element in its own place, with its ancestors but not its children. */
  nodeOf(source: SVGElement): SceneNode {
    let node = this.#nodes.get(source);
    if (!node) {
      const parent = svgParentOf(source);
      if (!parent) this.animations.add(source);
      node = this.#createNode(source, parent && this.nodeOf(parent));
      this.#nodes.set(source, node);
    }
    return node;
  }

  /**
   * Reads what an element draws, down to its shapes, with a copy for each `<use>`. Nothing else is
   * read yet, so that a drawing past the limits is refused quickly.
   */
  buildSubtree(source: SVGElement): SceneNode {
    return this.#addChildren(this.nodeOf(source));
  }

  /** A copy of a clip, a mask or a text's path for one user. It inherits from where the original stands. */
  buildCopy(user: SceneNode, resource: SVGElement): SceneNode {
    return this.#addChildren(this.#createNode(resource, this.nodeOf(resource).parent, user));
  }

  #createNode(
    source: SVGElement,
    parent: SceneNode | undefined,
    user?: SceneNode,
    matched?: Element,
  ): SceneNode {
    const node = createNode(
      this,
      source,
      matched ? this.rules.match(matched) : this.match(source),
      parent,
      user,
    );
    checkDepth(node.depth);
    if (this.isReading) node.plainAttributes = this.#plainAttributesOf(node);
    if (user && ++this.#copyCount > MAX_COPIES) {
      throw new RangeError(
        `Warp: the uses, clips and masks of the drawing need more than ${MAX_COPIES} copied elements. Leave some of them out with the exclude option.`,
      );
    }
    return node;
  }

  #plainAttributesOf({ source, rules, parent }: SceneNode): Map<string, string> | undefined {
    const isStyled = rules.some(({ style }) => setsDrawingProperty(style));
    // The size of an outermost `<svg>` depends on its padding.
    if (
      !parent ||
      isStyled ||
      this.rules.hasUncertainRules ||
      this.animations.namesOf(source).length
    ) {
      return undefined;
    }
    const attributes = authoredAttributes(source);
    for (const [name, value] of attributes) {
      if (name === 'style' || (name !== 'd' && NEEDS_CASCADE.test(value))) return undefined;
      attributes.set(name, value.trim());
    }
    return attributes;
  }

  /** `clone` is what selectors see in the place of the node's source, inside what a `<use>` draws. */
  #addChildren(node: SceneNode, clone?: Element): SceneNode {
    const { source, tag } = node;
    node.isIgnored ||= this.isIgnored(source);
    if (node.isIgnored && !node.isCopy) return node;

    if (tag === 'use') {
      this.#expandUse(node);
    } else if (!isShapeTag(tag) && !isNonPathTag(tag)) {
      const clones = clone ? childrenOf(clone) : [];
      authoredChildren(source).forEach((child, i) => {
        if (!isGraphicsElement(child) || needsUnknownExtension(child)) return;
        const childNode = node.isCopy
          ? this.#createNode(child, node, node, clones[i])
          : this.nodeOf(child);
        const isTaken = tag === 'switch' && node.children.some(({ isPassedOver }) => !isPassedOver);
        childNode.isPassedOver = isTaken || !suitsLanguage(child);
        this.#addChild(node, childNode, clones[i]);
      });
    }
    return node;
  }

  #expandUse(use: SceneNode): void {
    const used = this.ids.resolve(use.source, hrefOf(use.source));
    if (!used || !(used.localName === 'symbol' || isGraphicsElement(used))) return;
    use.isExpandedUse = true;
    this.animations.add(outermostOf(used));
    this.expandedUses.add(use.source);
    if (isWithin(use, used)) return;
    // Selectors see what is used as a tree of its own, without its ancestors.
    const clone = this.rules.isEmpty ? undefined : authoredClone(used);
    this.#addChild(use, this.#createNode(used, use, use, clone), clone);
  }

  #addChild(parent: SceneNode, child: SceneNode, clone: Element | undefined): void {
    // Browsers leave `foreignObject` out of what is used.
    if (child.isCopy && child.tag === 'foreignObject') return;
    child.isIgnored = parent.isIgnored;
    parent.children.push(this.#addChildren(child, clone));
  }
}
