import {
  emptyExtent,
  isEmpty,
  mapBox,
  toBox,
  union,
  type Box,
  type Extent,
} from '../../curve/extent';
import {
  about,
  applyMatrix,
  IDENTITY,
  isIdentity,
  multiply,
  translation,
  type Matrix,
} from '../../curve/matrix';
import { extentOf } from '../../path-data/bounds';
import { X, Y } from '../../path-data/basic-shapes';
import { fitMatrix } from './aspect-ratio';
import { isOutermost, SHAPE } from './elements';
import {
  attributeLength,
  propertyLength,
  sideOf,
  toPixels,
  viewBoxOf,
  viewportSide,
} from './lengths';
import type { Part } from './scene';
import { dataOf } from './shape-geometry';
import { declared, isHidden, own, setStyle } from '../style/properties';
import { matrixText, parseTransform } from './transform-list';

const KEYWORDS: Record<string, string> = {
  left: '0',
  top: '0',
  center: '50%',
  right: '100%',
  bottom: '100%',
};

/** Whether the part is an inner `<svg>`, or a `<symbol>` that is drawn. */
export function isViewport({ tag, copy, source }: Part): boolean {
  return tag === 'symbol' ? copy : tag === 'svg' && (copy || !isOutermost(source));
}

/** The exact extent of a part's geometry, once `matrix` has moved it. */
function extentUnder(part: Part, matrix: Matrix): Extent {
  if (SHAPE.test(part.tag)) {
    const [, { verbs, xy }] = dataOf(part);
    return extentOf({ verbs, xy: applyMatrix(matrix, xy) });
  }
  if (!part.children.length) return staticExtent(part, matrix);
  // As in a browser, a turned child counts with the turned corners of its box.
  return union(
    part.children.map((child) => {
      const extent = isHidden(child) ? emptyExtent() : extentUnder(child, IDENTITY);
      return isEmpty(extent) ? extent : mapBox(multiply(matrix, matrixOf(child)), toBox(extent));
    }),
  );
}

/** The extent of something that is not path data, like text, as far as it can be known. */
export function staticExtent(part: Part, matrix: Matrix): Extent {
  const element: Partial<SVGGraphicsElement> = part.element.isConnected
    ? part.element
    : part.source;
  let box: Box | undefined = element.isConnected ? element.getBBox?.() : undefined;
  if (!box?.width && part.tag !== 'text') {
    box = boxOf((name, axis) => attributeLength(part, name, axis) ?? 0);
  }
  return box?.width || box?.height ? mapBox(matrix, box) : emptyExtent();
}

/** Reads the four lengths of a box. */
export function boxOf(read: (name: keyof Box, axis: number) => number): Box {
  return { x: read('x', X), y: read('y', Y), width: read('width', X), height: read('height', Y) };
}

/** The bounding box of a part as authored, in its own coordinates. */
export function boundingBox(part: Part): Box {
  return toBox(extentUnder(part, IDENTITY));
}

/** Whether a part's transform is measured against its own box, which bending will change. */
function usesOwnBox(part: Part): boolean {
  return /^(fill|stroke|content|border)/.test(
    declared(part, 'transform-box')[0] || own(part, 'transform-box', '-'),
  );
}

/** A part's `transform` list, the matrix of all its transform properties, and their origin. */
function readTransform(
  part: Part,
  attribute: string,
): [list: Matrix, all: Matrix, origin: number[]] {
  let box: Box | undefined;
  const ownBox = (): Box | undefined => (box ??= usesOwnBox(part) ? boundingBox(part) : undefined);
  const resolve = (text: string, axis: number): number =>
    toPixels(
      part,
      KEYWORDS[text] ?? text,
      () => ownBox()?.[axis ? 'height' : 'width'] ?? viewportSide(part, axis),
    ) ?? 0;

  const text = own(part, 'transform', attribute);
  let list = parseTransform(
    text,
    text === part.source.getAttribute(attribute)?.trim() ? undefined : resolve,
  );
  const authored = parseTransform(part.source.getAttribute(attribute) ?? '');
  // A computed matrix has six digits, so an attribute that agrees with it is the better source.
  if (authored.every((entry, i) => Math.abs(entry - list[i]) <= 1e-5 * Math.abs(entry))) {
    list = authored;
  }

  // These have no attributes, so they are looked for under a name that none has.
  const singles = ['translate', 'rotate', 'scale'].map((name) => {
    const value = own(part, name, '-');
    return value ? parseTransform(`${name}(${value})`, resolve) : IDENTITY;
  });

  const words = own(part, 'transform-origin').toLowerCase().split(/\s+/);
  const pair = [words[0] || '0', words[1] ?? (words[0] ? 'center' : '0')];
  if (/top|bottom/.test(pair[0]) || /left|right/.test(pair[1])) pair.reverse();
  const origin = pair.map(
    (word, axis) => resolve(word, axis) + (ownBox()?.[axis ? 'y' : 'x'] ?? 0),
  );
  return [list, multiply(...singles, list), origin];
}

/** The transform of a part, about its origin. A gradient or pattern names its own `attribute`. */
export function transformOf(part: Part, attribute = 'transform'): Matrix {
  const [, all, [x, y]] = readTransform(part, attribute);
  return about(all, x, y);
}

/** The x and y of a `<use>`. */
export function offsetOf(use: Part): Matrix {
  return translation(propertyLength(use, 'x', X) ?? 0, propertyLength(use, 'y', Y) ?? 0);
}

/** Where an inner `<svg>` or a `<symbol>` lies in its parent. */
export function viewportOf(part: Part): Box {
  return boxOf((name, axis) =>
    name[1] ? sideOf(part, axis) : (attributeLength(part, name, axis) ?? 0),
  );
}

/** From the coordinates inside a viewport to those round it. */
export function viewMatrix(part: Part): Matrix {
  const viewport = viewportOf(part);
  const viewBox = viewBoxOf(part);
  return viewBox ? fitMatrix(part.source, viewBox, viewport) : translation(viewport.x, viewport.y);
}

/** From a part's coordinates to its parent's. */
export function matrixOf(part: Part): Matrix {
  const inner = part.expanded ? offsetOf(part) : isViewport(part) ? viewMatrix(part) : IDENTITY;
  return multiply(transformOf(part), inner);
}

/**
 * Plans to fix a part's transform in numbers wherever it depends on a box that bending or
 * `fitViewBox` will change, and to add `offset` to it.
 */
export function holdTransform(part: Part, offset: Matrix): void {
  const [list, all, origin] = readTransform(part, 'transform');

  if (!isIdentity(offset) || declared(part, 'transform')[0].includes('%')) {
    setStyle(part, 'transform', matrixText(multiply(list, offset)));
  }
  if (isIdentity(all)) return;
  const relative =
    declared(part, 'transform-origin')[0] || part.source.getAttribute('transform-origin');
  if (usesOwnBox(part)) setStyle(part, 'transform-box', 'view-box');
  else if (!/%|[rt]/.test(relative ?? '')) return;
  setStyle(part, 'transform-origin', origin.map((value) => `${value}px`).join(' '));
}
