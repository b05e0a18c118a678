// Gradients and patterns, read into the coordinates of the area that they paint.

import { type Box, toBox, transformBox } from '../curve/extent';
import { IDENTITY, invert, isInvertible, type Matrix, maxScaleOf, multiply } from '../curve/matrix';
import { clamp } from '../curve/vector';
import { viewBoxMatrix } from '../dom/read/aspect-ratio';
import { authoredAttribute, authoredChildren } from '../dom/read/authored';
import { boundingBox, transformMatrix } from '../dom/read/coordinate-systems';
import { computedProperty, isShadowRoot, isSvgElement, rootOf } from '../dom/read/elements';
import { isWebKit } from '../dom/read/engine';
import { blendsLinearly, unitSquareAttributes } from '../dom/read/gradient';
import {
  isSizeName,
  parseViewBox,
  percentBasis,
  readBox,
  sideOf,
  toPixels,
} from '../dom/read/lengths';
import { attributeOf, specifiedValue } from '../dom/read/properties';
import { templateAttribute } from '../dom/read/references';
import type { SceneNode } from '../dom/read/scene-node';
import { matrixText } from '../dom/read/transform-list';
import { DIAGONAL } from '../path-data/basic-shapes';
import type { Expansion, Paint, Place } from './expansion';

/** A gradient may be this many of a colour's 255 levels from the truth. */
const MAX_LEVELS = 2;

/** A pattern, with its units resolved. */
export interface Tiling {
  /** One tile, in the pattern's own space, and the matrix from there to the painted area. */
  tile: Box;
  matrix: Matrix;
  /** The pattern that holds the content, and the matrix from that content to a tile at the origin. */
  holder: SVGElement;
  contentMatrix: Matrix;
}

function boxMatrix({ x, y, width, height }: Box): Matrix {
  return [width, 0, 0, height, x, y];
}

/** The node of the first in a template chain that has an attribute. */
function linkWith({ tree }: Expansion, chain: SVGElement[], name: string): SceneNode {
  return tree.nodeOf(chain.find((link) => authoredAttribute(link, name)) ?? chain[0]);
}

/** From the coordinates of a paint's owner to those of a place. */
function fromOwner({ toViewport }: Paint, place: Place): Matrix {
  return toViewport === place.toViewport
    ? IDENTITY
    : multiply(invert(place.toViewport), toViewport);
}

function ownTransform({ tree }: Expansion, chain: SVGElement[], attribute: string): Matrix {
  const link = chain
    .map((each) => tree.nodeOf(each))
    .find((node) => specifiedValue(node, 'transform', attribute));
  return link ? transformMatrix(link, attribute) : IDENTITY;
}

/** The matrix from a gradient's own space to a place. It is nothing if the gradient has no box to lie on. */
export function gradientMatrix(
  expansion: Expansion,
  paint: Paint,
  place: Place,
): Matrix | undefined {
  const { chain, owner } = paint;
  const isRelative = templateAttribute(chain, 'gradientUnits') !== 'userSpaceOnUse';
  const units = isRelative ? boxMatrix(boundingBox(owner)) : IDENTITY;
  const matrix = multiply(
    fromOwner(paint, place),
    units,
    ownTransform(expansion, chain, 'gradientTransform'),
  );
  return isInvertible(matrix) ? matrix : undefined;
}

/** A user-space gradient that paints as `paint` does. */
export function createGradient(expansion: Expansion, { chain }: Paint, matrix: Matrix): SVGElement {
  const isRelative = templateAttribute(chain, 'gradientUnits') !== 'userSpaceOnUse';
  const gradient = expansion.create(chain[0].localName, {
    ...(isRelative ? unitSquareAttributes(chain) : {}),
    gradientUnits: 'userSpaceOnUse',
    gradientTransform: matrixText(matrix),
  });
  if (blendsLinearly(expansion.tree.nodeOf(chain[0]))) {
    gradient.setAttribute('color-interpolation', 'linearRGB');
  }
  gradient.setAttribute('href', `#${chain[0].id}`);
  return gradient;
}

/** The channels of a stop, each from 0 to 255, with the opacity last. A colour that cannot be read is NaN. */
function channelsOf(stop: SceneNode): number[] {
  const color =
    computedProperty(stop.source, 'stop-color') ||
    specifiedValue(stop, 'stop-color') ||
    'rgb(0,0,0)';
  const [red = NaN, green = NaN, blue = NaN, alpha = 1] = color.startsWith('rgb')
    ? (color.match(/[\d.]+/g) ?? []).map(Number)
    : [];
  const opacity = toPixels(undefined, specifiedValue(stop, 'stop-opacity'), () => 1) ?? 1;
  return [red, green, blue, 255 * alpha * opacity];
}

