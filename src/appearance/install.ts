import { forwardEvents } from '../dom/live/forward-events';
import { swapShared, type Undo } from '../dom/prepare';
import { authoredAttribute, authoredAttributes } from '../dom/read/authored';
import { authoredClone } from '../dom/read/authored-clone';
import { recordOf } from '../dom/read/edit-record';
import { hrefOf } from '../dom/read/references';
import { outermostNodeOf, type SceneNode } from '../dom/read/scene-node';
import { carryAnimations } from '../dom/write/carry-animations';
import { carryFocus } from '../dom/write/carry-states';
import { copyAttributes } from '../dom/write/copy-attributes';
import { createSvgElement } from '../dom/write/elements';
import { setAuthoredAttribute } from '../dom/write/overrides';
import { freezeBox } from './bounding-box';
import type { Expansion } from './expansion';
import { keepStyles } from './keep-styles';

/** The group that takes the place of each shape or `<use>`. */
export type Replacements = Map<SceneNode, SVGElement>;

/** The elements that take a shape by its id, and would take no group. */
const SHAPE_USERS = 'clipPath > use, textPath, mpath';

/** Hands the id of a shape that something else needs as a shape to a copy that is not drawn. */
function keepReferencedShapes(
  expansion: Expansion,
  replacements: Replacements,
  svgs: SVGElement[],
): void {
  const users = svgs.flatMap((svg) => [...svg.querySelectorAll<SVGElement>(SHAPE_USERS)]);
  const referenced = new Set(users.map((user) => expansion.tree.ids.resolve(user, hrefOf(user))));
  for (const [{ source }, group] of replacements) {
    if (!referenced.has(source)) continue;
    group.removeAttribute('id');
    group.append(expansion.create('defs', {}, [authoredClone(source)]));
  }
}

/** Fixes what the groups round the replacements measure against their boxes. */
function freezeAncestors(expansion: Expansion, replacements: Replacements, undos: Undo[]): void {
  const seen = new Set<SceneNode>();
  for (const [node, group] of replacements) {
    for (let at = node.parent; at?.parent && !seen.has(at); at = at.parent) {
      seen.add(at);
      const { source } = at;
      // The changes are tried on a copy, so that each can be undone by itself.
      const trial = createSvgElement(source, 'g');
      copyAttributes(source, trial, (name) => name.startsWith('on'));
      const before = authoredAttributes(trial);
      const holder = expansion.create('defs');
      freezeBox(expansion, at, trial, holder);
      if (holder.firstChild) group.append(holder);
      for (const [name, value] of authoredAttributes(trial)) {
        if (value === before.get(name)) continue;
        const authored = authoredAttribute(source, name);
        setAuthoredAttribute(source, name, value);
        undos.push(() => setAuthoredAttribute(source, name, authored));
      }
    }
  }
}

/** Puts the replacements into the document, so that the page's styles, animations and listeners go on. */
export function install(expansion: Expansion, replacements: Replacements, undos: Undo[]): void {
  const svgs = [...new Set([...replacements.keys()].map((node) => outermostNodeOf(node).source))];
  keepReferencedShapes(expansion, replacements, svgs);
  const shared: Undo[] = [];
  // Another call may share some replacements, so the rest is undone with the last of them.
  let count = replacements.size;
  const onUndo = (): void => {
    if (--count === 0) while (shared.length) shared.pop()?.();
  };
  carryFocus(svgs, () =>
    carryAnimations(svgs, () => {
      freezeAncestors(expansion, replacements, shared);
      for (const [{ source }, group] of replacements) {
        recordOf(group).preparedFrom = source;
        undos.push(swapShared(source, group, onUndo));
      }
      shared.push(keepStyles(expansion, svgs));
    }),
  );
  shared.push(forwardEvents(svgs, false));
}

/** Puts the replacements into some copies, which have no page to keep alive. */
export function installInCopies(
  expansion: Expansion,
  replacements: Replacements,
  copies: SVGElement[],
): void {
  keepReferencedShapes(expansion, replacements, copies);
  freezeAncestors(expansion, replacements, []);
  for (const [{ source }, group] of replacements) source.replaceWith(group);
}
