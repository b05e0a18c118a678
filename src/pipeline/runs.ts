import { CLOSE, MOVE, pointCountOf } from '../path-data/path-data';
import type { Geometry } from './geometry';

/** The verbs in a run. Fewer would let a brush skip more, and cost more for each frame without one. */
const RUN_LENGTH = 256;

function sliceGeometry(geometry: Geometry, [from, to]: number[], [first, end]: number[]): Geometry {
  const { verbs, vertexKinds, xy, extras, offsets, rest } = geometry;
  // The run starts with a move to where the one before it has ended.
  const lead = verbs[from] === MOVE ? 0 : 1;
  const start = first - lead;
  const run = {
    verbs: verbs.slice(from - lead, to),
    vertexKinds: vertexKinds.slice(from - lead, to),
    xy: xy.slice(2 * start, 2 * end),
    extras: extras.slice(offsets[start], offsets[end]),
    offsets: offsets.slice(start, end + 1).map((offset) => offset - offsets[start]),
    rest: rest?.slice(2 * start, 2 * end),
  };
  run.verbs[0] = MOVE;
  return run;
}

/**
 * Cuts a long path into runs of segments, which a frame can skip or simplify one by one. `continues` says that
 * the move at the start of a run is not the path's own.
 */
export function splitIntoRuns(geometry: Geometry): { geometry: Geometry; continues: boolean }[] {
  const { verbs } = geometry;
  if (verbs.length <= RUN_LENGTH) return [{ geometry, continues: false }];
  const runs = [];
  for (let from = 0, first = 0; from < verbs.length;) {
    let to = Math.min(from + RUN_LENGTH, verbs.length);
    // A close belongs with the edge before it.
    if (verbs[to] === CLOSE) to++;
    let end = first;
    for (let i = from; i < to; i++) end += pointCountOf(verbs[i]);
    runs.push({
      geometry: sliceGeometry(geometry, [from, to], [first, end]),
      continues: verbs[from] !== MOVE,
    });
    [from, first] = [to, end];
  }
  return runs;
}
