// A node's transform may be measured against its bounding box, and a group's bounding box depends
// on the transforms of its children. So the two are read together here.

import {
  type Box,
  emptyExtent,
  type Extent,
  isEmptyExtent,
  padExtent,
  toBox,
  transformBox,
  unionExtents,
} from '../../curve/extent';
import {
  applyMatrix,
  IDENTITY,
  isIdentity,
  type Matrix,
  multiply,
  translation,
  withOrigin,
} from '../../curve/matrix';
import type { XY } from '../../curve/vector';
import { type Axis, DIAGONAL, X, Y } from '../../path-data/basic-shapes';
import { extentOf } from '../../path-data/bounds';
import { liveElementOf } from './authored';
import { individualFunction, parseCssTransform } from './css-transform';
import { drawnTransformOf } from './drawn-transform';
import { recordOf } from './edit-record';
import { computedStyle, isGraphicsElement, isShapeTag } from './elements';
import {
  attributeLength,
  COMPUTED_ERROR,
  percentBasis,
  propertyLength,
  readBox,
  sideOf,
  toPixels,
} from './lengths';
import { isStroked, strokeWidthOf } from './paint';
import {
  attributeOf,
  declaredValue,
  isHidden,
  isOverridden,
  plainAttributesOf,
  specifiedValue,
} from './properties';
import { TRANSFORM_PROPERTIES } from './property-names';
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
  /** The whole transform as the browser draws it, if that is not what the rest comes to. */
  measured?: Matrix;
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

function transformBoxOf(node: SceneNode): string {
  return declaredValue(node, 'transform-box', null) || specifiedValue(node, 'transform-box', null);
}

/** Whether a node's transform is measured against its own box, which bending will change. */
export function usesOwnBox(node: SceneNode): boolean {
  return ['fill-box', 'stroke-box', 'content-box', 'border-box'].includes(transformBoxOf(node));
}

function usesStrokeBox(node: SceneNode): boolean {
  return ['stroke-box', 'border-box'].includes(transformBoxOf(node));
}

/** The box of a node that its transform is measured against. That of its stroke is an estimate. */
function ownBoxOf(node: SceneNode): Box {
  return toBox(
    padExtent(
      geometryExtent(node, IDENTITY),
      usesStrokeBox(node) && isStroked(node) ? strokeWidthOf(node) / 2 : 0,
    ),
  );
}

function transformAnimations({ cascade, source }: SceneNode): (string | undefined)[] {
  return TRANSFORM_PROPERTIES.map((name) => cascade.animationState(source, name));
}

export function isTransformAnimated(node: SceneNode): boolean {
  return transformAnimations(node).some(Boolean);
}

/**
 * The transform that the browser draws a node with, if that is not `expected`. A bound node has another
 * box, so the answer is kept for as long as what is declared stays the same.
 */
function measureTransform(
  node: SceneNode,
  expected: Matrix,
  ownBox: Box | undefined,
): Matrix | undefined {
  const { source, tag, isCopy } = node;
  const animations = transformAnimations(node);
  // What a browser tells of these two includes their x and y.
  const hasOffset = tag === 'svg' || (tag === 'use' && !isIdentity(useOffset(node)));
  if (isCopy || hasOffset || !isGraphicsElement(source) || animations.includes('running')) {
    return undefined;
  }

  const record = recordOf(source);
  const declared = TRANSFORM_PROPERTIES.map((name) => declaredValue(node, name));
  const key = JSON.stringify([declared, animations, ownBox, attributeOf(node, 'class')]);
  if (record.measuredTransform?.key === key) return record.measuredTransform.matrix;
  const element = liveElementOf(source);
  const isMasked = TRANSFORM_PROPERTIES.some((name) => isOverridden(element, name));
  if (isMasked || !computedStyle(element)) return undefined;
  const drawn = drawnTransformOf(element, {
    matrix: expected,
    size: percentBasis(node, DIAGONAL),
    own: ownBox && {
      box: ownBox,
      isExact: !usesStrokeBox(node),
      extentUnder: (matrix) => geometryExtent(node, matrix),
    },
  });
  if (!drawn) return undefined;
  record.measuredTransform = { key, matrix: drawn === expected ? undefined : drawn };
  return record.measuredTransform.matrix;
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
  const ownBox = usesOwnBox(node) ? ownBoxOf(node) : undefined;
  const resolveLength = (text: string, axis: Axis): number => {
    const basis = (): number => (ownBox ? sideOf(ownBox, axis) : percentBasis(node, axis));
    return toPixels(node, ORIGIN_KEYWORDS[text] ?? text, basis) ?? 0;
  };

  const attributeText = attributeOf(node, attribute);
  const text = specifiedValue(node, 'transform', attribute);
  let list = parseTransform(attributeText);
  let isStyled = false;
  if (text !== attributeText) {
    const styled = parseCssTransform(node.source, text, resolveLength);
    // An attribute that agrees with the computed matrix is the better source.
    const agrees = list.every(
      (entry, i) => Math.abs(entry - styled[i]) <= COMPUTED_ERROR * Math.abs(entry),
    );
    isStyled = !agrees;
    if (isStyled) list = styled;
  }

  const individual = ['translate', 'rotate', 'scale']
    .map((name) => individualFunction(name, specifiedValue(node, name, null)))
    .join('');
  const combined = individual
    ? multiply(parseCssTransform(node.source, individual, resolveLength), list)
    : list;

  const [x, y] = originWords(specifiedValue(node, 'transform-origin'));
  const origin: XY = [
    resolveLength(x, X) + (ownBox?.x ?? 0),
    resolveLength(y, Y) + (ownBox?.y ?? 0),
  ];
  const hasCss = isStyled || individual || ownBox || specifiedValue(node, 'offset-path', null);
  const measured = hasCss
    ? measureTransform(node, withOrigin(combined, ...origin), ownBox)
    : undefined;
  return { list, combined, origin, measured };
}

/** Whether a node's transform is just what its attribute says. */
export function hasPlainTransform(node: SceneNode): boolean {
  const plain = plainAttributesOf(node);
  return (
    plain !== undefined && !plain.has('transform-origin') && !plain.get('transform')?.includes('%')
  );
}

/** The transform of a node, about its origin. */
export function transformMatrix(node: SceneNode, attribute?: string): Matrix {
  if (hasPlainTransform(node)) {
    const text = attributeOf(node, attribute ?? 'transform');
    return text ? parseTransform(text) : IDENTITY;
  }
  const { combined, origin, measured } = readTransform(node, attribute);
  return measured ?? withOrigin(combined, ...origin);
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
