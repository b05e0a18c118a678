import type { Contour } from '../../contours/contour';
import type { Subpath } from '../subpaths';
import type { Track } from '../track';

/** A bar, a slice or a line of a chart. */
export interface ChartPart extends Subpath {
  /** All that it draws: its outline, and its holes. */
  contours: Contour[];
  /** The parts of one series have the same, such as their colour. */
  series: string;
}

/** Parts that become each other, or one that has no partner. With no track, they morph as any shapes do. */
export interface ChartMatch<Part> {
  from?: Part;
  to?: Part;
  track?: Track;
}

/** Pairs the items of two lists in their order: those that pass the first test, then the next, and so on. */
export function pairInOrder<Item>(
  from: Item[],
  to: Item[],
  tests: ((a: Item, b: Item) => boolean)[],
): Map<Item, Item> {
  const partners = new Map<Item, Item>();
  const free = new Set(to);
  for (const test of tests) {
    for (const a of from.filter((each) => !partners.has(each))) {
      for (const b of free) {
        if (!test(a, b)) continue;
        partners.set(a, b);
        free.delete(b);
        break;
      }
    }
  }
  return partners;
}

/** The pairs, and then the items of either list that are in none. */
export function matchesOf<Item>(
  from: Item[],
  to: Item[],
  partners: Map<Item, Item>,
): ChartMatch<Item>[] {
  const taken = new Set(partners.values());
  return [
    ...from.map((each) => ({ from: each, to: partners.get(each) })),
    ...to.filter((each) => !taken.has(each)).map((each) => ({ to: each })),
  ];
}
