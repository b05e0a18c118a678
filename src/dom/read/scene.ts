import type { Matrix } from '../../curve/matrix';
import type { Outline } from '../../path-data/path-data';
import type { Deformer } from '../../pipeline/deform';
import type { Settings } from '../settings';
import { Edits } from '../write/edit-log';
import type { Shape } from '../write/bound-path';
import { Sheets } from '../style/style-sheets';

/** Something that is not warped, or not wholly. */
export interface Skipped {
  element: Element;
  /** Why, and what to do about it. */
  reason: string;
}

/** An element in one place where it is drawn. One that is used twice has two parts. */
export interface Part {
  scene: Scene;
  /** The element as it was authored. */
  source: SVGElement;
  /** What draws it once the edits are made: `source` itself, a stand-in or a copy. */
  element: SVGElement;
  tag: string;
  /** What it inherits from. */
  parent?: Part;
  children: Part[];
  /** The same each time that the document is read. */
  key: string;
  depth: number;
  /** Whether it is a copy, made for a `<use>`, a clip or a mask. */
  copy: boolean;
  ignored: boolean;
  /** The style rules that match it as authored. */
  rules: CSSStyleDeclaration[];
  /** Whether it is a `<use>` that its children take the place of. */
  expanded?: boolean;
  /** Whether it is a path that text is set on, which is never painted. */
  guide?: boolean;
  /** From its coordinates to the target's. */
  toRoot?: Matrix;
  /** Its path data in its own coordinates, that data parsed, and the offset of any fault. */
  data?: [d: string, outline: Outline, fault: number];
  shape?: Shape;
  /** The content of the clips and masks that cut it. */
  cuts: Part[];
  /** The paths that draw its fill or its markers for it. */
  twins?: SVGElement[];
  /** The inherited values that reach an outermost part from the page round it. */
  fromPage?: Record<string, string>;
  /** How far its markers reach from a vertex. */
  markerReach?: number;
}

/** A path or group that stands in for a shape or a `<use>`. It outlives a `refresh`. */
export interface StandIn {
  element: SVGElement;
  /** Path data that the page has written to it. */
  d?: string;
}

/** What an `<svg>` had before its `viewBox` was first fitted. It outlives a `refresh`. */
export interface Unfitted {
  viewBox: string | null;
  /** What 100% was, in x and in y. */
  sides: number[];
}

/** One reading of a target: what was found, and the edits that make it ready to bend. */
export interface Scene {
  settings: Settings;
  sheets: Sheets;
  edits: Edits;
  standIns: WeakMap<Element, StandIn>;
  fitted: Map<Element, Unfitted>;
  /** The parts of the target, or of each SVG in it. */
  roots: Part[];
  shapes: Shape[];
  skipped: Skipped[];
  /** Each moves one gradient, pattern or region after the shapes that it belongs to. */
  followers: (() => void)[];
  /** The part of each element in its own place. */
  parts: Map<Element, Part>;
  /** The elements that we add, each with the rules that it must look as if it matched. */
  looks: Map<Element, CSSStyleDeclaration[]>;
  /** The `<use>` elements that were expanded. */
  uses: Set<Element>;
  /** The bent clips, by what makes two of them the same. */
  clips: Map<string, Part>;
  /** The ids in each tree that has been searched. */
  ids: Map<Node, Map<string, Element>>;
  /** The elements copied and the points read so far, which both have a limit. */
  copies: number;
  points: number;
  /** The larger side of the `viewBox` in the target's units; infinite if there is none. */
  view: number;
  deformer?: Deformer;
}

export function createScene(
  target: Element,
  settings: Settings,
  standIns: Scene['standIns'],
  fitted: Scene['fitted'],
): Scene {
  return {
    settings,
    sheets: new Sheets(target),
    edits: new Edits(),
    standIns,
    fitted,
    roots: [],
    shapes: [],
    skipped: [],
    followers: [],
    parts: new Map(),
    looks: new Map(),
    uses: new Set(),
    clips: new Map(),
    ids: new Map(),
    copies: 0,
    points: 0,
    view: Infinity,
  };
}

/** Lists a part as not warped, unless the page asked for that. */
export function skip(part: Part, reason: string): void {
  if (!part.ignored) part.scene.skipped.push({ element: part.element, reason });
}

/** The part of the outermost `<svg>` above a part, or of the top of a fragment that has none. */
export function topOf(part: Part): Part {
  return part.parent ? topOf(part.parent) : part;
}

/** The outermost SVGs that draw something, as a sprite sheet does not; nothing if there is none. */
export function drawnTops({ roots }: Scene): SVGElement[] | undefined {
  const drawn = roots.filter(({ children, shape }) => children.length || shape);
  return drawn.length ? drawn.map((root) => topOf(root).source) : undefined;
}
