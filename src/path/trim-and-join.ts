import { checkOptions } from '../checks/arguments';
import { checkBoolean, checkList } from '../checks/geometry';
import {
  chain,
  closeUp,
  connect,
  endsAt,
  figureOf,
  pathOf,
  through,
  turnRound,
  type Contour,
  type Figure,
} from '../contours/contour';
import { comparePlaces, type Place } from '../curve/arc-length-table';
import { pointOn, slice } from '../curve/segment';
import type { Path, PathLike } from '../path-data/path-interface';
import { placeOf, withPlaces, type Location } from './location';

export interface TrimOptions {
  /** If `from` is the later, goes on through the end and the start, and not backwards. */
  wrap?: boolean;
}

const START = { segment: 0, t: 0 };

function endIn({ segments }: Figure): Place {
  return { segment: segments.length - 1, t: 1 };
}

/** What lies between two places that are in order; the point there, if nothing does. */
function cut({ segments, owners }: Figure, from: Place, to: Place): Contour[] {
  const parts: Contour[] = [];
  let owner: Contour | undefined;
  let whole = 0;
  for (let i = from.segment; i <= to.segment; i++) {
    const [t, u] = [i > from.segment ? 0 : from.t, i < to.segment ? 1 : to.t];
    if (t === u) continue;
    const piece = slice(segments[i], t, u);
    if (owners[i] === owner) {
      parts[parts.length - 1].segments.push(piece);
    } else {
      parts.push(chain([piece]));
      [owner, whole] = [owners[i], 0];
    }
    if (piece === segments[i] && ++whole === owner.segments.length) {
      parts[parts.length - 1].closed = owner.closed;
    }
  }
  return parts.length ? parts : [through([pointOn(segments[from.segment], from.t)])];
}

function contoursOfAll(paths: readonly PathLike[]): Contour[][] {
  return checkList('paths', paths, (name, path) => figureOf(path, name).contours);
}

/** The same outline, run from its end to its start. */
export function reverse(path: PathLike): Path {
  return pathOf(figureOf(path).contours.map(turnRound).reverse());
}

/** The part between two locations. It runs backwards if `from` is the later, unless it may `wrap`. */
export function trim(
  path: PathLike,
  from: Location,
  to: Location,
  options: TrimOptions = {},
): Path {
  const given = figureOf(path);
  checkOptions(options, ['wrap']);
  const wrap = checkBoolean('wrap', options.wrap);
  if (!given.contours.length) return pathOf([]);
  const figure = withPlaces(given);
  // By length alone, a dot at either end would be left out.
  const start = from === 0 ? START : placeOf(figure, from, 'from');
  const end = to === 1 ? endIn(figure) : placeOf(figure, to, 'to');
  if (comparePlaces(start, end) <= 0) return pathOf(cut(figure, start, end));
  if (!wrap) return pathOf(cut(figure, end, start).map(turnRound).reverse());
  const [tail, head] = [cut(figure, start, endIn(figure)), cut(figure, START, end)];
  return pathOf(
    endsAt(tail[tail.length - 1], head[0].start) ? connect([tail, head]) : [...tail, ...head],
  );
}

/** The n + 1 parts that n locations leave, in order along the path. A part may be a lone point. */
export function split(path: PathLike, locations: readonly Location[]): Path[] {
  const given = figureOf(path);
  const list = checkList('locations', locations, (_, location) => location);
  if (!given.contours.length) return [pathOf([]), ...list.map(() => pathOf([]))];
  const figure = withPlaces(given);
  const places = list.map((location, i) => placeOf(figure, location, `locations[${i}]`));
  const stops = [START, ...places.sort(comparePlaces), endIn(figure)];
  return stops.slice(1).map((stop, i) => pathOf(cut(figure, stops[i], stop)));
}

/** Connects the end of each path to the start of the next, by a line where they are apart. */
export function join(paths: readonly PathLike[]): Path {
  return pathOf(connect(contoursOfAll(paths)));
}

/** One path that has the subpaths of them all. */
export function merge(paths: readonly PathLike[]): Path {
  return pathOf(contoursOfAll(paths).flat());
}

/** Closes every subpath. */
export function close(path: PathLike): Path {
  return pathOf(figureOf(path).contours.map(closeUp));
}
