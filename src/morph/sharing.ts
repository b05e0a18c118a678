import { MeasuredContour } from '../contours/measured-contour';
import { BoxTree } from '../curve/box-tree';
import { largerSide } from '../curve/extent';
import type { MorphContext } from './context';
import { coversContour, findStretches, type Stretch } from './stretches';
import { isHole, type Subpath } from './subpaths';
import type { MorphEnd } from './track';

/** What the subpaths of two paths have in common. */
export interface Sharing {
  /** The subpaths that both have. */
  wholes: Map<Subpath, Subpath>;
  /** The other subpaths. */
  rest: Record<MorphEnd, Subpath[]>;
  /** The stretches that those share, and their measured contours in the first path. */
  stretches: Stretch[];
  measured: MeasuredContour[];
}

function pairDots(from: Subpath[], to: Subpath[], tolerance: number): [Subpath, Subpath][] {
  const [a, b] = [from, to].map((subpaths) =>
    subpaths.filter(({ extent }) => largerSide(extent) <= tolerance),
  );
  const tree = new BoxTree(b);
  const pairs: [Subpath, Subpath][] = [];
  for (const dot of a) {
    tree.search(dot.extent, tolerance, (other): undefined => void pairs.push([dot, other]));
  }
  return pairs;
}

export function findSharing(
  from: Subpath[],
  to: Subpath[],
  { tolerance, paint, isLineArt }: MorphContext,
): Sharing {
  const [a, b] = [from, to].map((subpaths) =>
    subpaths.map(({ contour }) => new MeasuredContour(contour)),
  );
  const all = findStretches(a, b, tolerance);
  const candidates = all
    .filter((stretch) => [0, 1].every((side) => coversContour(stretch, side, tolerance)))
    .sort((p, q) => p.error - q.error)
    .map((stretch) => [from[stretch.from], to[stretch.to]]);
  const wholes = new Map<Subpath, Subpath>();
  const taken = new Set<Subpath>();
  for (const [p, q] of [...candidates, ...pairDots(from, to, tolerance)]) {
    // A filled outline can become a hole where it stands only if nothing inside it must change with it.
    const changesRole =
      !isLineArt && isHole(p) !== isHole(q) && (paint || p.children.length + q.children.length);
    if (taken.has(p) || taken.has(q) || changesRole) continue;
    wholes.set(p, q);
    taken.add(p).add(q);
  }
  const [restA, restB] = [from, to].map((subpaths) => subpaths.filter((each) => !taken.has(each)));
  const [indexA, indexB] = [restA, restB].map((rest) => new Map(rest.map((each, i) => [each, i])));
  const stretches = all.flatMap((stretch) => {
    const [p, q] = [indexA.get(from[stretch.from]), indexB.get(to[stretch.to])];
    return p === undefined || q === undefined ? [] : [{ ...stretch, from: p, to: q }];
  });
  return {
    wholes,
    rest: { from: restA, to: restB },
    stretches,
    measured: a.filter((_, i) => !taken.has(from[i])),
  };
}

/** For each subpath that shares stretches, how much it shares with each subpath of the other path. */
export function sharersOf({ rest, stretches }: Sharing): Map<Subpath, Map<Subpath, number>> {
  const sharers = new Map<Subpath, Map<Subpath, number>>();
  for (const { from, to, length } of stretches) {
    const pair = [rest.from[from], rest.to[to]];
    for (const side of [0, 1]) {
      const lengths = sharers.get(pair[side]) ?? new Map<Subpath, number>();
      sharers.set(
        pair[side],
        lengths.set(pair[1 - side], (lengths.get(pair[1 - side]) ?? 0) + length),
      );
    }
  }
  return sharers;
}
