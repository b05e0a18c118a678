import type { Matrix } from '../../curve/matrix';
import type { AnnotatedPath } from '../../path-data/path-data';
import type { Deformer } from '../../pipeline/deform';
import type { Settings } from '../settings';
import { StyleRules } from '../style/style-sheets';
import type { BoundPath } from '../write/bound-path';
import { EditLog } from '../write/edit-log';

/** Something that is not warped, or not wholly. */
export interface Skipped {
  element: Element;
  /** Why, and what to do about it. */
  reason: string;
}

/** An element in one place where it is drawn. One that is used twice has two parts. */
export interface SceneNode {
  scene: Scene;
  /** The element as it was authored. */
  source: SVGElement;
  /** What draws it once the edits are made: `source` itself, a stand-in or a copy. */
  element: SVGElement;
  tag: string;
  /** What it inherits from. */
  parent?: SceneNode;
  children: SceneNode[];
  /** The same each time that the document is read. */
  key: string;
  depth: number;
  /** Whether it is a copy, made for a `<use>`, a clip or a mask. */
  isCopy: boolean;
  isIgnored: boolean;
  /** The style rules that match it as authored. */
  rules: CSSStyleDeclaration[];
  /** Whether it is a `<use>` that its children take the place of. */
  isExpandedUse?: boolean;
  /** Whether it is a path that text is set on, which is never painted. */
  isTextPath?: boolean;
  /** From its coordinates to the target's. */
  toRoot?: Matrix;
  /** Its path data in its own coordinates, that data parsed, and the offset of any fault. */
  data?: [d: string, outline: AnnotatedPath, fault: number];
  shape?: BoundPath;
  /** The content of the clips and masks that cut it. */
  clipsAndMasks: SceneNode[];
  /** The paths that draw its fill or its markers for it. */
  helperPaths?: SVGElement[];
  /** The inherited values that reach an outermost part from the page round it. */
  inheritedFromPage?: Record<string, string>;
  /** How far its markers reach from a vertex. */
  markerRadius?: number;
}

/** A path or group that stands in for a shape or a `<use>`. It outlives a `refresh`. */
export interface Replacement {
  element: SVGElement;
  /** Path data that the page has written to it. */
  d?: string;
}

/** What an `<svg>` had before its `viewBox` was first fitted. It outlives a `refresh`. */
export interface OriginalViewBox {
  viewBox: string | null;
  /** What 100% was, in x and in y. */
  sides: number[];
}

/** One reading of a target: what was found, and the edits that make it ready to bend. */
export interface Scene {
  settings: Settings;
  sheets: StyleRules;
  edits: EditLog;
  replacements: WeakMap<Element, Replacement>;
  originalViewBoxes: Map<Element, OriginalViewBox>;
  /** The parts of the target, or of each SVG in it. */
  roots: SceneNode[];
  shapes: BoundPath[];
  skipped: Skipped[];
  /** Each moves one gradient, pattern or region after the shapes that it belongs to. */
  followers: (() => void)[];
  /** The part of each element in its own place. */
  nodes: Map<Element, SceneNode>;
  /** The elements that we add, each with the rules that it must look as if it matched. */
  intendedRules: Map<Element, CSSStyleDeclaration[]>;
  /** The `<use>` elements that were expanded. */
  uses: Set<Element>;
  /** The bent clips, by what makes two of them the same. */
  clips: Map<string, SceneNode>;
  /** The ids in each tree that has been searched. */
  ids: Map<Node, Map<string, Element>>;
  /** The elements copied and the points read so far, which both have a limit. */
  copies: number;
  points: number;
  /** The larger side of the `viewBox` in the target's units; infinite if there is none. */
  viewSize: number;
  deformer?: Deformer;
}

export function createScene(
  target: Element,
  settings: Settings,
  replacements: Scene['replacements'],
  originalViewBoxes: Scene['originalViewBoxes'],
): Scene {
  return {
    settings,
    sheets: new StyleRules(target),
    edits: new EditLog(),
    replacements,
    originalViewBoxes,
    roots: [],
    shapes: [],
    skipped: [],
    followers: [],
    nodes: new Map(),
    intendedRules: new Map(),
    uses: new Set(),
    clips: new Map(),
    ids: new Map(),
    copies: 0,
    points: 0,
    viewSize: Infinity,
  };
}

/** Lists a part as not warped, unless the page asked for that. */
export function listSkipped(node: SceneNode, reason: string): void {
  if (!node.isIgnored) node.scene.skipped.push({ element: node.element, reason });
}

/** The part of the outermost `<svg>` above a part, or of the top of a fragment that has none. */
export function outermostNodeOf(node: SceneNode): SceneNode {
  return node.parent ? outermostNodeOf(node.parent) : node;
}

/** The outermost SVGs that draw something, as a sprite sheet does not; nothing if there is none. */
export function drawnOutermostSvgs({ roots }: Scene): SVGElement[] | undefined {
  const drawn = roots.filter(({ children, shape }) => children.length || shape);
  return drawn.length ? drawn.map((root) => outermostNodeOf(root).source) : undefined;
}
