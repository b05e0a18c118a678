import { refuse } from '../check';
import { gap } from '../curve/vector';
import type { Part } from './parts';
import type { Pair } from './pins';
import { carry, type Pose } from './turn';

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
      refuse('pairs', 'such that each subpath has one partner', pair, RangeError);
    }
    tie[1].push([pair[0] - a.firstVertex, pair[1] - b.firstVertex]);
    ties.set(a, tie);
    tied.set(b, a);
  }
  return ties;
}

/**
 * Pairs parts that have the same role, by their place and size once the shapes lie on each other.
 * Those of the shorter list choose, the largest first.
 */
export function pairUp(from: Part[], to: Part[], pose: Pose): Map<Part, Part> {
  const unitA = pose.from.radius || 1;
  const unitB = pose.to.radius || 1;
  const centers = new Map(from.map((part) => [part, carry(pose, part.mass.center)]));
  const costOf = (a: Part, b: Part): number =>
    gap(centers.get(a) ?? b.mass.center, b.mass.center) / unitB +
    // Of two that are otherwise as good, the one that is nearer on the page wins.
    (1e-3 * gap(a.mass.center, b.mass.center)) / unitB +
    2 * Math.abs(a.mass.radius / unitA - b.mass.radius / unitB) +
    (a.round === b.round ? 0 : UNLIKE);

  const swap = to.length < from.length;
  const free = new Set(swap ? from : to);
  const partners = new Map<Part, Part>();
  for (const part of [...(swap ? to : from)].sort((p, q) => q.mass.radius - p.mass.radius)) {
    let best = part;
    let least = Infinity;
    for (const other of free) {
      const cost = swap ? costOf(other, part) : costOf(part, other);
      if (cost < least) [best, least] = [other, cost];
    }
    free.delete(best);
    partners.set(swap ? best : part, swap ? part : best);
  }
  return partners;
}
