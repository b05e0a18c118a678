// A handle is plain data: where it is in the drawing, and which spec comes of moving it.

import type { Box } from '../curve/extent';
import {
  addScaled,
  clamp,
  directionAt,
  distance,
  dot,
  normalize,
  type PointLike,
  subtract,
  type XY,
} from '../curve/vector';
import { round } from '../path-data/rounding';
import type { Bend } from '../transformers/move-point';
import { fractionsInBox, pointInBox } from '../transformers/specs/spec-box';
import { MAX_FRACTION } from '../transformers/specs/spec-reader';
import type { Spec } from '../transformers/specs/spec-types';

/** Something to drag. `Result` is the spec that an edit gives. */
export interface Handle<Result = Spec> {
  label: string;
  /** A point of the warp, the control point of a curve, or a slider for one number. */
  kind: 'point' | 'control' | 'value';
  position: XY;
  /** What a screen reader says of its state, and that as a number in a range. */
  valueText: string;
  value: [now: number, min: number, max: number];
  moveTo(point: XY): Result;
  /** Moves a slider by some steps. An arrow that points along its track moves it that way. */
  step?(direction: XY, count: number): Result;
  remove?(): Result;
}

/** All that is shown for a spec. */
export interface Controls<Result = Spec> {
  handles: Handle<Result>[];
  /** The lines that explain the handles, each as its points. */
  guides: XY[][];
  /** Adds a pin that holds what is drawn at a point, if the spec has pins. */
  addPin?(point: XY): Result;
}

/** One number of a spec that a handle slides. */
export interface Slider {
  label: string;
  value: number;
  range: [min: number, max: number];
  unit: 'percent' | 'degrees';
  /** Whether it goes round, so that a drag is to stay within half a turn of where it is. */
  isCircular?: boolean;
  positionAt(value: number): XY;
  withValue(value: number): Spec;
}

/** An edit writes fractions with this many decimals: a tenth of a pixel at 1,000 pixels. */
export const SPEC_DECIMALS = 4;

/** The lines that draw one curve of a guide. */
const GUIDE_STEPS = 64;

/** A slider's track is searched at this many places, and then again between the best one's neighbours. */
const SEARCH_STEPS = 24;
const SEARCH_ROUNDS = 5;

/** An arrow points along a track if the cosine of the angle between them is above this. */
const ALONG_COSINE = 0.5;

function percentText(fraction: number): string {
  return `${round(100 * fraction, 1)}%`;
}

/** A point of the drawing as a spec stores it. */
export function toFractions(box: Box, point: PointLike): XY {
  const [u, v] = fractionsInBox(box, point);
  return [round(u, SPEC_DECIMALS) + 0, round(v, SPEC_DECIMALS) + 0];
}

/** A curve from t = 0 to 1 as a guide. */
export function sampleCurve(pointAt: (t: number) => PointLike, steps = GUIDE_STEPS): XY[] {
  return Array.from({ length: steps + 1 }, (_, i) => {
    const [x, y] = pointAt(i / steps);
    return [x, y];
  });
}

export function circleGuide(center: XY, radius: number): XY[] {
  return sampleCurve((t) => addScaled(center, directionAt(360 * t), radius), 2 * GUIDE_STEPS);
}

/** The lines of an even grid over the box, as a warp bends them. */
export function gridGuides(box: Box, bend: Bend, columns: number, rows: number): XY[][] {
  const lines = (count: number, at: (across: number, along: number) => XY): XY[][] =>
    Array.from({ length: count }, (_, i) =>
      sampleCurve((t) => bend(pointInBox(box, at(i / (count - 1), t)))),
    );
  return [...lines(rows, (v, u) => [u, v]), ...lines(columns, (u, v) => [u, v])];
}

/** A handle for a point of a spec, which is in fractions of the box. */
export function pointHandle(
  box: Box,
  label: string,
  fractions: PointLike,
  withPoint: (fractions: XY) => Spec,
): Handle {
  const [u, v] = fractions;
  return {
    label,
    kind: 'point',
    position: pointInBox(box, fractions),
    valueText: `x ${percentText(u)}, y ${percentText(v)}`,
    value: [u, -MAX_FRACTION, MAX_FRACTION],
    moveTo: (point) => withPoint(toFractions(box, point)),
  };
}

/** The value at which a slider is nearest to a point. */
function nearestValue({ value, range, isCircular, positionAt }: Slider, point: XY): number {
  let [from, to] = isCircular ? [value - 180, value + 180] : range;
  let best = value;
  let least = distance(positionAt(value), point);
  for (let pass = 0; pass < SEARCH_ROUNDS; pass++) {
    const step = (to - from) / SEARCH_STEPS;
    for (let i = 0; i <= SEARCH_STEPS; i++) {
      const tried = clamp(from + i * step, ...range);
      const miss = distance(positionAt(tried), point);
      if (miss < least) [best, least] = [tried, miss];
    }
    [from, to] = [best - step, best + step];
  }
  return best;
}

export function sliderHandle(given: Slider): Handle {
  const { label, value, unit, positionAt } = given;
  const range: Slider['range'] = [Math.min(given.range[0], value), Math.max(given.range[1], value)];
  const [step, decimals] = unit === 'degrees' ? [2, 1] : [0.01, SPEC_DECIMALS];
  const withValue = (next: number): Spec =>
    given.withValue(clamp(round(next, decimals), ...range) + 0);
  return {
    label,
    kind: 'value',
    position: positionAt(value),
    valueText: unit === 'degrees' ? `${value} degrees` : percentText(value),
    value: [value, ...range],
    moveTo: (point) => withValue(nearestValue({ ...given, range }, point)),
    step(direction, count) {
      const [before, after] = [-step, step].map((by) => positionAt(clamp(value + by, ...range)));
      const cosine = dot(normalize(subtract(after, before)), normalize(direction));
      // Round a circle an arrow would turn back at each side. There, right and up mean more.
      const follows = Math.abs(cosine) > ALONG_COSINE && !given.isCircular;
      const sign = Math.sign(follows ? cosine : direction[0] - direction[1]);
      return withValue(value + sign * step * count);
    },
  };
}
