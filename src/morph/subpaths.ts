import {
  closeUp,
  encloses,
  lastPointOf,
  storageOf,
  toFigure,
  type Contour,
  type Figure,
} from '../contours/contour';
import { windingAt } from '../contours/monotone-pieces';
import { ArcLengthTable } from '../curve/arc-length-table';
import { distanceBetweenExtents } from '../curve/box-tree';
import type { Extent } from '../curve/extent';
import { sweep } from '../curve/moments';
import { startOf, totalSizeOf } from '../curve/segment';
import { distance, type XY } from '../curve/vector';
import { extentOf } from '../path-data/bounds';
import { massOf, type Mass } from './mass-distribution';

/** A subpath, with its role in its shape. */
export interface Part {
  /** Closed, if it ends at its start. */
  contour: Contour;
  /** Whether it has a `Z`. */
  sealed: boolean;
  /** The index of its first vertex in the path, and the number that it has. */
  firstVertex: number;
  vertexCount: number;
  mass: Mass;
  extent: Extent;
  /** As it is filled, and positive if clockwise. */
  area: number;
  /** Whether it goes round enough to have a direction: closed, or nearly. */
  round: boolean;
  /** 1 if it should wind as its shape's largest outline does, and -1 if the other way. */
  winding: number;
  /** The number of parts round it. It is a hole if that is odd. */
  depth: number;
  children: Part[];
}

/** An open subpath has a direction if the gap between its ends is less than this share of its length. */
const NEARLY_ROUND = 0.35;

const PROBES = 21;

/** Points on a part, by whose vote it is inside another: in icons, holes often touch their outline. */
function probesOf({ contour: { start, segments } }: Part): XY[] {
  if (!segments.length) return [start];
  const table = new ArcLengthTable(segments);
  return Array.from({ length: PROBES }, (_, i) =>
    table.pointAt(((i + 0.5) / PROBES) * table.total),
  );
}

/** Whether a vertex of a part is inside a fill. */
function overlap(fill: Figure, { contour }: Part): boolean {
  return contour.segments.some((segment) => windingAt(fill, startOf(segment)));
}

function readPart(given: Contour, firstVertex: number): Part {
  const { start, segments, closed } = given;
  const contour = encloses(given) ? closeUp(given) : given;
  const hull = totalSizeOf(segments);
  return {
    contour,
    sealed: closed,
    firstVertex,
    vertexCount: segments.length + (closed ? 0 : 1),
    mass: massOf([contour]),
    extent: segments.length ? extentOf(storageOf([given])) : [...start, ...start],
    area: sweep(segments, start),
    round: contour.closed || distance(start, lastPointOf(given)) < NEARLY_ROUND * hull,
    winding: 1,
    depth: 0,
    children: [],
  };
}

/** All the subpaths of a figure, largest first. Each is a child of the smallest that holds it. */
export function partsOf({ contours }: Figure): Part[] {
  let count = 0;
  const parts = contours.map((contour) => {
    const part = readPart(contour, count);
    count += part.vertexCount;
    return part;
  });
  parts.sort((a, b) => Math.abs(b.area) - Math.abs(a.area));

  const fills = parts.map(({ contour }) => toFigure([closeUp(contour)]));
  const turns = (a: Part, b: Part): number => (a.area < 0 === b.area < 0 ? 1 : -1);
  parts.forEach((part, i) => {
    let probes: XY[] | undefined;
    for (let k = i - 1; k >= 0; k--) {
      const outer = parts[k];
      if (!outer.round || distanceBetweenExtents(outer.extent, part.extent)) continue;
      probes ??= probesOf(part);
      const votes = probes.filter((probe) => windingAt(fills[k], probe)).length;
      // Where two overlap, their directions decide what is filled, so those are kept.
      if (votes || (part.round && overlap(fills[k], part))) {
        part.winding = outer.winding * turns(outer, part);
      }
      // A part that lies on another, and is as large, is no hole in it.
      if (votes <= probes.length / 2 || Math.abs(part.area) > 0.999 * Math.abs(outer.area)) {
        continue;
      }
      part.depth = outer.depth + 1;
      outer.children.push(part);
      break;
    }
  });
  return parts;
}
