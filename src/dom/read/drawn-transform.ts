// Transforms as the browser draws them, for the forms of CSS that we cannot work out.

import { type Box, type Extent, transformBox } from '../../curve/extent';
import { invert, type Matrix, multiply, translation, withOrigin } from '../../curve/matrix';
import { magnitude, type XY } from '../../curve/vector';

/** A browser measures in single precision. This share of an entry, or of the viewport, may be its error. */
const MEASURING_ERROR = 1e-4;

/** A box in the window is where it is expected if its centre is within this many pixels. */
const CENTER_ERROR = 0.5;

/** What we have worked out of an element's transform. */
export interface Expectation {
  matrix: Matrix;
  /** The size of the viewport. */
  size: number;
  /** The box of its own that it is measured against, and the extent of its geometry under a matrix. */
  own?: { box: Box; isExact: boolean; extentUnder(matrix: Matrix): Extent };
}

/** From an element's coordinates to those of the window, if a browser lays it out. */
export function screenMatrixOf(element: Element & Partial<SVGGraphicsElement>): Matrix | undefined {
  const matrix = element.isConnected ? element.getScreenCTM?.() : undefined;
  return matrix ? [matrix.a, matrix.b, matrix.c, matrix.d, matrix.e, matrix.f] : undefined;
}

function agree(drawn: Matrix, expected: Matrix, size: number): boolean {
  return drawn.every(
    (entry, i) =>
      Math.abs(entry - expected[i]) <=
      MEASURING_ERROR * Math.max(i < 4 ? 1 : size, Math.abs(entry)),
  );
}

/** Moves a matrix to the window so that it puts the geometry where the element is. */
function alignWithClientRect(
  element: Element,
  matrix: Matrix,
  own: Required<Expectation>['own'],
): Matrix {
  const { left, top, right, bottom } = element.getBoundingClientRect();
  const missOf = (extent: Extent): XY => [
    (left + right - extent[0] - extent[2]) / 2,
    (top + bottom - extent[1] - extent[3]) / 2,
  ];
  // A browser takes either the box of the moved geometry, or the moved box.
  const misses = [own.extentUnder(matrix), transformBox(matrix, own.box)].map(missOf);
  if (misses.some((miss) => magnitude(miss) < CENTER_ERROR)) return matrix;
  return multiply(translation(...misses[0]), matrix);
}

/** The transform that an element is drawn with. That is the expected matrix itself if the two agree. */
export function drawnTransformOf(
  element: Element,
  { matrix, size, own }: Expectation,
): Matrix | undefined {
  const { parentElement } = element;
  const isDrawn =
    element.getClientRects().length > 0 && !element.closest('defs, symbol, clipPath, mask');
  const outer = isDrawn && parentElement && screenMatrixOf(parentElement);
  const inner = outer && screenMatrixOf(element);
  if (!outer || !inner) return undefined;
  const drawn = multiply(invert(outer), inner);
  if (!drawn.every(Number.isFinite)) return undefined;
  if (agree(drawn, matrix, size)) return matrix;
  if (!own) return drawn;

  // Firefox tells the matrix as if the element's own box began at the origin.
  if (own.isExact && agree(withOrigin(drawn, own.box.x, own.box.y), matrix, size)) return matrix;
  return multiply(invert(outer), alignWithClientRect(element, inner, own));
}
