import { checkInteger, checkPositive, throwArgumentError } from '../checks/arguments';
import { checkBoolean, checkNumber, checkPair, checkPoint, checkPoints } from '../checks/geometry';
import { checkSegmentCount, MAX_SEGMENTS } from '../checks/limits';
import { checkToleranceOptions, type ToleranceOptions } from '../checks/tolerance';
import {
  addScaled,
  angleBetween,
  cross,
  directionAt,
  distance,
  dot,
  lerp,
  perpendicular,
  RADIANS_PER_DEGREE,
  subtract,
  type PointLike,
  type XY,
} from '../curve/vector';
import { ellipsePathData } from '../path-data/basic-shapes';
import type { Command, Path } from '../path-data/path-interface';
import type { ClosedOptions } from './closed-options';
import { buildPath } from './commands';
import { line } from './lines-and-polygons';
import { parse } from './parse-and-stringify';

/** The options of {@link arc}. */
export interface ArcOptions extends ToleranceOptions {
  /** Adds a vertex each time the arc has turned by this many degrees, counted from its start. */
  step?: number;
  /**
   * Divides the arc into this many equal parts. If you also give `step`, the option that makes the
   * smaller parts is used.
   *
   * @defaultValue 1
   */
  count?: number;
}

/** Three points are in line if the sine of the turn between them is less than this. */
const COLLINEAR_SINE = 1e-12;

/**
 * Creates an ellipse that starts at its rightmost point and runs clockwise.
 *
 * @param radii - The horizontal and the vertical radius, as `[rx, ry]`.
 *
 * @example
 * ```js
 * bounds(ellipse([0, 0], [20, 10])); // { x: -20, y: -10, width: 40, height: 20 }
 * ```
 */
export function ellipse(center: PointLike, radii: PointLike, options: ToleranceOptions = {}): Path {
  const d = ellipsePathData(...checkPoint('center', center), ...checkPair('radii', radii, 0));
  return parse(d, { tolerance: checkToleranceOptions(options) });
}

/**
 * Creates a circle that starts at its rightmost point and runs clockwise.
 *
 * The circle is made of cubic curves that stay within 0.03% of the radius. Pass a `tolerance` if
 * you need more accuracy.
 *
 * @example
 * ```js
 * vertices(circle([0, 0], 10)); // [[10, 0], [0, 10], [-10, 0], [0, -10]]
 * ```
 */
export function circle(center: PointLike, radius: number, options?: ToleranceOptions): Path {
  return ellipse(center, [checkNumber('radius', radius, 0), radius], options);
}

/**
 * Creates the circle that passes through one, two or three points.
 *
 * Two points are the ends of a diameter. One point makes a circle with a radius of 0.
 *
 * @throws `RangeError` if three different points lie on one straight line.
 *
 * @example
 * ```js
 * length(circleFromPoints([[0, 0], [20, 0]])); // 62.8…
 * ```
 */
export function circleFromPoints(points: readonly PointLike[], options?: ToleranceOptions): Path {
  const checked = checkPoints('points', points);
  if (!checked.length || checked.length > 3) {
    throwArgumentError('points', 'a list of one to three points', points, RangeError);
  }
  const distinct = checked.filter((p, i) => checked.slice(0, i).every((q) => distance(p, q) > 0));
  const [a, b = a, c] = distinct;
  let center = lerp(a, b, 0.5);
  if (c) {
    const turn = cross(subtract(b, a), subtract(c, a));
    if (Math.abs(turn) <= COLLINEAR_SINE * distance(a, b) * distance(a, c)) {
      throwArgumentError(
        'points',
        'three points that are not on one straight line',
        points,
        RangeError,
      );
    }
    center = addScaled(
      center,
      perpendicular(subtract(b, a)),
      dot(subtract(c, a), subtract(c, b)) / turn / 2,
    );
  }
  return circle(center, distance(center, a), options);
}

/** The point at `from`, then arcs of at most 90° up to `to`, with a vertex at every `step`. */
function arcCommands(
  letter: string,
  center: XY,
  radius: number,
  from: number,
  to: number,
  step: number,
): Command[] {
  const span = Math.abs(to - from);
  checkSegmentCount(span / Math.min(step, 90), 'use a smaller angle or a larger step');
  const at = (angle: number): XY => addScaled(center, directionAt(angle), radius);
  const commands: Command[] = [[letter, ...at(from)]];
  const direction = Math.sign(to - from);
  for (let i = 0; i * step < span * (1 - 1e-9); i++) {
    const stepAngle = Math.min(step, span - i * step);
    const count = Math.ceil(stepAngle / 90 - 1e-9) || 1;
    for (let k = 1; k <= count; k++) {
      const angle = from + direction * (i * step + (stepAngle * k) / count);
      commands.push(['A', radius, radius, 0, 0, Number(direction > 0), ...at(angle)]);
    }
  }
  return commands;
}

/**
 * Creates an arc of a circle between two angles.
 *
 * The angles are in degrees, and 0 points to the right. The arc runs clockwise if `to` is greater
 * than `from`, and counterclockwise otherwise. It may be longer than one full turn. No segment
 * covers more than 90 degrees.
 *
 * @example
 * ```js
 * vertices(arc([0, 0], 10, 0, 180)); // [[10, 0], [0, 10], [-10, 0]]
 * ```
 */
