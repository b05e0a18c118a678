// Draws a pattern as vectors. A part of it that is only flat colour becomes one path for all the tiles,
// so that no seam shows between them. Any other part is copied for each tile.

import { closeContour, type Contour, contourFromPoints, contoursOf } from '../contours/contour';
import { cropContours, transformContours } from '../contours/crop';
import { cornersOf, type Extent, toBox } from '../curve/extent';
import { invert, type Matrix, multiply, translation } from '../curve/matrix';
import type { XY } from '../curve/vector';
import { matrixToParent } from '../dom/read/coordinate-systems';
import { isNonPathTag, isShapeTag } from '../dom/read/elements';
import { type PaintName, paintOrderOf, strokeWidthOf } from '../dom/read/paint';
import {
  declaredValue,
  inheritedValue,
  isHidden,
  isInitialValue,
  specifiedValue,
} from '../dom/read/properties';
import { urlIn } from '../dom/read/references';
import type { SceneNode } from '../dom/read/scene-node';
import { authoredPathOf } from '../dom/read/shape-geometry';
import { matrixText } from '../dom/read/transform-list';
import { isInnerViewport } from '../dom/read/viewport';
import { type Expansion, type Place, within } from './expansion';
import { markersOn } from './markers';
import { inheritFrom, readPaint, setPresentation, writtenValue } from './paint';
import type { Tiling } from './paint-server';
import { outlineOf } from './stroke';

/** One flat colour of a pattern's content, in the coordinates of a tile at the origin. */
interface FlatFill {
  contours: Contour[];
  attributes: Record<string, string>;
}

/** The places of the tiles that an extent touches. */
export interface TileRange {
  first: XY;
  columns: number;
  rows: number;
}

export function tileRangeOf({ tile }: Tiling, [left, top, right, bottom]: Extent): TileRange {
  const firstX = tile.x + tile.width * Math.floor((left - tile.x) / tile.width);
  const firstY = tile.y + tile.height * Math.floor((top - tile.y) / tile.height);
  return {
    first: [firstX, firstY],
    columns: Math.ceil((right - firstX) / tile.width),
    rows: Math.ceil((bottom - firstY) / tile.height),
  };
}

/** What a node paints as flat colours, the lowest first. It is nothing if it paints anything else. */
function flatFillsOf(
  expansion: Expansion,
  node: SceneNode,
  matrix: Matrix,
  place: Place,
): FlatFill[] | undefined {
  if (isHidden(node)) return [];
  const hasEffect = ['filter', 'clip-path', 'mask', 'mix-blend-mode'].some(
    (name) => !isInitialValue(specifiedValue(node, name)),
  );
  const isAnimated = expansion.tree.animations.namesOf(node.source).length > 0;
  if (hasEffect || isAnimated || isNonPathTag(node.tag) || isInnerViewport(node)) return undefined;
  const toTile = multiply(matrix, matrixToParent(node));
  const own = within(place, matrixToParent(node));
  const layers = isShapeTag(node.tag)
    ? shapeFillsOf(expansion, node, toTile, own)
    : node.children.map((child) => flatFillsOf(expansion, child, toTile, own));
  if (layers.includes(undefined)) return undefined;
  const fills = layers.flatMap((layer) => layer ?? []);
  const opacity = specifiedValue(node, 'opacity');
  if (opacity === '' || opacity === '1') return fills;
  const [only] = fills;
  if (fills.length !== 1 || only.attributes.opacity) return undefined;
  return [{ ...only, attributes: { ...only.attributes, opacity } }];
}

/** Whether a colour uses a variable or a `color` that is set inside the SVG, where a merged path will not stand. */
function dependsOnContent(node: SceneNode, color: string): boolean {
  const names = [
    ...(color.match(/--[\w-]+/g) ?? []),
    ...(/currentcolor/i.test(color) ? ['color'] : []),
  ];
  const { parent } = node;
  return (
    parent !== undefined &&
    (names.some((name) => declaredValue(node, name)) || dependsOnContent(parent, color))
  );
}

function resolvedColor(node: SceneNode, layer: PaintName): string {
  return inheritedValue(node, layer).replace(
    /currentcolor/i,
    inheritedValue(node, 'color') || 'black',
  );
}

