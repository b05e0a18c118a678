import { throwArgumentError } from '../checks/arguments';
import { distance, rotateVector } from '../curve/vector';
import { applyAlignment, type Alignment } from './alignment';
import type { Subpath } from './subpaths';
import type { VertexPair } from './vertex-pairs';

/**
 * What it costs, beside a move by one radius, that one of two subpaths is open and the other
 * closed.
 */
const OPEN_CLOSED_COST = 1;

/** Two subpaths are the same if they differ by less than this share of their radius. */
const STAYING_SHARE = 1e-3;

function subpathWithVertex(subpaths: Subpath[], vertex: number): Subpath {
  const index = subpaths.findIndex(
    ({ firstVertex, vertexCount }) => vertex >= firstVertex && vertex < firstVertex + vertexCount,
  );
  return subpaths[index];
}

/**
 * The subpaths that the `pairs` option forces together, with those vertices by their index in each
 * subpath.
 */
export function forcedPartnersOf(
  from: Subpath[],
  to: Subpath[],
  pairs: VertexPair[],
): Map<Subpath, [partner: Subpath, pairs: VertexPair[]]> {
  const forced = new Map<Subpath, [Subpath, VertexPair[]]>();
  const sources = new Map<Subpath, Subpath>();
  for (const pair of pairs) {
    const a = subpathWithVertex(from, pair[0]);
    const b = subpathWithVertex(to, pair[1]);
    const entry = forced.get(a) ?? [b, []];
    if (entry[0] !== b || (sources.get(b) ?? a) !== a) {
      throwArgumentError('pairs', 'such that each subpath has one partner', pair, RangeError);
    }
    entry[1].push([pair[0] - a.firstVertex, pair[1] - b.firstVertex]);
    forced.set(a, entry);
    sources.set(b, a);
  }
  return forced;
}

/**
 * Pairs subpaths that have the same role, by their position, size and elongation once the paths are
 * aligned. Those of the shorter list choose, the largest first.
 */
export function pairSubpaths(
  from: Subpath[],
  to: Subpath[],
  alignment: Alignment,
  similar: boolean,
): Map<Subpath, Subpath> {
  const unitA = alignment.from.radius || 1;
  const unitB = alignment.to.radius || 1;
  const aligned = new Map(
    from.map((subpath) => [
      subpath,
      [
        applyAlignment(alignment, subpath.mass.center),
        rotateVector(subpath.mass.elongation, 2 * alignment.angle),
      ],
    ]),
  );
  const costOf = (a: Subpath, b: Subpath): number => {
    const [center, elongation] = aligned.get(a) ?? [];
    const size = b.mass.radius / unitB;
    const moved = distance(a.mass.center, b.mass.center) + Math.abs(a.mass.radius - b.mass.radius);
    // A subpath that both paths have stays, unless they move as wholes.
    if (
      !similar &&
      moved + b.mass.radius * distance(a.mass.elongation, b.mass.elongation) <
        STAYING_SHARE * b.mass.radius
    ) {
      return -1;
    }
    return (
      distance(center, b.mass.center) / unitB +
      2 * Math.abs(a.mass.radius / unitA - size) +
      size * distance(elongation, b.mass.elongation) +
      (a.nearlyClosed === b.nearlyClosed ? 0 : OPEN_CLOSED_COST) +
      // Of two that are otherwise as good, the one that is nearer on the page wins.
      (1e-3 * moved) / unitB
    );
  };

  const swap = to.length < from.length;
  const free = new Set(swap ? from : to);
  const chosen = new Set<Subpath>();
  const partners = new Map<Subpath, Subpath>();
  const choosers = [...(swap ? to : from)].sort((p, q) => q.mass.radius - p.mass.radius);
  // Those that stay choose first, so that no other takes their place.
  for (const maxCost of similar ? [Infinity] : [0, Infinity]) {
    for (const subpath of choosers) {
      if (chosen.has(subpath)) continue;
      let best: Subpath | undefined;
      let bestCost = maxCost;
      for (const other of free) {
        // One that stays has its partner in its own place.
        if (
          !maxCost &&
          distance(subpath.mass.center, other.mass.center) >
            STAYING_SHARE * (swap ? subpath : other).mass.radius
        ) {
          continue;
        }
        const cost = swap ? costOf(other, subpath) : costOf(subpath, other);
        if (cost < bestCost) {
          best = other;
          bestCost = cost;
        }
      }
      if (!best) continue;
      free.delete(best);
      chosen.add(subpath);
      if (swap) partners.set(best, subpath);
      else partners.set(subpath, best);
    }
  }
  return partners;
}