export function arc(
  center: PointLike,
  radius: number,
  from: number,
  to: number,
  options: ArcOptions = {},
): Path {
  const tolerance = checkToleranceOptions(options, 'step', 'count');
  const span = Math.abs(checkNumber('from', from) - checkNumber('to', to));
  const { step, count = 1 } = options;
  const stepAngle = span / checkInteger('count', count, 1, MAX_SEGMENTS);
  const degrees = step === undefined ? stepAngle : Math.min(checkPositive('step', step), stepAngle);
  const middle = checkPoint('center', center);
  return buildPath(
    arcCommands('M', middle, checkNumber('radius', radius, 0), from, to, degrees),
    tolerance,
  );
}

/**
 * Creates the part of a ring that lies between two angles.
 *
 * The angles are in degrees, as in {@link arc}. With an inner radius of 0, the result is a slice of
 * a pie. If the angles are 360 degrees or more apart, it is the whole ring.
 *
 * @example
 * ```js
 * vertices(fan([0, 0], 5, 10, 0, 90)); // [[10, 0], [0, 10], [0, 5], [5, 0]]
 * ```
 */
export function fan(
  center: PointLike,
  innerRadius: number,
  outerRadius: number,
  from: number,
  to: number,
  options: ToleranceOptions = {},
): Path {
  const middle = checkPoint('center', center);
  const span = Math.min(Math.abs(checkNumber('from', from) - checkNumber('to', to)), 360);
  const end = from + Math.sign(to - from) * span;
  const outer = arcCommands(
    'M',
    middle,
    checkNumber('outerRadius', outerRadius, 0),
    from,
    end,
    span,
  );
  checkNumber('innerRadius', innerRadius, 0);
  // A whole ring has no seam: its inner circle is a subpath of its own.
  const isWhole = span >= 360;
  const inner = arcCommands(isWhole ? 'M' : 'L', middle, innerRadius, end, from, span);
  const rest: Command[] = isWhole ? [['Z']] : [];
  if (!isWhole || innerRadius > 0) rest.push(...inner);
  return buildPath([...outer, ...rest, ['Z']], checkToleranceOptions(options));
}

/**
 * Creates the arc from `start` to `end` that turns by a given angle.
 *
 * @param angle - The turn in degrees, greater than -360 and less than 360. A positive angle turns
 *   clockwise, and 0 makes a straight line.
 *
 * @example
 * ```js
 * length(arcByPointsAngle([0, 0], [20, 0], 180)); // 31.4…
 * ```
 */
export function arcByPointsAngle(
  start: PointLike,
  end: PointLike,
  angle: number,
  options: ToleranceOptions = {},
): Path {
  const [a, b] = [checkPoint('start', start), checkPoint('end', end)];
  const size = Math.abs(checkNumber('angle', angle));
  if (size >= 360) {
    throwArgumentError('angle', 'greater than -360 and less than 360', angle, RangeError);
  }
  const radius = size === 0 ? 0 : distance(a, b) / 2 / Math.sin((size * RADIANS_PER_DEGREE) / 2);
  const command: Command = ['A', radius, radius, 0, Number(size > 180), Number(angle > 0), ...b];
  return buildPath([['M', ...a], command], checkToleranceOptions(options));
}

/**
 * Creates a half circle that runs clockwise from `start` to `end`.
 *
 * The path is closed unless you pass `{ closed: false }`.
 *
 * @example
 * ```js
 * area(semicircle([0, 0], [20, 0])); // 157.1…
 * ```
 */
export function semicircle(
  start: PointLike,
  end: PointLike,
  options: ToleranceOptions & ClosedOptions = {},
): Path {
  const tolerance = checkToleranceOptions(options, 'closed');
  const [a, b] = [checkPoint('start', start), checkPoint('end', end)];
  // A radius that is too small grows to exactly half the chord.
  const radius = distance(a, b) / 4;
  const commands: Command[] = [
    ['M', ...a],
    ['A', radius, radius, 0, 0, 1, ...b],
  ];
  return buildPath(
    checkBoolean('closed', options.closed ?? true) ? [...commands, ['Z']] : commands,
    tolerance,
  );
}

/** An arc turns twice as far as from `a` to `b`. If those are in line, it is a line. */
function arcOfTurn(
  start: PointLike,
  end: PointLike,
  a: XY,
  b: XY,
  options?: ToleranceOptions,
): Path {
  const turn = angleBetween(a, b);
  if (Math.abs(Math.sin(turn * RADIANS_PER_DEGREE)) < COLLINEAR_SINE) return line(start, end);
  return arcByPointsAngle(start, end, 2 * turn, options);
}

/**
 * Creates the arc that starts at `start`, passes through `via` and ends at `end`.
 *
 * If the three points lie on one straight line, the result is a line from `start` to `end`.
 *
 * @example
 * ```js
 * length(arcByPoints([0, 0], [10, -10], [20, 0])); // 31.4…
 * ```
 */
export function arcByPoints(
  start: PointLike,
  via: PointLike,
  end: PointLike,
  options?: ToleranceOptions,
): Path {
  const first = subtract(checkPoint('via', via), checkPoint('start', start));
  return arcOfTurn(start, end, first, subtract(checkPoint('end', end), via), options);
}

/**
 * Creates the arc that leaves `start` in the direction `tangent` and ends at `end`.
 *
 * If `tangent` points straight at `end` or straight away from it, the result is a line.
 *
 * @example
 * ```js
 * length(arcByPointsTangent([0, 0], [1, 0], [10, 10])); // 15.7…
 * ```
 */
export function arcByPointsTangent(
  start: PointLike,
  tangent: PointLike,
  end: PointLike,
  options?: ToleranceOptions,
): Path {
  const chord = subtract(checkPoint('end', end), checkPoint('start', start));
  return arcOfTurn(start, end, checkPoint('tangent', tangent), chord, options);
}
