import { endOf, sizeOf, startOf, tangentOn, type Segment } from '../curve/segment';
import {
  addScaled,
  angleBetween,
  distance,
  dot,
  normalize,
  subtract,
  type XY,
} from '../curve/vector';
import type { Contour } from './contour';

/** The turn, in degrees, that is a corner between two lines, which may be the steps of a curve… */
const LINE_CORNER = 35;
/** …and where a curve takes part, whose tangent was drawn on purpose. */
const CURVE_CORNER = 5;
/** Noise is within the tolerance, so directions are taken over this many tolerances… */
const REACH = 6;
/** …or this many vertices, which bounds the time. */
const FARTHEST = 64;
/** The steps of a flattened curve differ from their neighbours by less than this factor. */
const STEP_RATIO = 4;

/** What a new segment must do at a vertex: its tangents, which both point away from the vertex. */
interface Joint {
  corner: boolean;
  /** No new segment runs through it: it is a corner, or the end of a drawn line. */
  fixed: boolean;
  back: XY;
  ahead: XY;
}

/** The tangent at `point` of the circle through it and two others, in the direction from `a` to `b`. */
function circleTangent(point: XY, a: XY, b: XY): XY {
  const [toA, toB] = [subtract(a, point), subtract(b, point)];
  return normalize(addScaled(addScaled([0, 0], toB, dot(toA, toA)), toA, -dot(toB, toB)));
}

export function jointsOf({ segments, closed }: Contour, tolerance: number): Joint[] {
  const count = segments.length;
  const nodes = [...segments.map(startOf), endOf(segments[count - 1])];
  const wrap = (i: number): number => (closed ? (i + count) % count : i);
  const edge = (i: number, way: number): Segment | undefined => segments[wrap(way > 0 ? i : i - 1)];
  const own = (i: number, way: number): XY => {
    const segment = edge(i, way);
    return segment ? addScaled([0, 0], tangentOn(segment, way > 0 ? 0 : 1), way) : [0, 0];
  };
  /** The first vertex along the lines that is out of reach, or at which `stops` holds. */
  const walk = (i: number, way: number, stops?: boolean[]): number => {
    let at = i;
    for (let steps = 0; steps < FARTHEST && edge(at, way)?.length === 4; steps++) {
      at = wrap(at + way);
      if (stops?.[at] || distance(nodes[at], nodes[i]) > REACH * tolerance) break;
    }
    return at;
  };
  const turnOf = (back: XY, ahead: XY): number => 180 - Math.abs(angleBetween(back, ahead));
  const amongLines = (i: number): boolean => edge(i, -1)?.length === 4 && edge(i, 1)?.length === 4;

  /** How far each vertex turns past what is a corner there. */
  const sharpness = nodes.map((node, i) => {
    if (!edge(i, -1) || !edge(i, 1)) return Infinity;
    const turn = turnOf(own(i, -1), own(i, 1));
    if (!amongLines(i)) return turn - CURVE_CORNER;
    const wide = turnOf(subtract(nodes[walk(i, -1)], node), subtract(nodes[walk(i, 1)], node));
    return turn > LINE_CORNER ? wide - LINE_CORNER : 0;
  });
  // Noise beside a corner looks like a blunter one.
  const corners = sharpness.map((excess, i) => {
    const outdone = (k: number): boolean =>
      sharpness[k] > excess && distance(nodes[k], nodes[i]) < 2 * tolerance;
    return excess > 0 && !outdone(wrap(i - 1)) && !outdone(wrap(i + 1));
  });

  /** Whether the segment beside a vertex is a line of the drawing, and not one step of a curve. */
  const isDrawn = (i: number, way: number): boolean => {
    const line = edge(i, way) ?? [];
    if (line.length !== 4 || sizeOf(line) < REACH * tolerance) return false;
    return [
      [i, -way],
      [wrap(i + way), way],
    ].every(([end, outward]) => {
      const next = edge(end, outward) ?? [];
      return corners[end] || next.length > 4 || STEP_RATIO * sizeOf(next) < sizeOf(line);
    });
  };
  const fixeds = corners.map((corner, i) => corner || isDrawn(i, -1) || isDrawn(i, 1));

  return nodes.map((node, i) => {
    const [corner, fixed] = [corners[i], fixeds[i]];
    const oneSided = (way: number): XY => {
      const near = walk(i, way, fixeds);
      if (near === i) return own(i, way);
      const far = fixeds[near] ? near : walk(near, way, fixeds);
      const tangent = circleTangent(node, nodes[far], nodes[near]);
      return far === near ? normalize(subtract(nodes[near], node)) : tangent;
    };
    if (corner) return { corner, fixed, back: oneSided(-1), ahead: oneSided(1) };
    let ahead = normalize(subtract(own(i, 1), own(i, -1)));
    if (isDrawn(i, 1)) ahead = own(i, 1);
    else if (isDrawn(i, -1)) ahead = subtract([0, 0], own(i, -1));
    else if (amongLines(i)) {
      ahead = circleTangent(node, nodes[walk(i, -1, fixeds)], nodes[walk(i, 1, fixeds)]);
    }
    return { corner, fixed, back: subtract([0, 0], ahead), ahead };
  });
}
