import { throwArgumentError } from '../checks/arguments';
import { chain, closeUp, figureOf, storageOf, turnRound, type Contour } from '../contours/contour';
import { comparePlaces, type Place } from '../curve/arc-length-table';
import { cornersOf, toBox } from '../curve/extent';
import { applyMatrix } from '../curve/matrix';
import { sweep } from '../curve/moments';
import { nearestAmong } from '../curve/nearest';
import { sizeOf, slice, tangentOn, type Segment } from '../curve/segment';
import { angleBetween, distance } from '../curve/vector';
import { extentOf } from '../path-data/bounds';

/** A vertex that turns by more degrees than this can be a corner of the box… */
const SHARP = 30;
/** …if it is no more than this many times as far from where one should be. */
const PULL = 1.3;

/** The place that is nearest to a corner of the outline's bounds, or a sharp vertex near it. */
function cornerNear(squared: Segment[], corner: number[], pull: number): Place {
  const [place, nearest] = nearestAmong(squared, corner);
  let [best, least] = [place, pull * nearest];
  squared.forEach((points, segment) => {
    const turn = angleBetween(
      tangentOn(squared.at(segment - 1) ?? points, 1),
      tangentOn(points, 0),
    );
    if (turn > SHARP && distance(points, corner) < least) {
      [best, least] = [{ segment, t: 0 }, distance(points, corner)];
    }
  });
  return best;
}

/** The part of a closed contour from one place on to another. */
function stretchOf(segments: Segment[], from: Place, to: Place): Contour {
  const last = to.segment + (comparePlaces(to, from) < 0 ? segments.length : 0);
  const parts: Segment[] = [];
  for (let i = from.segment; i <= last; i++) {
    parts.push(
      slice(segments[i % segments.length], i > from.segment ? 0 : from.t, i < last ? 1 : to.t),
    );
  }
  return chain(parts);
}

/** Cuts the largest subpath of an outline into a top and a bottom that run right, and sides that run down. */
export function edgesOf(
  outline: unknown,
): [top: Contour, bottom: Contour, left: Contour, right: Contour] {
  let [contour, area]: [Contour | undefined, number] = [undefined, 0];
  for (const each of figureOf(outline, 'outline').contours) {
    const own = sweep(each.segments, each.start);
    if (Math.abs(own) > Math.abs(area)) [contour, area] = [closeUp(each), own];
  }
  if (!contour) {
    throwArgumentError(
      'outline',
      'a path round some area, which does not cross itself',
      String(outline),
      RangeError,
    );
  }
  const segments = (area < 0 ? turnRound(contour) : contour).segments.filter(sizeOf);

  // Corners are looked for with the bounds made square, so that a wide shape is like a tall one.
  const { x, y, width, height } = toBox(extentOf(storageOf([contour])));
  const squared = segments.map((points) =>
    applyMatrix([1 / width, 0, 0, 1 / height, -x / width, -y / height], points),
  );
  const corners = cornersOf({ x: 0, y: 0, width: 1, height: 1 });
  const pulled = corners.map((corner) => cornerNear(squared, corner, PULL));
  // A vertex that two corners want goes to neither, or a whole edge would shrink into it.
  const found = pulled.map((place, i) =>
    pulled.some((other, k) => k !== i && !comparePlaces(place, other))
      ? cornerNear(squared, corners[i], 1)
      : place,
  );
  // On an outline that crosses itself they may be out of order.
  const sorted = [...found].sort(comparePlaces);
  const first = sorted.indexOf(found[0]);
  const [top, right, bottom, left] = found.map((_, i) =>
    stretchOf(segments, sorted[(first + i) % 4], sorted[(first + i + 1) % 4]),
  );
  return [top, turnRound(bottom), turnRound(left), right];
}
