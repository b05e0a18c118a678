import { blossom, extrema, weigh } from '../curve/bezier';
import { emptyExtent, include, type Extent } from '../curve/extent';
import { CLOSE, eachVerb, MOVE, type PathData } from './data';

/** The exact extent of a path. A move that nothing follows draws nothing, and does not count. */
export function extentOf(path: PathData): Extent {
  const { xy } = path;
  const extent = emptyExtent();
  eachVerb(path, (verb, first) => {
    if (verb === MOVE) return;
    const last = verb === CLOSE ? first : first + verb;
    include(extent, [xy[2 * first], xy[2 * first + 1], xy[2 * last], xy[2 * last + 1]]);
    for (const t of [0, 1].flatMap((axis) => extrema(xy, first, last - first, axis))) {
      const weights = blossom(verb, t);
      include(extent, [weigh(xy, first, weights, 0), weigh(xy, first, weights, 1)]);
    }
  });
  return extent;
}
