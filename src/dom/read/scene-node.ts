// This folder reads a drawing, and changes nothing in it.
//
// `tree.ts` lists what is drawn as `SceneNode`s. The other files answer questions about a node:
// its CSS (`properties.ts`), its lengths, its coordinate system and its path. All of them see the
// document through `authored.ts`.

import type { Matrix } from '../../curve/matrix';
import type { AnnotatedPath } from '../../path-data/path-data';
import { authoredParent, isOutermost, liveElementOf } from './authored';
import { computedStyle, isSvgElement } from './elements';
import type { MatchedRule } from './style-rules';

/** Tells what bears on an element besides the rules that match it. */
export interface Cascade {
  /** Whether the document is being read, and so stays as it is. Until that ends, nodes may keep what they have read. */
  readonly isReading: boolean;
  /** Whether a rule that a node does not list may set a property, so that the browser must be asked. */
  isUncertain(name: string): boolean;
  /** Whether an animation of an element's property is under way, or has ended and holds its last value. */
  animationState(source: Element, name: string): 'running' | 'filling' | undefined;
}

/** An element in one place where it is drawn. One that is used twice has two nodes. */
export interface SceneNode {
  /** The element as it was authored. */
  readonly source: SVGElement;
  readonly tag: string;
  /** What it inherits from. */
  readonly parent: SceneNode | undefined;
  readonly children: SceneNode[];
  /** Counted through uses, clips and masks too. */
  readonly depth: number;
  readonly cascade: Cascade;
  /** The style rules that match it as authored. */
  readonly rules: MatchedRule[];
  /** Whether it is a copy, made for a `<use>`, a clip or a mask. */
  readonly isCopy: boolean;
  isIgnored: boolean;
  /** Whether it is a `<use>` that its children take the place of. */
  isExpandedUse: boolean;
  /** Whether it is not drawn because of its language, or because a `<switch>` draws another child. */
  isPassedOver?: boolean;

  // What has been worked out from it.
  /** Its attributes, if they alone style it: no rule, inline style, variable or animation does. They hold during the reading. */
  plainAttributes?: Map<string, string>;
  /** The inherited values that its children have asked for during the reading. */
  passedOn?: Map<string, string>;
  authoredPath?: AuthoredPath;
  /** The inherited values that reach an outermost node from the page round it. */
  inheritedFromPage?: Record<string, string>;

  // What binding has made of it.
  /** What draws it once the edits are made: `source` itself, a replacement or a copy. */
  element: SVGElement;
  /** From its coordinates to the target's. */
  toRoot?: Matrix;
  /** The place of its own path in the scene and in a frame. */
  pathIndex?: number;
  /** Whether it is a path that text is set on, which is never painted. */
  isTextPath?: boolean;
  /** The content of the clips and masks that cut it. */
  clipsAndMasks: SceneNode[];
  /** The paths that draw its fill or its markers for it. */
  helperPaths: SVGElement[];
  /** How far its markers reach from a vertex. */
  markerRadius?: number;
}

/** A shape's geometry in its own coordinates. */
export interface AuthoredPath {
  d: string;
  parsed: AnnotatedPath;
  /** Whether the data has an error, so that `parsed` is only its valid start. */
  isBroken: boolean;
}

/** `user` is the node that a copy is made for. */
export function createNode(
  cascade: Cascade,
  source: SVGElement,
  rules: MatchedRule[],
  parent: SceneNode | undefined,
  user?: SceneNode,
): SceneNode {
  return {
    source,
    tag: source.localName,
    parent,
    children: [],
    depth: ((user ?? parent)?.depth ?? 0) + 1,
    cascade,
    rules,
    isCopy: user !== undefined,
    isIgnored: false,
    isExpandedUse: false,
    element: source,
    clipsAndMasks: [],
    helperPaths: [],
  };
}

/** The SVG element that an element inherits its coordinates from. */
export function svgParentOf(source: SVGElement): SVGElement | undefined {
  const parent = authoredParent(source);
  return isSvgElement(parent) && !isOutermost(source) ? parent : undefined;
}

/** Reads no style sheet, and leaves all to the computed style. */
const COMPUTED_CASCADE: Cascade = {
  isReading: false,
  isUncertain: () => true,
  animationState: () => undefined,
};

/** The computed style of jsdom holds only what is declared, so it can stand for the rules. */
function declaredRulesOf(source: SVGElement): MatchedRule[] {
  const element = liveElementOf(source);
  const view = element.ownerDocument.defaultView;
  return view ? [{ style: view.getComputedStyle(element), layer: 0 }] : [];
}

/**
 * The node of one element that is read by itself, with no Warp. `rulesOf` is asked only where no
 * browser computes the style.
 */
export function standaloneNode(source: SVGElement, rulesOf = declaredRulesOf): SceneNode {
  const parent = svgParentOf(source);
  const rules = computedStyle(liveElementOf(source)) ? [] : rulesOf(source);
  return createNode(COMPUTED_CASCADE, source, rules, parent && standaloneNode(parent, rulesOf));
}

/** The node of the outermost `<svg>` above a node, or of the top of a fragment that has none. */
export function outermostNodeOf(node: SceneNode): SceneNode {
  return node.parent ? outermostNodeOf(node.parent) : node;
}
