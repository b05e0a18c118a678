// What `prepare` and `new Warp` do for a drawing, done for many copies at once.

import { expandCopies } from '../../appearance/expand-appearance';
import type { Matrix } from '../../curve/matrix';
import { findAll } from '../../dom/prepare';
import type { Skipped } from '../../dom/read/skipped';
import { StyleRules } from '../../dom/read/style-rules';
import { IGNORE_MARKER, NodeTree } from '../../dom/read/tree';
import { meshImages } from '../../image/mesh-images';
import { outlineTexts } from '../../text/outline-text';
import type { PartCopy } from './part-copy';

/** A reading of a mirror. No style sheet applies there. */
function readMirror(svg: SVGElement): NodeTree {
  return new NodeTree(svg, IGNORE_MARKER, new StyleRules(svg, []));
}

/** Gives each entry to the copy that holds its element. One that is in none goes to the first. */
function shareOut(skipped: Skipped[], copies: PartCopy[]): void {
  for (const entry of skipped) {
    (copies.find(({ wrapper }) => wrapper.contains(entry.element)) ?? copies[0]).skipped.push(
      entry,
    );
  }
}

/** Turns the texts of some copies into outlines, and their pictures into meshes. */
export async function loadCopies(copies: PartCopy[]): Promise<void> {
  const texts = copies.flatMap(({ wrapper }) => findAll<SVGTextElement>(wrapper, 'text'));
  shareOut((await outlineTexts(texts, {})).skipped, copies);
  for (const { wrapper, blueprint, skipped } of copies) {
    if (blueprint.hasImages) skipped.push(...(await meshImages(wrapper)).skipped);
  }
}

/** Expands the appearance of some copies that are in a mirror, and makes them ready to bend. */
export function bindCopies(svg: SVGElement, copies: PartCopy[], toSpace: Matrix): void {
  if (!copies.length) return;
  const leaves = copies.filter(({ blueprint }) => !blueprint.isContainer);
  const wrappers = leaves.map(({ wrapper }) => wrapper);
  if (leaves.length) shareOut(expandCopies(readMirror(svg), wrappers), leaves);
  // All is read before anything changes, since the browser would work out styles again after each change.
  const tree = readMirror(svg);
  tree.read(() => copies.forEach((copy) => copy.read(tree, toSpace)));
  for (const copy of copies) copy.apply();
  // Each copy keeps the reading alive, and must not keep an index of the whole mirror with it.
  tree.ids.clear();
}
