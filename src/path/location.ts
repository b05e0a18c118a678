import { throwArgumentError } from '../checks/arguments';
import { checkNumber } from '../checks/geometry';
import { memoize } from '../collections/memoize';
import { through, toFigure, type Figure } from '../contours/contour';
import { ArcLengthTable, type Place } from '../curve/arc-length-table';
import { clamp } from '../curve/vector';
import { checkIndex } from './segments-and-vertices';

/**
 * A place on a path: a fraction of its length from 0 to 1, a length, or a segment and the parameter
 * there. A negative length or segment counts from the end. A place past an end is that end.
 */
export type Location = number | { length: number } | { segment: number; t?: number };

/** A place in all three forms. It is a `Location` itself. */
export interface Located {
  fraction: number;
  length: number;
  segment: number;
  t: number;
}

export const lengthsOf = /* @__PURE__ */ memoize(
  (figure: Figure) => new ArcLengthTable(figure.segments),
);

/** A figure that has places: a lone point stands in as a dot, and an empty one is refused. */
export function withPlaces(figure: Figure): Figure {
  if (figure.segments.length) return figure;
  if (!figure.contours.length) throwArgumentError('path', 'one with a point in it', '', RangeError);
  return toFigure([through([figure.contours[0].start], true)]);
}

export function placeOf(figure: Figure, location: unknown, name = 'location'): Place {
  if (typeof location === 'number') {
    const table = lengthsOf(figure);
    return table.placeAt(checkNumber(name, location) * table.total);
  }
  const { segment, t = 0, length } = Object(location);
  if (segment !== undefined) {
    const index = checkIndex('segment', segment, figure.segments.length);
    return { segment: index, t: clamp(checkNumber(`${name}.t`, t)) };
  }
  if (length === undefined || Array.isArray(location) || typeof location === 'string') {
    throwArgumentError(name, 'a fraction, { length } or { segment, t }', location);
  }
  const table = lengthsOf(figure);
  return table.placeAt(checkNumber(`${name}.length`, length) + (length < 0 ? table.total : 0));
}

export function located(figure: Figure, place: Place): Located {
  const table = lengthsOf(figure);
  const length = Math.min(table.lengthAt(place), table.total);
  return { fraction: length && length / table.total, length, segment: place.segment, t: place.t };
}
