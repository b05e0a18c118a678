// This folder turns what a browser paints along a path into paths of its own, which a warp can bend.
//
// `shape.ts` replaces a shape by its layers: the areas of `area.ts`, the outline from `stroke.ts` and the
// artwork from `markers.ts`. A pattern becomes the vectors of `tiles.ts`, and a gradient or a picture
// the triangles of `paint-mesh.ts`. `copy.ts` draws reused content anew, and `install.ts` puts it all
// into the document, with `keep-styles.ts`.

import { checkOptions } from '../checks/arguments';
import { checkBoolean } from '../checks/geometry';
import { createPrepared, findRoot, joinSwap, type Prepared, type Undo } from '../dom/prepare';
import { authoredElementOf, liveElementOf, outermostOf } from '../dom/read/authored';
import { matrixToParent } from '../dom/read/coordinate-systems';
import { findRecord } from '../dom/read/edit-record';
import { isShapeTag } from '../dom/read/elements';
import { specifiedValue } from '../dom/read/properties';
import { urlIn } from '../dom/read/references';
import type { SceneNode } from '../dom/read/scene-node';
import type { Skipped } from '../dom/read/skipped';
import { svgRootsIn } from '../dom/read/target';
import { IGNORE_MARKER, NodeTree } from '../dom/read/tree';
import { copyNode, expandUse } from './copy';
import { Expansion, type Place, placeOf, within } from './expansion';
import { install, installInCopies, type Replacements } from './install';
import { expandShape } from './shape';

/** The options of `expandAppearance`. Each is `true` by default. */
export interface ExpandAppearanceOptions {
  /** Whether strokes, with their dashes, become filled outlines. */
  strokes?: boolean;
  /** Whether markers become artwork. */
  markers?: boolean;
  /** Whether gradients bend. */
  gradients?: boolean;
  /** Whether patterns bend. */
  patterns?: boolean;
}

const KINDS = ['strokes', 'markers', 'gradients', 'patterns'] as const;

function someNode(node: SceneNode, test: (each: SceneNode) => boolean): boolean {
  return test(node) || node.children.some((child) => someNode(child, test));
}

/** Plans the replacements for what some SVG elements draw, and for the masks that they use. */
function planReplacements(expansion: Expansion, roots: SVGElement[], undos: Undo[]): Replacements {
  const { tree } = expansion;
  const replacements: Replacements = new Map();
  const uses: [SceneNode, Place][] = [];
  const svgs = new Set(roots.map(outermostOf));
  const tops = new Set(roots);

  function noteMasks(node: SceneNode): void {
    const mask = tree.ids.resolve(node.source, urlIn(specifiedValue(node, 'mask')));
    if (mask?.localName === 'mask' && svgs.has(outermostOf(mask))) tops.add(mask);
    node.children.forEach(noteMasks);
  }

  function visit(node: SceneNode, place: Place): void {
    const original = findRecord(node.source)?.preparedFrom;
    if (node.isIgnored || (original && joinSwap(original, undos))) return;
    if (node.isExpandedUse) {
      uses.push([node, place]);
    } else if (isShapeTag(node.tag)) {
      const group = expansion.withinLimit(node, () => expandShape(expansion, node, place));
      if (group) replacements.set(node, group);
    } else {
      for (const child of node.children) visit(child, within(place, matrixToParent(child)));
    }
  }

  // A set's iterator also visits what is added on the way.
  for (const top of tops) {
    const node = tree.buildSubtree(top);
    visit(node, placeOf(node));
    noteMasks(node);
  }

  const replaced = new Set([...replacements.keys()].map(({ source }) => source));
  for (const [use, place] of uses) {
    const shapeCount = expansion.shapeCount;
    const group = expansion.withinLimit(use, () => expandUse(expansion, use, place));
    // What it shows may be expanded for another place, with another style.
    if (
      group &&
      (expansion.shapeCount > shapeCount || someNode(use, ({ source }) => replaced.has(source)))
    ) {
      replacements.set(use, group);
      replaced.add(use.source);
    }
  }
  return replacements;
}

/**
 * Turns strokes, dashes, markers, gradients and patterns into artwork that a warp bends with the rest.
 * The picture stays the same. Call it before `new Warp`, or follow it with `refresh()`.
 *
 * @example
 * await expandAppearance('#flag');
 * new Warp('#flag').deform(wave({ amplitude: 8, wavelength: 200 }));
 */
export async function expandAppearance(
  root: Element | Document | string,
  options: ExpandAppearanceOptions = {},
): Promise<Prepared> {
  const top = findRoot(root);
  checkOptions(options, KINDS);
  const [strokes, markers, gradients, patterns] = KINDS.map((kind) =>
    checkBoolean(kind, options[kind] ?? true),
  );
  const roots = svgRootsIn(top)
    .map(authoredElementOf)
    .filter((svg) => !liveElementOf(svg).closest(IGNORE_MARKER));
  const undos: Undo[] = [];
  if (!roots.length) return createPrepared(undos, []);

  const tree = new NodeTree(liveElementOf(roots[0]), IGNORE_MARKER);
  const expansion = new Expansion(
    tree,
    roots[0],
    { strokes, markers, gradients, patterns },
    copyNode,
  );
  // All is read before anything changes, so a drawing that is refused loses nothing.
  const replacements = tree.read(() => planReplacements(expansion, roots, undos));
  if (replacements.size) install(expansion, replacements, undos);
  return createPrepared(undos, expansion.skipped);
}

/** Expands all appearance, for good, in elements that no page holds, styles or listens to. */
export function expandCopies(tree: NodeTree, roots: SVGElement[]): Skipped[] {
  const kinds = { strokes: true, markers: true, gradients: true, patterns: true };
  const expansion = new Expansion(tree, roots[0], kinds, copyNode);
  const replacements = tree.read(() => planReplacements(expansion, roots, []));
  installInCopies(expansion, replacements, roots);
  return expansion.skipped;
}