function shapeFillsOf(
  expansion: Expansion,
  node: SceneNode,
  toTile: Matrix,
  place: Place,
): (FlatFill[] | undefined)[] {
  if (/hidden|collapse/.test(inheritedValue(node, 'visibility'))) return [];
  const contours = contoursOf(authoredPathOf(node).parsed);
  return paintOrderOf(node).map((layer) => {
    if (layer === 'markers') {
      return markersOn(expansion, node, place).some(Boolean) ? undefined : [];
    }
    const { value } = readPaint(expansion, node, layer, place);
    if (value === 'none' || (layer === 'stroke' && !(strokeWidthOf(node) > 0))) return [];
    const area =
      layer === 'fill' ? contours.map(closeContour) : outlineOf(expansion, node, contours, place);
    if (!area || urlIn(inheritedValue(node, layer) + value)) return undefined;
    const attributes = {
      fill: dependsOnContent(node, value) ? resolvedColor(node, layer) : value,
      'fill-opacity': inheritedValue(node, `${layer}-opacity`) || '1',
      'fill-rule': (layer === 'fill' && inheritedValue(node, 'fill-rule')) || 'nonzero',
      stroke: 'none',
    };
    return [{ contours: transformContours(area, toTile), attributes }];
  });
}

/** The tiles of a pattern that touch an extent of its own space, as a group in the painted area's coordinates. */
export function drawTiles(
  expansion: Expansion,
  tiling: Tiling,
  extent: Extent,
  user: SceneNode,
  place: Place,
): SVGElement {
  const { tile, matrix, holder, contentMatrix } = tiling;
  const { first, columns, rows } = tileRangeOf(tiling, extent);
  const shifts = Array.from({ length: columns * rows }, (_, i) =>
    translation(
      first[0] + (i % columns) * tile.width,
      first[1] + Math.floor(i / columns) * tile.height,
    ),
  );
  const content = expansion.contentOf(holder);
  const inPattern = { ...within(place, matrix), context: undefined, open: [...place.open, holder] };
  const tileExtent = [0, 0, tile.width, tile.height];
  const edge = transformContours(
    [contourFromPoints(cornersOf(toBox(tileExtent)), true)],
    invert(contentMatrix),
  );

  function drawMerged({ contours, attributes: { fill, ...attributes } }: FlatFill): SVGElement {
    const inTile = cropContours(contours, tileExtent);
    const all = shifts.flatMap((shift) => cropContours(transformContours(inTile, shift), extent));
    const path = expansion.createPath(all, inPattern, attributes);
    setPresentation(path, 'fill', fill);
    return path;
  }

  function drawEach(nodes: SceneNode[]): SVGElement[] {
    return shifts.map((shift) => {
      const toPattern = multiply(shift, contentMatrix);
      const inner = within(inPattern, toPattern);
      const group = expansion.createClipped(
        edge,
        'nonzero',
        inner,
        nodes.map((node) => expansion.copy(node, inner)),
      );
      group.setAttribute('transform', matrixText(toPattern));
      return group;
    });
  }

  const fills = content.children.map((child) =>
    flatFillsOf(expansion, child, contentMatrix, within(inPattern, contentMatrix)),
  );
  const mergedCount = fills.includes(undefined) ? fills.indexOf(undefined) : fills.length;
  const merged = fills.slice(0, mergedCount).flatMap((each) => each ?? []);
  expansion.spend(
    (shifts.length *
      merged.reduce(
        (sum, { contours }) => sum + contours.flatMap(({ segments }) => segments).length,
        0,
      )) /
      2,
  );
  const copied = mergedCount < fills.length ? drawEach(content.children.slice(mergedCount)) : [];
  const group = expansion.create('g', { transform: matrixText(matrix) }, [
    ...merged.map(drawMerged),
    ...copied,
  ]);
  inheritFrom(expansion, content, user, group);
  return group;
}

/** A copy of a pattern's content, for another pattern that stands in the place of `user`. */
export function copyTile(
  expansion: Expansion,
  { matrix, holder, contentMatrix }: Tiling,
  user: SceneNode,
  place: Place,
): SVGElement {
  const content = expansion.contentOf(holder);
  const inner = {
    ...within(place, multiply(matrix, contentMatrix)),
    context: undefined,
    open: [...place.open, holder],
  };
  const copies = content.children.map((node) => expansion.copy(node, inner));
  const group = expansion.create('g', {}, copies);
  inheritFrom(expansion, content, user, group);
  // The group round the pattern sets some of the shape's style, which the content must not inherit.
  for (const name of ['stroke', 'fill-rule', 'fill-opacity']) {
    setPresentation(group, name, writtenValue(expansion, content, name));
  }
  return group;
}
