// What has been changed on an element is noted on the element itself, under a registered symbol.
// So every Warp and every bundle in a page shares the notes, and they go when the element does.
// `write/` keeps them, and `authored.ts` reads the document through them.

import type { Matrix } from '../../curve/matrix';
import type { XY } from '../../curve/vector';
import type { VertexKind } from '../../path-data/path-data';

/** One change to the document. It is undone when the last log that holds it lets go. */
export interface Edit {
  holders: number;
  undo(): void;
  /** Drops the element that was made for this edit, so that a later binding makes a new one. */
  forget?(): void;
}

/** A value of ours over an attribute. If the attribute is not `written`, the page has changed it since. */
export interface AttributeOverride extends Edit {
  readonly element: Element;
  readonly name: string;
  before: string | null;
  written: string | null;
}

/** The value of a CSS property, which is '' if there is none. */
export interface Declaration {
  value: string;
  priority: string;
}

/** A value of ours over a property of the inline style. */
export interface StyleOverride extends Edit {
  readonly element: SVGElement;
  readonly name: string;
  before: Declaration;
  written: Declaration;
  lastWrite?: { request: string; result: string };
}

/** What a frame last wrote to a path, for a later Warp to start from. */
export interface DrawnPath {
  /** The authored path data that it was bent from. */
  authoredData: string;
  closesForFill: boolean;
  shown: { d: string; path: { vertexKinds: VertexKind[] } };
}

/** How something that cannot bend has been moved after the paths that it belongs to. */
export interface Motion {
  map: Matrix;
  /** The most by which the map misses a point of the paths. */
  missX: number;
  missY: number;
}

export interface EditRecord {
  attributes?: Map<string, AttributeOverride>;
  styles?: Map<string, StyleOverride>;
  /** The text of the `style` attribute, without the style overrides and with them. */
  styleText?: { before: string | null; written: string | null };

  /** The element that has taken this one's place. */
  replacedBy?: SVGElement;
  /** The path or group that a Warp has made to replace this element. */
  replacement?: SVGElement;
  /** The element that this one replaces for a Warp. */
  original?: SVGElement;
  /** The element that this one replaces for an add-on, and whose listeners hear its events. */
  preparedFrom?: SVGElement;
  /** Whether a Warp has added this element, so that it is no part of the artwork. */
  isAdded?: boolean;
  /** The added group that holds this element's children. */
  wrapper?: SVGElement;
  /** The edit that has put this element of ours into the document. */
  placement?: Edit;

  /** The elements that were made for this one, by their role. */
  created?: Map<string, SVGElement>;
  /** Takes this element out of its owner's `created`. */
  leaveOwner?: () => void;
  /** Tells this element from others in a role. */
  serial?: number;
  /** The id that was generated for this element of ours. */
  generatedId?: string;
  /** The attributes that this element last took from the one that it stands for. */
  copiedAttributes?: Map<string, string>;
  /** The element that this one takes its attributes from. */
  copiedFrom?: SVGElement;
  /** The shape that this helper path draws a layer of. */
  helperOf?: SVGElement;
  /** The element that this one is a deep copy of, and the markup that it was made from. */
  clonedFrom?: SVGElement;
  clonedMarkup?: string;

  /** The overridden properties that hold what an unreadable sheet gives, and so count as authored. */
  pinned?: Set<string>;
  /** What the browser said before a Warp hid it, by property. `key` tells whether it still holds. */
  hiddenValues?: Map<string, { key: string; value: string }>;
  /** The transform that the browser gave, if we could not work it out. `key` tells whether it still holds. */
  measuredTransform?: { key: string; matrix: Matrix | undefined };

  /** The address that this picture is to have in a saved file. */
  savedHref?: string;

  drawn?: DrawnPath;
  motion?: Motion;
  /** The lengths that only a browser can resolve, from when this element was in the document. */
  browserLengths?: Map<string, number | undefined>;
  /** What 100% was in this `<svg>`, in x and in y, before its `viewBox` was fitted. */
  sizeBeforeFit?: XY;
}

const RECORD: unique symbol = /* @__PURE__ */ Symbol.for('warpline.editRecord');

type Recorded = Element & { [RECORD]?: EditRecord };

export function findRecord(element: Recorded): EditRecord | undefined {
  return element[RECORD];
}

export function recordOf(element: Recorded): EditRecord {
  return (element[RECORD] ??= {});
}
