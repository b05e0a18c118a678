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

/** The options of {@link expandAppearance}. */
export interface ExpandAppearanceOptions {
  /**
   * Whether each stroke becomes a filled outline, with its joins, caps and dashes. A stroke with
   * `vector-effect="non-scaling-stroke"` always stays a stroke, and keeps its markers.
   *
   * @defaultValue `true`
   */
  strokes?: boolean;
  /**
   * Whether each marker becomes a copy of its content at each vertex. The copy keeps the clip of
   * the marker, and its `context-fill` and `context-stroke` paint.
   *
   * @defaultValue `true`
   */
  markers?: boolean;
  /**
   * Whether gradients bend. A gradient is drawn as triangles, from a grid of at most 32 × 32 cells.
   * The `tolerance` of the warp does not change that grid.
   *
   * @defaultValue `true`
   */
  gradients?: boolean;
  /**
   * Whether patterns bend. A pattern becomes the paths of its tiles, clipped to the shape. If it
   * has more than 2,500 tiles, or contains a picture or text, it is drawn as triangles like a
   * gradient.
   *
   * @defaultValue `true`
   */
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
 * Turns strokes, dashes, markers, gradients and patterns into shapes that a warp can bend. The
 * drawing looks the same until you warp it.
 *
 * Call it before `new Warp`. If the warp exists already, call its `refresh()` afterwards. The
 * expanded shapes then start from the original artwork, and lose what `transform` has done to them.
 *
 * Each expanded shape is replaced by a `<g>` that has the attributes of the shape, and one child
 * for each layer, such as the fill and the stroke. An element with `data-warp="ignore"` is not
 * changed. The function also works in jsdom, where it has only attributes and styles to go by.
 *
 * These codes can appear in `skipped`:
 *
 * - `animated-stroke`: The stroke or its dashes are animated.
 * - `animated-paint`: The geometry, the gradient or the pattern is animated. Animated gradient
 *   stops are no problem.
 * - `too-many-dashes`: The stroke has more than 10,000 dashes.
 * - `too-many-tiles`: The pattern has more than 1,000,000 tiles in one shape.
 * - `too-large`: The shape would need more than 200,000 segments, or the whole call more than
 *   2,000,000. Each new element counts as ten segments.
 *
 * @param root - An element, a document, or a selector. For a selector, the first match is used.
 * @param options - The kinds of appearance to leave out.
 * @returns A promise of a `restore()` function, which puts the original elements back, and a
 * `skipped` list.
 * @throws The promise rejects with a `TypeError` or a `RangeError` if an argument is wrong.
 *
 * @example
 * ```js
 * import { Warp, wave } from 'warpline';
 * import { expandAppearance } from 'warpline/appearance';
 *
 * await expandAppearance('#poster');
 * new Warp('#poster').deform(wave({ amplitude: 8, wavelength: 200 }));
 * ```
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
