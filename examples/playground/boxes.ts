import type { Box } from 'warpline';
import type { XY } from 'warpline/path';

export const UNIT_BOX: Box = { x: 0, y: 0, width: 1, height: 1 };

/** Rounds a fraction of a box as the handles do. */
export function roundFraction(value: number): number {
  return Number(value.toFixed(4)) + 0;
}

/** The point at shares of a box's width and height. */
export function pointIn({ x, y, width, height }: Box, [u, v]: XY): XY {
  return [x + u * width, y + v * height];
}

/** The inverse of `pointIn`. */
export function sharesIn({ x, y, width, height }: Box, point: XY): XY {
  return [(point[0] - x) / width, (point[1] - y) / height];
}

export function largerSide({ width, height }: Box): number {
  return Math.max(width, height);
}

export function boxAround(points: XY[]): Box {
  const [xs, ys] = [0, 1].map((axis) => points.map((point) => point[axis]));
  const [x, y] = [Math.min(...xs), Math.min(...ys)];
  return { x, y, width: Math.max(...xs) - x, height: Math.max(...ys) - y };
}

export function grow({ x, y, width, height }: Box, margin: number): Box {
  return { x: x - margin, y: y - margin, width: width + 2 * margin, height: height + 2 * margin };
}

/** The part of `box` that lies in `window`. Its sides are negative if there is none. */
export function crop(box: Box, window: Box): Box {
  const [x, y] = [Math.max(box.x, window.x), Math.max(box.y, window.y)];
  const right = Math.min(box.x + box.width, window.x + window.width);
  const bottom = Math.min(box.y + box.height, window.y + window.height);
  return { x, y, width: right - x, height: bottom - y };
}

/** Whether `box` lies in `window`, but for a hundredth of it. */
export function fits(box: Box, window: Box): boolean {
  const inside = crop(box, grow(window, largerSide(window) / 100));
  return inside.width + inside.height >= (box.width + box.height) * (1 - 1e-9);
}

/** Rounds to about a thousandth of a box, so that the numbers in the code are short. */
export function roundFor(box: Box, value: number): number {
  const decimals = Math.ceil(2.5 - Math.log10(largerSide(box)));
  return Number(value.toFixed(Math.min(Math.max(decimals, 0), 20)));
}

export function roundBox(box: Box): Box {
  const [x, y, width, height] = [box.x, box.y, box.width, box.height].map((value) =>
    roundFor(box, value),
  );
  return { x, y, width, height };
}
