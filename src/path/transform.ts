import {
  checkFunction,
  checkMatrix,
  checkNumber,
  checkPair,
  checkPoint,
  type MatrixLike,
} from '../checks/geometry';
import { contourSetOf, contoursToPath, type Contour } from '../contours/contour';
import { alignXAxis, applyMatrix, translation, withOrigin, type Matrix } from '../curve/matrix';
import { elevate, pointsOf, startOf } from '../curve/segment';
import { directionAt, subtract, type PointLike, type XY } from '../curve/vector';
import type { Path, PathLike } from '../path-data/path-interface';
import { makePath, pathDataOf } from '../path-data/stored-path';

/**
 * Applies an affine matrix to a path.
 *
 * @param matrix - The six numbers `[a, b, c, d, e, f]`, or a `DOMMatrix`.
 * @param origin - The point that acts as the origin, like CSS's `transform-origin`. The default is
 *   `[0, 0]`.
 *
 * @example
 * ```js
 * transform('M0 0H10', [2, 0, 0, 2, 5, 5]); // M5 5L25 5
 * ```
 */
export function transform(path: PathLike, matrix: MatrixLike, origin: PointLike = [0, 0]): Path {
  const { verbs, xy } = pathDataOf(path);
  const [x, y] = checkPoint('origin', origin);
  return makePath({ verbs, xy: applyMatrix(withOrigin(checkMatrix('matrix', matrix), x, y), xy) });
}

/**
 * Moves a path by `[dx, dy]`.
 *
 * @example
 * ```js
 * translate('M0 0H10', [5, 2]); // M5 2L15 2
 * ```
 */
export function translate(path: PathLike, offset: PointLike): Path {
  return transform(path, translation(...checkPoint('offset', offset)));
}

/**
 * Scales a path.
 *
 * @param factor - One factor for both axes, or `[sx, sy]`.
 * @param origin - The point that stays in place. The default is `[0, 0]`.
 *
 * @example
 * ```js
 * scale('M0 0H10', 2, [5, 0]); // M-5 0L15 0
 * ```
 */
export function scale(path: PathLike, factor: number | PointLike, origin?: PointLike): Path {
  const [x, y] = checkPair('factor', factor);
  return transform(path, [x, 0, 0, y, 0, 0], origin);
}

/**
 * Rotates a path.
 *
 * @param angle - The angle in degrees. A positive angle turns clockwise on screen.
 * @param origin - The point that stays in place. The default is `[0, 0]`.
 *
 * @example
 * ```js
 * rotate('M0 0H10', 90); // M0 0L0 10
 * ```
 */
export function rotate(path: PathLike, angle: number, origin?: PointLike): Path {
  return transform(path, alignXAxis(directionAt(checkNumber('angle', angle))), origin);
}

/**
 * Moves each vertex and each control point of a path with a function.
 *
 * No points are added, so straight lines stay straight. To bend a path, use {@link warpPath}.
 *
 * @example
 * ```js
 * mapPoints('M0.2 0.4L9.7 5.1', ([x, y]) => [Math.round(x), Math.round(y)]); // M0 0L10 5
 * ```
 */
export function mapPoints(path: PathLike, map: (point: XY) => ArrayLike<number>): Path {
  const { verbs, xy } = pathDataOf(path);
  checkFunction('map', map);
  return makePath({
    verbs,
    xy: pointsOf(xy).flatMap((point) => checkPoint("map's result", map(point))),
  });
}

/**
 * Moves each vertex of a path, and turns and stretches its handles, with a matrix that you
 * calculate for that vertex.
 *
 * The vertex moves to the last two numbers of the matrix. The first four numbers are applied to its
 * handles. So `([x, y]) => [1, 0, 0, 1, x, y]` does not change the shape. Every segment becomes a
 * cubic curve.
 *
 * @example
 * ```js
 * distort('M0 0H9', ([x, y]) => [1, 0, 0, 1, x, y + x]); // M0 0C3 0 6 9 9 9
 * ```
 */
export function distort(path: PathLike, matrixAt: (point: XY) => MatrixLike): Path {
  const { contours } = contourSetOf(path);
  checkFunction('matrixAt', matrixAt);
  const checkedMatrixAt = (vertex: XY): Matrix =>
    checkMatrix("matrixAt's result", matrixAt([...vertex]));
  const distortContour = ({ start, segments, closed }: Contour): Contour => {
    const first = checkedMatrixAt(start);
    let to = first;
    const cubics = segments.map((segment, i) => {
      const [a, b, c, d] = pointsOf(elevate(segment));
      const from = to;
      to = closed && i === segments.length - 1 ? first : checkedMatrixAt(d);
      return [
        ...applyMatrix(from, [0, 0, ...subtract(b, a)]),
        ...applyMatrix(to, [...subtract(c, d), 0, 0]),
      ];
    });
    return { start: startOf(first.slice(4)), segments: cubics, closed };
  };
  return contoursToPath(contours.map(distortContour));
}
