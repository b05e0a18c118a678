import {
  authoredAttribute,
  authoredAttributes,
  authoredSubtree,
  isAdded,
  liveElementOf,
} from '../read/authored';
import { findRecord } from '../read/edit-record';
import { subtree } from '../read/elements';
import {
  attributeMark,
  DEPTH_MARK,
  MASKED_MARK,
  ROLE_MARK,
  STATE_MARK,
  TAG_MARK,
} from '../read/marks';
import { outermostNodeOf, type SceneNode } from '../read/scene-node';
import { keysOf } from '../read/style-rules';
import type { NodeTree } from '../read/tree';
import { EditPlan } from '../write/edit-plan';
import { noSubstitutions, type Substitutions } from './substitutions';

/** What keeping the style needs of a reading of the target. */
export interface StyledScene {
  readonly tree: NodeTree;
  readonly plan: EditPlan;
  readonly roots: SceneNode[];
  /** The elements that we add to draw a node, each with that node. A plain element has none. */
  readonly addedElements: Map<SVGElement, SceneNode | undefined>;
}

/** An element that a selector would take for something other than what it stands for. */
export interface StandIn {
  /** What it stands for. An element with overridden attributes stands for itself. */
  source?: Element;
  role?: string;
  useDepth?: number;
  /** The attributes that it does not have as its source does. */
  masked: Set<string>;
}

/** The outermost SVGs of a scene, as they are in the document. */
export function liveSvgsOf({ roots }: StyledScene): SVGElement[] {
  return [...new Set(roots.map((root) => liveElementOf(outermostNodeOf(root).source)))];
}

function useDepthOf({ parent }: SceneNode): number {
  return parent ? useDepthOf(parent) + (parent.isExpandedUse ? 1 : 0) : 0;
}

export function standInsOf({
  plan,
  addedElements,
}: Pick<StyledScene, 'plan' | 'addedElements'>): Map<Element, StandIn> {
  const standIns = new Map<Element, StandIn>();
  function entry(element: Element): StandIn {
    const standIn = standIns.get(element) ?? {
      source: isAdded(element) ? undefined : element,
      masked: new Set(),
    };
    standIns.set(element, standIn);
    return standIn;
  }

  for (const { element, source, omits } of plan.attributeCopies) {
    const masked = new Set([...authoredAttributes(source).keys()].filter(omits));
    Object.assign(entry(element), { source, masked });
  }
  for (const { element } of plan.definitions) entry(element).role = 'definition';
  for (const { element, anchor, side } of plan.helpers) {
    const anchorPlace = Number(standIns.get(anchor)?.role) || 0;
    entry(element).role = `${anchorPlace + (side === 'before' ? -1 : 1)}`;
  }
  for (const [element, node] of addedElements) {
    if (node) entry(element).useDepth = useDepthOf(node);
    else entry(element).role = 'plain';
  }
  for (const { element } of [...plan.children, ...plan.definitions]) {
    const original = findRecord(element)?.clonedFrom;
    if (!original) continue;
    const { useDepth } = entry(element);
    const sources = authoredSubtree(original);
    subtree(element).forEach((clone, i) => {
      Object.assign(entry(clone), { source: sources[i], useDepth }).masked.add('id');
    });
  }
  for (const [element, values] of plan.attributes) {
    for (const name of values.keys()) entry(element).masked.add(name);
  }
  for (const { element, name } of plan.frameAttributes) entry(element).masked.add(name);
  return standIns;
}

/** The value of `TAG_MARK` for an element, if it needs one. */
function tagMarkOf(element: Element, { source, role }: StandIn): string | undefined {
  if (role === 'plain') return '';
  return source && source.localName !== element.localName ? source.localName : undefined;
}

/** Every `.class` and `#id` in some SVGs. */
export function keysIn(svgs: SVGElement[]): string[] {
  return svgs.flatMap((svg) => [svg, ...svg.querySelectorAll('[class], [id]')].flatMap(keysOf));
}

export function substitutionsOf(
  standIns: Map<Element, StandIn>,
  svgs: SVGElement[],
): Substitutions {
  const changes = noSubstitutions();
  for (const key of keysIn(svgs)) changes.keys.add(key);
  for (const [element, standIn] of standIns) {
    const { source, role, useDepth, masked } = standIn;
    const tag = tagMarkOf(element, standIn);
    if (tag) changes.tags.add(tag);
    if (tag !== undefined || role) changes.tags.add(element.localName.toLowerCase());
    if (role) changes.roles.add(role);
    if (useDepth) changes.useDepths.add(`${useDepth}`);
    for (const name of masked) changes.maskedAttributes.add(name);
    const lostId = source && masked.has('id') && authoredAttribute(source, 'id');
    if (lostId) for (const set of [changes.lostIds, changes.keys]) set.add(`#${lostId}`);
    if (Number(role) || element.hasAttribute(STATE_MARK)) changes.states.add('hover').add('active');
  }
  return changes;
}

/** Plans the marks that rewritten selectors go by. Of the masked attributes, they ask for `used`. */
export function planMarks(standIns: Map<Element, StandIn>, used: Set<string>): EditPlan {
  const marks = new EditPlan();
  for (const [element, standIn] of standIns) {
    const { source, role, useDepth, masked } = standIn;
    const tag = tagMarkOf(element, standIn);
    if (tag !== undefined) marks.overrideAttribute(element, TAG_MARK, tag);
    if (role) marks.overrideAttribute(element, ROLE_MARK, role);
    if (useDepth) marks.overrideAttribute(element, DEPTH_MARK, `${useDepth}`);
    const names = [...used].filter((name) => masked.has(name));
    if (names.length) marks.overrideAttribute(element, MASKED_MARK, names.join(' '));
    for (const name of names) {
      const value = source ? authoredAttribute(source, name) : null;
      if (value !== null) marks.overrideAttribute(element, attributeMark(name), value);
    }
  }
  return marks;
}
