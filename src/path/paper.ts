import { throwArgumentError } from '../checks/arguments';
import { checkFunction } from '../checks/geometry';
import { closeContour, contoursToPath, type Contour } from '../contours/contour';
import { applyMatrix, IDENTITY } from '../curve/matrix';
import { startOf } from '../curve/segment';
import type { Path, PathLike } from '../path-data/path-interface';
import { stringify } from './parse-and-stringify';

/** The part of a paper.js `Point` that {@link fromPaper} reads. */
export interface PaperPoint {
  /** The x coordinate. */
  x: number;
  /** The y coordinate. */
  y: number;
}

/** The part of a paper.js `Path`, `CompoundPath` or `Group` that {@link fromPaper} reads. */
export interface PaperItem {
  /** The items inside a `CompoundPath` or a `Group`. */
  children?: PaperItem[];
  /** The vertices of a `Path`, with their handles. */
  segments?: { point: PaperPoint; handleIn: PaperPoint; handleOut: PaperPoint }[];
  /** Whether a `Path` is closed. */
  closed?: boolean;
  /** The matrix from the item's coordinates to the project's coordinates. */
  globalMatrix?: { values: readonly number[] };
}

/**
 * Converts a path to a paper.js `Path`, or to a `CompoundPath` if it has several subpaths.
 *
 * @param paper - The paper.js library. Call its `setup` method first.
 *
 * @example
 * ```js
 * import paper from 'paper';
 *
 * paper.setup(new paper.Size(100, 100));
 * toPaper('M0 0H10', paper).length; // 10
 * ```
 */
export function toPaper<Item>(
  path: PathLike,
  paper: { PathItem: { create(d: string): Item } },
): Item {
  checkFunction('paper.PathItem.create', paper?.PathItem?.create);
  return paper.PathItem.create(stringify(path));
}

function contoursOfItem(item: PaperItem): Contour[] {
  if (item?.children) return item.children.flatMap(contoursOfItem);
  const nodes =
    item?.segments ?? throwArgumentError('item', 'a paper.js Path, CompoundPath or Group', item);
  const matrix = item.globalMatrix?.values ?? IDENTITY;
  if (!nodes.length) return [];
  const segments = nodes.slice(item.closed ? 0 : 1).map((_, i) => {
    const { point: a, handleOut: out } = nodes[i];
    const { point: b, handleIn: into } = nodes[(i + 1) % nodes.length];
    const bent = out.x || out.y || into.x || into.y;
    const controls = bent ? [a.x + out.x, a.y + out.y, b.x + into.x, b.y + into.y] : [];
    return applyMatrix(matrix, [a.x, a.y, ...controls, b.x, b.y]);
  });
  const start = startOf(applyMatrix(matrix, [nodes[0].point.x, nodes[0].point.y]));
  const contour = { start, segments, closed: false };
  return [item.closed ? closeContour(contour) : contour];
}

/**
 * Returns the outline of a paper.js item, in the coordinates of its project.
 *
 * @example
 * ```js
 * import paper from 'paper';
 *
 * paper.setup(new paper.Size(100, 100));
 * fromPaper(new paper.Path('M0 0H10')); // M0 0L10 0
 * ```
 */
export function fromPaper(item: PaperItem): Path {
  return contoursToPath(contoursOfItem(item));
}
