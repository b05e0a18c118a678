import { groupBy } from '../collections/group-by';
import type { Contour, Figure } from '../contours/contour';
import { piecesOf } from '../contours/monotone-pieces';
import { BoxTree } from '../curve/box-tree';
import { emptyExtent, growExtent, type Extent } from '../curve/extent';

interface Member {
  contour: Contour;
  extent: Extent;
  /** Leads towards the member that stands for the island. That one has none. */
  link?: Member;
}

function headOf(member: Member): Member {
  let head = member;
  while (head.link) {
    head.link = head.link.link ?? head.link;
    head = head.link;
  }
  return head;
}

function join(a: Member, b: Member): void {
  const [first, second] = [headOf(a), headOf(b)];
  if (first !== second) second.link = first;
}

function holds(outer: Extent, inner: Extent): boolean {
  return outer.every((side, i) => (i < 2 ? side <= inner[i] : side >= inner[i]));
}

/**
 * Sorts closed contours into groups whose fills are more than `reach` apart. Clipper visits every
 * edge that its sweep line crosses at each vertex, so a wide drawing is far quicker group by group.
 *
 * Two fills meet only if their outlines do or one lies in the other, and both are judged by boxes.
 */
export function islandsOf(figure: Figure, reach: number): Contour[][] {
  const members = new Map<Contour, Member>();
  const pieces = piecesOf(figure);
  const owners = pieces.items.map(({ segment, extent }) => {
    const contour = figure.owners[segment];
    const member = members.get(contour) ?? { contour, extent: emptyExtent() };
    members.set(contour, member);
    growExtent(member.extent, extent);
    return member;
  });

  const tree = new BoxTree([...members.values()]);
  for (const member of tree.items) {
    tree.search(member.extent, 0, (other): undefined => {
      if (holds(other.extent, member.extent)) join(other, member);
    });
  }
  for (const { extent, index } of pieces.items) {
    pieces.search(extent, reach, (other): undefined => {
      join(owners[other.index], owners[index]);
    });
  }

  return [...groupBy(tree.items, headOf).values()].map((island) =>
    island.map(({ contour }) => contour),
  );
}
