import { throwArgumentError } from '../checks/arguments';
import { distance } from '../curve/vector';
import type { Part } from './subpaths';
import type { Pair } from './vertex-pairs';
import { carry, turned, type Pose } from './alignment';

/** What it costs, beside a move by one radius, that one of two parts is open and the other closed. */
const UNLIKE = 1;

/** The parts that pinned vertices tie together, with those vertices by their index in each part. */
export function tiesOf(
  from: Part[],
  to: Part[],
  pairs: Pair[],
): Map<Part, [partner: Part, pairs: Pair[]]> {
  const ties = new Map<Part, [Part, Pair[]]>();
  const tied = new Map<Part, Part>();
  for (const pair of pairs) {
    const [a, b] = [from, to].map(
      (parts, k) =>
        parts.filter(
          ({ firstVertex, vertexCount }) =>
            pair[k] >= firstVertex && pair[k] < firstVertex + vertexCount,
        )[0],
    );
    const tie = ties.get(a) ?? [b, []];
    if (tie[0] !== b || (tied.get(b) ?? a) !== a) {
      throwArgumentError('pairs', 'such that each subpath has one partner', pair, RangeError);
    }
    tie[1].push([pair[0] - a.firstVertex, pair[1] - b.firstVertex]);
    ties.set(a, tie);
    tied.set(b, a);
  }
  return ties;
}

/**
 * Pairs parts that have the same role, by their place, size and lie once the shapes lie on each other.
 * Those of the shorter list choose, the largest first.
 */
export function pairUp(from: Part[], to: Part[], pose: Pose, alike: boolean): Map<Part, Part> {
  const unitA = pose.from.radius || 1;
  const unitB = pose.to.radius || 1;
  const carried = new Map(
    from.map((part) => [
      part,
      [carry(pose, part.mass.center), turned(part.mass.lie, 2 * pose.angle)],
    ]),
  );
  const costOf = (a: Part, b: Part): number => {
    const [center, lie] = carried.get(a) ?? [];
    const size = b.mass.radius / unitB;
    const moved = distance(a.mass.center, b.mass.center) + Math.abs(a.mass.radius - b.mass.radius);
    // A part that both shapes have stays, unless they move as wholes.
    if (!alike && moved + b.mass.radius * distance(a.mass.lie, b.mass.lie) < 1e-3 * b.mass.radius) {
      return -1;
    }
    return (
      distance(center, b.mass.center) / unitB +
      2 * Math.abs(a.mass.radius / unitA - size) +
      size * distance(lie, b.mass.lie) +
      (a.round === b.round ? 0 : UNLIKE) +
      // Of two that are otherwise as good, the one that is nearer on the page wins.
      (1e-3 * moved) / unitB
    );
  };

  const swap = to.length < from.length;
  const free = new Set(swap ? from : to);
  const chosen = new Set<Part>();
  const partners = new Map<Part, Part>();
  const choosers = [...(swap ? to : from)].sort((p, q) => q.mass.radius - p.mass.radius);
  // Those that stay choose first, so that no other takes their place.
  for (const most of [0, Infinity]) {
    for (const part of choosers) {
      let best: Part | undefined;
      let least = most;
      for (const other of chosen.has(part) ? [] : free) {
        const cost = swap ? costOf(other, part) : costOf(part, other);
        if (cost < least) [best, least] = [other, cost];
      }
      if (!best) continue;
      free.delete(best);
      chosen.add(part);
      partners.set(swap ? best : part, swap ? part : best);
    }
  }
  return partners;
}
