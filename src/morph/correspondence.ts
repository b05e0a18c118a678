import type { MeasuredContour } from '../contours/measured-contour';
import { nearestAmong } from '../curve/nearest';
import { distance } from '../curve/vector';
import { applyAlignment, type Alignment } from './alignment';
import { blendOf, keepSmooth, type Blend, type MeasuredBlend } from './blend';
import { featuresOf } from './features';
import { END_TO_END, knotOf, knotsOf, uniformKnotsOf, withFixedRuns, type Knot } from './knots';
import { Lattice, type LatticeCell } from './lattice';
import { routesOf } from './routes';
import { selfIntersectionsOf, type SelfIntersections } from './self-intersections';
import { throwPairOrderError } from './vertex-pairs';

/** Two contours that are to be morphed. */
export interface ContourPair {
  a: MeasuredContour;
  b: MeasuredContour;
  alignment: Alignment;
  /** The fractions that must meet. */
  constraints: Knot[];
  /** Brings the second contour's points into the rotating coordinates in which its points go straight. */
  unrotate(xy: number[]): number[];
  /** Runs of knots that the blend must follow exactly. The ends of each are among the constraints. */
  fixedRuns?: Knot[][];
}

/** The cells of the lattice from the start of a route to its end. */
interface Walk {
  cells: LatticeCell[];
  cost: number;
}

/** A walk, with what comes of it. */
interface Attempt extends Walk {
  blend: MeasuredBlend;
  selfIntersections: SelfIntersections;
}

/** A copy is nowhere more than this fraction of its radius from where even speed would put it. */
const MAX_COPY_ERROR = 0.01;
/** That is tested at the ends of this many intervals. */
const COPY_INTERVALS = 64;

/**
 * How often a walk is tried again, with the cells that caused a self-intersection made more costly.
 */
const MAX_RETRIES = 16;
/**
 * By how much, and how many cells to each side. These were tuned on logos, as were the lattice's
 * weights.
 */
const PENALTY = 0.003;
const PENALTY_RADIUS = 2;
/** Past this many segments, the first walk is taken as it is. */
const MAX_SEARCHED_SEGMENTS = 1000;

/** The knots of a contour and its copy, which need no search; nothing, if they are no copies. */
function knotsOfCopy({ a, b, alignment, constraints }: ContourPair): Knot[] | undefined {
  const [{ segment, t }] = nearestAmong(
    b.segments,
    applyAlignment(alignment, a.pointAtFraction(0)),
  );
  let offset = b.closed && a.closed ? b.fractionAt(segment, t) : 0;
  offset =
    b.vertexFractions.find((fraction) => Math.abs(fraction - offset) < MAX_COPY_ERROR / 100) ??
    offset;
  for (let i = 0; i <= COPY_INTERVALS; i++) {
    const fraction = i / COPY_INTERVALS;
    const aligned = applyAlignment(alignment, a.pointAtFraction(fraction));
    const error = distance(aligned, b.pointAtFraction(offset + fraction));
    if (error > MAX_COPY_ERROR * alignment.to.radius) return undefined;
  }
  const isWholeLaps = (laps: number): boolean => Math.abs(laps - Math.round(laps)) < 1e-6;
  if (!constraints.every(([p, q]) => isWholeLaps(q - p - offset))) return undefined;
  return [
    [0, offset],
    [1, offset + 1],
  ];
}

/** Having no self-intersection is worth a higher cost, and having fewer is worth a little. */
function isBetter(one: Attempt, other: Attempt): boolean {
  const badness = ({ cost, selfIntersections: { steps, crossings } }: Attempt): number =>
    cost + 0.3 * Math.sign(steps) + 0.1 * steps + 0.005 * crossings.length;
  return badness(one) < badness(other);
}

function isInOrder(route: LatticeCell[]): boolean {
  return route.every(([, j], k) => k === 0 || j >= route[k - 1][1]);
}

/** The cheapest walk through all the cells of a route. */
function walkRoute(lattice: Lattice, route: LatticeCell[]): Walk {
  const legs = route.slice(1).map((cell, k) => lattice.walk(route[k], cell));
  return {
    cells: [route[0], ...legs.flatMap(([cells]) => cells)],
    cost: legs.reduce((sum, [, cost]) => sum + cost, 0),
  };
}

