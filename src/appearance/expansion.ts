import { memoize } from '../collections/memoize';
import { type Contour, contoursToPathData } from '../contours/contour';
import type { Box } from '../curve/extent';
import { IDENTITY, type Matrix, maxScaleOf, multiply } from '../curve/matrix';
import { authoredSubtree } from '../dom/read/authored';
import { matrixToParent } from '../dom/read/coordinate-systems';
import { isSvgElement, subtree } from '../dom/read/elements';
import { innerSide, viewBoxOf } from '../dom/read/lengths';
import type { PaintName } from '../dom/read/paint';
import type { SceneNode } from '../dom/read/scene-node';
import type { Skipped, SkippedCode } from '../dom/read/skipped';
import type { MatchedRule } from '../dom/read/style-rules';
import type { NodeTree } from '../dom/read/tree';
import type { AttributeFilter } from '../dom/write/copy-attributes';
import { cloneWithoutIds, createSvgElement, generateId } from '../dom/write/elements';
import { X, Y } from '../path-data/basic-shapes';
import { encode } from '../path-data/encode';
import { decimalsForStep } from '../path-data/rounding';

/** The kinds of appearance that can be expanded. */
export type Kind = 'strokes' | 'markers' | 'gradients' | 'patterns';

/** The most segments that one shape may become, and that all shapes together may. An element counts as ten. */
const MAX_SHAPE_COST = 200_000;
const MAX_TOTAL_COST = 2_000_000;
const ELEMENT_COST = 10;

/** New outlines keep within the size of the viewport divided by this. */
const STEPS_PER_VIEWPORT = 4000;

/** Ends the work on a shape that would become too large. */
class LimitError extends Error {}

/** A fill or a stroke. */
export interface Paint {
  /** As it is written, with any `currentColor` or `var()`. */
  value: string;
  /** The gradient or pattern that it names, followed by its templates. It is empty for a colour. */
  chain: SVGElement[];
  /** The node on whose box it is laid out, and the matrix from that node's coordinates to the viewport's. */
  owner: SceneNode;
  toViewport: Matrix;
}

/** Where a node is drawn. */
export interface Place {
  /** From its coordinates to those of the outermost SVG, and what that SVG shows of them. */
  toViewport: Matrix;
  viewport: Box;
  /** What `context-fill` and `context-stroke` mean. */
  context?: Record<PaintName, Paint>;
  /** The markers and patterns that it is drawn inside, to catch a cycle. */
  open: Element[];
}

/** The place of a node that stands in the document. */
export const placeOf: (node: SceneNode) => Place = /* @__PURE__ */ memoize(
  (node: SceneNode): Place => {
    if (node.parent) {
      return within(placeOf(node.parent), node.tag === 'mask' ? IDENTITY : matrixToParent(node));
    }
    return {
      toViewport: IDENTITY,
      viewport: viewBoxOf(node) ?? {
        x: 0,
        y: 0,
        width: innerSide(node, X),
        height: innerSide(node, Y),
      },
      open: [],
    };
  },
);

export function within(place: Place, matrix: Matrix): Place {
  return { ...place, toViewport: multiply(place.toViewport, matrix) };
}

/** The size of the viewport in the units of a place. */
export function sizeAt({ toViewport, viewport }: Place): number {
  return Math.max(viewport.width, viewport.height) / (maxScaleOf(toViewport) || 1);
}

export function toleranceAt(place: Place): number {
  return sizeAt(place) / STEPS_PER_VIEWPORT;
}

/** The state of one call of `expandAppearance`. The elements that it makes are in no document yet. */
export class Expansion {
  readonly tree: NodeTree;
  readonly kinds: Record<Kind, boolean>;
  /** Draws a node anew, with its appearance expanded. */
  readonly copy: (node: SceneNode, place: Place) => SVGElement;
  readonly skipped: Skipped[] = [];
  /** The new elements, each with the rules that it must look as if it matched. */
  readonly intendedRules = new Map<SVGElement, MatchedRule[]>();
  /** The new elements that stand for a node, each with the attributes that it does without. */
  readonly standIns = new Map<SVGElement, { node: SceneNode; omits: AttributeFilter }>();
  readonly clones = new Set<SVGElement>();
  /** The masks that are being copied, to catch a cycle. */
  readonly openMasks = new Set<Element>();
  /** The shapes expanded so far. */
  shapeCount = 0;
  /** An element of the drawing, for making others in its document. */
  readonly #near: SVGElement;
  readonly #contents = new Map<Element, SceneNode>();
  #cost = 0;
  #limit = MAX_TOTAL_COST;

