import { checkOptions, throwArgumentError } from '../checks/arguments';
import { checkBoolean, checkList, checkNumber } from '../checks/geometry';
import { closeContour, contourSetOf, contoursToPath } from '../contours/contour';
import { elevate, startOf } from '../curve/segment';
import type { Path, PathLike } from '../path-data/path-interface';
import type { ClosedOptions } from './closed-options';

/**
 * Returns a path of one subpath as a flat list of numbers.
 *
 * The list holds the start point, and then two control points and an end point for each segment. So
 * n segments make 6n + 2 numbers. Lines and quadratic curves are converted to cubic curves.
 *
 * @throws `RangeError` if the path has several subpaths. Separate them with {@link subpaths} first.
 *
 * @example
 * ```js
 * toFlatCubics('M0 0H9'); // [0, 0, 3, 0, 6, 0, 9, 0]
 * ```
 */
export function toFlatCubics(path: PathLike): number[] {
  const { contours, segments } = contourSetOf(path);
  if (contours.length > 1) {
    throwArgumentError(
      'path',
      'a path with only one subpath (call subpaths first)',
      String(path),
      RangeError,
    );
  }
  return [...(contours[0]?.start ?? []), ...segments.flatMap((each) => elevate(each).slice(2))];
}

/**
 * Creates a path from a flat list of numbers, in the format of {@link toFlatCubics}.
 *
 * @throws `RangeError` if the list is not empty and does not have 6n + 2 numbers.
 *
 * @example
 * ```js
 * fromFlatCubics([0, 0, 0, 5, 10, 5, 10, 0]); // M0 0C0 5 10 5 10 0
 * ```
 */
export function fromFlatCubics(numbers: ArrayLike<number>, options: ClosedOptions = {}): Path {
  checkOptions(options, ['closed']);
  const closed = checkBoolean('closed', options.closed);
  const list = ArrayBuffer.isView(numbers) ? Array.from(numbers) : numbers;
  const xy = checkList('numbers', list, checkNumber);
  if (!xy.length) return contoursToPath([]);
  if (xy.length % 6 !== 2) {
    throwArgumentError(
      'the count of numbers',
      '6n + 2 (2 for the start, and 6 for each curve)',
      xy.length,
      RangeError,
    );
  }
  const segments = Array.from({ length: xy.length / 6 }, (_, i) => xy.slice(6 * i, 6 * i + 8));
  const contour = { start: startOf(xy), segments, closed: false };
  return contoursToPath([closed ? closeContour(contour) : contour]);
}
