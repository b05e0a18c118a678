import { checkChoice, checkOptions } from '../checks/arguments';
import { checkBox, checkNumber } from '../checks/geometry';
import type { Box } from '../curve/extent';
import { movedTo, type Bend } from './move-point';
import { PRESET_MAPS, type PresetMap, type PresetName } from './preset-maps';

export const DEFAULT_BEND = 0.5;

/** The options of {@link preset}. */
export interface PresetOptions {
  /**
   * The strength and direction of the bend, from -1 to 1. At 1, `arc` and `arch` are half circles.
   *
   * @defaultValue 0.5
   */
  bend?: number;
  /**
   * A number from -1 to 1. A positive number makes the right side taller than the left side, and a
   * negative number does the opposite.
   *
   * @defaultValue 0
   */
  horizontal?: number;
  /**
   * A number from -1 to 1. A positive number makes the bottom wider than the top, and a negative
   * number does the opposite.
   *
   * @defaultValue 0
   */
  vertical?: number;
  /**
   * Whether the bend runs across the box or down the box.
   *
   * @defaultValue `'horizontal'`
   */
  orientation?: 'horizontal' | 'vertical';
}

/**
 * Itself from -1 to 1. Beyond, it levels off smoothly, so that what lies far outside is only moved.
 */
function softClamp(value: number): number {
  const excess = Math.abs(value) - 1;
  return excess > 0 ? Math.sign(value) * (1 + Math.tanh(4 * excess) / 4) : value;
}

/** Thickens a map towards one end of each axis, about its own bent middle lines. */
function taper(map: PresetMap, along: number, across: number): PresetMap {
  if (!along && !across) return map;
  return (s, r) => {
    const [to, row, column] = [map(s, r), map(s, 0), map(0, r)];
    const grow = (i: number): number =>
      to[i] + along * s * (to[i] - row[i]) + across * r * (to[i] - column[i]);
    return [grow(0), grow(1)];
  };
}

/**
 * Creates a transformer for one of fifteen named styles, such as an arc or a flag.
 *
 * The styles are modelled on the Warp dialog of Illustrator and Photoshop, but do not produce the
 * same coordinates. An edge moves only as far as the box has room for, so no value of `bend` folds
 * the drawing over itself.
 *
 * @param name - The name of the style.
 * @param box - The part of the drawing to bend, usually `warp.bounds()`.
 * @param options - The strength and the direction of the effect.
 *
 * @example
 * ```js
 * import { preset } from 'warpline';
 *
 * warp.deform(preset('arch', warp.bounds(), { bend: 0.3 }));
 * ```
 */
export function preset(name: PresetName, box: Box, options: PresetOptions = {}): Bend {
  checkChoice<string>('name', name, Object.keys(PRESET_MAPS));
  const { x, y, width, height } = checkBox('box', box);
  checkOptions(options, ['bend', 'horizontal', 'vertical', 'orientation']);
  const bend = checkNumber('bend', options.bend ?? DEFAULT_BEND, -1, 1);
  const tapers = (['horizontal', 'vertical'] as const).map((key) =>
    checkNumber(key, options[key] ?? 0, -1, 1),
  );
  const orientation = checkChoice('orientation', options.orientation ?? 'horizontal', [
    'horizontal',
    'vertical',
  ]);

  // The maps are written for the horizontal. For the vertical, x and y change places.
  const [first, second] = orientation === 'vertical' ? [1, 0] : [0, 1];
  const center = [x + width / 2, y + height / 2];
  // A line is given some thickness, since several maps go by that.
  const halves = [width || height / 4 || 1, height || width / 4 || 1].map((side) => side / 2);
  const [a, b] = [halves[first], halves[second]];
  // A bend that is too small to show would underflow.
  const bent: PresetMap =
    Math.abs(bend) > 1e-30 ? PRESET_MAPS[name](a, b, bend) : (s, r) => [a * s, b * r];
  const map = taper(bent, tapers[first], tapers[second]);
  // A fan goes on round its circle.
  const limit = name === 'arc' ? (value: number): number => value : softClamp;

  return (point) => {
    const s = limit((point[first] - center[first]) / a);
    const r = limit((point[second] - center[second]) / b);
    const shift = map(s, r);
    shift[0] -= a * s;
    shift[1] -= b * r;
    return movedTo(point, point[0] + shift[first], point[1] + shift[second]);
  };
}