/** How far a gradient may be moved unseen, in the units that `matrix` leads to, and whether it hides what is below it. */
export function surveyGradient(
  expansion: Expansion,
  paint: Paint,
  matrix: Matrix,
): { slack: number; isOpaque: boolean } {
  const { chain, owner } = paint;
  const stops = chain
    .map((link) =>
      authoredChildren(link)
        .filter(isSvgElement)
        .filter(({ localName }) => localName === 'stop'),
    )
    .find(({ length }) => length > 0)
    ?.map((stop) => expansion.tree.nodeOf(stop));
  const colors = (stops ?? []).map(channelsOf);
  const offsets = (stops ?? []).map((stop) =>
    clamp(toPixels(undefined, attributeOf(stop, 'offset'), () => 1) ?? 0),
  );
  if (templateAttribute(chain, 'spreadMethod') === 'repeat' && colors.length) {
    colors.push(colors[0]);
    offsets.push(0);
  }
  const slopes = colors.slice(1).map((color, i) => {
    const steps = color
      .map((channel, c) => Math.abs(channel - colors[i][c]))
      .map((step) => (Number.isNaN(step) ? 255 : step));
    return Math.max(...steps) / Math.max(offsets[i + 1] - offsets[i], Number.EPSILON);
  });

  const isRelative = templateAttribute(chain, 'gradientUnits') !== 'userSpaceOnUse';
  const read = (name: string, initial: string): number =>
    toPixels(owner, templateAttribute(chain, name).trim() || initial, () =>
      isRelative ? 1 : percentBasis(owner, DIAGONAL),
    ) ?? 0;
  const [cx, cy] = [read('cx', '50%'), read('cy', '50%')];
  const reach =
    chain[0].localName === 'linearGradient'
      ? Math.hypot(read('x2', '100%') - read('x1', '0'), read('y2', '0') - read('y1', '0'))
      : read('r', '50%') -
        read('fr', '0') -
        Math.hypot(read('fx', `${cx}`) - cx, read('fy', `${cy}`) - cy);
  const length = Math.max(reach, 0) / maxScaleOf(invert(matrix));
  const steepest = Math.max(0, ...slopes);
  return {
    slack: steepest ? (MAX_LEVELS * length) / steepest : Infinity,
    isOpaque: colors.every((color) => color[3] >= 255),
  };
}

/** It is nothing if the pattern paints nothing. */
export function readTiling(expansion: Expansion, paint: Paint, place: Place): Tiling | undefined {
  const { chain, owner } = paint;
  const box = boundingBox(owner);
  const isRelative = templateAttribute(chain, 'patternUnits') !== 'userSpaceOnUse';
  const tile = readBox((name, axis) => {
    const text = templateAttribute(chain, name).trim();
    if (!isRelative) return toPixels(owner, text, () => percentBasis(owner, axis)) ?? 0;
    return (
      (toPixels(owner, text, () => 1) ?? 0) * sideOf(box, axis) + (isSizeName(name) ? 0 : box[name])
    );
  });
  const matrix = multiply(
    fromOwner(paint, place),
    ownTransform(expansion, chain, 'patternTransform'),
  );
  const holder = chain.find(
    (link) => link.localName === 'pattern' && authoredChildren(link).length > 0,
  );
  if (!holder || !(tile.width > 0 && tile.height > 0) || !isInvertible(matrix)) {
    return undefined;
  }

  const viewBox = parseViewBox(templateAttribute(chain, 'viewBox'));
  const scalesContent = templateAttribute(chain, 'patternContentUnits') === 'objectBoundingBox';
  const contentMatrix = viewBox
    ? viewBoxMatrix(linkWith(expansion, chain, 'preserveAspectRatio').source, viewBox, {
        ...tile,
        x: 0,
        y: 0,
      })
    : scalesContent
      ? boxMatrix({ ...box, x: 0, y: 0 })
      : IDENTITY;
  return isInvertible(contentMatrix) ? { tile, matrix, holder, contentMatrix } : undefined;
}

/** Whether a pattern can take its content from another by `href`. WebKit looks for that in the document only. */
export function canBeTemplate(pattern: SVGElement): boolean {
  return !(isShadowRoot(rootOf(pattern)) && isWebKit(pattern.ownerDocument));
}

/** A user-space pattern that paints as a tiling does. Without `content`, it refers to that of the tiling. */
export function createPattern(
  expansion: Expansion,
  { tile, matrix, holder, contentMatrix }: Tiling,
  content?: SVGElement,
): SVGElement {
  const viewBox = toBox(transformBox(invert(contentMatrix), { ...tile, x: 0, y: 0 }));
  const attributes = {
    ...(content ? {} : { href: `#${holder.id}` }),
    ...tile,
    patternUnits: 'userSpaceOnUse',
    patternTransform: matrixText(matrix),
    viewBox: [viewBox.x, viewBox.y, viewBox.width, viewBox.height].join(' '),
    preserveAspectRatio: 'none',
  };
  return expansion.create('pattern', attributes, content ? [content] : []);
}
