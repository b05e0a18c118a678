// The one way to put an element in another's place, and to undo that. Swaps may be stacked, and
// undone in any order.

import { findRecord, recordOf } from '../read/edit-record';

/** The element that stands where this one did: itself, unless it has been swapped out. */
function occupantOf(element: SVGElement): SVGElement {
  const next = findRecord(element)?.replacedBy;
  return next ? occupantOf(next) : element;
}

export function swapOut(original: SVGElement, replacement: SVGElement): void {
  original.replaceWith(replacement);
  recordOf(original).replacedBy = replacement;
}

export function swapBack(original: SVGElement): void {
  const occupant = occupantOf(original);
  recordOf(original).replacedBy = undefined;
  if (occupant !== original) occupant.replaceWith(original);
}
