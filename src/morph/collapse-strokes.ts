import { nearestAmong } from '../curve/nearest';
import { pointOn, type Segment } from '../curve/segment';
import { forEachVerb, MOVE } from '../path-data/path-data';
import type { SubpathMorph } from './subpath-morph';

/** With round caps, a stroke that shrinks to a point is still a dot. So it goes into the nearest that stays. */
export function collapseUnmatchedStrokes(strands: SubpathMorph[]): void {
  for (const [gone, end] of (['from', 'to'] as const).entries()) {
    const staying: Segment[] = [];
    for (const { blend } of strands.filter((strand) => strand.collapsedAt !== gone)) {
      forEachVerb(blend, (verb, first) => {
        if (verb !== MOVE) staying.push(blend[end].slice(2 * first, 2 * (first + verb + 1)));
      });
    }
    for (const { blend } of strands.filter(
      (strand) => strand.collapsedAt === gone && strand.isStroke && staying.length,
    )) {
      const [{ segment, t }] = nearestAmong(staying, blend[end]);
      const point = pointOn(staying[segment], t);
      blend[end] = blend[end].map((_, i) => point[i & 1]);
    }
  }
}