  constructor(
    tree: NodeTree,
    near: SVGElement,
    kinds: Record<Kind, boolean>,
    copy: (expansion: Expansion, node: SceneNode, place: Place) => SVGElement,
  ) {
    this.tree = tree;
    this.#near = near;
    this.kinds = kinds;
    this.copy = (node, place) => copy(this, node, place);
  }

  skip({ source }: SceneNode, code: SkippedCode, reason: string): void {
    const isListed = this.skipped.some((each) => each.element === source && each.code === code);
    if (!isListed) this.skipped.push({ element: source, code, reason });
  }

  /** The result of some work, or nothing if it would pass a limit. `allowance` is the most that it may cost. */
  attempt<T>(work: () => T, allowance = MAX_SHAPE_COST / 2): T | undefined {
    const outer = this.#limit;
    this.#limit = Math.min(outer, this.#cost + allowance);
    try {
      return work();
    } catch (error) {
      if (error instanceof LimitError) return undefined;
      throw error;
    } finally {
      this.#limit = outer;
    }
  }

  /** Runs the work for one shape, or for one `<use>`. If it passes a limit, the node is listed. */
  withinLimit(node: SceneNode, work: () => SVGElement | undefined): SVGElement | undefined {
    const result = this.attempt(
      () => [work()],
      node.isExpandedUse ? MAX_TOTAL_COST : MAX_SHAPE_COST,
    );
    if (!result) {
      this.skip(
        node,
        'too-large',
        'Expanding this shape would need too many paths. Simplify its stroke, its markers or its pattern.',
      );
    }
    return result?.[0];
  }

  spend(cost: number): void {
    if (this.#cost + cost > this.#limit) throw new LimitError();
    this.#cost += cost;
  }

  /** The nodes of a marker or a pattern. They inherit from where it stands. */
  contentOf(resource: SVGElement): SceneNode {
    const content =
      this.#contents.get(resource) ?? this.tree.buildCopy(this.tree.nodeOf(resource), resource);
    this.#contents.set(resource, content);
    return content;
  }

  /** An element that no rule of the page is meant for. */
  create(
    tag: string,
    attributes: Record<string, string | number> = {},
    children: Node[] = [],
  ): SVGElement {
    return this.adopt(createSvgElement(this.#near, tag, attributes, children), []);
  }

  adopt<T extends SVGElement>(element: T, rules: MatchedRule[]): T {
    this.spend(ELEMENT_COST);
    this.intendedRules.set(element, rules);
    return element;
  }

  /** A deep copy of an element that is not expanded, such as a text or a filter. */
  clone(source: SVGElement, rules = this.tree.match(source)): SVGElement {
    const clone = cloneWithoutIds(source);
    const sources = authoredSubtree(source);
    subtree(clone).forEach((element, i) => {
      const original = sources[i];
      if (isSvgElement(element) && isSvgElement(original)) {
        this.adopt(element, i ? this.tree.match(original) : rules);
        this.clones.add(element);
      }
    });
    return clone;
  }

  createPath(
    contours: Contour[],
    place: Place,
    attributes: Record<string, string> = {},
  ): SVGElement {
    const data = contoursToPathData(contours);
    this.spend(data.verbs.length);
    return this.create('path', {
      d: encode(data, decimalsForStep(toleranceAt(place) / 4)),
      ...attributes,
    });
  }

  /** Gives an element a new id. @returns its `url()` */
  name(element: SVGElement): string {
    element.id = generateId(this.tree.ids, this.#near);
    return `url(#${element.id})`;
  }

  /** A group that shows its children only inside some contours. */
  createClipped(
    contours: Contour[],
    rule: string,
    place: Place,
    children: SVGElement[],
  ): SVGElement {
    const edge = this.createPath(contours, place, { 'clip-rule': rule, visibility: 'visible' });
    const clip = this.create('clipPath', {}, [edge]);
    return this.create('g', { 'clip-path': this.name(clip) }, [clip, ...children]);
  }
}
