// A slice of a pie or of a ring, or a bare arc, as numbers that can each be mixed.

import { contourFromSegments, contoursToPathData, type Contour } from '../../contours/contour';
import {
  elevate,
  endOf,
  hasLength,
  isLine,
  lineBetween,
  pointOn,
  pointsOf,
  reversePoints,
  startOf,
  withEnds,
  type Segment,
} from '../../curve/segment';
import {
  add,
  addScaled,
  angleBetween,
  cross,
  directionAt,
  distance,
  dot,
  lerp,
  magnitude,
  perpendicular,
  RADIANS_PER_DEGREE,
  rotateVector,
  subtract,
  type XY,
} from '../../curve/vector';
import { closeSubpath, type Track } from '../track';

export interface Circle {
  center: XY;
  radius: number;
}

export interface Sector extends Circle {
  /** The outer arc, in degrees clockwise from the x axis. */
  start: number;
  sweep: number;
  /**
   * The edges at its start and at its end, from the outer arc inwards, with their rounded corners. Each
   * is given about the centre, and turned so that it starts on the x axis. A bare arc has none.
   */
  edges: Segment[][];
}

/** Points within this share of its radius are on a circle. Rounding moves the centre of a half circle that far. */
export const CIRCLE_TOLERANCE = 0.015;

/** The gap between slices takes their edges past the centre, by up to this share of the radius. */
const MAX_EDGE_OFFSET = 0.25;

/** A cubic for each 45 degrees is within 5e-6 of the radius. */
const DEGREES_PER_CUBIC = 45;

export function angleOf(point: XY, center: XY = [0, 0]): number {
  return angleBetween([1, 0], subtract(point, center));
}

/** The circle through the ends and the middle of a curve. */
function circleThrough(segment: Segment): Circle {
  const origin = startOf(segment);
  const [a, b] = [0.5, 1].map((t) => subtract(pointOn(segment, t), origin));
  const along = (dot(b, b) - dot(a, b)) / (2 * cross(a, b));
  const center = addScaled(addScaled(origin, a, 0.5), perpendicular(a), along);
  return { center, radius: distance(center, origin) };
}

/** Whether a segment is an arc about a centre. A rounded corner is not, however small it is. */
function isArcAbout(segment: Segment, { center, radius }: Circle): boolean {
  if (isLine(segment)) return false;
  const own = circleThrough(segment);
  return (
    distance(own.center, center) < 4 * CIRCLE_TOLERANCE * radius &&
    Math.abs(distance(pointOn(segment, 0.25), own.center) - own.radius) < 0.001 * radius
  );
}

function sweepOf(arcs: Segment[], center: XY): number {
  return arcs.reduce(
    (sum, arc) => sum + angleBetween(subtract(startOf(arc), center), subtract(endOf(arc), center)),
    0,
  );
}

/** The edges in what follows the outer arc of a closed sector; nothing, if it is no sector. */
function edgesIn(rest: Segment[], circle: Circle): Segment[][] | undefined {
  const { center, radius } = circle;
  const isInner = rest.map((segment) => isArcAbout(segment, circle));
  const tip = rest.findIndex(isLine) + 1;
  const [from, to] = isInner.includes(true)
    ? [isInner.indexOf(true), isInner.lastIndexOf(true) + 1]
    : [tip, tip];
  const edges = [rest.slice(to).map(reversePoints).reverse(), rest.slice(0, from)];
  const isRadial = (line: Segment): boolean =>
    Math.abs(cross(subtract(startOf(line), center), subtract(endOf(line), center))) <=
    MAX_EDGE_OFFSET * radius * distance(startOf(line), endOf(line));
  const isEdge = (edge: Segment[]): boolean => {
    const lines = edge.filter(isLine);
    if (lines.length) return lines.length === 1 && isRadial(lines[0]);
    return edge.length > 0 && from < to;
  };
  if (!edges.every(isEdge) || isInner.slice(from, to).includes(false)) return undefined;
  return edges.map((edge) => {
    const angle = angleOf(startOf(edge[0]), center);
    return edge.map((segment) =>
      pointsOf(segment).flatMap((point) => rotateVector(subtract(point, center), -angle)),
    );
  });
}

