import { axisAt } from '../curve/bezier';
import { nearestAmong } from '../curve/nearest';
import { pointOn, type Segment } from '../curve/segment';
import { forEachVerb, MOVE } from '../path-data/path-data';
import type { SubpathMorph } from './subpath-morph';

/**
 * With round caps, a stroke that shrinks to a point is still a dot. So it goes into the nearest
 * that stays.
 */
export function collapseUnmatchedStrokes(subpaths: SubpathMorph[]): void {
  for (const end of ['from', 'to'] as const) {
    const staying: Segment[] = [];
    for (const { blend, collapsedAt } of subpaths) {
      if (collapsedAt === end) continue;
      forEachVerb(blend, (verb, first) => {
        if (verb !== MOVE) staying.push(blend[end].slice(2 * first, 2 * (first + verb + 1)));
      });
    }
    if (!staying.length) continue;
    for (const { blend, collapsedAt, isStroke } of subpaths) {
      if (collapsedAt !== end || !isStroke) continue;
      const [{ segment, t }] = nearestAmong(staying, blend[end]);
      const point = pointOn(staying[segment], t);
      blend[end] = blend[end].map((_, i) => point[axisAt(i)]);
    }
  }
}
