import type { Undo } from '../dom/prepare';
import { isInheritedProperty } from '../dom/read/property-names';
import type { SceneNode } from '../dom/read/scene-node';
import { IGNORE_MARKER, NodeTree } from '../dom/read/tree';
import { pinRules } from '../dom/style/pin-styles';
import { SharedSheets } from '../dom/style/shared-sheets';
import { planMarks, standInsOf, substitutionsOf } from '../dom/style/stand-ins';
import { EditPlan } from '../dom/write/edit-plan';
import type { Expansion } from './expansion';

/** Rewrites the page's selectors as a Warp does, and marks the new elements for good. */
function rewriteSelectors(
  { intendedRules, standIns, clones }: Expansion,
  svgs: SVGElement[],
): Undo {
  const plan = new EditPlan();
  const addedElements = new Map<SVGElement, SceneNode | undefined>();
  for (const element of intendedRules.keys()) {
    if (!element.isConnected || clones.has(element)) continue;
    const standIn = standIns.get(element);
    addedElements.set(element, standIn?.node);
    if (standIn) {
      plan.attributeCopies.push({ element, source: standIn.node.source, omits: standIn.omits });
    }
  }
  const differing = standInsOf({ plan, addedElements });
  const sheets = new SharedSheets();
  const rewriter = sheets.rewrite(svgs[0], substitutionsOf(differing, svgs));
  if (rewriter.hasRewritten) writeForGood(planMarks(differing, rewriter.usedAttributes));
  return () => sheets.release();
}

function writeForGood({ attributes, styles }: EditPlan): void {
  for (const [element, values] of attributes) {
    for (const [name, value] of values) element.setAttribute(name, value);
  }
  for (const [element, declarations] of styles) {
    for (const [name, { value, priority }] of declarations) {
      // Not every program that reads a saved file knows `unset`.
      element.style.setProperty(
        name,
        value === 'unset' && isInheritedProperty(name) ? 'inherit' : value,
        priority,
      );
    }
  }
}

/** Keeps the page's rules true for the new elements, which are in their places. */
export function keepStyles(expansion: Expansion, svgs: SVGElement[]): Undo {
  const { tree, intendedRules, standIns } = expansion;
  if (tree.rules.isEmpty) return () => {};
  const undo = tree.isLive ? rewriteSelectors(expansion, svgs) : () => {};

  // What no selector can follow, such as the content of a marker in its new place, is pinned.
  const scene = { tree: new NodeTree(svgs[0], IGNORE_MARKER), plan: new EditPlan() };
  const pins = new EditPlan();
  for (const [element, rules] of intendedRules) {
    const followsRules = tree.isLive && standIns.get(element)?.node.isCopy === false;
    if (element.parentNode && !followsRules) pinRules(scene, pins, element, rules);
  }
  writeForGood(pins);
  return undo;
}
