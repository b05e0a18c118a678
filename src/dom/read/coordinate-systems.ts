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
  isIdentity,
  multiply,
  translation,
  withOrigin,
  type Matrix,
} from '../../curve/matrix';
import { X, Y } from '../../path-data/basic-shapes';
import { extentOf } from '../../path-data/bounds';
import { declaredValue, isHidden, setStyle, specifiedValue } from '../style/properties';
import { fitMatrix } from './aspect-ratio';
import { isOutermost, SHAPE_TAGS } from './elements';
import {
  attributeLength,
  propertyLength,
  sideOf,
  toPixels,
  viewBoxOf,
  viewportSide,
} from './lengths';
import type { SceneNode } from './scene';
import { authoredPathOf } from './shape-geometry';
import { matrixText, parseTransform } from './transform-list';

const KEYWORDS: Record<string, string> = {
  left: '0',
  top: '0',
  center: '50%',
  right: '100%',
  bottom: '100%',
};

/** Whether the part is an inner `<svg>`, or a `<symbol>` that is drawn. */
export function isViewport({ tag, isCopy, source }: SceneNode): boolean {
  return tag === 'symbol' ? isCopy : tag === 'svg' && (isCopy || !isOutermost(source));
}

/** The exact extent of a part's geometry, once `matrix` has moved it. */
function extentUnder(node: SceneNode, matrix: Matrix): Extent {
  if (SHAPE_TAGS.test(node.tag)) {
    const [, { verbs, xy }] = authoredPathOf(node);
    return extentOf({ verbs, xy: applyMatrix(matrix, xy) });
  }
  if (!node.children.length) return staticExtent(node, matrix);
  // As in a browser, a turned child counts with the turned corners of its box.
  return unionExtents(
    node.children.map((child) => {
      const extent = isHidden(child) ? emptyExtent() : extentUnder(child, IDENTITY);
      return isEmptyExtent(extent)
        ? extent
        : transformBox(multiply(matrix, matrixOf(child)), toBox(extent));
    }),
  );
}

/** The extent of something that is not path data, like text, as far as it can be known. */
export function staticExtent(node: SceneNode, matrix: Matrix): Extent {
  const element: Partial<SVGGraphicsElement> = node.element.isConnected
    ? node.element
    : node.source;
  let box: Box | undefined = element.isConnected ? element.getBBox?.() : undefined;
  if (!box?.width && node.tag !== 'text') {
    box = boxOf((name, axis) => attributeLength(node, name, axis) ?? 0);
  }
  return box?.width || box?.height ? transformBox(matrix, box) : emptyExtent();
}

/** Reads the four lengths of a box. */
export function boxOf(read: (name: keyof Box, axis: number) => number): Box {
  return { x: read('x', X), y: read('y', Y), width: read('width', X), height: read('height', Y) };
}

/** The bounding box of a part as authored, in its own coordinates. */
export function boundingBox(node: SceneNode): Box {
  return toBox(extentUnder(node, IDENTITY));
}

/** Whether a part's transform is measured against its own box, which bending will change. */
function usesOwnBox(node: SceneNode): boolean {
  return /^(fill|stroke|content|border)/.test(
    declaredValue(node, 'transform-box')[0] || specifiedValue(node, 'transform-box', '-'),
  );
}

/** A part's `transform` list, the matrix of all its transform properties, and their origin. */
function readTransform(
  node: SceneNode,
  attribute: string,
): [list: Matrix, all: Matrix, origin: number[]] {
  let box: Box | undefined;
  const ownBox = (): Box | undefined => (box ??= usesOwnBox(node) ? boundingBox(node) : undefined);
  const resolve = (text: string, axis: number): number =>
    toPixels(
      node,
      KEYWORDS[text] ?? text,
      () => ownBox()?.[axis ? 'height' : 'width'] ?? viewportSide(node, axis),
    ) ?? 0;

  const text = specifiedValue(node, 'transform', attribute);
  let list = parseTransform(
    text,
    text === node.source.getAttribute(attribute)?.trim() ? undefined : resolve,
  );
  const authored = parseTransform(node.source.getAttribute(attribute) ?? '');
  // A computed matrix has six digits, so an attribute that agrees with it is the better source.
  if (authored.every((entry, i) => Math.abs(entry - list[i]) <= 1e-5 * Math.abs(entry))) {
    list = authored;
  }

  // These have no attributes, so they are looked for under a name that none has.
  const singles = ['translate', 'rotate', 'scale'].map((name) => {
    const value = specifiedValue(node, name, '-');
    return value ? parseTransform(`${name}(${value})`, resolve) : IDENTITY;
  });

  const words = specifiedValue(node, 'transform-origin').toLowerCase().split(/\s+/);
  const pair = [words[0] || '0', words[1] ?? (words[0] ? 'center' : '0')];
  if (/top|bottom/.test(pair[0]) || /left|right/.test(pair[1])) pair.reverse();
  const origin = pair.map(
    (word, axis) => resolve(word, axis) + (ownBox()?.[axis ? 'y' : 'x'] ?? 0),
  );
  return [list, multiply(...singles, list), origin];
}

/** The transform of a part, about its origin. A gradient or pattern names its own `attribute`. */
export function transformOf(node: SceneNode, attribute = 'transform'): Matrix {
  const [, all, [x, y]] = readTransform(node, attribute);
  return withOrigin(all, x, y);
}

/** The x and y of a `<use>`. */
export function offsetOf(use: SceneNode): Matrix {
  return translation(propertyLength(use, 'x', X) ?? 0, propertyLength(use, 'y', Y) ?? 0);
}

/** Where an inner `<svg>` or a `<symbol>` lies in its parent. */
export function viewportOf(node: SceneNode): Box {
  return boxOf((name, axis) =>
    name[1] ? sideOf(node, axis) : (attributeLength(node, name, axis) ?? 0),
  );
}

/** From the coordinates inside a viewport to those round it. */
export function viewMatrix(node: SceneNode): Matrix {
  const viewport = viewportOf(node);
  const viewBox = viewBoxOf(node);
  return viewBox ? fitMatrix(node.source, viewBox, viewport) : translation(viewport.x, viewport.y);
}

/** From a part's coordinates to its parent's. */
export function matrixOf(node: SceneNode): Matrix {
  const inner = node.isExpandedUse
    ? offsetOf(node)
    : isViewport(node)
      ? viewMatrix(node)
      : IDENTITY;
  return multiply(transformOf(node), inner);
}

/**
 * Plans to fix a part's transform in numbers wherever it depends on a box that bending or
 * `fitViewBox` will change, and to add `offset` to it.
 */
export function freezeTransform(node: SceneNode, offset: Matrix): void {
  const [list, all, origin] = readTransform(node, 'transform');

  if (!isIdentity(offset) || declaredValue(node, 'transform')[0].includes('%')) {
    setStyle(node, 'transform', matrixText(multiply(list, offset)));
  }
  if (isIdentity(all)) return;
  const relative =
    declaredValue(node, 'transform-origin')[0] || node.source.getAttribute('transform-origin');
  if (usesOwnBox(node)) setStyle(node, 'transform-box', 'view-box');
  else if (!/%|[rt]/.test(relative ?? '')) return;
  setStyle(node, 'transform-origin', origin.map((value) => `${value}px`).join(' '));
}
