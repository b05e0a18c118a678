import { Clipper64, ClipType, FillRule, type Path64 } from 'clipper2-ts';
import { groupBy } from '../collections/group-by';
import { contourFromSegments, toContourSet, type Contour } from '../contours/contour';
import { reduceContour } from '../contours/reduce';
import { IntegerGrid } from './integer-grid';
import { islandsOf } from './islands';
import { MAX_SNAP_ERROR, recoverCurves } from './recover-curves';
import type { ResultSegment } from './remove-detours';

/** Turns polygons by a quarter, which is exact and keeps their direction. */
function rotateQuarter(polygons: Path64[], direction: number): Path64[] {
  return polygons.map((polygon) =>
    polygon.map(({ x, y }) => ({ x: 0 - direction * y, y: direction * x + 0 })),
  );
}

/** Even on a skew grid, very short edges may be level. Of those in a row, one is left. */
function withoutLevelRuns(polygon: Path64): Path64 {
  return polygon.filter(
    ({ y }, i) => y !== polygon.at(i - 1)?.y || y !== polygon[(i + 1) % polygon.length].y,
  );
}

/** Clipper throws on a polygon with no points. */
function cleanPolygons(polygons: Path64[]): Path64[] {
  return polygons.map(withoutLevelRuns).filter(({ length }) => length > 2);
}

/**
 * Clipper gives outer polygons a positive area and holes a negative one. With y pointing down that
 * is clockwise and anticlockwise, as `signedArea` has it. An empty result is no failure.
 *
 * Its sweep gives up on a few wide strokes, where many edges lie on each other.
 * That depends on the order in which it meets them, so it is tried from the other three sides.
 */
function runClipper(
  type: ClipType,
  rule: FillRule,
  subject: Path64[],
  tools: Path64[] = [],
  turns = 0,
): Path64[] {
  const clipper = new Clipper64();
  // A vertex inside a straight run may be where one segment ends and the next begins.
  clipper.preserveCollinear = true;
  clipper.addSubject(cleanPolygons(subject));
  clipper.addClip(cleanPolygons(tools));
  const solution: Path64[] = [];
  if (clipper.execute(type, rule, solution)) return solution;
  if (turns === 3) {
    throw new Error('Warp: these paths could not be combined. Try a different tolerance.');
  }
  return rotateQuarter(
    runClipper(type, rule, rotateQuarter(subject, 1), rotateQuarter(tools, 1), turns + 1),
    -1,
  );
}

/**
 * Combines operands, each a list of closed contours that is filled by `rule`: the first is the
 * subject, and all the others together are the tool. Parts thinner than `minThickness` are dropped.
 */
export function clip(
  type: ClipType,
  operands: Contour[][],
  rule: FillRule,
  tolerance: number,
  minThickness?: number,
): ResultSegment[][] {
  // An operand may be given twice, and contours are told apart by their identity.
  const copies = operands.map((contours) => contours.map((contour) => ({ ...contour })));
  if (copies.every((contours) => contours.length === 0)) return [];
  const operandOf = new Map(
    copies.flatMap((contours, i) => contours.map((contour) => [contour, i])),
  );
  const contourSet = toContourSet(copies.flat());
  const grid = new IntegerGrid(contourSet, tolerance);

  const polygons = islandsOf(contourSet, 2 * MAX_SNAP_ERROR * grid.step).flatMap((island) => {
    const byOperand = groupBy(island, (contour) => operandOf.get(contour));
    // Each is filled by itself first, or the windings of two would cancel where they overlap.
    const filled = [...byOperand.values()].map((contours) =>
      runClipper(
        ClipType.Union,
        rule,
        contours.map((contour) => grid.polygons.get(contour) ?? []),
      ),
    );
    const [subject, ...tools] = byOperand.has(0) ? filled : [[], ...filled];
    return copies.length > 1 ? runClipper(type, FillRule.NonZero, subject, tools.flat()) : subject;
  });
  return recoverCurves(polygons, grid, minThickness);
}

export function ringToContour(ring: ResultSegment[], closed = true): Contour {
  return reduceContour(
    contourFromSegments(
      ring.map(({ segment }) => segment),
      closed,
    ),
  );
}
