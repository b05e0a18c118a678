import {
  closeContour,
  extentOfContours,
  isEffectivelyClosed,
  lastPointOf,
  reverseContour,
  toContourSet,
  vertexCountOf,
  type Contour,
  type ContourSet,
} from '../contours/contour';
import { windingAt } from '../contours/monotone-pieces';
import { ArcLengthTable } from '../curve/arc-length-table';
import { distanceBetweenExtents, type Extent } from '../curve/extent';
import { signedAreaAbout } from '../curve/moments';
import { startOf, totalControlLengthOf } from '../curve/segment';
import { distance, type XY } from '../curve/vector';
import { massDistributionOf, type MassDistribution } from './mass-distribution';

/** A subpath, with its role in its path. */
export interface Subpath {
  /** Closed, if it ends at its start. */
  contour: Contour;
  /** Whether it has a `Z`. */
  hasClose: boolean;
  /** The index of its first vertex in the path, and the number that it has. */
  firstVertex: number;
  vertexCount: number;
  mass: MassDistribution;
  extent: Extent;
  /** As it is filled, and positive if clockwise. */
  area: number;
  /** Whether it goes round enough to have a direction: closed, or nearly. */
  nearlyClosed: boolean;
  /** 1 if it should wind as its path's largest contour does, and -1 if the other way. */
  winding: number;
  /** The number of subpaths round it. It is a hole if that is odd. */
  depth: number;
  children: Subpath[];
}

/**
 * An open subpath has a direction if the gap between its ends is less than this fraction of its
 * length.
 */
const MAX_END_GAP = 0.35;

const PROBE_COUNT = 21;

/**
 * Points on a subpath, by whose vote it is inside another: in icons, holes often touch their
 * parent.
 */
function probesOf({ contour: { start, segments } }: Subpath): XY[] {
  if (!segments.length) return [start];
  const table = new ArcLengthTable(segments);
  return Array.from({ length: PROBE_COUNT }, (_, i) =>
    table.pointAt(((i + 0.5) / PROBE_COUNT) * table.total),
  );
}

/** Whether a vertex of a subpath is inside a fill. */
function hasVertexInside(fill: ContourSet, { contour }: Subpath): boolean {
  return contour.segments.some((segment) => windingAt(fill, startOf(segment)));
}

/** A subpath by itself, with no role yet. */
export function readSubpath(given: Contour, firstVertex: number): Subpath {
  const { start, segments, closed } = given;
  const contour = isEffectivelyClosed(given) ? closeContour(given) : given;
  const controlLength = totalControlLengthOf(segments);
  return {
    contour,
    hasClose: closed,
    firstVertex,
    vertexCount: vertexCountOf(given),
    mass: massDistributionOf([contour]),
    extent: segments.length ? extentOfContours([given]) : [...start, ...start],
    area: signedAreaAbout(segments, start),
    nearlyClosed:
      contour.closed || distance(start, lastPointOf(given)) < MAX_END_GAP * controlLength,
    winding: 1,
    depth: 0,
    children: [],
  };
}

export function isHole({ depth }: Subpath): boolean {
  return depth % 2 === 1;
}

/** A subpath's contour, run as it should be in a path whose largest contour has the given `winding`. */
export function woundContourOf(subpath: Subpath, winding: number): Contour {
  const { contour, nearlyClosed, area } = subpath;
  return nearlyClosed && area * subpath.winding * winding < 0 ? reverseContour(contour) : contour;
}

export function withDescendants(subpath: Subpath): Subpath[] {
  const members = [subpath];
  for (const member of members) for (const child of member.children) members.push(child);
  return members;
}

/**
 * All the subpaths of a contour set, largest first. Each is a child of the smallest that holds it.
 */
export function analyzeSubpaths({ contours }: ContourSet): Subpath[] {
  let count = 0;
  const subpaths = contours.map((contour) => {
    const subpath = readSubpath(contour, count);
    count += subpath.vertexCount;
    return subpath;
  });
  subpaths.sort((a, b) => Math.abs(b.area) - Math.abs(a.area));

  const fills = subpaths.map(({ contour }) => toContourSet([closeContour(contour)]));
  const isAnticlockwise = ({ area }: Subpath): boolean => area < 0;
  const relativeDirection = (a: Subpath, b: Subpath): number =>
    isAnticlockwise(a) === isAnticlockwise(b) ? 1 : -1;
  /** The winding number just inside each subpath that is nested in another. */
  const insides = new Map<Subpath, number>();
  subpaths.forEach((subpath, i) => {
    let probes: XY[] | undefined;
    for (let k = i - 1; k >= 0; k--) {
      const outer = subpaths[k];
      if (!outer.nearlyClosed || distanceBetweenExtents(outer.extent, subpath.extent)) continue;
      probes ??= probesOf(subpath);
      const votes = probes.filter((probe) => windingAt(fills[k], probe)).length;
      // Where two overlap, their directions decide what is filled, so those are kept.
      if (votes || (subpath.nearlyClosed && hasVertexInside(fills[k], subpath))) {
        subpath.winding = outer.winding * relativeDirection(outer, subpath);
      }
      // A subpath that lies on another, and is as large, is no hole in it.
      if (votes <= probes.length / 2 || Math.abs(subpath.area) > 0.999 * Math.abs(outer.area)) {
        continue;
      }
      const around = insides.get(outer) ?? outer.winding;
      // An island in an empty hole is filled whichever way it runs.
      if (!around) subpath.winding = 1;
      insides.set(subpath, around + subpath.winding);
      subpath.depth = outer.depth + 1;
      outer.children.push(subpath);
      break;
    }
  });
  return subpaths;
}
