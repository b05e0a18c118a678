// Morphs one `<svg>` into another.
//
// `read-parts.ts` flattens each drawing into shapes, and rigid parts that cannot be morphed. After
// `regroup.ts`, `pair-shapes.ts` pairs the shapes, and each pair becomes a `shape-layer.ts`, whose paints are mixed by `color.ts` and
// `gradient.ts`. A rigid part fades as a copy from `copy-element.ts`. The first drawing is only hidden
// meanwhile, and the second is never changed.

import { checkOptions, throwArgumentError } from '../../checks/arguments';
import { checkNumber } from '../../checks/geometry';
import { groupBy } from '../../collections/group-by';
import { extentOfContours } from '../../contours/contour';
import { largerSide, unionExtents, type Box } from '../../curve/extent';
import { IDENTITY, invert, multiply, type Matrix } from '../../curve/matrix';
import { viewBoxMatrix } from '../../dom/read/aspect-ratio';
import { isElement, isSvgElement } from '../../dom/read/elements';
import { outerSide, toPixels, viewBoxOf } from '../../dom/read/lengths';
import { attributeOf } from '../../dom/read/properties';
import type { SceneNode } from '../../dom/read/scene-node';
import { resolveTarget } from '../../dom/read/target';
import { X, Y } from '../../path-data/basic-shapes';
import { checkPrecision, decimalsForSize } from '../../path-data/rounding';
import { checkMatching, type MorphOptions } from '../options';
import { ColorReader } from './color';
import { ElementCopier } from './copy-element';
import { Definitions } from './definitions';
import { fadingLayer, stackingOrderOf, type Layer } from './layer';
import { pairShapes } from './pair-shapes';
import { isShape, PartReader, type Part } from './read-parts';
import { regroup } from './regroup';
import { shapeLayer, type LayerContext } from './shape-layer';
import { activeStageOf, Stage } from './stage';
import { StyleReader } from './style-reader';

/** The options of `morphDrawing`. They mean the same as for `morph`. */
export type MorphDrawingOptions = Omit<MorphOptions, 'pairs'>;

/** A morph between two drawings, as `morphDrawing` returns it. */
export interface DrawingMorph {
  /**
   * Shows the first drawing at 0, the second drawing at 1, and the morph between them. Below 0 and
   * above 1, the shapes move on and the colours stay as they are.
   *
   * @example
   * ```js
   * const toggle = morphDrawing('#play', '#pause');
   * toggle.draw(0.5);
   * ```
   */
  draw(t: number): void;
  /**
   * Puts back the markup that the first drawing had when `morphDrawing` was called. You can still call
   * `draw` afterwards.
   *
   * @example
   * ```js
   * const toggle = morphDrawing('#play', '#pause');
   * toggle.draw(1);
   * toggle.restore();
   * ```
   */
  restore(): void;
}

/** Each shape is compared with each of the other drawing, so the time grows with the square of this. */
const MAX_PARTS = 2000;

function findSvg(name: string, given: ParentNode | string): SVGElement {
  const element = resolveTarget(given);
  // `DOMParser` does not throw. It reports in an element, beside what it could read or in its place.
  const report =
    isElement(element) &&
    (element.localName === 'parsererror' ? element : element.querySelector('parsererror'));
  if (report) {
    throw new TypeError(`Warp: ${name} is not well-formed XML. ${report.textContent?.trim()}`);
  }
  if (isElement(element) && isSvgElement(element) && element.localName === 'svg') return element;
  return throwArgumentError(
    name,
    'an <svg> element, or a selector of one that is in the page',
    given,
  );
}

/** From the second drawing's coordinates to the first's, if both were shown in the first's viewport. */
function fitMatrix(host: SceneNode, guest: SceneNode): Matrix {
  const viewport = { x: 0, y: 0, width: outerSide(host, X), height: outerSide(host, Y) };
  const toViewport = (node: SceneNode, box?: Box): Matrix =>
    box?.width && box.height ? viewBoxMatrix(node.source, box, viewport) : IDENTITY;
  const [width, height] = ['width', 'height'].map(
    (name) => toPixels(guest, attributeOf(guest, name), () => 0) ?? 0,
  );
  const hostBox = viewBoxOf(host);
  const guestBox = viewBoxOf(guest) ?? { x: 0, y: 0, width, height };
  // With no size of its own, a drawing is taken to have the host's coordinates.
  if (!guestBox.width || !guestBox.height) return IDENTITY;
  // A host that is not laid out has no viewport, and its viewBox stands for that.
  const hasSize =
    host.source.clientWidth > 0 || ['width', 'height'].every((name) => attributeOf(host, name));
  if (hostBox && !hasSize) return viewBoxMatrix(guest.source, guestBox, hostBox);
  return multiply(invert(toViewport(host, hostBox)), toViewport(guest, guestBox));
}

