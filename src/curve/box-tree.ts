import { distanceBetweenExtents, emptyExtent, growExtent, type Extent } from './extent';

const MAX_LEAF_ITEMS = 6;

/**
 * Finds items by their extents. A node is divided only when a search first enters it, so one
 * search takes linear time, and each of many takes logarithmic time.
 */
export class BoxTree<Item extends { extent: Extent }> {
  readonly extent = emptyExtent();
  readonly items: Item[];
  #halves?: BoxTree<Item>[];

  constructor(items: Item[]) {
    this.items = items;
    for (const item of items) growExtent(this.extent, item.extent);
  }

  /**
   * Visits the items within `maxDistance` of `extent`, nearer ones first. A visit may return a
   * smaller one.
   */
  search(extent: Extent, maxDistance: number, visit: (item: Item) => number | undefined): number {
    if (distanceBetweenExtents(this.extent, extent) > maxDistance) return maxDistance;
    if (this.items.length <= MAX_LEAF_ITEMS) {
      for (const item of this.items) {
        if (distanceBetweenExtents(item.extent, extent) <= maxDistance) {
          maxDistance = visit(item) ?? maxDistance;
        }
      }
      return maxDistance;
    }
    const [a, b] = (this.#halves ??= this.#divide());
    const bIsNearer =
      distanceBetweenExtents(b.extent, extent) < distanceBetweenExtents(a.extent, extent);
    const nearer = bIsNearer ? b : a;
    const farther = bIsNearer ? a : b;
    return farther.search(extent, nearer.search(extent, maxDistance, visit), visit);
  }

  #divide(): BoxTree<Item>[] {
    const { items } = this;
    const [left, top, right, bottom] = this.extent;
    const axis = right - left < bottom - top ? 1 : 0;
    const middleOf = ({ extent }: Item): number => extent[axis] + extent[axis + 2];
    const mean = items.reduce((sum, item) => sum + middleOf(item), 0) / items.length;
    let halves: Item[][] = [[], []];
    for (const item of items) halves[middleOf(item) < mean ? 0 : 1].push(item);
    // Items that lie alike are divided by their order, which keeps the tree shallow.
    if (halves.some((half) => half.length < items.length / 64)) {
      halves = [items.slice(0, items.length >> 1), items.slice(items.length >> 1)];
    }
    return halves.map((half) => new BoxTree(half));
  }
}
