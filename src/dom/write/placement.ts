// The edits that change the tree. Each function makes its change unless that is made already, and
// returns the edit that undoes it.

import { isAdded, liveElementOf } from '../read/authored';
import { recordOf, type Edit } from '../read/edit-record';
import { isElement } from '../read/elements';
import { copyChangesBack } from './copy-attributes';
import type { HelperSide } from './edit-plan';
import { swapBack, swapOut } from './swap';

function moveAuthoredChildren(from: Element, to: Element): void {
  for (const child of [...from.childNodes]) {
    if (!isElement(child) || !isAdded(child)) to.append(child);
  }
}

/** Puts a Warp's replacement in its original's place, with the original's children. */
export function placeReplacement(original: SVGElement, replacement: SVGElement): Edit {
  const record = recordOf(replacement);
  if (liveElementOf(original) !== replacement || original.parentNode) {
    if (original.firstChild) moveAuthoredChildren(original, replacement);
    swapOut(original, replacement);
    record.original = original;
  }
  return (record.placement ??= {
    holders: 0,
    undo() {
      // An add-on may have put the original back already, to replace it itself.
      if (!record.original) return;
      copyChangesBack(replacement, original);
      moveAuthoredChildren(replacement, original);
      swapBack(original);
      record.original = undefined;
    },
    forget() {
      recordOf(original).replacement = undefined;
    },
  });
}

/** Puts the children of an element into an added group. */
export function placeWrapper(element: SVGElement, wrapper: SVGElement): Edit {
  const record = recordOf(wrapper);
  moveAuthoredChildren(element, wrapper);
  if (wrapper.parentNode !== element) element.prepend(wrapper);
  recordOf(element).wrapper = wrapper;
  return (record.placement ??= {
    holders: 0,
    undo() {
      while (wrapper.firstChild) wrapper.before(wrapper.firstChild);
      wrapper.remove();
      recordOf(element).wrapper = undefined;
    },
    forget: record.leaveOwner,
  });
}

function insertionOf(element: SVGElement): Edit {
  const record = recordOf(element);
  return (record.placement ??= {
    holders: 0,
    undo: () => element.remove(),
    forget: record.leaveOwner,
  });
}

/** Adds an element to a parent in which its place does not matter. */
export function placeInside(element: SVGElement, parent: Element): Edit {
  if (element.parentNode !== parent) parent.append(element);
  return insertionOf(element);
}

/** Adds an element to a parent, somewhere after `previous` if there is one. */
export function placeInOrder(
  element: SVGElement,
  parent: Element,
  previous: Element | undefined,
): Edit {
  const follows = (other: Element): boolean =>
    other.nextSibling === element ||
    (other.compareDocumentPosition(element) & other.DOCUMENT_POSITION_FOLLOWING) !== 0;
  if (element.parentNode !== parent || (previous && !follows(previous))) {
    if (previous) previous.after(element);
    else parent.prepend(element);
  }
  return insertionOf(element);
}

/** Adds an element right before or right after another. */
export function placeBeside(element: SVGElement, anchor: Element, side: HelperSide): Edit {
  const neighbour = side === 'before' ? anchor.previousElementSibling : anchor.nextElementSibling;
  if (neighbour !== element) anchor[side](element);
  return insertionOf(element);
}
