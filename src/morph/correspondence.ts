import { nearestAmong } from '../curve/nearest';
import { distance } from '../curve/vector';
import { applyAlignment, type Alignment } from './alignment';
import { blendOf, keepSmooth, type Blend } from './blend';
import { featuresOf } from './features';
import { knotOf, knotsOf, uniformKnotsOf, type Knot } from './knots';
import { Lattice, type LatticeCell } from './lattice';
import type { Outline } from './outline';
import { routesOf } from './routes';
import { selfIntersectionsOf, type SelfIntersections } from './self-intersections';
import { throwPairOrderError } from './vertex-pairs';

/** Two contours that are to be morphed. */
export interface ContourPair {
  a: Outline;
  b: Outline;
  alignment: Alignment;
  /** The fractions that must meet. */
  constraints: Knot[];
  /** Brings a blend into the rotating coordinates in which its points go straight. */
  unrotate(blend: Blend): Blend;
}

/** A walk, with what comes of it. */
interface Attempt {
  cells: LatticeCell[];
  cost: number;
  blend: Blend;
  selfIntersections: SelfIntersections;
}

/** A copy is nowhere more than this fraction of its radius from where even speed would put it. */
const MAX_COPY_ERROR = 0.01;

/** How often a walk is tried again, with the cells that caused a self-intersection made more costly. */
const MAX_RETRIES = 16;
/** By how much, and how many cells to each side. These were tuned on logos, as were the lattice's weights. */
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
  for (let i = 0; i <= 64; i++) {
    if (
      distance(
        applyAlignment(alignment, a.pointAtFraction(i / 64)),
        b.pointAtFraction(offset + i / 64),
      ) >
      MAX_COPY_ERROR * alignment.to.radius
    ) {
      return undefined;
    }
  }
  const mismatches = constraints.map(([p, q]) => q - p - offset);
  return mismatches.every((mismatch) => Math.abs(mismatch - Math.round(mismatch)) < 1e-6)
    ? [
        [0, offset],
        [1, offset + 1],
      ]
    : undefined;
}

/** Having no self-intersection is worth a higher cost, and having fewer is worth a little. */
function isBetter(one: Attempt, other: Attempt): boolean {
  const badness = ({ cost, selfIntersections: { steps, crossings } }: Attempt): number =>
    cost + 0.3 * Math.sign(steps) + 0.1 * steps + 0.005 * crossings.length;
  return badness(one) < badness(other);
}

function searchLattice(pair: ContourPair): [blend: Blend, cost: number] | undefined {
  const { a, b, alignment, constraints } = pair;
  const closed = a.closed && b.closed;
  const smoothBlendOf = (knots: Knot[]): Blend => {
    const blend = pair.unrotate(blendOf(a, b, knots));
    keepSmooth(blend, closed);
    return blend;
  };
  const plain: Knot[] | undefined =
    a.length && b.length
      ? knotsOfCopy(pair)
      : [
          [0, 0],
          [1, 1],
        ];
  if (plain) return [smoothBlendOf(plain), -Infinity];

  const [requiredA, requiredB] = [0, 1].map((side) =>
    constraints.map((constraint) => constraint[side]),
  );
  const lattice = new Lattice(
    featuresOf(a, alignment.from, alignment.angle, requiredA),
    featuresOf(b, alignment.to, 0, requiredB),
  );
  const searched = a.segments.length + b.segments.length <= MAX_SEARCHED_SEGMENTS;
  const walk = (route: LatticeCell[]): [LatticeCell[], number] => {
    const legs = route.slice(1).map((cell, k) => lattice.walk(route[k], cell));
    return [
      [route[0], ...legs.flatMap(([cells]) => cells)],
      legs.reduce((sum, [, cost]) => sum + cost, 0),
    ];
  };
  const attempt = (route: LatticeCell[], cells: LatticeCell[], cost: number): Attempt => {
    const blend = smoothBlendOf(knotsOf(lattice, cells, route));
    return {
      cells,
      cost,
      blend,
      selfIntersections: searched
        ? selfIntersectionsOf(blend, closed)
        : { steps: 0, crossings: [] },
    };
  };

  const inOrder = (route: LatticeCell[]): boolean =>
    route.every(([, j], k) => !k || j >= route[k - 1][1]);
  const routes = routesOf(a, b, constraints, lattice)
    .filter(inOrder)
    .slice(0, constraints.length ? 1 : undefined)
    .map((route) => ({ route, walked: walk(route) }));
  if (!routes.length) return undefined;
  routes.sort((p, q) => p.walked[1] - q.walked[1]);
  const [{ route: first, walked }] = routes;
  const knots = uniformKnotsOf(lattice, walked[0], first, closed);
  const uniform = knots && searched && smoothBlendOf(knots);
  if (uniform && !selfIntersectionsOf(uniform, closed).steps) return [uniform, walked[1]];

  let best = attempt(first, ...walked);
  let last = best;
  for (let retry = 1; retry <= MAX_RETRIES && best.selfIntersections.steps; retry++) {
    const { knots } = last.blend;
    const sums = last.cells.map((cell) => knotOf(lattice, cell)).map(([p, q]) => p + q);
    const crossingCells = new Set<number>();
    for (const verb of last.selfIntersections.crossings) {
      const [start, end] = [verb - 1, verb].map((k) => knots[k][0] + knots[k][1]);
      sums.forEach((sum, k) => {
        if (sum <= end && (sums[k + 1] ?? sum) >= start) crossingCells.add(k);
      });
    }
    for (const k of crossingCells) lattice.penalize(last.cells[k], PENALTY_RADIUS, PENALTY);
    const { route } = routes[retry % routes.length];
    // A walk's own cost holds the penalties by now. Each round strays a little farther from the best.
    last = attempt(route, walk(route)[0], walked[1] + 0.005 * retry);
    if (isBetter(last, best)) best = last;
  }
  return [best.blend, best.cost];
}

/**
 * Cuts two contours into the same segments, so that one turns into the other with few self-intersections and
 * little motion. The `candidates` are the directions that the second may be run in.
 */
export function findCorrespondence(candidates: ContourPair[]): Blend {
  let best: ReturnType<typeof searchLattice>;
  for (const pair of candidates) {
    const found = searchLattice(pair);
    if (found && (!best || found[1] < best[1])) best = found;
  }
  return best ? best[0] : throwPairOrderError();
}
