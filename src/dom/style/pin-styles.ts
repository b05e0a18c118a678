// A new tag name, a lost id or a moved sibling changes which selectors match. Whatever that would
// change in a drawing's style is pinned on the element.

import {
  authoredAttribute,
  authoredDeclaration,
  authoredSubtree,
  liveElementOf,
  outermostOf,
} from '../read/authored';
import { computedProperties, computedProperty, isSvgElement } from '../read/elements';
import { strongerOf, winningDeclaration } from '../read/properties';
import { APPEARANCE_PROPERTIES } from '../read/property-names';
import type { SceneNode } from '../read/scene-node';
import { matrixText, parseTransform } from '../read/transform-list';
import type { NodeTree } from '../read/tree';
import type { EditLog } from '../write/edit-log';
import { EditPlan } from '../write/edit-plan';

/** What pinning needs of a reading of the target. */
interface StyledScene {
  tree: NodeTree;
  plan: EditPlan;
  roots: SceneNode[];
  intendedRules: Map<SVGElement, CSSStyleDeclaration[]>;
}

/** The properties that are declared. A shorthand that holds `var()` has no longhands to go by. */
function namesIn(style: CSSStyleDeclaration): string[] {
  return [...Array.from(style), ...(style.cssText.match(/[\w-]+(?=:[^;]*var\()/g) ?? [])];
}

function isPaintProperty(name: string): boolean {
  return (
    name.startsWith('fill') || name.startsWith('stroke') || name === 'opacity' || name === 'color'
  );
}

/** The value of a presentation attribute, as CSS would write it. */
function attributeAsStyle(name: string, value: string | null): string {
  if (!value || name === 'd') return 'unset';
  if (name === 'transform') return matrixText(parseTransform(value));
  const needsUnit = ['width', 'height', 'font-size'].includes(name) && Number(value);
  return needsUnit ? `${value}px` : value;
}

/** Plans the styles that make an element look as it would under the rules that it should match. */
function pinRules(
  { tree, plan }: StyledScene,
  pins: EditPlan,
  element: SVGElement,
  intended: CSSStyleDeclaration[],
): void {
  const actual = tree.rules.match(element);
  if (actual.length === intended.length && actual.every((style, i) => style === intended[i])) {
    return;
  }
  for (const name of new Set([...intended, ...actual].flatMap(namesIn))) {
    if (plan.styles.get(element)?.has(name) || (name === 'd' && plan.styledPaths.has(element))) {
      continue;
    }
    const inline = authoredDeclaration(element, name);
    const wanted = strongerOf(winningDeclaration(intended, name), inline);
    const got = strongerOf(winningDeclaration(actual, name), inline);
    if (wanted.value === got.value) continue;
    // An attribute yields to the rules of states to come, such as `:hover`, as the old rule did.
    if (!got.value && !wanted.priority && isPaintProperty(name) && !wanted.value.includes('var(')) {
      pins.overrideAttribute(element, name, wanted.value);
    } else {
      const attribute = plan.attributes.get(element)?.get(name) ?? authoredAttribute(element, name);
      pins.overrideStyle(
        element,
        name,
        wanted.value || attributeAsStyle(name, attribute),
        wanted.priority || got.priority,
      );
    }
  }
}

/** Applies a scene's plan to `edits`, and to `pins` what keeps the drawing's style as it was. */
export function applyKeepingStyles(scene: StyledScene, edits: EditLog, pins: EditLog): void {
  const { tree, plan, intendedRules } = scene;
  const snapshots = new Map<SVGElement, Record<string, string>>();
  const hasRules = !tree.rules.isEmpty || tree.rules.hasUnreadableRules;
  const svgs = new Set(
    hasRules && plan.affectsSelectors ? scene.roots.map(({ source }) => outermostOf(source)) : [],
  );
  for (const source of [...svgs].flatMap(authoredSubtree).filter(isSvgElement)) {
    const node = tree.findNode(source);
    const element = node?.element ?? source;
    intendedRules.set(element, node?.rules ?? tree.match(source));
    if (node && tree.rules.hasUnreadableRules) {
      snapshots.set(element, computedProperties(liveElementOf(source), APPEARANCE_PROPERTIES));
    }
  }
  edits.apply(plan);

  const rulePins = new EditPlan();
  for (const [element, intended] of intendedRules) pinRules(scene, rulePins, element, intended);
  pins.apply(rulePins);

  // Rules that we could not read show only in what the browser computes.
  const computedPins = new EditPlan();
  for (const [element, snapshot] of snapshots) {
    for (const [name, value] of Object.entries(snapshot)) {
      const differs = value && value !== computedProperty(element, name);
      if (differs && !element.style.getPropertyValue(name)) {
        computedPins.overrideStyle(element, name, value, 'important');
      }
    }
  }
  pins.add(computedPins);
}
