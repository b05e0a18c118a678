import { extentOfContours } from '../../contours/contour';
import { signedAreaAbout } from '../../curve/moments';
import { distance, divideOrZero } from '../../curve/vector';
import type { ChartMatch, ChartPart } from '../chart/chart-part';
import { planChart } from '../chart/plan-chart';
import { SAME_CURVE_SHARE } from '../context';
import { massDistributionOf } from '../mass-distribution';
import { readSubpath } from '../subpaths';
import type { MorphEnd, Track } from '../track';
import { colorDistance, TRANSPARENT } from './color';
import { isShape, type Part, type Shape } from './read-parts';
import { areApart, haveSameStyle } from './regroup';

/** Shapes that become each other. One side is empty for a shape that has no partner. */
export interface ShapePair extends Record<MorphEnd, Shape[]> {
  /** How they move, if that depends on the chart that they are in. */
  track?: Track;
}

/** Beside a move across the whole drawing, which costs 2: a change of colour from black to white… */
const COLOR_COST = 1;
/** …one from a fill to a stroke… */
const PAINT_KIND_COST = 0.6;
/** …a size that grows e times… */
const SIZE_COST = 0.35;
/** …a round shape that becomes a line… */
const FORM_COST = 0.3;
/** …and going from the bottom of the stack to its top. */
const STACKING_COST = 0.25;
/** Shapes that cost more than this are no pair: one shrinks, and the other grows. */
const MAX_COST = 1.4;
/** Large shapes leave a gap when they shrink, so they may cost this much more for a radius of the drawing's size. */
const LARGE_SHAPE_ALLOWANCE = 3;

/** Each shape keeps this many candidates in a round of pairing. */
const CANDIDATE_COUNT = 8;

interface Summary extends ChartPart {
  shape: Shape;
  /** From 0 at the bottom of its drawing to 1 at the top. */
  level: number;
  /** 1 for a disc, and 0 for a line. */
  roundness: number;
}

function summarize(shapes: Shape[]): Summary[] {
  return shapes.map((shape, i) => {
    const { contours } = shape;
    const area = contours.reduce(
      (sum, { segments, start }) => sum + signedAreaAbout(segments, start),
      0,
    );
    const mass = massDistributionOf(contours);
    const roundness = Math.min(divideOrZero(Math.abs(area), Math.PI * mass.radius ** 2), 1);
    const level = divideOrZero(i, shapes.length - 1);
    return {
      ...readSubpath(contours[0], i),
      mass,
      extent: extentOfContours(contours),
      contours,
      series: String((shape.style.fill ?? shape.style.stroke)?.color),
      shape,
      level,
      roundness,
    };
  });
}

function costOf(a: Summary, b: Summary, size: number): number {
  const [p, q] = [a.shape.style, b.shape.style];
  if (p.stroke && q.stroke && p.keywords['vector-effect'] !== q.keywords['vector-effect']) {
    return Infinity;
  }
  // A designer who gives two shapes one id means them to be one.
  if (a.shape.id && a.shape.id === b.shape.id && !/^[a-z]+\d+$/.test(a.shape.id)) return -1;
  const [colorA, colorB] = [p, q].map(({ fill, stroke }) => (fill ?? stroke)?.color ?? TRANSPARENT);
  const floor = size / 100;
  return (
    (2 * distance(a.mass.center, b.mass.center)) / size +
    COLOR_COST * colorDistance(colorA, colorB) +
    (!p.fill === !q.fill ? 0 : PAINT_KIND_COST) +
    SIZE_COST * Math.abs(Math.log((a.mass.radius + floor) / (b.mass.radius + floor))) +
    (FORM_COST *
      (distance(a.mass.elongation, b.mass.elongation) + Math.abs(a.roundness - b.roundness))) /
      2 +
    STACKING_COST * Math.abs(a.level - b.level)
  );
}

function maxCostOf(a: Summary, b: Summary, size: number): number {
  return MAX_COST + (LARGE_SHAPE_ALLOWANCE * Math.min(a.mass.radius, b.mass.radius)) / size;
}

/** The cheapest pairs are taken first. */
function pairByLikeness(from: Summary[], to: Summary[], size: number): Map<Summary, Summary> {
  const partners = new Map<Summary, Summary>();
  const free = new Set(to);
  // A drawing of one shape always morphs, however unlike the other is.
  const isLone = from.length === 1 || to.length === 1;
  for (let before = -1; partners.size > before;) {
    before = partners.size;
    const candidates = from
      .filter((a) => !partners.has(a))
      .flatMap((a) =>
        Array.from(free, (b) => ({ a, b, cost: costOf(a, b, size) }))
          .filter(({ b, cost }) => cost < (isLone ? Infinity : maxCostOf(a, b, size)))
          .sort((p, q) => p.cost - q.cost)
          .slice(0, CANDIDATE_COUNT),
      );
    for (const { a, b } of candidates.sort((p, q) => p.cost - q.cost)) {
      if (!partners.has(a) && free.delete(b)) partners.set(a, b);
    }
  }
  return partners;
}

/**
 * Lets a fill with no partner join the pair of its neighbour in the stack, if they look like one
 * path. The triangle of a play button can then split into both bars of a pause button.
 */
function joinNeighbours(parts: Part[], end: MorphEnd, pairs: Map<Shape, ShapePair>): void {
  for (const order of [parts, [...parts].reverse()]) {
    order.forEach((shape, i) => {
      const neighbour = order[i - 1];
      if (!neighbour || !isShape(shape) || !isShape(neighbour) || pairs.has(shape)) return;
      const pair = pairs.get(neighbour);
      if (!pair || shape.style.stroke || !haveSameStyle(shape, neighbour)) return;
      if (!pair[end].every(({ contours }) => areApart(shape.contours, contours))) return;
      pair[end].push(shape);
      pairs.set(shape, pair);
    });
  }
}

/** For each shape of two drawings, the pair that it is in. */
export function pairShapes(
  from: Part[],
  to: Part[],
  size: number,
  byPlace: boolean,
): Map<Shape, ShapePair> {
  const [a, b] = [from, to].map((parts) => summarize(parts.filter(isShape)));
  const pairs = new Map<Shape, ShapePair>();
  const matches: ChartMatch<Summary>[] = byPlace
    ? planChart(a, b, SAME_CURVE_SHARE * size)
    : Array.from(pairByLikeness(a, b, size || 1), ([p, q]) => ({ from: p, to: q }));
  for (const match of matches) {
    const [p, q] = [match.from, match.to].map((each) => (each ? [each.shape] : []));
    const pair = { from: p, to: q, track: match.track };
    for (const shape of [...p, ...q]) pairs.set(shape, pair);
  }
  for (const [parts, end] of [
    [from, 'from'],
    [to, 'to'],
  ] as const) {
    if (!byPlace) joinNeighbours(parts, end, pairs);
    for (const shape of parts.filter(isShape)) {
      if (!pairs.has(shape)) pairs.set(shape, { from: [], to: [], [end]: [shape] });
    }
  }
  return pairs;
}
