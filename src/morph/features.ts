import { addScaled, subtract, type XY } from '../curve/vector';
import type { Mass } from './mass-distribution';
import { SAME, type Outline } from './outline';
import { turned } from './alignment';
import { cornerAt, type Corner } from './corner-similarity';

/** A place on an outline that can be matched. */
export interface Feature extends Corner {
  share: number;
  /** From the outline's centre, in units of its radius, and turned as the other outline is. */
  place: XY;
  vertex: boolean;
  /** Whether the outline goes on from here in one line to the next feature. */
  straight: boolean;
  /** From 0 where the outline is smooth to 1 at a right angle; negative if it is concave. */
  sharpness: number;
}

/** Features are at most this share of the length apart… */
const WIDEST = 1 / 40;
/** …and at most this many vertices are among them, the sharpest, which bounds the work. */
const MOST_VERTICES = 90;

/** A turn of fewer degrees is no corner. */
const BLUNT = 12;

/** The features of an outline, in order, with the `pinned` shares among them. An open one has both its ends. */
export function featuresOf(
  outline: Outline,
  mass: Mass,
  angle: number,
  pinned: number[],
): Feature[] {
  const { stops, turns, closed } = outline;
  const reachOf = (i: number): number =>
    Math.min(stops[i + 1] - stops[i], i ? stops[i] - stops[i - 1] : 1, WIDEST);
  const ranked = turns.map((turn, i) => ({
    share: stops[i],
    turn,
    rank: (Math.abs(turn) + BLUNT) * reachOf(i),
  }));
  const turnAt = new Map(ranked.map(({ share, turn }) => [share, turn]));
  const sharpest = ranked.sort((a, b) => b.rank - a.rank).slice(0, MOST_VERTICES);
  const fixed = [...new Set([0, ...pinned, ...sharpest.map(({ share }) => share), 1])].sort(
    (a, b) => a - b,
  );

  const shares = fixed.slice(1).flatMap((end, i) => {
    const count = Math.ceil((end - fixed[i]) / WIDEST - SAME) || 1;
    return Array.from({ length: count }, (_, k) => fixed[i] + ((end - fixed[i]) * k) / count);
  });
  if (!closed) shares.push(1);
  const places = shares.map((share) =>
    addScaled(
      [0, 0],
      turned(subtract(outline.pointAt(share), mass.center), angle),
      1 / mass.radius,
    ),
  );

  return shares.map((share, i) => {
    const turn = turnAt.get(share) ?? 0;
    // A corner's edges reach to the next vertices, and its angle is that of its tangents.
    const stop = stops.indexOf(share);
    const around =
      stop < 0 || share === 1
        ? [share, share]
        : [stop ? stops[stop - 1] : stops[stops.length - 2], stops[stop + 1]];
    const corner = cornerAt(
      outline.pointAt(around[0]),
      outline.pointAt(share),
      outline.pointAt(around[1]),
    );
    const next = shares[i + 1] ?? 1;
    const straight =
      !outline.stopsBetween(share, next).length && outline.piece(share, next).length === 4;
    const sharpness =
      Math.abs(turn) < BLUNT ? 0 : Math.sign(turn) * Math.min(Math.abs(turn) / 90, 1);
    return {
      ...corner,
      angle: 180 - turn,
      share,
      place: places[i],
      vertex: turnAt.has(share),
      straight,
      sharpness,
    };
  });
}