/** Makes the cells of the segments that cross more costly, so that the next walk avoids them. */
function penalizeCrossings(lattice: Lattice, { cells, blend, selfIntersections }: Attempt): void {
  // The sum of a knot's two fractions never falls, so it orders knots and cells alike.
  const progressOf = ([p, q]: Knot): number => p + q;
  const progress = cells.map((cell) => progressOf(knotOf(lattice, cell)));
  const crossingCells = new Set<number>();
  for (const verb of selfIntersections.crossings) {
    const start = progressOf(blend.knots[verb - 1]);
    const end = progressOf(blend.knots[verb]);
    progress.forEach((here, k) => {
      if (here <= end && (progress[k + 1] ?? here) >= start) crossingCells.add(k);
    });
  }
  for (const k of crossingCells) lattice.penalize(cells[k], PENALTY_RADIUS, PENALTY);
}

/** The best blend of a pair; nothing, if its constraints are out of order. */
export function searchLattice(pair: ContourPair): [blend: Blend, cost: number] | undefined {
  const { a, b, alignment, constraints } = pair;
  const closed = a.closed && b.closed;
  const smoothBlendOf = (knots: readonly Knot[]): MeasuredBlend => {
    const blend = blendOf(a, b, withFixedRuns(knots, pair.fixedRuns ?? []));
    blend.to = pair.unrotate(blend.to);
    keepSmooth(blend, closed);
    return blend;
  };
  const plain = a.length && b.length ? knotsOfCopy(pair) : END_TO_END;
  if (plain) return [smoothBlendOf(plain), -Infinity];

  const requiredA = constraints.map(([p]) => p);
  const requiredB = constraints.map(([, q]) => q);
  const lattice = new Lattice(
    featuresOf(a, alignment.from, alignment.angle, requiredA),
    featuresOf(b, alignment.to, 0, requiredB),
  );
  const searched = a.segments.length + b.segments.length <= MAX_SEARCHED_SEGMENTS;
  const attempt = (route: LatticeCell[], { cells, cost }: Walk): Attempt => {
    const blend = smoothBlendOf(knotsOf(lattice, cells, route));
    const selfIntersections = searched
      ? selfIntersectionsOf(blend, closed)
      : { steps: 0, crossings: [] };
    return { cells, cost, blend, selfIntersections };
  };

  const possible = routesOf(a, b, constraints, lattice).filter(isInOrder);
  const routes = (constraints.length ? possible.slice(0, 1) : possible)
    .map((route) => ({ route, walk: walkRoute(lattice, route) }))
    .sort((p, q) => p.walk.cost - q.walk.cost);
  if (!routes.length) return undefined;
  const [cheapest] = routes;
  const uniformKnots = uniformKnotsOf(lattice, cheapest.walk.cells, cheapest.route, closed);
  if (uniformKnots && searched) {
    const uniform = smoothBlendOf(uniformKnots);
    if (selfIntersectionsOf(uniform, closed).steps === 0) return [uniform, cheapest.walk.cost];
  }

  let best = attempt(cheapest.route, cheapest.walk);
  let last = best;
  for (let retry = 1; retry <= MAX_RETRIES && best.selfIntersections.steps > 0; retry++) {
    penalizeCrossings(lattice, last);
    const { route } = routes[retry % routes.length];
    // A walk's own cost holds the penalties by now. Each retry strays a little farther from the
    // best.
    const cost = cheapest.walk.cost + 0.005 * retry;
    last = attempt(route, { cells: walkRoute(lattice, route).cells, cost });
    if (isBetter(last, best)) best = last;
  }
  return [best.blend, best.cost];
}

/**
 * Cuts two contours into the same segments, so that one turns into the other with few
 * self-intersections and little motion. The `candidates` are the directions that the second may be
 * run in.
 */
export function findCorrespondence(candidates: ContourPair[]): Blend {
  let best: ReturnType<typeof searchLattice>;
  for (const pair of candidates) {
    const found = searchLattice(pair);
    if (found && (!best || found[1] < best[1])) best = found;
  }
  return best ? best[0] : throwPairOrderError();
}
