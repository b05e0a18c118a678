import { checkNumber } from '../checks/geometry';
import { encode } from '../path-data/encode';
import type { PathLike } from '../path-data/path-interface';
import { readArguments, type MorphOptions } from './options';
import { planMorph } from './plan';
import { concatPathData, frameOf, matchedEndsOf } from './track';

/**
 * Makes a function that gives the path data between two paths. It gives `from` at 0 and `to` at 1.
 * It also takes values below 0 and above 1, such as those of a spring.
 *
 * @param from - The first path, as path data or as a `Path`.
 * @param to - The second path.
 * @throws A `RangeError` if the vertices in `pairs` do not come in the same order on both outlines.
 * @example
 * ```js
 * const between = morph('M0 0H10V10H0Z', 'M5 0L10 10H0Z');
 * path.setAttribute('d', between(0.5));
 * ```
 */
export function morph(
  from: PathLike,
  to: PathLike,
  options: MorphOptions = {},
): (t: number) => string {
  const [paths, settings, decimals] = readArguments(from, to, options);
  const tracks = planMorph(paths[0], paths[1], settings);
  const ends = [String(from), String(to)];
  return (t) => {
    checkNumber('t', t);
    return t === 0 || t === 1 ? ends[t] : encode(frameOf(tracks, t), decimals);
  };
}

/**
 * Rewrites two paths so that they have the same commands. CSS, SMIL and other animators can then
 * morph one into the other. They move each point in a straight line, so no shape turns, and the
 * `rotation` option has no effect.
 *
 * @example
 * ```js
 * const [from, to] = matchPaths('M0 0H10V10H0Z', 'M5 0L10 10H0Z');
 * path.animate({ d: [`path('${from}')`, `path('${to}')`] }, 300);
 * ```
 */
export function matchPaths(
  from: PathLike,
  to: PathLike,
  options: MorphOptions = {},
): [from: string, to: string] {
  const [paths, settings, decimals] = readArguments(from, to, options);
  const ends = planMorph(paths[0], paths[1], { ...settings, mayRotate: false }).map(matchedEndsOf);
  const write = (end: number): string =>
    encode(concatPathData(ends.map((each) => each[end])), decimals);
  return [write(0), write(1)];
}
