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

/** The options of `arc`. */
export interface ArcOptions extends ToleranceOptions {
  /** Puts a vertex at every so many degrees from the start. */
  step?: number;
  /** Divides the arc into so many equal parts. */
  count?: number;
}

/** Three points are in line if the sine of the turn between them is less than this. */
const COLLINEAR_SINE = 1e-12;

/** An ellipse with the radii `[rx, ry]`, clockwise from its right end. */
export function ellipse(center: PointLike, radii: PointLike, options: ToleranceOptions = {}): Path {
  const d = ellipsePathData(...checkPoint('center', center), ...checkPair('radii', radii, 0));
  return parse(d, { tolerance: checkToleranceOptions(options) });
}

/** A circle, clockwise from its right end. */
export function circle(center: PointLike, radius: number, options?: ToleranceOptions): Path {
  return ellipse(center, [checkNumber('radius', radius, 0), radius], options);
}

/** The circle through three points, the one with two as its diameter, or the dot of one. */
export function circleFromPoints(points: readonly PointLike[], options?: ToleranceOptions): Path {
  const checked = checkPoints('points', points);
  if (!checked.length || checked.length > 3) {
    throwArgumentError('points', 'one to three', points, RangeError);
  }
  const distinct = checked.filter((p, i) => checked.slice(0, i).every((q) => distance(p, q) > 0));
  const [a, b = a, c] = distinct;
  let center = lerp(a, b, 0.5);
  if (c) {
    const turn = cross(subtract(b, a), subtract(c, a));
    if (Math.abs(turn) <= COLLINEAR_SINE * distance(a, b) * distance(a, c)) {
      throwArgumentError('points', 'three that are not in line', points, RangeError);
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
 * An arc between two angles: clockwise if `to` is the greater, and by more than a turn if asked.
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

/** The part of a ring between two angles. With an inner radius of 0 it is a slice of a pie. */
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
 * The arc between two points that turns by `angle`, clockwise if that is positive. 0 gives a line.
 */
export function arcByPointsAngle(
  start: PointLike,
  end: PointLike,
  angle: number,
  options: ToleranceOptions = {},
): Path {
  const [a, b] = [checkPoint('start', start), checkPoint('end', end)];
  const size = Math.abs(checkNumber('angle', angle));
  if (size >= 360) throwArgumentError('angle', 'between -360 and 360', angle, RangeError);
  const radius = size === 0 ? 0 : distance(a, b) / 2 / Math.sin((size * RADIANS_PER_DEGREE) / 2);
  const command: Command = ['A', radius, radius, 0, Number(size > 180), Number(angle > 0), ...b];
  return buildPath([['M', ...a], command], checkToleranceOptions(options));
}

/** Half a circle, clockwise from `start` to `end`, and closed unless `closed` is false. */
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

/** The arc from `start` by way of `via` to `end`; a line, if the three are in line. */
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
 * The arc that leaves `start` in the direction `tangent` and reaches `end`; a line, if there is
 * none.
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
