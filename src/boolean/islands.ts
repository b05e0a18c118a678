import { groupBy } from '../collections/group-by';
import type { Contour, ContourSet } from '../contours/contour';
import { monotonePiecesOf } from '../contours/monotone-pieces';
import { BoxTree } from '../curve/box-tree';
import { emptyExtent, growExtent, type Extent } from '../curve/extent';

interface IslandMember {
  contour: Contour;
  extent: Extent;
  /** Its parent in a union–find forest. The root, which stands for the island, has none. */
  parent?: IslandMember;
}

function findRoot(member: IslandMember): IslandMember {
  let root = member;
  while (root.parent) {
    root.parent = root.parent.parent ?? root.parent;
    root = root.parent;
  }
  return root;
}

function union(a: IslandMember, b: IslandMember): void {
  const [first, second] = [findRoot(a), findRoot(b)];
  if (first !== second) second.parent = first;
}

function containsExtent(outer: Extent, inner: Extent): boolean {
  return (
    outer[0] <= inner[0] && outer[1] <= inner[1] && outer[2] >= inner[2] && outer[3] >= inner[3]
  );
}

/**
 * Sorts closed contours into groups whose fills are more than `margin` apart. Clipper visits every
 * edge that its sweep line crosses at each vertex, so a wide drawing is far quicker group by group.
 *
 * Two fills meet only if their contours do or one lies in the other, and both are judged by boxes.
 */
export function islandsOf(contourSet: ContourSet, margin: number): Contour[][] {
  const members = new Map<Contour, IslandMember>();
  const pieces = monotonePiecesOf(contourSet);
  const memberByPiece = pieces.items.map(({ segment, extent }) => {
    const contour = contourSet.contourBySegment[segment];
    const member = members.get(contour) ?? { contour, extent: emptyExtent() };
    members.set(contour, member);
    growExtent(member.extent, extent);
    return member;
  });

  const tree = new BoxTree([...members.values()]);
  for (const member of tree.items) {
    tree.search(member.extent, 0, (other): undefined => {
      if (containsExtent(other.extent, member.extent)) union(other, member);
    });
  }
  for (const { extent, index } of pieces.items) {
    pieces.search(extent, margin, (other): undefined => {
      union(memberByPiece[other.index], memberByPiece[index]);
    });
  }

  return [...groupBy(tree.items, findRoot).values()].map((island) =>
    island.map(({ contour }) => contour),
  );
}
