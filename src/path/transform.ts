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

/** Applies `[a, b, c, d, e, f]` or a `DOMMatrix`, about the origin or about `origin`. */
export function transform(path: PathLike, matrix: MatrixLike, origin: PointLike = [0, 0]): Path {
  const { verbs, xy } = pathDataOf(path);
  const [x, y] = checkPoint('origin', origin);
  return makePath({ verbs, xy: applyMatrix(withOrigin(checkMatrix('matrix', matrix), x, y), xy) });
}

/** Moves by `[dx, dy]`. */
export function translate(path: PathLike, offset: PointLike): Path {
  return transform(path, translation(...checkPoint('offset', offset)));
}

/** Scales by one factor or by `[sx, sy]`, about the origin or about `origin`. */
export function scale(path: PathLike, factor: number | PointLike, origin?: PointLike): Path {
  const [x, y] = checkPair('factor', factor);
  return transform(path, [x, 0, 0, y, 0, 0], origin);
}

/** Turns by degrees, clockwise on screen, about the origin or about `origin`. */
export function rotate(path: PathLike, angle: number, origin?: PointLike): Path {
  return transform(path, alignXAxis(directionAt(checkNumber('angle', angle))), origin);
}

/** Moves each vertex and control point, and adds none. To bend a path, use `warpPath`. */
export function mapPoints(path: PathLike, map: (point: XY) => ArrayLike<number>): Path {
  const { verbs, xy } = pathDataOf(path);
  checkFunction('map', map);
  return makePath({
    verbs,
    xy: pointsOf(xy).flatMap((point) => checkPoint("map's result", map(point))),
  });
}

/**
 * Moves each vertex to the translation of the matrix that is given for it, and turns and stretches
 * its handles by the rest of that matrix. `([x, y]) => [1, 0, 0, 1, x, y]` changes no shape.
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
