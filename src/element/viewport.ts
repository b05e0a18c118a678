import { type Box, type Extent, toBox, transformBox } from '../curve/extent';
import {
  IDENTITY,
  invert,
  isInvertible,
  type Matrix,
  multiply,
  translation,
} from '../curve/matrix';
import { viewBoxMatrix } from '../dom/read/aspect-ratio';
import { browserStyleOf } from '../dom/read/elements';
import { parseViewBox } from '../dom/read/lengths';
import { clientMatrixOf } from '../dom/screen';

/** Where one drawing lies on the stage. */
export interface Viewport {
  width: number;
  height: number;
  /** The attributes that lay the drawing's units over that size. */
  attributes: Record<string, string>;
  /** From the drawing's units to the pixels of its content box, and from those to the stage's. */
  toBox: Matrix;
  toStage: Matrix;
  /** Whether what lies outside it is not shown. */
  crops: boolean;
}

/** The border and the padding of an element on its left, top, right and bottom. */
export function insetsOf(style: CSSStyleDeclaration): number[] {
  return ['left', 'top', 'right', 'bottom'].map(
    (side) =>
      parseFloat(style.getPropertyValue(`padding-${side}`)) +
      parseFloat(style.getPropertyValue(`border-${side}-width`)),
  );
}

/** The viewport of an outermost `<svg>`, unless a transform flattens it. */
export function measureSvg(svg: SVGElement, fromClient: Matrix): Viewport | undefined {
  const style = browserStyleOf(svg);
  const [left, top, right, bottom] =
    style.boxSizing === 'border-box' ? insetsOf(style) : [0, 0, 0, 0];
  const width = parseFloat(style.width) - left - right;
  const height = parseFloat(style.height) - top - bottom;
  const attributes: Record<string, string> = {};
  for (const name of ['viewBox', 'preserveAspectRatio']) {
    const value = svg.getAttribute(name);
    if (value !== null) attributes[name] = value;
  }
  const viewBox = parseViewBox(svg.getAttribute('viewBox'));
  const toBox = viewBox ? viewBoxMatrix(svg, viewBox, { x: 0, y: 0, width, height }) : IDENTITY;
  const toClient = clientMatrixOf(svg);
  const toStage = toClient && multiply(fromClient, toClient, invert(toBox));
  if (!toStage || !isInvertible(toStage)) return undefined;
  // An SVG takes `auto` for `visible`.
  return { width, height, attributes, toBox, toStage, crops: !/visible|auto/.test(style.overflow) };
}

/** A viewport over some words, in which the units are those of the stage. */
export function viewportOver(extent: Extent): Viewport {
  const { x, y, width, height } = toBox(extent);
  return {
    width,
    height,
    attributes: { viewBox: `${x} ${y} ${width} ${height}` },
    toBox: translation(-x, -y),
    toStage: translation(x, y),
    crops: false,
  };
}

/** The box of a viewport in the drawing's units. */
export function windowOf({ width, height, toBox: matrix }: Viewport): Box {
  return toBox(transformBox(invert(matrix), { x: 0, y: 0, width, height }));
}
