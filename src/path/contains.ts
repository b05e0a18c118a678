import { checkChoice, checkOptions } from '../checks/arguments';
import { checkBoolean, checkBox, checkNumber, checkPoint } from '../checks/geometry';
import { memoize } from '../collections/memoize';
import { figureOf, through, toFigure, type Figure } from '../contours/contour';
import { cutsOf, eachContact } from '../contours/intersect';
import { closest, piecesOf, slackOf, windingAt } from '../contours/monotone-pieces';
import { distanceBetweenExtents } from '../curve/box-tree';
import { cornersOf, type Box } from '../curve/extent';
import { endOf, pointOn, startOf, tangentOn } from '../curve/segment';
import { addScaled, perpendicular, type PointLike, type XY } from '../curve/vector';
import { isPath, type PathLike } from '../path-data/path-interface';
import { filled } from './measure';

/** As SVG's `fill-rule`. */
export type FillRule = 'nonzero' | 'evenodd';

export interface OverlapOptions {
  /** The width of a round stroke along the outline. By default 0. */
  strokeWidth?: number;
  /** Whether the inside counts too. By default false. */
  filled?: boolean;
}

/** The two sides of an edge are tried this many slacks from it: a ten-millionth of its contour. */
const BESIDE = 100;

/** The closed contours of a figure. */
const enclosing = /* @__PURE__ */ memoize(({ contours }: Figure) =>
  toFigure(contours.filter(({ closed }) => closed)),
);

export function checkFillRule(fillRule: FillRule = 'nonzero'): FillRule {
  return checkChoice('fillRule', fillRule, ['nonzero', 'evenodd']);
}

function fills(figure: Figure, point: XY, fillRule: FillRule): boolean {
  const winding = windingAt(figure, point);
  return (fillRule === 'evenodd' ? winding % 2 : winding) !== 0;
}

function covers(figure: Figure, point: XY, fillRule: FillRule): boolean {
  if (fills(figure, point, fillRule)) return true;
  if (!figure.segments.length) return false;
  const [piece, , distance] = closest(figure, point);
  return distance <= 2 * slackOf(piece);
}

/**
 * Whether a point, or the whole of another path, lies in the fill or on its edge. Of another path
 * the outline counts, and the fill of its closed subpaths.
 */
export function contains(
  path: PathLike,
  pointOrPath: PointLike | PathLike,
  fillRule?: FillRule,
): boolean {
  const outer = filled(figureOf(path));
  const rule = checkFillRule(fillRule);
  if (!isPath(pointOrPath)) {
    return covers(outer, checkPoint('point', pointOrPath), rule);
  }
  const inner = figureOf(pointOrPath, 'pointOrPath');
  if (!inner.contours.every(({ start }) => covers(outer, start, rule))) return false;

  // Between two cuts an edge has one face on each side, so one point of it speaks for all.
  const both = toFigure([...inner.contours, ...outer.contours]);
  const cuts = cutsOf(both);
  return piecesOf(both).items.every((piece, i) =>
    cuts[i].slice(1).every((cut, k) => {
      const t = (cuts[i][k].t + cut.t) / 2;
      const point = pointOn(piece.points, t);
      if (piece.segment < inner.segments.length && !covers(outer, point, rule)) return false;
      const normal = perpendicular(tangentOn(piece.points, t));
      return [BESIDE, -BESIDE].every((way) => {
        const beside = addScaled(point, normal, way * slackOf(piece));
        const solid = [enclosing, filled].every((close) => fills(close(inner), beside, rule));
        return !solid || covers(outer, beside, rule);
      });
    }),
  );
}

/** Whether the outline, its stroke or its fill touches a box or lies in it. This is exact. */
export function overlapsBox(path: PathLike, box: Box, options: OverlapOptions = {}): boolean {
  const given = figureOf(path);
  const corners = cornersOf(checkBox('box', box));
  checkOptions(options, ['strokeWidth', 'filled']);
  const radius = checkNumber('strokeWidth', options.strokeWidth ?? 0, 0) / 2;
  const extent = [...corners[0], ...corners[2]];

  const touches = (figure: Figure, reach: number): boolean => {
    const tree = piecesOf(figure);
    if (distanceBetweenExtents(tree.extent, extent) > reach) return false;
    // A monotone piece comes nearest to a box at one of its own ends, or at one of the box's corners.
    let found =
      tree.items.some(({ points }) =>
        [startOf(points), endOf(points)].some(
          (end) => distanceBetweenExtents([...end, ...end], extent) <= reach,
        ),
      ) || corners.some((corner) => closest(figure, corner)[2] <= reach);
    if (!found) eachContact(figure, toFigure([through(corners, true)]), () => (found = true));
    return found;
  };
  const solid = checkBoolean('filled', options.filled) && filled(given);
  return (
    touches(given, radius) || (solid && (touches(solid, 0) || fills(solid, corners[0], 'nonzero')))
  );
}
