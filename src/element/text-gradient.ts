// CSS paints words with a gradient by clipping a background to them. Here that becomes the fill of their copies.

import type { Box } from '../curve/extent';
import { addScaled, directionAt, normalize, type XY } from '../curve/vector';
import { browserStyleOf } from '../dom/read/elements';
import { pointInBox } from '../transformers/specs/spec-box';
import type { Description } from './mirror/description';

/** The arguments of a function, split at the commas that are not inside another. */
const ARGUMENT = /(?:[^,()]|\([^()]*\))+/g;
const COLOR_STOP = /^\s*(\w+\([^()]*\))(.*)$/;

/** Whether an element shows its background only through its words. */
export function clipsToText(element: Element): boolean {
  return browserStyleOf(element).backgroundClip.includes('text');
}

/** The way that a `linear-gradient()` runs over a box, from its first argument. */
function directionOf(text: string, { width, height }: Box): XY {
  const degrees = /(-?[\d.]+)deg/.exec(text);
  if (degrees) return directionAt(Number(degrees[1]) - 90);
  const x = Number(text.includes('right')) - Number(text.includes('left'));
  const y = Number(text.includes('bottom')) - Number(text.includes('top'));
  // A gradient to a corner is at right angles to the other diagonal.
  return x || y ? normalize([x * height, y * width]) : [0, 1];
}

/** Spreads the stops that have no place evenly between those that have. */
function spreadOffsets(offsets: (number | undefined)[]): number[] {
  const last = offsets.length - 1;
  const known = offsets.map((offset, i) => offset ?? (i === 0 ? 0 : i === last ? 1 : NaN));
  return known.map((offset, i) => {
    if (!Number.isNaN(offset)) return offset;
    let [before, after] = [i, i];
    while (Number.isNaN(known[before])) before--;
    while (Number.isNaN(known[after])) after++;
    return known[before] + ((known[after] - known[before]) * (i - before)) / (after - before);
  });
}

/**
 * The background of an element as an SVG gradient over its box. Any other kind of gradient is taken for one
 * that runs downwards, and a picture for the colour under it.
 */
export function describeTextGradient(painter: Element, box: Box): Description {
  const { backgroundImage, backgroundColor } = browserStyleOf(painter);
  const [, kind, inside = ''] =
    /(\w+)-gradient\(((?:[^()]|\([^()]*\))*)\)/.exec(backgroundImage) ?? [];
  const args = inside.match(ARGUMENT) ?? [backgroundColor];
  const direction = directionOf(kind === 'linear' && !COLOR_STOP.test(args[0]) ? args[0] : '', box);
  const length = Math.abs(box.width * direction[0]) + Math.abs(box.height * direction[1]);
  const stops = args.flatMap((arg) => {
    const [, color, place] = COLOR_STOP.exec(arg) ?? [];
    const offset = parseFloat(place) / (place?.includes('%') ? 100 : length);
    return color ? { color, offset: Number.isNaN(offset) ? undefined : offset } : [];
  });
  const offsets = spreadOffsets(stops.map(({ offset }) => offset));
  const [[x1, y1], [x2, y2]] = [-0.5, 0.5].map((side) =>
    addScaled(pointInBox(box, [0.5, 0.5]), direction, side * length),
  );
  return {
    tag: 'linearGradient',
    attributes: {
      gradientUnits: 'userSpaceOnUse',
      x1: `${x1}`,
      y1: `${y1}`,
      x2: `${x2}`,
      y2: `${y2}`,
    },
    style: {},
    children: stops.map(({ color }, i) => ({
      tag: 'stop',
      attributes: { offset: `${offsets[i]}`, 'stop-color': color },
      style: {},
      children: [],
    })),
  };
}
