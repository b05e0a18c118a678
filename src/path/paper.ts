import { throwArgumentError } from '../checks/arguments';
import { checkFunction } from '../checks/geometry';
import { closeContour, contoursToPath, type Contour } from '../contours/contour';
import { applyMatrix, IDENTITY } from '../curve/matrix';
import { startOf } from '../curve/segment';
import type { Path, PathLike } from '../path-data/path-interface';
import { stringify } from './parse-and-stringify';

/** What is read of a paper.js `Point`. */
export interface PaperPoint {
  x: number;
  y: number;
}

/** What is read of a paper.js `Path`, `CompoundPath` or `Group`. */
export interface PaperItem {
  children?: PaperItem[];
  segments?: { point: PaperPoint; handleIn: PaperPoint; handleOut: PaperPoint }[];
  closed?: boolean;
  globalMatrix?: { values: readonly number[] };
}

/** A paper.js `Path`, or a `CompoundPath` for several subpaths. `paper` must be set up. */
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

/** The outline of a paper.js item, in the coordinates of its project. */
export function fromPaper(item: PaperItem): Path {
  return contoursToPath(contoursOfItem(item));
}
