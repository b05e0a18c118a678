import { contactsOf, type Contact } from '../curve/intersect';
import { pointOn } from '../curve/segment';
import type { XY } from '../curve/vector';
import type { Figure } from './contour';
import { noiseOf, piecesOf, slackOf, type Piece } from './monotone-pieces';

/** Visits every contact of a piece of `a` with a piece of `b`; with no `b`, of two pieces of `a`. */
export function eachContact(
  a: Figure,
  b: Figure | undefined,
  visit: (contact: Contact, onA: Piece, onB: Piece) => void,
): void {
  const tree = piecesOf(a);
  const noise = noiseOf(tree.extent);
  for (const second of piecesOf(b ?? a).items) {
    tree.search(second.extent, slackOf(second) + noise, (first): undefined => {
      if (!b && first.index >= second.index) return;
      for (const contact of contactsOf(first.points, second.points, slackOf(first, second))) {
        visit(contact, first, second);
      }
    });
  }
}

/** A point at which a piece is cut. */
export interface Cut {
  t: number;
  point: XY;
}

/** Crossings can grow with the square of the pieces. Past this many, and twenty a piece, that is refused. */
const SPARE_CROSSINGS = 50000;

/** For each piece of a figure, its two ends and its contacts with the others, in order. */
export function cutsOf(figure: Figure): Cut[][] {
  const cuts = piecesOf(figure).items.map(({ points }) =>
    [0, 1].map((t) => ({ t, point: pointOn(points, t) })),
  );
  let allowed = SPARE_CROSSINGS + 20 * cuts.length;
  eachContact(figure, undefined, ({ t, u, point }, first, second) => {
    if (--allowed < 0) {
      throw new RangeError('Warp: these outlines cross too often; simplify them first');
    }
    if (t % 1) cuts[first.index].push({ t, point });
    if (u % 1) cuts[second.index].push({ t: u, point });
  });
  return cuts.map((list) => list.sort((one, other) => one.t - other.t));
}
