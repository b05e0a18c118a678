// A sheet from another origin can be neither read nor rewritten. What it does is measured instead, on
// a copy of the authored drawing and a copy of the bound one. The copies have no states and no
// animations, so what differs between them does so for a lasting reason, and is pinned.

import {
  authoredAttributes,
  authoredChildren,
  authoredElementOf,
  authoredSubtree,
} from '../read/authored';
import { findRecord, recordOf } from '../read/edit-record';
import { childrenOf, computedProperty, computedStyle, isGraphicsElement } from '../read/elements';
import { STATE_MARK } from '../read/marks';
import {
  INHERITED_PROPERTIES,
  isGeometryAttribute,
  MARKER_PROPERTIES,
  TRANSFORM_PROPERTIES,
} from '../read/property-names';
import { sheetsOf } from '../read/style-sheets';
import type { EditLog } from '../write/edit-log';
import { EditPlan } from '../write/edit-plan';
import { createLookalikeTree, tryValue, withHiddenCopies } from '../write/hidden-copies';
import { liveSvgsOf, type StyledScene } from './stand-ins';

/** The pins that a drawing needs, and what they were measured on. */
export interface Probe {
  signature: string;
  pins: EditPlan;
}

/** The properties with a presentation attribute, which every later rule outranks. */
const PRESENTATION_PROPERTIES = /* @__PURE__ */ INHERITED_PROPERTIES.concat(MARKER_PROPERTIES, [
  'opacity',
  'filter',
  'clip-path',
  'display',
  'vector-effect',
  'pointer-events',
  'cursor',
]);

const PROBED_PROPERTIES = /* @__PURE__ */ PRESENTATION_PROPERTIES.concat(TRANSFORM_PROPERTIES, [
  'mask-image',
  'mix-blend-mode',
  'animation',
  'transition',
]);

type Copies = Map<Element, SVGElement | HTMLElement>;

/** All that a selector or a media query is likely to go by, and what is not to be pinned. */
function signatureOf({ plan }: StyledScene, svgs: SVGElement[]): string {
  const describe = (element: Element): unknown[] => [
    element.localName,
    [...authoredAttributes(element)].filter(([name]) => !isGeometryAttribute(name)),
  ];
  const above = ({ parentElement }: Element): Element[] =>
    parentElement ? [parentElement, ...above(parentElement)] : [];
  const view = svgs[0].ownerDocument.defaultView;
  return JSON.stringify([
    svgs.map((svg) => [...above(svg), ...authoredSubtree(svg)].map(describe)),
    [plan.attributes, plan.styles].map((edits) =>
      [...edits.values()].map((each) => [...each.keys()]),
    ),
    [
      plan.helpers.length,
      sheetsOf(svgs[0]).map(({ href, disabled }) => [href, disabled]),
      view?.innerWidth,
    ],
    view?.matchMedia('(prefers-color-scheme: dark)').matches,
  ]);
}

/** Pins a value in the weakest way that makes it hold, as tried on `copy`. */
function pin(
  pins: EditPlan,
  element: SVGElement,
  copy: SVGElement | HTMLElement,
  name: string,
  value: string,
): void {
  const holds = (priority?: string): boolean => {
    tryValue(copy, name, value, priority);
    return computedProperty(copy, name) === value;
  };
  if (PRESENTATION_PROPERTIES.includes(name) && holds()) {
    pins.overrideAttribute(element, name, value);
  } else pins.overrideStyle(element, name, value, holds('') ? '' : 'important');
}

function presentAttributes(element: Element): Map<string, string> {
  const attributes = new Map(Array.from(element.attributes, ({ name, value }) => [name, value]));
  attributes.delete(STATE_MARK);
  return attributes;
}

function probeSvg(scene: StyledScene, svg: SVGElement, pins: EditPlan): void {
  const { plan, addedElements } = scene;
  const isPlanned = (element: SVGElement, name: string): boolean =>
    Boolean(
      plan.styles.get(element)?.has(name) ||
      plan.attributes.get(element)?.has(name === 'mask-image' ? 'mask' : name),
    );
  const authored: Copies = new Map();
  const bound: Copies = new Map();
  const trees = [
    createLookalikeTree(
      svg,
      { childrenOf: authoredChildren, attributesOf: authoredAttributes },
      authored,
    ),
    createLookalikeTree(svg, { childrenOf, attributesOf: presentAttributes }, bound),
  ];
  withHiddenCopies(svg, trees, () => {
    for (const [element, copy] of bound) {
      if (!isGraphicsElement(element)) continue;
      if (findRecord(element)) recordOf(element).pinned = undefined;
      const node = addedElements.get(element);
      // What a `<use>` draws cannot be measured, since a browser hides it.
      const original = authored.get(
        node && !node.isCopy ? node.source : authoredElementOf(element),
      );
      const [wanted, got] = [original && computedStyle(original), computedStyle(copy)];
      if (!wanted || !got) continue;
      for (const name of PROBED_PROPERTIES) {
        const value = wanted.getPropertyValue(name);
        if (value === got.getPropertyValue(name) || isPlanned(element, name)) continue;
        // The copy has the authored path, so its box is the same, but a `<use>` draws nothing in it.
        if (name === 'transform-origin' && element.localName === 'g') continue;
        pin(pins, element, copy, name, value);
        (recordOf(element).pinned ??= new Set()).add(name);
      }
    }
  });
}

/** Brings the pins in `log` up to date for a bound scene, unless nothing that counts has changed since `last`. */
export function probeUnreadableSheets(
  scene: StyledScene,
  log: EditLog,
  last: Probe | undefined,
): Probe {
  const svgs = liveSvgsOf(scene);
  const signature = signatureOf(scene, svgs);
  if (last?.signature === signature) return last;
  log.release();
  const pins = new EditPlan();
  for (const svg of svgs) probeSvg(scene, svg, pins);
  log.apply(pins);
  return { signature, pins };
}
