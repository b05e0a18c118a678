import { nearestAmong } from '../curve/nearest';
import { distance } from '../curve/vector';
import { anchorOf, anchorsOf, evenAnchorsOf, type Anchor } from './knots';
import { blendOf, keepSmooth, type Blend } from './blend';
import { featuresOf } from './features';
import { Lattice, type Cell } from './lattice';
import type { Outline } from './outline';
import { refuseOrder } from './vertex-pairs';
import { carry, type Pose } from './alignment';
import { routesOf } from './routes';
import { tanglesOf, type Tangles } from './self-intersections';

/** Two outlines that are to be morphed. */
export interface Couple {
  a: Outline;
  b: Outline;
  pose: Pose;
  /** The shares that must meet. */
  pins: Anchor[];
  /** Brings a blend into the frame in which its points go straight. */
  settle(blend: Blend): Blend;
}

/** A walk, with what comes of it. */
interface Attempt {
  cells: Cell[];
  cost: number;
  blend: Blend;
  tangles: Tangles;
}

/** A copy is nowhere more than this share of its radius from where even speed would put it. */
const COPY = 0.01;

/** How often a walk is tried again, with the cells that tangled made dearer. */
const RETRIES = 16;
/** By how much, and how many cells to each side. These were tuned on logos, as were the lattice's weights. */
const PENALTY = 0.003;
const PENALTY_REACH = 2;
/** Past this many segments, the first walk is taken as it is. */
const MOST_SEARCHED = 1000;

/** The anchors of an outline and its copy, which need no search; nothing, if they are no copies. */
function anchorsOfCopy({ a, b, pose, pins }: Couple): Anchor[] | undefined {
  const [{ segment, t }] = nearestAmong(b.segments, carry(pose, a.pointAt(0)));
  let offset = b.closed && a.closed ? b.shareAt(segment, t) : 0;
  offset = b.stops.find((stop) => Math.abs(stop - offset) < COPY / 100) ?? offset;
  for (let i = 0; i <= 64; i++) {
    if (
      distance(carry(pose, a.pointAt(i / 64)), b.pointAt(offset + i / 64)) >
      COPY * pose.to.radius
    ) {
      return undefined;
    }
  }
  const slips = pins.map(([p, q]) => q - p - offset);
  return slips.every((slip) => Math.abs(slip - Math.round(slip)) < 1e-6)
    ? [
        [0, offset],
        [1, offset + 1],
      ]
    : undefined;
}

/** No tangle at all is worth a detour, and fewer tangles a smaller one. */
function isBetter(one: Attempt, other: Attempt): boolean {
  const badness = ({ cost, tangles: { steps, crossings } }: Attempt): number =>
    cost + 0.3 * Math.sign(steps) + 0.1 * steps + 0.005 * crossings.length;
  return badness(one) < badness(other);
}

function search(couple: Couple): [blend: Blend, cost: number] | undefined {
  const { a, b, pose, pins } = couple;
  const closed = a.closed && b.closed;
  const build = (anchors: Anchor[]): Blend => {
    const blend = couple.settle(blendOf(a, b, anchors));
    keepSmooth(blend, closed);
    return blend;
  };
  const plain: Anchor[] | undefined =
    a.length && b.length
      ? anchorsOfCopy(couple)
      : [
          [0, 0],
          [1, 1],
        ];
  if (plain) return [build(plain), -Infinity];

  const [pinsA, pinsB] = [0, 1].map((side) => pins.map((pin) => pin[side]));
  const lattice = new Lattice(
    featuresOf(a, pose.from, pose.angle, pinsA),
    featuresOf(b, pose.to, 0, pinsB),
  );
  const searched = a.segments.length + b.segments.length <= MOST_SEARCHED;
  const walk = (route: Cell[]): [Cell[], number] => {
    const legs = route.slice(1).map((cell, k) => lattice.walk(route[k], cell));
    return [
      [route[0], ...legs.flatMap(([cells]) => cells)],
      legs.reduce((sum, [, cost]) => sum + cost, 0),
    ];
  };
  const attempt = (route: Cell[], cells: Cell[], cost: number): Attempt => {
    const blend = build(anchorsOf(lattice, cells, route));
    return {
      cells,
      cost,
      blend,
      tangles: searched ? tanglesOf(blend, closed) : { steps: 0, crossings: [] },
    };
  };

  const inOrder = (route: Cell[]): boolean => route.every(([, j], k) => !k || j >= route[k - 1][1]);
  const routes = routesOf(a, b, pins, lattice)
    .filter(inOrder)
    .slice(0, pins.length ? 1 : undefined)
    .map((route) => ({ route, walked: walk(route) }));
  if (!routes.length) return undefined;
  routes.sort((p, q) => p.walked[1] - q.walked[1]);
  const [{ route: first, walked }] = routes;
  const anchors = evenAnchorsOf(lattice, walked[0], first, closed);
  const even = anchors && searched && build(anchors);
  if (even && !tanglesOf(even, closed).steps) return [even, walked[1]];

  let best = attempt(first, ...walked);
  let last = best;
  for (let retry = 1; retry <= RETRIES && best.tangles.steps; retry++) {
    const { cuts } = last.blend;
    const sums = last.cells.map((cell) => anchorOf(lattice, cell)).map(([p, q]) => p + q);
    const tangled = new Set<number>();
    for (const verb of last.tangles.crossings) {
      const [start, end] = [verb - 1, verb].map((k) => cuts[k][0] + cuts[k][1]);
      sums.forEach((sum, k) => {
        if (sum <= end && (sums[k + 1] ?? sum) >= start) tangled.add(k);
      });
    }
    for (const k of tangled) lattice.penalize(last.cells[k], PENALTY_REACH, PENALTY);
    const { route } = routes[retry % routes.length];
    // A walk's own cost holds the penalties by now. Each round strays a little farther from the best.
    last = attempt(route, walk(route)[0], walked[1] + 0.005 * retry);
    if (isBetter(last, best)) best = last;
  }
  return [best.blend, best.cost];
}

/**
 * Cuts two outlines into the same segments, so that one turns into the other with few tangles and
 * little motion. `couples` are the directions that the second may be run in.
 */
export function correspond(couples: Couple[]): Blend {
  let best: ReturnType<typeof search>;
  for (const couple of couples) {
    const found = search(couple);
    if (found && (!best || found[1] < best[1])) best = found;
  }
  return best ? best[0] : refuseOrder();
}