/** Reads an open arc, or a closed contour that runs clockwise. A whole circle has no edges. */
export function readSector(contour: Contour): Sector | undefined {
  const segments = contour.segments.filter(hasLength);
  const circles = segments.filter((each) => !isLine(each)).map(circleThrough);
  if (!circles.length) return undefined;
  const circle = circles.reduce((best, each) => (each.radius > best.radius ? each : best));
  const { center, radius } = circle;
  const isOuter = segments.map(
    (each) =>
      isArcAbout(each, circle) && distance(startOf(each), center) > (1 - CIRCLE_TOLERANCE) * radius,
  );
  const count = isOuter.filter(Boolean).length;
  const first = Math.max(
    isOuter.findIndex((each, i) => each && !isOuter.at(i - 1)),
    0,
  );
  const ordered = [...segments.slice(first), ...segments.slice(0, first)];
  const isOneArc = isOuter.filter((each, i) => each !== isOuter.at(i - 1)).length <= 2;
  if (!count || !isOneArc || (!contour.closed && count < segments.length)) return undefined;
  const edges = count < segments.length ? edgesIn(ordered.slice(count), circle) : [];
  const start = angleOf(startOf(ordered[0]), center);
  return edges && { ...circle, start, sweep: sweepOf(ordered.slice(0, count), center), edges };
}

/** A sector with straight edges, from the outer radius to `innerRadius`. */
export function plainSector(
  { center, radius }: Circle,
  innerRadius: number,
  start: number,
  sweep: number,
): Sector {
  const edge = [lineBetween([radius, 0], [innerRadius, 0])];
  return { center, radius, start, sweep, edges: [edge, edge] };
}

export function innerRadiusOf({ edges, radius }: Sector): number {
  return edges.length ? magnitude(endOf(edges[0][edges[0].length - 1])) : radius;
}

/** Two edges with the same commands, in which corners meet corners. */
function matchEdges(edges: Segment[][]): Segment[][] {
  const pieces = edges.map((edge) => {
    const at = edge.findIndex(isLine);
    const [from, to] = at < 0 ? [edge.length >> 1, edge.length >> 1] : [at, at + 1];
    const line = at < 0 ? lineBetween(startOf(edge[from]), startOf(edge[from])) : edge[at];
    return { before: edge.slice(0, from), line, after: edge.slice(to) };
  });
  return pieces.map(({ before, line, after }, side) => {
    const other = pieces[1 - side];
    const pad = (point: XY, count: number): Segment[] =>
      Array.from({ length: Math.max(count, 0) }, () => elevate(lineBetween(point, point)));
    return [
      ...before.map(elevate),
      ...pad(startOf(line), other.before.length - before.length),
      line,
      ...pad(endOf(line), other.after.length - after.length),
      ...after.map(elevate),
    ];
  });
}

function arcCubics(
  center: XY,
  radius: number,
  start: number,
  sweep: number,
  count: number,
): Segment[] {
  const step = sweep / count;
  const handle = (4 / 3) * Math.tan((step * RADIANS_PER_DEGREE) / 4) * radius;
  return Array.from({ length: count }, (_, i) => {
    const [u, v] = [i, i + 1].map((k) => directionAt(start + k * step));
    const [p, q] = [u, v].map((direction) => addScaled(center, direction, radius));
    return [
      ...p,
      ...addScaled(p, perpendicular(u), handle),
      ...addScaled(q, perpendicular(v), -handle),
      ...q,
    ];
  });
}

/** Moves the angles and the radii of a sector evenly. Both must be closed, or both bare arcs. */
export function sweepTrack(from: Sector, to: Sector): Track {
  const widest = Math.max(Math.abs(from.sweep), Math.abs(to.sweep));
  const count = Math.max(Math.ceil(widest / DEGREES_PER_CUBIC), 1);
  const edgePairs = from.edges.map((edge, i) => matchEdges([edge, to.edges[i]]));
  return {
    at(t) {
      const center = lerp(from.center, to.center, t);
      const [radius, start, sweep] = (['radius', 'start', 'sweep'] as const).map(
        (name) => from[name] + t * (to[name] - from[name]),
      );
      const outer = arcCubics(center, radius, start, sweep, count);
      if (!edgePairs.length) return contoursToPathData([contourFromSegments(outer)]);

      const local = edgePairs.map(([a, b]) =>
        a.map((segment, i) => segment.map((value, k) => value + t * (b[i][k] - value))),
      );
      const [first, last] = local.map((edge, i) =>
        edge.map((segment) =>
          pointsOf(segment).flatMap((point) => add(center, rotateVector(point, start + i * sweep))),
        ),
      );
      const tips = local.map((edge) => endOf(edge[edge.length - 1]));
      // A tip at the centre has no angle, and its arc has no size.
      const [lead, lag] = tips.map((tip) => (tip[0] > 0 ? angleOf(tip) : 0));
      const innerRadius = Math.max(tips[0][0], 0) && magnitude(tips[0]);
      const inner = arcCubics(center, innerRadius, start + sweep + lag, lead - lag - sweep, count);
      const back = first.map(reversePoints).reverse();
      inner[count - 1] = withEnds(inner[count - 1], startOf(inner[count - 1]), startOf(back[0]));
      return closeSubpath(
        contoursToPathData([contourFromSegments([...outer, ...last, ...inner, ...back])]),
      );
    },
  };
}
