// Where no browser runs the cascade, as under jsdom or in a detached drawing, the sheets are left as
// they are. Whatever a new tag, a lost id or a new sibling would change is pinned on the element.

import {
  authoredAttribute,
  authoredDeclaration,
  authoredSubtree,
  outermostOf,
} from '../read/authored';
import { isSvgElement } from '../read/elements';
import { strongerOf, winningDeclaration } from '../read/properties';
import type { MatchedRule } from '../read/style-rules';
import { matrixText, parseTransform } from '../read/transform-list';
import type { EditLog } from '../write/edit-log';
import { EditPlan } from '../write/edit-plan';
import type { StyledScene } from './stand-ins';

/** The properties that are declared. A shorthand that holds `var()` may have no longhands to go by. */
function declaredNames({ style }: MatchedRule): string[] {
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
export function pinRules(
  { tree, plan }: Pick<StyledScene, 'tree' | 'plan'>,
  pins: EditPlan,
  element: SVGElement,
  intended: MatchedRule[],
): void {
  const actual = tree.rules.match(element);
  if (actual.length === intended.length && actual.every((rule, i) => rule === intended[i])) {
    return;
  }
  for (const name of new Set([...intended, ...actual].flatMap(declaredNames))) {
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
export function applyWithPins(scene: StyledScene, edits: EditLog, pins: EditLog): void {
  const { tree, plan, roots, addedElements } = scene;
  const intended = new Map<SVGElement, MatchedRule[]>();
  if (!tree.rules.isEmpty && plan.affectsSelectors) {
    for (const [element, node] of addedElements) intended.set(element, node?.rules ?? []);
    const svgs = new Set(roots.map(({ source }) => outermostOf(source)));
    for (const source of [...svgs].flatMap(authoredSubtree).filter(isSvgElement)) {
      const node = tree.findNode(source);
      intended.set(node?.element ?? source, node?.rules ?? tree.match(source));
    }
  }
  edits.apply(plan);

  const pinned = new EditPlan();
  for (const [element, rules] of intended) pinRules(scene, pinned, element, rules);
  pins.apply(pinned);
}
