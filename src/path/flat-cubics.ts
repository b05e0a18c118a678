import { checkOptions, throwArgumentError } from '../checks/arguments';
import { checkBoolean, checkList, checkNumber } from '../checks/geometry';
import { closeContour, contourSetOf, contoursToPath } from '../contours/contour';
import { elevate, startOf } from '../curve/segment';
import type { Path, PathLike } from '../path-data/path-interface';
import type { ClosedOptions } from './closed-options';

/** One subpath as 6n + 2 numbers: its start, then two control points and an end for each cubic. */
export function toFlatCubics(path: PathLike): number[] {
  const { contours, segments } = contourSetOf(path);
  if (contours.length > 1) {
    throwArgumentError('path', 'one subpath (see subpaths)', String(path), RangeError);
  }
  return [...(contours[0]?.start ?? []), ...segments.flatMap((each) => elevate(each).slice(2))];
}

/** The inverse of `toFlatCubics`. */
export function fromFlatCubics(numbers: ArrayLike<number>, options: ClosedOptions = {}): Path {
  checkOptions(options, ['closed']);
  const closed = checkBoolean('closed', options.closed);
  const list = ArrayBuffer.isView(numbers) ? Array.from(numbers) : numbers;
  const xy = checkList('numbers', list, checkNumber);
  if (!xy.length) return contoursToPath([]);
  if (xy.length % 6 !== 2) {
    throwArgumentError('the count of numbers', '6n + 2', xy.length, RangeError);
  }
  const segments = Array.from({ length: xy.length / 6 }, (_, i) => xy.slice(6 * i, 6 * i + 8));
  const contour = { start: startOf(xy), segments, closed: false };
  return contoursToPath([closed ? closeContour(contour) : contour]);
}
