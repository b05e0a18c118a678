import { throwArgumentError } from '../checks/arguments';
import { toContourSet } from '../contours/contour';
import { BoxTree } from '../curve/box-tree';
import type { Matrix } from '../curve/matrix';
import { distance, rotateVector } from '../curve/vector';
import { applyAlignment, type Alignment } from './alignment';
import type { Subpath } from './subpaths';
import { liesOn, matricesOf, transformPoint, type Symmetry } from './symmetry';
import type { VertexPair } from './vertex-pairs';

/** What it costs, beside a move by one radius, that one of two subpaths is open and the other closed. */
const OPEN_CLOSED_COST = 1;

function subpathWithVertex(subpaths: Subpath[], vertex: number): Subpath {
  const index = subpaths.findIndex(
    ({ firstVertex, vertexCount }) => vertex >= firstVertex && vertex < firstVertex + vertexCount,
  );
  return subpaths[index];
}

/** A subpath's partner, where that is known before the others are paired. */
export interface KnownPartner {
  partner: Subpath;
  /** The vertices that must meet, by their index in each subpath. */
  pairs: VertexPair[];
  /** What the two have in common. */
  shares?: 'whole' | 'stretches';
}

/** The subpaths that the `pairs` option forces together. */
export function forcedPartnersOf(
  from: Subpath[],
  to: Subpath[],
  pairs: VertexPair[],
): Map<Subpath, KnownPartner> {
  const forced = new Map<Subpath, KnownPartner>();
  const sources = new Map<Subpath, Subpath>();
  for (const pair of pairs) {
    const a = subpathWithVertex(from, pair[0]);
    const b = subpathWithVertex(to, pair[1]);
    const entry = forced.get(a) ?? { partner: b, pairs: [] };
    if (entry.partner !== b || (sources.get(b) ?? a) !== a) {
      throwArgumentError('pairs', 'such that each subpath has one partner', pair, RangeError);
    }
    entry.pairs.push([pair[0] - a.firstVertex, pair[1] - b.firstVertex]);
    forced.set(a, entry);
    sources.set(b, a);
  }
  return forced;
}

/** For each subpath, what each motion of a symmetry lays it on. One with no such image counts as its own. */
function imagesOf(subpaths: Subpath[], symmetry: Symmetry): Map<Subpath, Subpath[]> {
  const tolerance = 2 * symmetry.tolerance;
  const tree = new BoxTree(subpaths);
  const shapes = new Map(subpaths.map((each) => [each, toContourSet([each.contour])]));
  const imageOf = (subpath: Subpath, matrix: Matrix): Subpath => {
    const center = transformPoint(matrix, subpath.mass.center);
    let image: Subpath | undefined;
    tree.search([...center, ...center], tolerance, (other): undefined => {
      const [own, onto] = [shapes.get(subpath), shapes.get(other)];
      const isNear = distance(center, other.mass.center) <= tolerance;
      if (isNear && own && onto && image !== subpath && liesOn(matrix, own, onto, tolerance)) {
        image = other;
      }
    });
    return image ?? subpath;
  };
  const matrices = matricesOf(symmetry);
  return new Map(subpaths.map((each) => [each, matrices.map((matrix) => imageOf(each, matrix))]));
}

interface PairingRules {
  /** The mirror images of a pair are then a pair too, so two subpaths must lie on the same axes. */
  symmetry?: Symmetry;
  extraCostOf?(from: Subpath, to: Subpath): number;
}

/**
 * Pairs subpaths by their position, size and elongation once the paths are aligned. Those of the
 * shorter list choose, the largest first.
 */
export function pairSubpaths(
  from: Subpath[],
  to: Subpath[],
  alignment: Alignment,
  { symmetry, extraCostOf }: PairingRules = {},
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
    return (
      distance(center, b.mass.center) / unitB +
      2 * Math.abs(a.mass.radius / unitA - size) +
      size * distance(elongation, b.mass.elongation) +
      (extraCostOf?.(a, b) ?? 0) +
      (a.nearlyClosed === b.nearlyClosed ? 0 : OPEN_CLOSED_COST) +
      // Of two that are otherwise as good, the one that is nearer on the page wins.
      (1e-3 * moved) / unitB
    );
  };
  const images = new Map(symmetry && [...imagesOf(from, symmetry), ...imagesOf(to, symmetry)]);
  const orbitOf = (subpath: Subpath): Subpath[] => images.get(subpath) ?? [subpath];
  const lieAlike = (a: Subpath, b: Subpath): boolean =>
    orbitOf(a).every((image, i) => (image === a) === (orbitOf(b)[i] === b));

  const swap = to.length < from.length;
  const free = new Set(swap ? from : to);
  const choosers = new Set([...(swap ? to : from)].sort((p, q) => q.mass.radius - p.mass.radius));
  const partners = new Map<Subpath, Subpath>();
  for (const subpath of choosers) {
    let best: Subpath | undefined;
    let bestCost = Infinity;
    for (const other of free) {
      const cost = swap ? costOf(other, subpath) : costOf(subpath, other);
      if (cost < bestCost && lieAlike(subpath, other)) {
        best = other;
        bestCost = cost;
      }
    }
    for (const [i, chosen] of best ? orbitOf(best).entries() : []) {
      const chooser = orbitOf(subpath)[i];
      if (!free.has(chosen) || !choosers.delete(chooser)) continue;
      free.delete(chosen);
      if (swap) partners.set(chosen, chooser);
      else partners.set(chooser, chosen);
    }
  }
  return partners;
}
