import { Clipper64, ClipType, FillRule, type Path64 } from 'clipper2-ts';
import { groupBy } from '../collections/group-by';
import { chain, toFigure, type Contour } from '../contours/contour';
import { reduceContour } from '../contours/reduce';
import { Grid } from './integer-grid';
import type { Part } from './remove-detours';
import { islandsOf } from './islands';
import { restore, STEPS_OFF } from './recover-curves';

/** Turns polygons by a quarter, which is exact and keeps their direction. */
function turn(polygons: Path64[], way: number): Path64[] {
  return polygons.map((polygon) => polygon.map(({ x, y }) => ({ x: 0 - way * y, y: way * x + 0 })));
}

/** Even on a skew grid, very short edges may be level. Of those in a row, one is left. */
function withoutLevelRuns(polygon: Path64): Path64 {
  return polygon.filter(
    ({ y }, i) => y !== polygon.at(i - 1)?.y || y !== polygon[(i + 1) % polygon.length].y,
  );
}

/** Clipper throws on a polygon with no points. */
function prepare(polygons: Path64[]): Path64[] {
  return polygons.map(withoutLevelRuns).filter(({ length }) => length > 2);
}

/**
 * Clipper gives outer polygons a positive area and holes a negative one. With y pointing down that
 * is clockwise and anticlockwise, as `signedArea` has it. An empty result is no failure.
 *
 * Its sweep gives up on a few wide strokes, where many edges lie on each other.
 * That depends on the order in which it meets them, so it is tried from the other three sides.
 */
function run(
  type: ClipType,
  rule: FillRule,
  subject: Path64[],
  tools: Path64[] = [],
  turns = 0,
): Path64[] {
  const clipper = new Clipper64();
  // A vertex inside a straight stretch may be where one segment ends and the next begins.
  clipper.preserveCollinear = true;
  clipper.addSubject(prepare(subject));
  clipper.addClip(prepare(tools));
  const solution: Path64[] = [];
  if (clipper.execute(type, rule, solution)) return solution;
  if (turns === 3) throw new Error('Warp: these paths could not be clipped; try another tolerance');
  return turn(run(type, rule, turn(subject, 1), turn(tools, 1), turns + 1), -1);
}

/**
 * Combines shapes, each a list of closed contours that is filled by `rule`: the first is the
 * subject, and all the others together are the tool. Parts thinner than `thinnest` are dropped.
 */
export function clip(
  type: ClipType,
  shapes: Contour[][],
  rule: FillRule,
  tolerance: number,
  thinnest?: number,
): Part[][] {
  // A shape may be given twice, and each of its segments must be known by where it stands.
  const own = shapes.map((contours) => contours.map((contour) => ({ ...contour })));
  if (!own.some(({ length }) => length)) return [];
  const shapeOf = new Map(own.flatMap((contours, i) => contours.map((contour) => [contour, i])));
  const figure = toFigure(own.flat());
  const grid = new Grid(figure, tolerance);

  const polygons = islandsOf(figure, 2 * STEPS_OFF * grid.step).flatMap((island) => {
    const byShape = groupBy(island, (contour) => shapeOf.get(contour));
    // Each is filled by itself first, or the windings of two would cancel where they overlap.
    const filled = [...byShape.values()].map((contours) =>
      run(
        ClipType.Union,
        rule,
        contours.map((contour) => grid.polygons.get(contour) ?? []),
      ),
    );
    const [subject, ...tools] = byShape.has(0) ? filled : [[], ...filled];
    return own.length > 1 ? run(type, FillRule.NonZero, subject, tools.flat()) : subject;
  });
  return restore(polygons, grid, thinnest);
}

export function toContour(parts: Part[], closed = true): Contour {
  return reduceContour(
    chain(
      parts.map(({ segment }) => segment),
      closed,
    ),
  );
}