/** For each of the two drawings, the layer of each of its parts. */
function layersOf(
  parts: Part[][],
  copiers: ElementCopier[],
  context: LayerContext,
  size: number,
): Layer[][] {
  const pairs = pairShapes(parts[0], parts[1], size, context.settings.byPlace);
  const layerByPair = new Map(
    Array.from(new Set(pairs.values()), (pair) => [pair, shapeLayer(pair, context)]),
  );
  const copies = parts.map((list, side) =>
    list.flatMap((part) => {
      if (isShape(part)) return [];
      const copy = copiers[side].groupOf(part.node.parent ?? part.node, [part.node], part.matrix);
      return [{ part, copy, markup: copy.outerHTML }];
    }),
  );
  // What both drawings have stays as it is.
  const layerByRigid = new Map<Part, Layer>();
  const waiting = groupBy(copies[1], ({ markup }) => markup);
  for (const { part, copy, markup } of copies[0]) {
    const twin = waiting.get(markup)?.shift()?.part;
    const layer = fadingLayer(copy, part.opacity, twin?.opacity ?? 0);
    layerByRigid.set(part, layer).set(twin ?? part, layer);
  }
  for (const { part, copy } of [...waiting.values()].flat()) {
    layerByRigid.set(part, fadingLayer(copy, 0, part.opacity));
  }

  const layerOf = (part: Part): Layer | undefined => {
    const pair = isShape(part) && pairs.get(part);
    return pair ? layerByPair.get(pair) : layerByRigid.get(part);
  };
  return parts.map((list) => list.flatMap((part) => layerOf(part) ?? []));
}

/**
 * Morphs one whole drawing into another. The result is drawn in `svg`, and `toSvg` is only read. The
 * second drawing may be hidden, or may be outside the page.
 *
 * If an earlier morph is drawn in `svg`, the new morph starts from what that one shows.
 *
 * Shapes are paired by their form, place and colour. Their fills, strokes, stroke widths and opacities
 * are blended. Parts that cannot be morphed, such as text, cross-fade.
 *
 * @param svg - The first `<svg>`, or its selector.
 * @param toSvg - The second `<svg>`, or its selector.
 * @throws A `RangeError` if a drawing has more than 2,000 shapes.
 * @example
 * ```js
 * const toggle = morphDrawing('#play', '#pause');
 * toggle.draw(0.5);
 * toggle.restore();
 * ```
 */
export function morphDrawing(
  svg: Element | Document | string,
  toSvg: Element | Document | string,
  options: MorphDrawingOptions = {},
): DrawingMorph {
  const [host, guest] = [findSvg('svg', svg), findSvg('toSvg', toSvg)];
  checkOptions(options, ['match', 'rotation', 'precision']);
  const settings = { pairs: [], ...checkMatching(options) };
  const precision = checkPrecision(options.precision);

  const colors = new ColorReader(host);
  const readers = [host, guest].map((each) => new StyleReader(each, host, colors));
  const matrices = [IDENTITY, fitMatrix(readers[0].root, readers[1].root)];
  const given = readers.map((reader, side) => {
    const list = new PartReader(reader).read(matrices[side]);
    if (list.length > MAX_PARTS) {
      throw new RangeError(
        `Warp: morphDrawing takes drawings of up to ${MAX_PARTS} shapes, and one has ${list.length}. Join shapes into fewer paths.`,
      );
    }
    return list;
  });
  const parts = settings.byPlace ? given : regroup(given);
  const [from, to] = parts.map((list) => list.filter(isShape));
  const size = Math.max(
    largerSide(unionExtents([...from, ...to].map(({ contours }) => extentOfContours(contours)))),
    0,
  );
  const definitions = new Definitions(host);
  const copiers = readers.map((reader) => new ElementCopier(reader, definitions));
  const context = {
    definitions,
    settings,
    decimals: precision ?? decimalsForSize(size),
  };
  const layers = layersOf(parts, copiers, context, size);
  const copyOf = (side: number): SVGElement =>
    copiers[side].groupOf(readers[side].root, readers[side].content, matrices[side]);
  const stage = new Stage(host, {
    definitions: definitions.element,
    orders: [stackingOrderOf(layers[0], layers[1]), stackingOrderOf(layers[1], layers[0])],
    start: activeStageOf(host) && copyOf(0),
    end: copyOf(1),
  });
  return {
    draw: (t) => stage.draw(checkNumber('t', t)),
    restore: () => stage.restore(),
  };
}
