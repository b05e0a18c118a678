import { backwards, degreeOf, elevate } from '../curve/segment';
import { addScaled, distance, dot, lerp, normalize, subtract, type XY } from '../curve/vector';
import { CUBIC, MOVE, segmentVerbFor, type Verb } from '../path-data/path-data';
import { SMOOTH_COSINE } from '../path-data/to-curves';
import type { Anchor } from './knots';
import { SAME, type Outline } from './outline';

/** Two outlines as the same segments. At t a point is at `from + t (to − from) + 4t(1 − t) detour`. */
export interface Blend {
  verbs: Verb[];
  from: number[];
  to: number[];
  detour: number[];
  /** For each verb, the shares at its end. */
  cuts: Anchor[];
}

/** Two vertices that are within this share of the length of being matched are. */
const SNAP = 0.015;

/** Cuts each outline at its own vertices, and where those of the other fall. */
function cutsOf(a: Outline, b: Outline, anchors: Anchor[]): Anchor[] {
  const cuts = [anchors[0]];
  for (const end of anchors.slice(1)) {
    const [own, other] = [a, b].map((outline, k) =>
      outline.stopsBetween(cuts[cuts.length - 1][k], end[k]),
    );
    for (let i = 0, j = 0; i < own.length || j < other.length;) {
      const start = cuts[cuts.length - 1];
      const span = subtract(end, start);
      const [p, q] = [own[i], other[j]].map((stop, k) =>
        stop === undefined ? Infinity : (stop - start[k]) / span[k],
      );
      const apart = Math.abs(p - q);
      const nearer =
        p < q ? (own[i + 1] - start[0]) / span[0] - q : (other[j + 1] - start[1]) / span[1] - p;
      if (apart * Math.max(...span) < SNAP && !(Math.abs(nearer) < apart)) {
        cuts.push([own[i++], other[j++]]);
      } else if (p < q) cuts.push([own[i++], start[1] + p * span[1]]);
      else cuts.push([start[0] + q * span[0], other[j++]]);
    }
    if (distance(end, cuts[cuts.length - 1]) > SAME) cuts.push(end);
  }
  return cuts;
}

/** Cuts two outlines alike. */
export function blendOf(a: Outline, b: Outline, anchors: Anchor[]): Blend {
  const cuts = cutsOf(a, b, anchors);
  const verbs: Verb[] = [MOVE];
  const from: number[] = a.pointAt(cuts[0][0]);
  const to: number[] = b.pointAt(cuts[0][1]);
  for (let i = 1; i < cuts.length; i++) {
    let p = a.piece(cuts[i - 1][0], cuts[i][0]);
    let q = b.piece(cuts[i - 1][1], cuts[i][1]);
    if (p.length !== q.length) [p, q] = [elevate(p), elevate(q)];
    verbs.push(segmentVerbFor(degreeOf(p)));
    for (let k = 2; k < p.length; k++) {
      from.push(p[k]);
      to.push(q[k]);
    }
  }
  return { verbs, from, to, detour: from.map(() => 0), cuts };
}

/**
 * Handles that go straight leave a kink, unless they grow alike on both sides of their joint. Where
 * both outlines are smooth, this leads them round so that they are in line at half time.
 */
export function keepSmooth({ verbs, from, to, detour }: Blend, closed: boolean): void {
  const count = from.length / 2;
  const at = (xy: number[], i: number): XY => [xy[2 * i], xy[2 * i + 1]];
  for (let i = 1, point = 0; i < verbs.length - (closed ? 0 : 1); i++) {
    point += verbs[i];
    const seam = point === count - 1;
    const [back, ahead] = [point - 1, seam ? 1 : point + 1];
    const free = [verbs[i], verbs[seam ? 1 : i + 1]].map((verb) => verb === CUBIC);
    const handles = [from, to].map((xy) => [
      subtract(at(xy, point), at(xy, back)),
      subtract(at(xy, ahead), at(xy, point)),
    ]);
    // Where an outline waits, it has no handle and no corner of its own to keep.
    const cosines = handles.map(([p, q]) =>
      dot(p, p) * dot(q, q) ? dot(normalize(p), normalize(q)) : 1,
    );
    if (!free[0] || !free[1] || Math.min(...cosines) < SMOOTH_COSINE) continue;
    const middle = [0, 1].map((k) => lerp(handles[0][k], handles[1][k], 0.5));
    const direction = normalize(addScaled(middle[0], middle[1]));
    [back, ahead].forEach((index, k) => {
      const shift = addScaled(middle[k], direction, -distance(middle[k], [0, 0]));
      for (const axis of [0, 1]) detour[2 * index + axis] = k ? -shift[axis] : shift[axis];
    });
  }
}

/** The same blend, run from its end to its start. */
export function reverseBlend({ verbs, from, to, detour, cuts }: Blend): Blend {
  return {
    verbs: [MOVE, ...verbs.slice(1).reverse()],
    from: backwards(from),
    to: backwards(to),
    detour: backwards(detour),
    cuts: [...cuts].reverse(),
  };
}
