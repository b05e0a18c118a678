// A node's transform may be measured against its bounding box, and a group's bounding box depends
// on the transforms of its children. So the two are read together here.

import {
  emptyExtent,
  isEmptyExtent,
  toBox,
  transformBox,
  unionExtents,
  type Box,
  type Extent,
} from '../../curve/extent';
import {
  applyMatrix,
  IDENTITY,
  multiply,
  translation,
  withOrigin,
  type Matrix,
} from '../../curve/matrix';
import type { XY } from '../../curve/vector';
import { X, Y, type Axis } from '../../path-data/basic-shapes';
import { extentOf } from '../../path-data/bounds';
import { isShapeTag } from './elements';
import {
  attributeLength,
  COMPUTED_ERROR,
  percentBasis,
  propertyLength,
  readBox,
  sideOf,
  toPixels,
} from './lengths';
import { attributeOf, declarationOf, isHidden, specifiedValue } from './properties';
import type { SceneNode } from './scene-node';
import { authoredPathOf } from './shape-geometry';
import { parseTransform } from './transform-list';
import { isInnerViewport, viewportMatrix } from './viewport';

const ORIGIN_KEYWORDS: Record<string, string> = {
  left: '0',
  top: '0',
  center: '50%',
  right: '100%',
  bottom: '100%',
};

/** The transform properties of a node, resolved. */
export interface Transform {
  /** The `transform` list alone. */
  list: Matrix;
  /** The list with `translate`, `rotate` and `scale`. */
  combined: Matrix;
  origin: XY;
}

/** The exact extent of a node's geometry, once `matrix` has moved it. */
function geometryExtent(node: SceneNode, matrix: Matrix): Extent {
  if (isShapeTag(node.tag)) {
    const { verbs, xy } = authoredPathOf(node).parsed;
    return extentOf({ verbs, xy: applyMatrix(matrix, xy) });
  }
  if (!node.children.length) return nonPathExtent(node, matrix);
  // As in a browser, a turned child counts with the turned corners of its box.
  const extents = node.children
    .filter((child) => !isHidden(child))
    .map((child) => {
      const extent = geometryExtent(child, IDENTITY);
      return isEmptyExtent(extent)
        ? extent
        : transformBox(multiply(matrix, matrixToParent(child)), toBox(extent));
    });
  return unionExtents(extents);
}

/** The extent of something that is not path data, like text, as far as it can be known. */
export function nonPathExtent(node: SceneNode, matrix: Matrix): Extent {
  const element: Partial<SVGGraphicsElement> = node.element.isConnected
    ? node.element
    : node.source;
  let box: Box | undefined = element.isConnected ? element.getBBox?.() : undefined;
  if (!box?.width && node.tag !== 'text') {
    box = readBox((name, axis) => attributeLength(node, name, axis) ?? 0);
  }
  return box?.width || box?.height ? transformBox(matrix, box) : emptyExtent();
}

/** The bounding box of a node as authored, in its own coordinates. */
export function boundingBox(node: SceneNode): Box {
  return toBox(geometryExtent(node, IDENTITY));
}

/** Whether a node's transform is measured against its own box, which bending will change. */
export function usesOwnBox(node: SceneNode): boolean {
  const box =
    declarationOf(node, 'transform-box').value || specifiedValue(node, 'transform-box', null);
  return ['fill-box', 'stroke-box', 'content-box', 'border-box'].includes(box);
}

/** The two words of a `transform-origin`, x first. */
function originWords(value: string): string[] {
  if (!value) return ['0', '0'];
  const [first, second = 'center'] = value.toLowerCase().split(/\s+/);
  const isYFirst = ['top', 'bottom'].includes(first) || ['left', 'right'].includes(second);
  return isYFirst ? [second, first] : [first, second];
}

/** A gradient or a pattern names its own `attribute`. */
export function readTransform(node: SceneNode, attribute = 'transform'): Transform {
  const ownBox = usesOwnBox(node) ? boundingBox(node) : undefined;
  const resolveLength = (text: string, axis: Axis): number => {
    const basis = (): number => (ownBox ? sideOf(ownBox, axis) : percentBasis(node, axis));
    return toPixels(node, ORIGIN_KEYWORDS[text] ?? text, basis) ?? 0;
  };

  const attributeText = attributeOf(node, attribute);
  const text = specifiedValue(node, 'transform', attribute);
  let list = parseTransform(attributeText);
  if (text !== attributeText) {
    const styled = parseTransform(text, resolveLength);
    // An attribute that agrees with the computed matrix is the better source.
    const agrees = list.every(
      (entry, i) => Math.abs(entry - styled[i]) <= COMPUTED_ERROR * Math.abs(entry),
    );
    if (!agrees) list = styled;
  }

  const individual = ['translate', 'rotate', 'scale'].flatMap((name) => {
    const value = specifiedValue(node, name, null);
    return value ? [parseTransform(`${name}(${value})`, resolveLength)] : [];
  });

  const [x, y] = originWords(specifiedValue(node, 'transform-origin'));
  const origin: XY = [
    resolveLength(x, X) + (ownBox?.x ?? 0),
    resolveLength(y, Y) + (ownBox?.y ?? 0),
  ];
  return { list, combined: multiply(...individual, list), origin };
}

/** The transform of a node, about its origin. */
export function transformMatrix(node: SceneNode, attribute?: string): Matrix {
  const { combined, origin } = readTransform(node, attribute);
  return withOrigin(combined, ...origin);
}

/** The x and y of a `<use>`. */
export function useOffset(use: SceneNode): Matrix {
  return translation(propertyLength(use, 'x', X) ?? 0, propertyLength(use, 'y', Y) ?? 0);
}

/** From a node's coordinates to its parent's. */
export function matrixToParent(node: SceneNode): Matrix {
  const transform = transformMatrix(node);
  if (node.isExpandedUse) return multiply(transform, useOffset(node));
  return isInnerViewport(node) ? multiply(transform, viewportMatrix(node)) : transform;
}
